import { expect, it } from "@effect/vitest"
import { Context, Effect, Schedule } from "effect"
import { exportsOf } from "../src/child/exports.ts"

const schedule = Schedule.recurs(1)
const namesIn = (module: object) => exportsOf(module, Schedule.isSchedule).schedules.map(({ name }) => name)

it("looks into objects, lists, maps and classes", () => {
  class Api extends Context.Service<Api, string>()("Api") {
    static retry = schedule
  }
  const module = { nested: { db: { read: schedule } }, list: [1, schedule], map: new Map([["eu", schedule]]), Api }
  expect(namesIn(module)).toEqual(["Api.retry", "list.1", "map.eu", "nested.db.read"])
})

it("lists a default export last, and without what is named already", () => {
  expect(namesIn({ default: schedule, pay: schedule })).toEqual(["pay", "default"])
  expect(namesIn({ default: { pay: schedule, mail: schedule }, pay: schedule })).toEqual(["pay", "default.mail"])
})

it("gets past a cycle and a getter that throws", () => {
  const config = {
    get secret() {
      throw new Error("not set")
    },
    get self() {
      return config
    },
    schedule
  }
  expect(namesIn({ config })).toEqual(["config.schedule"])
})

it("notes the times beside a schedule, and what it does not run", () => {
  const module = { options: { schedule, times: 3 }, make: () => schedule, program: Effect.succeed(schedule), port: 80 }
  expect(exportsOf(module, Schedule.isSchedule)).toEqual({
    schedules: [{ name: "options.schedule", schedule, times: 3 }],
    notRun: ["make", "program"]
  })
})
