import { describe, expect, it } from "@effect/vitest"
import { Clock, Context, Duration, Effect, Fiber, Schedule } from "effect"
import { TestClock } from "effect/testing"
import * as Three from "effect3"
import { onEffect3 } from "../src/child/effect3.ts"
import { explained } from "./support/explained.ts"

describe("on Effect 4", () => {
  const doubling = Schedule.exponential("1 second")
  const thrice = Schedule.upTo(doubling, { times: 3 })
  const guarded = (guard: (error: any) => boolean) => Schedule.while(thrice, ({ input }) => guard(input))

  it("shows what was seen", async () => {
    expect((await explained(Schedule.jittered(thrice))).text).toBe(`a stock schedule

Attempt  Wait  Start  Start, if attempts take no time
      1          0ms  █·······································
      2    1s     1s  ······█·································
      3    2s     3s  ·················█······················
      4    4s     7s  ·······································█

Seen: 4 attempts and 7s of waiting, with jitter at its middle. The longest wait is 4s (4.8s at its top), and no cap was reached.`)
  })

  it.each([
    ["a bare curve", doubling, ["No end", "No cap", "No jitter"], ["no end", "no cap"]],
    [
      "a cap that is a floor",
      Schedule.max([doubling, Schedule.spaced(5000), Schedule.recurs(8)]),
      ["No cap", "No jitter"],
      ["no cap"]
    ],
    [
      "a cap that applies",
      Schedule.upTo(Schedule.min([doubling, Schedule.spaced(90_000)]), { times: 8 }),
      ["No jitter"],
      []
    ],
    ["a limit lost in a union", Schedule.min([thrice, Schedule.spaced(5000)]), ["No end", "No jitter"], ["no end"]],
    [
      "jitter that a cap hides",
      Schedule.min([Schedule.jittered(doubling), Schedule.spaced(5000)]),
      ["No end", "No jitter at the cap"],
      ["no end"]
    ],
    ["a time limit that is not reached", Schedule.during("5 seconds"), ["A long run", "No jitter"], []],
    ["waits that vary with the month", Schedule.cron("0 3 1 * *", "UTC"), ["No end", "No jitter"], ["no end"]],
    ["no retry at all", Schedule.recurs(0), ["No retry"], []]
  ])("warns of %s", async (_, schedule, titles, faults) => {
    expect(await explained(schedule)).toMatchObject({ titles, faults })
  })

  it("finds the time limit that a wait overshoots", async () => {
    expect((await explained(Schedule.upTo(doubling, { duration: "10 seconds" }))).warnings[0]).toBe(
      "Time limit overshot: it retries failures for 10s, but the last attempt starts at 15s."
    )
  })

  it.effect.each([
    Schedule.upTo(Schedule.fibonacci(100), { duration: "5 seconds" }),
    Schedule.concat(Schedule.recurs(2), Schedule.upTo(Schedule.fixed(300), { times: 3 })),
    Schedule.tap(thrice, () => Effect.sleep(0))
  ] as Array<Schedule.Schedule<unknown>>)("sees the starts that Effect.retry makes (%#)", (schedule) =>
    Effect.gen(function* () {
      const starts: Array<number> = []
      const attempt = Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.fail(starts.push(now)))
      const fiber = yield* Effect.forkChild(Effect.retry(attempt, schedule))
      yield* TestClock.adjust("1 hour")
      yield* Fiber.await(fiber)
      expect((yield* Effect.promise(() => explained(schedule))).starts).toEqual(starts)
    })
  )

  it("does not wait for a step that sleeps", async () => {
    expect((await explained(Schedule.tap(thrice, () => Effect.sleep("1 hour")))).seen?.attempts).toBe(4)
  })

  it("gives guards the error, and says when one is wanted", async () => {
    const busy = guarded((error) => error instanceof Error && Reflect.get(error, "_tag") === "Busy")
    expect(await explained(busy)).toMatchObject({ titles: ["Not checked"], faults: ["not checked"] })
    expect(await explained(busy, { error: { _tag: "Denied" } })).toMatchObject({ faults: ["not checked"] })
    expect(await explained(busy, { error: { _tag: "Busy" } })).toMatchObject({
      starts: [0, 1000, 3000, 7000],
      faults: []
    })
    expect(
      (
        await explained(
          guarded((error) => error === 503),
          { error: 503 }
        )
      ).seen?.attempts
    ).toBe(4)
    expect((await explained(guarded((error) => error._tag !== "Denied"))).warnings[1]).toContain("It reads the error")
  })

  it("says why a schedule cannot be run", async () => {
    let calls = 0
    const schedules = [
      Schedule.while(thrice, () => Context.Service<boolean>("app/Flags")),
      guarded((error) => error.response.status >= 500),
      guarded(() => calls++ < 2)
    ]
    expect(await Promise.all(schedules.map((schedule) => explained(schedule)))).toMatchObject(
      [/needs the service app\/Flags\.$/, /threw TypeError: .*'status'.*--error/, /two runs differed/].map((why) => ({
        warnings: [expect.stringMatching(why)],
        faults: ["not checked"]
      }))
    )
  })

  it("heeds the times of Effect.retry's options", async () => {
    expect(await explained(doubling, { times: 2 })).toMatchObject({ starts: [0, 1000, 3000], faults: [] })
  })

  it("gives finite figures for a wait without end", async () => {
    const { seen } = await explained(Schedule.spaced(Duration.infinity))
    expect(seen).toMatchObject({ attempts: 2, ended: false, totalWaitMs: Number.MAX_SAFE_INTEGER })
  })
})

