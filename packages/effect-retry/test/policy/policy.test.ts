import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Exit, Random, Schedule } from "effect"
import { FatalError, InvalidPolicyError, isTransient, Policy, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import {
  busy,
  denied,
  failAfter,
  failing,
  plain,
  recorder,
  retried,
  slow,
  withDraw,
  withWallClock
} from "../support/timeline.ts"

const delays = (policy: Policy.PolicyLike, limit = 6, draw = 0.5) =>
  Effect.runSync(Policy.delays(policy, { limit }).pipe(withDraw(draw))).map(Duration.toMillis)

const sample = (policy: Policy.PolicyLike, limit = 500) =>
  Effect.runSync(Random.withSeed(Policy.delays(policy, { limit }), 1)).map(Duration.toMillis)

const second = Policy.constant("1 second")
const times = (policy: Policy.Policy, retries: number) => Policy.upTo(policy, { times: retries })
const hinting = (retryAfter: any) => new TransientError({ cause: busy, retryAfter })

describe("curves", () => {
  it.each<[Policy.Policy, Array<number>]>([
    [Policy.constant("2 seconds"), [2000, 2000, 2000, 2000, 2000, 2000]],
    [Policy.linear(5), [5, 10, 15, 20, 25, 30]],
    [Policy.exponential(100), [100, 200, 400, 800, 1600, 3200]],
    [Policy.exponential(100, 1.5), [100, 150, 225, 337.5, 506.25, 759.375]],
    [Policy.exponential(100, 1), [100, 100, 100, 100, 100, 100]],
    [Policy.fibonacci(10), [10, 10, 20, 30, 50, 80]],
    [Policy.random(100, 300), [200, 200, 200, 200, 200, 200]],
    [Policy.random(100, 100), [100, 100, 100, 100, 100, 100]],
    [Policy.decorrelated(100), [200, 350, 575, 912, 1418, 2177]],
    [Policy.fromDelays([0, "1 second", "500 micros"]), [0, 1000, 0.5]],
    [Policy.custom(({ random, retry }) => retry * 100 + random * 10), [105, 205, 305, 405, 505, 605]],
    [Policy.custom(({ retry }) => (retry === 1 ? -5 : Infinity)).pipe(Policy.maxDelay(9)), [0, 9, 9, 9, 9, 9]],
    [Policy.none, []]
  ])("%s", (policy, expected) => expect(delays(policy)).toEqual(expected))

  it.each([Policy.exponential(1, 10), Policy.fibonacci("1 nano"), Policy.power(2), Policy.decorrelated("1 week")])(
    "%s saturates and does not overflow",
    (policy) => {
      const last = delays(policy, 2000, 0.9).at(-1)!
      expect(last).toBeGreaterThan(1e15)
      expect(last).toBeLessThanOrEqual(Number.MAX_SAFE_INTEGER)
    }
  )

  it("a zero base stays zero", () => expect(new Set(delays(Policy.exponential(0), 1100))).toEqual(new Set([0])))

  it("random curves stay spread under a cap", () => {
    const capped = (policy: Policy.Policy) =>
      [0, 0.5].map((draw) => delays(Policy.maxDelay(policy, 1000), 9, draw).at(-1))
    expect(capped(Policy.random(200, 5000))).toEqual([200, 600])
    expect(capped(Policy.jitteredWith(Policy.random(200, 5000), { add: [-100, -100] }))).toEqual([100, 500])
    expect(capped(Policy.random(1000, 1400))).toEqual([800, 900])
    expect(capped(Policy.decorrelated(400))).toEqual([400, 700])
  })

  it("a list is copied", () => {
    const list = [1, 2]
    const policy = Policy.fromDelays(list)
    list.push(3)
    expect(delays(policy)).toEqual([1, 2])
  })

  it.effect("a custom curve that gives nonsense is a defect that says so", () =>
    Effect.gen(function* () {
      const { exit } = yield* retried(Policy.custom(() => NaN))
      expect(Exit.hasDies(exit)).toBe(true)
      expect(String(exit)).toContain("custom delay's result must be a duration, but is NaN")
    })
  )
})

describe("adjustments", () => {
  it.each<[Policy.Policy, number, number, number]>([
    [Policy.jittered(second), 800, 1000, 1199],
    [Policy.jitteredWith(second, "full"), 0, 500, 999],
    [Policy.jitteredWith(second, "equal"), 500, 750, 999],
    [Policy.jitteredWith(second, { add: [-3000, 1000] }), 0, 1000, 1999],
    [Policy.jitteredWith(second, { add: [-3000, -2000] }), 0, 0, 0],
    [
      second.pipe(
        Policy.jitteredWith({ add: [-1400, -1200] }),
        Policy.jitteredWith({ factor: [1, 2] }),
        Policy.addDelay(1000)
      ),
      600,
      550,
      599
    ],
    [second.pipe(Policy.addDelay(1000), Policy.jitteredWith("full")), 0, 1000, 1999],
    [second.pipe(Policy.jitteredWith("full"), Policy.addDelay(1000)), 1000, 1500, 1999],
    [second.pipe(Policy.jitteredWith("full"), Policy.minDelay(400)), 400, 700, 999],
    [second.pipe(Policy.jittered, Policy.minDelay(5000)), 5000, 5000, 5000],
    [second.pipe(Policy.jittered, Policy.maxDelay(1100)), 800, 950, 1099],
    [second.pipe(Policy.jittered, Policy.maxDelay(500)), 400, 450, 499],
    [second.pipe(Policy.jitteredWith({ add: [0, 200] }), Policy.maxDelay(1000)), 900, 950, 999],
    [second.pipe(Policy.jitteredWith({ add: [0, 200] }), Policy.maxDelay(1020)), 1000, 1010, 1019],
    [second.pipe(Policy.jitteredWith({ add: [100, 300] }), Policy.maxDelay(1100)), 1000, 1050, 1099],
    [Policy.jitteredWith(Policy.constant(1), { factor: [1, 2] }), 1, 1.5, 1.9999]
  ])("%s", (policy, ...expected) =>
    expect([0, 0.5, 0.9999].map((draw) => delays(policy, 1, draw)[0])).toEqual(expected)
  )
})

describe("what stock schedules get wrong", () => {
  it.effect("gives up at 7s, without the useless wait", () =>
    Effect.gen(function* () {
      const run = yield* retried(Policy.exponential("1 second").pipe(Policy.upTo("10 seconds")))
      expect(run).toMatchObject({ starts: [0, 1000, 3000, 7000], elapsed: 7000, reason: "Time" })
    })
  )

  it.effect("counts the first attempt", () =>
    Effect.gen(function* () {
      const run = yield* retried(Policy.upTo(second, "10 seconds"), RetryTest.script(failAfter(8000, busy)))
      expect(run).toMatchObject({ starts: [0, 9000], elapsed: 17_000 })
    })
  )

  it.effect("keeps the attempt limit under a cap", () =>
    Effect.gen(function* () {
      const run = yield* retried(
        Policy.exponential("1 second").pipe(Policy.maxAttempts(6), Policy.maxDelay("5 seconds"))
      )
      expect(run).toMatchObject({ waits: [1000, 2000, 4000, 5000, 5000], reason: "Attempts" })
    })
  )

  it("never jitters over the cap, and still spreads", () => {
    const waits = sample(Policy.exponential("1 minute").pipe(Policy.maxDelay("10 seconds"), Policy.jittered))
    const quarters = [8000, 8500, 9000, 9500].map(
      (from) => waits.filter((wait) => wait >= from && wait < from + 500).length
    )
    expect(quarters.reduce((a, b) => a + b)).toBe(500)
    expect(Math.min(...quarters)).toBeGreaterThan(100)
  })

  it.effect("reports only real retries", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      yield* retried(second.pipe(Policy.onRetry(record), Policy.maxAttempts(3)))
      expect(events).toEqual([
        { attempt: 1, error: busy, elapsed: 0, delay: 1000 },
        { attempt: 2, error: busy, elapsed: 1000, delay: 1000 }
      ])
    })
  )

  const forwardTwice = (step: number) => (attempts: number) => 86_400_000 + step * Math.min(2, Math.floor(attempts / 2))

  it.effect.each<[string, (attempts: number) => number]>([
    ["back an hour", (attempts) => (attempts > 2 ? -3_600_000 : 0)],
    ["forward a second, twice", forwardTwice(1000)],
    ["forward an hour, twice", forwardTwice(3_600_000)]
  ])("makes the same retries when the wall clock steps %s", ([, offsetAfter]) =>
    Effect.gen(function* () {
      let attempts = 0
      const operation = Effect.suspend(() => (attempts++, Effect.fail(busy)))
      const program = Effect.retry(operation, Policy.upTo(second, "6 seconds"))
      yield* RetryTest.run(program.pipe(withWallClock(() => offsetAfter(attempts))))
      expect(attempts - 1).toBe(6)
    })
  )
})

