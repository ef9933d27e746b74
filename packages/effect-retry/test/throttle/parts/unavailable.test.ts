import { expect, it } from "@effect/vitest"
import { defaultJudge } from "../../../src/internal/throttle/refusals.ts"
import { Unavailable } from "../../../src/internal/throttle/unavailable.ts"
import { attemptAt } from "./support.ts"

const meaningsAt = (unavailable: Unavailable, ...times: Array<number>) =>
  times.map((time) => unavailable.meaning(attemptAt(time), time))

/** A 503 came at 0, and a later attempt succeeded at 20 ms, with 100 ms between starts. */
const mixed = () => {
  const unavailable = new Unavailable()
  meaningsAt(unavailable, 0)
  unavailable.succeeded(attemptAt(10), 20, 100)
  return unavailable
}

it("only a 503 that may be retried can be a limit", () => {
  const errors = [{ status: 503 }, { status: 500 }, { status: 503, headers: { "x-should-retry": "false" } }]
  expect(errors.map((error) => defaultJudge(error, 0))).toEqual([
    { hint: 0, isUnavailable: true },
    undefined,
    undefined
  ])
})

it("a 503 is a limit for two seconds and two gaps after a success", () => {
  expect(meaningsAt(mixed(), 2219, 2220)).toEqual(["limit", "outage"])
})

it("a success between 503s counts for a minute", () => {
  const unavailable = mixed()
  unavailable.succeeded(attemptAt(60_000), 60_000, 0)
  expect(meaningsAt(unavailable, 60_019, 60_020)).toEqual(["limit", "tooEarly"])
})

it("an attempt from before the 503s keeps the question open, for a minute at most", () => {
  const unavailable = new Unavailable()
  unavailable.started(attemptAt(100_000))
  expect(meaningsAt(unavailable, 100_010, 159_999, 160_000)).toEqual(["tooEarly", "tooEarly", "outage"])
})

it("neither the refused attempt itself nor a later one does", () => {
  const unavailable = new Unavailable()
  const first = attemptAt(0)
  unavailable.started(first)
  expect(unavailable.meaning(first, 10)).toBe("outage")
  unavailable.ended(first)
  unavailable.started(attemptAt(20))
  expect(meaningsAt(unavailable, 30)).toEqual(["outage"])
})
