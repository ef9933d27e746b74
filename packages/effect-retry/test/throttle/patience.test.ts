/** When a call stops waiting, and goes ahead unpaced. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { Budget, Policy, Retry, Throttle } from "effect-retry"
import { TestClock } from "effect/testing"
import { dependency, fork, holding, now, refusal, refuse, times, within } from "./support.ts"

const upTo = (millis: number) => Policy.upTo(Policy.constant(0), { duration: millis, times: 0 })

/** A throttle that paces at about one attempt a second, from 1,000 ms on. */
const slow = Effect.fnUntraced(function* (options?: Throttle.Options) {
  const throttle = yield* holding(options)
  yield* TestClock.adjust(1000)
  yield* throttle.run(Effect.void)
  return throttle
})

describe("nobody waits for a hold that its hint says will outlast their patience", () => {
  /** With a hint that is believed, the first probe is at 1,000 ms. */
  const startUnder = (options: Throttle.Options, policy: Policy.Policy | undefined, hint: number) =>
    Effect.gen(function* () {
      const throttle = yield* holding(options, 8, refusal(hint))
      return (yield* within(1000, [policy ? Retry.run(now, policy, { throttle }) : throttle.run(now)]))[0]
    })

  it.effect.each<[string, Throttle.Options, Policy.Policy | undefined, number]>([
    ["maxWait", { maxWait: "3 seconds" }, undefined, 3000],
    ["maxWait, before upTo", { maxWait: "3 seconds" }, upTo(9000), 3000],
    ["upTo", {}, upTo(9000), 9000],
    ["the shorter upTo of both", {}, Policy.both(upTo(9000), upTo(4000)), 4000],
    ["the longer upTo of either", {}, Policy.either(upTo(9000), upTo(4000)), 9000],
    ["the only upTo of either", {}, Policy.either(upTo(9000), Policy.none), 9000],
    ["five minutes for a policy with no upTo", {}, Policy.none, 300_000],
    ["five minutes where the policy is not seen", {}, undefined, 300_000]
  ])("patience is %s", ([, options, policy, patience]) =>
    Effect.gen(function* () {
      // A hint may be rounded up by a second.
      expect(yield* startUnder(options, policy, patience + 1000)).toBe(0)
      expect(yield* startUnder(options, policy, patience + 999)).toBe(2000)
    })
  )

  it.effect("maxWait: Infinity waits through a day's quota", () =>
    Effect.gen(function* () {
      expect(yield* startUnder({ maxWait: Infinity }, upTo(1), 86_400_000)).toBe(1000)
    })
  )
})

describe("a hold with no hint is given up", () => {
  /** When the last of 60 retries starts, while every attempt is refused. */
  const lastStart = Effect.fnUntraced(function* (options: Throttle.Options, newcomers = 0) {
    const throttle = yield* Throttle.make(options)
    const { attempt, starts } = dependency(() => refusal())
    const call = Effect.ignore(Retry.run(Effect.delay(attempt, 1), Policy.fromDelays([10]), { throttle }))
    yield* within(400_000, [...times(60, call), ...times(newcomers, Effect.delay(call, 500))])
    return starts[119]
  })

  it.effect.each([
    ["at the end of the patience, counted from when it began", { maxWait: "8 seconds" }, 0, 8002],
    ["after a minute at most", {}, 0, 60_002],
    ["after a quarter of the patience if new calls pile up", { maxWait: "8 seconds" }, 10, 2002]
  ] as const)("%s", ([, options, newcomers, start]) =>
    Effect.map(lastStart(options, newcomers), (actual) => expect(actual).toBe(start))
  )
})

describe("a call that has waited out its patience", () => {
  it.effect("stays in a line that moves and does not grow", () =>
    Effect.gen(function* () {
      const throttle = yield* slow({ maxWait: "2 seconds" })
      expect(yield* within(10_000, times(6, throttle.run(now)))).toEqual([2053, 3106, 3736, 4144, 4429, 4644])
    })
  )

  it.effect("goes ahead if calls arrive faster than they end", () =>
    Effect.gen(function* () {
      const throttle = yield* slow({ maxWait: "500 millis" })
      const waitOf = (n: number) =>
        Effect.delay(
          Effect.map(throttle.run(now), (start) => start - 1000 - n * 100),
          n * 100
        )
      expect(yield* within(10_000, [0, 1, 2, 3, 4, 5].map(waitOf))).toEqual([500, 500, 500, 500, 500, 500])
    })
  )

  it.effect("goes ahead if the line moves only for calls with more patience", () =>
    Effect.gen(function* () {
      const throttle = yield* slow()
      yield* Effect.replicateEffect(fork(throttle.run(Effect.void)), 200)
      expect(yield* within(2000, [Retry.run(now, upTo(2000), { throttle })])).toEqual([3000])
    })
  )

  it.effect.each<[string, unknown]>([
    ["Retry.run", refusal()],
    ["Effect.retry", refusal()],
    ["Effect.retry", "an error that is no object"]
  ])("counts its waits over all attempts, under %s", ([driver, error]) =>
    Effect.gen(function* () {
      const throttle = yield* slow({ maxWait: "300 millis" })
      const { attempt, starts } = dependency(() => error)
      const policy = Policy.maxAttempts(Policy.constant(10), 3)
      const call =
        driver === "Retry.run" ? Retry.run(attempt, policy, { throttle }) : Effect.retry(throttle.run(attempt), policy)
      yield* TestClock.adjust(400)
      yield* within(1000, [Effect.ignore(call)])
      expect(starts).toEqual([1700, 1710, 1720])
    })
  )

  it.effect.each([
    [5000, "Attempts"],
    [86_400_000, "Budget"]
  ] as const)("is counted by a budget again (a hint of %i ms ends in %s)", ([hint, reason]) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* refuse(throttle, 8, refusal(hint))
      const policy = Policy.constant(10).pipe(
        Policy.maxAttempts(6),
        Policy.withBudget(yield* Budget.make({ burst: 1 }))
      )
      const [error] = yield* within(60_000, [Effect.flip(Retry.run(Effect.fail(refusal(hint)), policy, { throttle }))])
      expect(error).toMatchObject({ reason })
    })
  )
})

describe("callers that are interrupted in the line", () => {
  const startAfterTimeouts = Effect.fnUntraced(function* (timeouts: number, pause: number) {
    const throttle = yield* slow()
    const waiters = yield* Effect.replicateEffect(fork(throttle.run(Effect.void)), timeouts)
    yield* TestClock.adjust(100)
    yield* Fiber.interruptAll(waiters)
    yield* TestClock.adjust(pause)
    return (yield* within(2000, [throttle.run(now)]))[0]
  })

  it.effect.each([
    ["one says nothing", 1, 0, 2053],
    ["after two, others wait half as long", 2, 0, 1150],
    ["for five times as long as they waited", 2, 500, 2053]
  ] as const)("%s", ([, timeouts, pause, start]) =>
    Effect.map(startAfterTimeouts(timeouts, pause), (actual) => expect(actual).toBe(start))
  )
})