describe("nonsense", () => {
  const any = (value: unknown) => value as never
  it.each<[() => unknown, string]>([
    [() => Policy.upTo(second, { times: NaN }), "upTo times must be a whole number of 0 or more, but is NaN"],
    [() => Policy.upTo(second, { times: 1.5 }), "upTo times must be a whole number of 0 or more, but is 1.5"],
    [
      () => Policy.upTo(second, any(5)),
      'upTo limit must be a duration with a unit, such as "30 seconds", or { duration, times }, but is 5'
    ],
    [() => Policy.upTo(second, {}), "upTo duration must be a duration of zero or more"],
    [() => Policy.upTo(second, { times: undefined }), "upTo limit must be"],
    [
      () => Policy.upTo(second, any({ times: 1, durtion: "1 second" })),
      'upTo limit key must be one of duration, times, but is "durtion"'
    ],
    [() => Policy.exponential(100, -2), "exponential factor must be a finite number of 1 or more, but is -2"],
    [() => Policy.exponential(100, 0.5), "but is 0.5"],
    [() => Policy.exponential(100, Infinity), "but is Infinity"],
    [() => Policy.exponential("Infinity"), 'exponential base must be a finite duration, but is "Infinity"'],
    [
      () => Policy.constant(any("1s")),
      'constant delay must be a duration of zero or more, such as "2 seconds", but is "1s"'
    ],
    [() => Policy.constant({ seconds: NaN }), 'but is {"seconds":"NaN"}'],
    [() => Policy.constant([NaN, 0]), 'but is ["NaN",0]'],
    [() => Policy.linear("-1 second"), "linear step must be"],
    [() => Policy.random(5, 4), "random min must be no more than max (4ms), but is 5"],
    [() => Policy.fromDelays([1, -1]), "fromDelays delays[1] must be"],
    [() => Policy.fromDelays(any("12")), "fromDelays delays must be an array of durations"],
    [() => Policy.custom(any(5)), "custom delay must be a function, but is 5"],
    [() => Policy.maxAttempts(second, 0), "maxAttempts attempts must be a whole number of 1 or more, but is 0"],
    [
      () => second.pipe(Policy.maxDelay(5), Policy.minDelay(6)),
      "minDelay delay must be no more than maxDelay (5ms), but is 6"
    ],
    [
      () => second.pipe(Policy.minDelay(6), Policy.maxDelay(5)),
      "maxDelay delay must be no less than minDelay (6ms), but is 5"
    ],
    [() => Policy.jitteredWith(second, any("half")), "jitteredWith jitter must be"],
    [() => Policy.jitteredWith(second, { factor: [2, 1] }), "a range whose min is no more than its max, but is [2,1]"],
    [
      () => Policy.jitteredWith(second, { factor: [-1, 1] }),
      "jitteredWith factor must be a finite number of 0 or more"
    ],
    [() => Policy.jitteredWith(second, { add: [0, Infinity] }), "jitteredWith add must be a finite duration"],
    [() => Policy.respectRetryAfter(second, { max: -1 }), "respectRetryAfter max must be"],
    [() => Policy.whileInput(second, any(undefined)), "whileInput predicate must be a function"],
    [() => second.pipe((Policy.whileTag as any)()), "whileTag tags must be one or more strings"],
    [() => Policy.both(second, any(5)), "policy must be a Policy or a Schedule, but is 5"],
    [() => Policy.maxAttempts(NaN), "maxAttempts attempts must be"],
    [() => Policy.match({}), "match cases must be one or more cases"],
    [() => Policy.withBudget(second, any(Effect.void)), "the result of running Budget.make"]
  ])("%#: %s", (act, message) => {
    expect(act).toThrow(InvalidPolicyError)
    expect(act).toThrow(message)
  })

  it("zero is a value", () => {
    expect(delays(times(second, 0))).toEqual([])
    expect(delays(Policy.upTo(second, { duration: 0 }))).toEqual([])
    expect(delays(Policy.maxDelay(second, 0), 2)).toEqual([0, 0])
    expect(delays(Policy.upTo(second, { seconds: 2 }))).toEqual([1000, 1000])
  })
})