describe("on Effect 3", () => {
  const { Clock, Context, Duration, Effect, Fiber, Schedule, TestClock, TestContext } = Three
  const runtime = onEffect3(Three)
  const doubling = Schedule.exponential("1 second")
  const thrice = Schedule.intersect(doubling, Schedule.recurs(3))
  const cappedOutput = Schedule.map(doubling, Duration.min("30 seconds"))

  it.each([
    ["nothing", Schedule.jittered(thrice), []],
    ["a bare curve", doubling, ["No end", "No cap", "No jitter"]],
    ["a cap on the output alone", Schedule.intersect(cappedOutput, Schedule.recurs(10)), ["No cap", "No jitter"]],
    [
      "a cap that comes late",
      Schedule.union(Schedule.linear(100), Schedule.spaced("10 minutes")),
      ["No end", "No jitter"]
    ],
    ["a limit lost in a union", Schedule.union(thrice, Schedule.spaced(5000)), ["No end", "No jitter"]],
    ["a time limit overshot", Schedule.upTo(doubling, "10 seconds"), ["Time limit overshot", "No jitter"]]
  ])("warns of %s", async (_, schedule, titles) => {
    expect((await explained(schedule, { runtime })).titles).toEqual(titles)
  })

  it.each([
    Schedule.upTo(Schedule.fibonacci(100), "5 seconds"),
    Schedule.andThen(Schedule.recurs(2), Schedule.intersect(Schedule.fixed(300), Schedule.recurs(3))),
    Schedule.compose(Schedule.union(doubling, Schedule.spaced(5000)), Schedule.recurs(12))
  ] as Array<Three.Schedule.Schedule<unknown>>)("sees the starts that Effect.retry makes (%#)", async (schedule) => {
    const starts: Array<number> = []
    const attempt = Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.fail(starts.push(now)))
    await Effect.fork(Effect.retry(attempt, schedule)).pipe(
      Effect.tap(() => TestClock.adjust("1 hour")),
      Effect.flatMap(Fiber.await),
      Effect.provide(TestContext.TestContext),
      Effect.runPromise
    )
    expect((await explained(schedule, { runtime })).starts).toEqual(starts)
  })

  it("names the service that a schedule needs", async () => {
    const schedule = Schedule.whileInputEffect(thrice, () => Context.GenericTag<boolean>("app/Flags"))
    expect((await explained(schedule, { runtime })).warnings).toEqual(["Not checked: it needs the service app/Flags."])
  })
})