describe("guards", () => {
  it.effect("a FatalError stops every policy", () =>
    Effect.gen(function* () {
      const fatal = new FatalError({ cause: busy })
      for (const policy of [second, Policy.whileInput(second, () => true), Policy.either(second, Schedule.forever)]) {
        expect(yield* retried(policy, failing<unknown>(busy, fatal))).toMatchObject({
          reason: "Fatal",
          starts: { length: 2 }
        })
      }
    })
  )

  it.effect("all guards must agree, and whileTag looks under a TransientError", () =>
    Effect.gen(function* () {
      const policy = second.pipe(
        Policy.whileTag("Busy", "Slow"),
        Policy.untilInput((error) => error === slow)
      )
      expect((yield* retried(policy, failing<unknown>(busy, hinting(0), slow))).starts).toEqual([0, 1000, 2000])
      expect((yield* retried(policy, failing<unknown>(busy, null))).starts).toEqual([0, 1000])
      expect((yield* retried(policy, failing(new TransientError({ cause: denied })))).starts).toEqual([0])
    })
  )

  it.effect("defects and interruption are not retried", () =>
    Effect.gen(function* () {
      expect((yield* retried(second, RetryTest.script(Effect.die("bug")))).starts).toEqual([0])
      expect((yield* retried(second, RetryTest.script(Effect.interrupt))).starts).toEqual([0])
    })
  )
})

describe("hints", () => {
  const policy = second.pipe(Policy.respectRetryAfter, Policy.maxAttempts(2))
  const waitFor = (policy: Policy.Policy, retryAfter: unknown, draw: number) =>
    Effect.runSync(Policy.delays(policy, { error: hinting(retryAfter), limit: 1 }).pipe(withDraw(draw))).map(
      Duration.toMillis
    )[0]

  it("are a floor with a little spread", () => {
    expect([0, 0.5].map((draw) => waitFor(policy, "10 seconds", draw))).toEqual([10_000, 10_500])
    expect(waitFor(policy, "1 minute", 0)).toBe(60_000)
    expect(waitFor(policy, "1 second", 0.5)).toBe(1000)
  })

  it("pass the cap, but their spread passes neither the cap nor the time limit", () => {
    expect(waitFor(Policy.maxDelay(policy, 2000), 10_000, 0.5)).toBe(10_500)
    expect(waitFor(Policy.maxDelay(policy, 10_200), 10_000, 0.5)).toBe(10_100)
    expect(waitFor(Policy.maxDelay(policy, 10_000), 10_000, 0.5)).toBe(10_000)
    expect(waitFor(Policy.upTo(policy, "10400 millis"), 10_000, 0.5)).toBe(10_200)
    expect(
      waitFor(Policy.maxDelay(policy, 10_200).pipe(Policy.resetAfter(9), Policy.respectRetryAfter), 10_000, 0.5)
    ).toBe(10_100)
  })

  it("in a branch outlast jitter and a cap outside it", () => {
    expect(waitFor(Policy.both(policy, second).pipe(Policy.jitteredWith("full"), Policy.maxDelay(5)), 10_000, 0)).toBe(
      10_000
    )
  })

  it.each([undefined, 0, NaN, -5, "soon", {}])("%s leaves the curve's delay", (hint) =>
    expect(waitFor(policy, hint, 0)).toBe(1000)
  )

  it.effect("give up at once beyond max or the time limit", () =>
    Effect.gen(function* () {
      expect(yield* retried(policy, failing(hinting(60_001)))).toMatchObject({ elapsed: 0, reason: "RetryAfter" })
      expect(yield* retried(policy, failing(hinting("Infinity")))).toMatchObject({ elapsed: 0, reason: "RetryAfter" })
      expect(yield* retried(Policy.upTo(policy, "5 seconds"), failing(hinting(5001)))).toMatchObject({
        elapsed: 0,
        reason: "Time"
      })
    })
  )
})

describe("composition", () => {
  const doubling = Policy.exponential(400)

  it("both, either and andThen", () => {
    expect(delays(Policy.both(times(doubling, 4), second))).toEqual([1000, 1000, 1600, 3200])
    expect(delays(Policy.either(times(doubling, 5), times(second, 3)))).toEqual([400, 800, 1000, 3200, 6400])
    expect(delays(times(second, 2).pipe(Policy.andThen(times(doubling, 2))))).toEqual([1000, 1000, 400, 800])
  })

  it.effect("the branch of a match hears only of the ends that its own errors bring, however deep it lies", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const cases = Policy.match({ Busy: Policy.onGiveUp(Policy.none, record) }, Policy.none)
      for (const error of [denied, busy]) yield* retried(Policy.both(cases, second), failing<unknown>(error))
      expect(events.map(({ error }) => error)).toEqual([busy])
    })
  )

  it("a limit binds its branch, or, outside, the whole", () => {
    expect(delays(times(Policy.andThen(times(second, 2), doubling), 3))).toEqual([1000, 1000, 400])
    expect(delays(Policy.andThen(times(second, 2), Policy.upTo(doubling, "1200 millis")))).toEqual([
      1000, 1000, 400, 800
    ])
  })

  it("a branch's time limit holds when the other branch of both waits longer", () => {
    expect(delays(Policy.both(Policy.constant(1).pipe(Policy.upTo("2500 millis")), second))).toEqual([1000, 1000])
  })

  it.effect("either gives the reason of the branch that lasted longer", () =>
    Effect.gen(function* () {
      const [counted, timed] = [times(second, 1), Policy.upTo(second, "3 seconds")]
      expect((yield* retried(Policy.either(counted, timed))).reason).toBe("Time")
      expect((yield* retried(Policy.either(timed, counted))).reason).toBe("Time")
      expect((yield* retried(Policy.either(Policy.whileTag(second, "Slow"), counted))).reason).toBe("Attempts")
    })
  )

  it.effect("match counts each kind on its own", () =>
    Effect.gen(function* () {
      const cases = { Busy: times(doubling, 2), Slow: times(second, 2) }
      const operation = failing<unknown>(busy, slow, busy, slow, denied, busy)
      expect(yield* retried(Policy.match(cases), operation)).toMatchObject({
        waits: [400, 1000, 800, 1000],
        reason: "Fatal"
      })
      expect(yield* retried(Policy.match(cases, Policy.constant(7)), operation)).toMatchObject({
        waits: [400, 1000, 800, 1000, 7],
        reason: "Attempts"
      })
      const byPredicate = Policy.match([
        [(error: unknown) => error === slow, second],
        [(error: unknown) => error !== denied, doubling]
      ])
      expect((yield* retried(byPredicate, operation)).waits).toEqual([400, 1000, 800, 1000])
    })
  )

  it.effect("resetAfter starts afresh after a long attempt, and a long wait is not one", () =>
    Effect.gen(function* () {
      const operation = RetryTest.script(
        failAfter(0, busy),
        failAfter(499, busy),
        failAfter(500, busy),
        failAfter(0, busy)
      )
      const policy = Policy.resetAfter(times(doubling, 3), 500)
      expect((yield* retried(policy, operation)).waits).toEqual([400, 800, 400, 800, 1600])
      expect((yield* retried(times(policy, 4), operation)).waits).toEqual([400, 800, 400, 800])
    })
  )

  describe("resetAfter notices a long attempt that another branch retried", () => {
    // Its time limit counts from the end of the long attempt.
    const resetting = Policy.resetAfter(Policy.upTo(doubling, "4 seconds"), 5000)
    const busyOnly = Policy.whileTag(resetting, "Busy")
    const slowOnly = Policy.whileTag(Policy.constant(1300), "Slow")

    it.effect.each<[string, Policy.PolicyLike]>([
      ["match", Policy.match({ Busy: resetting, Slow: slowOnly })],
      ["either", Policy.either(busyOnly, slowOnly)],
      ["a nested branch", Policy.either(Policy.both(Policy.constant(0), busyOnly), slowOnly)]
    ])("under %s", ([, policy]) =>
      Effect.gen(function* () {
        const after = (ran: number) =>
          RetryTest.script(failAfter(0, busy), failAfter(0, busy), failAfter(ran, slow), failAfter(0, busy))
        expect((yield* retried(policy, after(5000))).waits).toEqual([400, 800, 1300, 400, 800])
        expect((yield* retried(policy, after(4999))).waits).toEqual([400, 800, 1300])
      })
    )
  })

  it.effect("a stock schedule counts an error that its branch sits out, unless the guard comes before it", () =>
    Effect.gen(function* () {
      const twice = Schedule.upTo(Schedule.spaced(100), { times: 2 })
      const waitsOf = (branch: Policy.PolicyLike) =>
        retried(Policy.either(branch, Policy.whileTag(second, "Slow")), failing<unknown>(slow, busy))
      const beside = Policy.both(twice, Policy.whileTag(Policy.constant(0), "Busy"))
      const around = Policy.whileTag(Policy.both(twice, Policy.constant(0)), "Busy")
      expect((yield* waitsOf(beside)).waits).toEqual([1000, 100])
      expect((yield* waitsOf(around)).waits).toEqual([1000, 100, 100])
    })
  )

  it.effect("observers in a branch hear of its real retries, with the final delay, and once of the end", () =>
    Effect.gen(function* () {
      const [first, later, ends, unused] = [recorder(), recorder(), recorder(), recorder()]
      const watched = times(second, 1).pipe(Policy.onRetry(first.record), Policy.onGiveUp(ends.record))
      const policy = Policy.match({
        Busy: Policy.andThen(Policy.both(watched, watched), Policy.onRetry(doubling, later.record)),
        Slow: Policy.onGiveUp(second, unused.record)
      })
      yield* retried(policy.pipe(Policy.addDelay(1), Policy.maxAttempts(3)))
      expect(first.events).toMatchObject([{ attempt: 1, delay: 1001 }])
      expect(later.events).toMatchObject([{ attempt: 2, delay: 401 }])
      expect(ends.events).toEqual([{ attempt: 3, error: busy, elapsed: 1402, reason: "Attempts" }])
      yield* retried(policy, failing(denied))
      expect(unused.events).toEqual([])
    })
  )
})

describe("inspection", () => {
  it("describes a policy in one order", () => {
    const policy = Policy.exponential("1500 millis", 3).pipe(
      Policy.whileInput(isTransient),
      Policy.maxTotalDelay("90 seconds"),
      Policy.upTo({ times: 4, duration: "1 hour" }),
      Policy.respectRetryAfter(),
      Policy.maxDelay("2 minutes"),
      Policy.minDelay(5),
      Policy.addDelay(1),
      Policy.jitteredWith({ add: [-1, 1] })
    )
    expect(Policy.describe(policy)).toBe(
      "exponential(1.5s, x3), plus 1ms, jitter adding -1ms to 1ms, min delay 5ms, max delay 2m, hints up to 1m, " +
        "at most 5 attempts, up to 1h, max total delay 90s, while isTransient"
    )
    expect(
      String(Policy.match({ A: Policy.either(second, Schedule.forever) }, Policy.resetAfter(Policy.none, 5)))
    ).toBe("match(A: either(constant(1s); a stock schedule); otherwise: resetAfter(5ms: none()))")
  })

  it.each<[Policy.PolicyLike, number | undefined, number, number | undefined]>([
    [Policy.none, 1, 0, 0],
    [second, Infinity, Infinity, Infinity],
    [times(Policy.jittered(Policy.exponential(100)), 3), 4, 560, 840],
    [Policy.upTo(Policy.exponential(1000), "10 seconds"), 4, 7000, 7000],
    [Policy.upTo(Policy.jittered(second), "4 seconds"), 6, 2400, 4000],
    [Policy.upTo(Policy.constant(0), "1 second"), Infinity, 0, 0],
    [Policy.maxTotalDelay(second, "1 week"), 604_801, 604_800_000, 604_800_000],
    [times(second, 1e9), 1e9 + 1, 1e12, 1e12],
    [times(Policy.respectRetryAfter(second, { max: 10_000 }), 2), 3, 2000, 22_000],
    [
      Policy.maxDelay(Policy.both(times(Policy.respectRetryAfter(second, { max: 10_000 }), 1), second), 5),
      2,
      5,
      11_000
    ],
    [times(Policy.decorrelated(100), 2), 3, 200, 1200],
    [Policy.andThen(times(second, 2), times(Policy.constant(5), 3)), 6, 2015, 2015],
    [Policy.both(times(second, 2), Policy.exponential(600)), 3, 2200, 2200],
    [Policy.either(times(second, 3), times(Policy.constant(5), 1)), 4, 2005, 2005],
    [Policy.match({ A: times(second, 2), B: times(Policy.constant(5), 1) }), 4, 5, 2005],
    [Policy.resetAfter(times(second, 2), 5), Infinity, 2000, Infinity],
    [Schedule.recurs(3), undefined, 0, undefined],
    [
      times(
        Policy.custom(() => 1),
        2
      ),
      3,
      0,
      undefined
    ],
    [
      times(
        Policy.maxDelay(
          Policy.custom(() => 1),
          50
        ),
        2
      ),
      3,
      0,
      100
    ]
  ])("bounds of %s", (policy, maxAttempts, minTotalWait, maxTotalWait) => {
    expect(plain(Policy.bounds(policy))).toMatchObject({ maxAttempts, minTotalWait, maxTotalWait })
  })

  it("bounds say what cannot be known, and when attempts start", () => {
    expect(
      Policy.bounds(
        Policy.both(
          Policy.custom(() => 1),
          Schedule.forever
        )
      ).unknown
    ).toEqual(["a custom curve does not say what it will do", "a stock schedule does not say what it will do"])
    expect(Policy.bounds(times(Policy.linear(1), 1e6)).unknown).toEqual([
      "the curve is still growing after 5000 retries"
    ])
    expect(Policy.bounds(Policy.upTo(Policy.jittered(second), "2 seconds")).starts.map(plain)).toEqual([
      { earliest: 0, latest: 0 },
      { earliest: 800, latest: 1200 },
      { earliest: 1600, latest: 2000 }
    ])
  })

  it("delays tells no observer", () => {
    const { events, record } = recorder()
    expect(delays(times(second, 1).pipe(Policy.onRetry(record), Policy.onGiveUp(record)))).toEqual([1000])
    expect(events).toEqual([])
  })
})
