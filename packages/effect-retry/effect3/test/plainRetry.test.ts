/** Policies under Effect 3's own drivers and combinators, with nothing between. */
import { Duration, Effect, Exit, Fiber, Random, Schedule, Stream, TestClock } from "effect"
import { Budget, InvalidPolicyError, Policy, Retry } from "effect-retry/effect3"
import { RetryTest } from "effect-retry/effect3/testing"
import { describe, expect, it } from "./harness/runner.ts"

const failing = RetryTest.script(Effect.fail("busy"))
const policy = Policy.exponential(100).pipe(Policy.maxAttempts(4))

const waitsOf = <E>(program: Effect.Effect<unknown, E>) => Effect.map(RetryTest.run(program), ({ waits }) => waits)

/** The waits under `Effect.retry`, which must be those under `Retry.run`. */
const waitsUnder = (schedule: Policy.PolicyLike) =>
  Effect.tap(waitsOf(Effect.retry(failing, schedule)), (waits) =>
    Effect.map(waitsOf(Retry.run(failing, schedule)), (ours) => expect(ours).toEqual(waits))
  )

describe("Effect.retry", () => {
  it.effect("fails with the last error, and `retryOrElse` is told why", () =>
    Effect.gen(function* () {
      expect(Schedule.isSchedule(policy)).toBe(true)
      expect(yield* RetryTest.run(Effect.retry(failing, policy))).toMatchObject({
        starts: [0, 100, 300, 700],
        exit: Exit.fail("busy")
      })
      const { exit } = yield* RetryTest.run(Effect.retryOrElse(failing, policy, (_, status) => Effect.succeed(status)))
      expect(yield* exit).toMatchObject({ attempts: 4, reason: "Attempts", elapsed: Duration.millis(700) })
      expect(yield* waitsOf(Effect.retry(failing, { schedule: policy, times: 2 }))).toEqual([100, 200])
    })
  )

  it.effect("keeps no state in a program that is run again, or many times at once", () =>
    Effect.gen(function* () {
      const program = Effect.ignore(Effect.retry(failing, policy))
      const { starts } = yield* RetryTest.run(Effect.zip(program, Effect.zip(program, program, { concurrent: true })))
      expect(starts).toEqual([0, 100, 300, 700, 700, 700, 800, 800, 1000, 1000, 1400, 1400])
    })
  )

  it.effect("counts a time limit from the first failure, and `Retry.run` from the first attempt", () =>
    Effect.gen(function* () {
      const slow = RetryTest.script(Effect.delay(Effect.fail("busy"), 8000))
      const limited = Policy.upTo(Policy.constant(1000), "10 seconds")
      expect((yield* RetryTest.run(Effect.retry(slow, limited))).starts).toEqual([0, 9000, 18_000])
      expect((yield* RetryTest.run(Retry.run(slow, limited))).starts).toEqual([0, 9000])
      const sandwich = Policy.maxAttempts(Schedule.zipLeft(limited, Schedule.forever), 9)
      const run = yield* RetryTest.run(Effect.flip(Retry.run(slow, sandwich)))
      expect([run.starts, yield* run.exit]).toMatchObject([[0, 9000], { reason: "Time" }])
    })
  )

  it.effect("makes a defect of an observer's failure, which `Retry.run` fails with", () =>
    Effect.gen(function* () {
      const observed = Policy.onRetry(policy, () => Effect.fail("observer"))
      expect(yield* Effect.exit(Effect.retry(failing, observed))).toEqual(Exit.die("observer"))
      expect(yield* Effect.exit(Retry.run(failing, observed))).toEqual(Exit.fail("observer"))
    })
  )

  it.effect("does the same with a guard's failure", () =>
    Effect.gen(function* () {
      const guarded = Policy.whileInput(policy, () => Effect.fail("guard"))
      expect(yield* Effect.exit(Effect.retry(failing, guarded))).toEqual(Exit.die("guard"))
      expect(yield* Effect.exit(Retry.run(failing, guarded))).toEqual(Exit.fail("guard"))
    })
  )

  it.effect("and with the failure of a stock schedule inside a policy", () =>
    Effect.gen(function* () {
      // Effect 3's types allow a schedule no failure.
      const broken = Schedule.onDecision(Schedule.forever, () => Effect.fail("broken") as Effect.Effect<never>)
      const limited = Policy.maxAttempts(broken, 3)
      expect(yield* Effect.exit(Effect.retry(failing, limited))).toEqual(Exit.die("broken"))
      expect(yield* Effect.exit(Retry.run(failing, limited))).toEqual(Exit.fail("broken"))
    })
  )

  it.effect("shows the test kit when a first attempt began only if the operation is a script", () =>
    Effect.gen(function* () {
      const slow = Effect.delay(Effect.fail("busy"), 10)
      expect((yield* RetryTest.run(Effect.retry(slow, policy))).starts).toEqual([10, 110, 320, 730])
      expect((yield* RetryTest.run(Effect.retry(RetryTest.script(slow), policy))).starts).toEqual([0, 110, 320, 730])
    })
  )

  it.effect("shows the test kit a script's attempts after waits of zero, for which Effect 3 does not sleep", () =>
    Effect.gen(function* () {
      const atOnce = Policy.fromDelays([0, 0, 100])
      expect((yield* RetryTest.run(Effect.retry(failing, atOnce))).starts).toEqual([0, 0, 0, 100])
    })
  )

  it.effect("waits when a delay is too long for an interval", () =>
    Effect.gen(function* () {
      yield* TestClock.setTime(1_800_000_000_000)
      let attempts = 0
      const operation = Effect.failSync(() => attempts++)
      yield* Effect.fork(Effect.retry(operation, Policy.maxAttempts(Policy.constant(1e300), 3)))
      yield* TestClock.adjust("52 weeks")
      expect(attempts).toBe(1)
    })
  )
})

describe("a budget", () => {
  const budgeted = Policy.withBudget(policy, Effect.runSync(Budget.make()))

  it.each<[string, () => unknown]>([
    ["Effect.retry", () => Effect.retry(Effect.void, budgeted)],
    ["the options of Effect.retry", () => Effect.retry(Effect.void, { schedule: budgeted, times: 2 })],
    ["Effect.retryOrElse", () => Effect.retryOrElse(Effect.void, budgeted, () => Effect.void)],
    ["Stream.retry", () => Stream.retry(Stream.empty, budgeted)],
    ["a stock combinator", () => Schedule.jittered(budgeted)],
    ["Effect.retry, from a branch", () => Effect.retry(Effect.void, Policy.andThen(policy, budgeted))]
  ])("is refused by %s, before anything has failed", (_, build) => {
    expect(build).toThrow(InvalidPolicyError)
    expect(build).toThrow(/Retry\.run.*within a budget/)
  })

  it("can still be described, copied and compared", () => {
    expect([budgeted.toString(), { ...budgeted }]).toEqual([
      expect.stringContaining("within a budget"),
      expect.any(Object)
    ])
    expect(Effect.runSync(Policy.delays(budgeted))).toHaveLength(3)
  })

  it.effect("hears of successes under Retry.run, and so refuses no healthy retry", () =>
    Effect.gen(function* () {
      const shared = Policy.withBudget(Policy.maxAttempts(Policy.constant(0), 2), yield* Budget.make())
      let attempts = 0
      const oneInTen = Effect.suspend(() => (++attempts % 10 === 0 ? Effect.fail("blip") : Effect.void))
      yield* Effect.replicateEffect(Retry.run(oneInTen, shared), 1000)
      expect(attempts).toBe(1111)
    })
  )
})

describe("stock schedules", () => {
  it.effect("take a policy", () =>
    Effect.gen(function* () {
      expect(yield* waitsUnder(Schedule.intersect(policy, Schedule.spaced(150)))).toEqual([150, 200, 400])
      expect(yield* waitsUnder(Schedule.union(policy, Schedule.fromDelays(150, 150)))).toEqual([100, 150, 400])
      expect(yield* waitsUnder(Schedule.andThen(policy, Schedule.duration(5)))).toEqual([100, 200, 400, 5])
      expect(yield* waitsUnder(Schedule.addDelay(policy, ({ attempts }) => attempts))).toEqual([101, 202, 403])
      const twice = Schedule.intersect(
        Schedule.resetWhen(policy, ({ reason }) => Boolean(reason)),
        Schedule.recurs(5)
      )
      expect(yield* waitsUnder(twice)).toEqual([100, 200, 400, 100, 200])
    })
  )

  it.effect("are taken by our combinators", () =>
    Effect.gen(function* () {
      const stock = Schedule.intersect(Schedule.exponential(100), Schedule.recurs(3))
      expect(yield* waitsUnder(Policy.maxDelay(stock, 300))).toEqual([100, 200, 300])
      expect(yield* waitsUnder(Policy.upTo(stock, "500 millis"))).toEqual([100, 200])
      expect(yield* waitsUnder(Policy.both(Schedule.fixed(250), policy))).toEqual([250, 250, 400])
      expect(yield* waitsUnder(Policy.maxAttempts(Schedule.cron("0 * * * *", "UTC"), 3))).toEqual(
        yield* waitsOf(Effect.retry(failing, Schedule.intersect(Schedule.cron("0 * * * *", "UTC"), Schedule.recurs(2))))
      )
    })
  )
})

describe("Effect 3's services", () => {
  it.effect("its TestClock drives a run, at today's dates and between milliseconds", () =>
    Effect.gen(function* () {
      for (const [start, delay, limit] of [
        [1_800_000_000_001, 1000, 7000],
        [0, 0.1, 1]
      ] as const) {
        yield* TestClock.setTime(start)
        const limited = Policy.upTo(Policy.constant(delay), Duration.millis(limit))
        const fiber = yield* Effect.fork(Effect.flip(Retry.run(failing, Policy.maxAttempts(limited, 8))))
        yield* TestClock.adjust("1 minute")
        expect(yield* Fiber.join(fiber)).toMatchObject({ attempts: 8 })
      }
    })
  )

  it.effect("its TestClock functions work inside the test kit", () =>
    Effect.gen(function* () {
      const program = Effect.zipRight(TestClock.adjust("1 second"), Effect.retry(failing, policy))
      expect((yield* RetryTest.run(program)).starts).toEqual([1000, 1100, 1300, 1700])
    })
  )

  it.effect("its Random decides the jitter", () =>
    Effect.gen(function* () {
      const delays = Effect.map(Policy.delays(Policy.jitteredWith(policy, "full")), (all) => all.map(Duration.toMillis))
      expect(yield* Effect.withRandom(delays, Random.fixed([0.5]))).toEqual([50, 100, 200])
      const seeded = (seed: string) => Effect.withRandom(delays, Random.make(seed))
      expect(yield* seeded("a")).toEqual(yield* seeded("a"))
      expect(yield* seeded("a")).not.toEqual(yield* seeded("b"))
    })
  )

  it.effect("its iteration metadata and `Retry.current` see the attempts of either driver", () =>
    Effect.gen(function* () {
      for (const drive of [Effect.retry, Retry.run]) {
        const seen: Array<unknown> = []
        const operation = Effect.gen(function* () {
          const { attempt, lastError } = yield* Retry.current
          seen.push([attempt, lastError, (yield* Schedule.CurrentIterationMetadata).recurrence])
          if (attempt < 2) yield* Effect.fail("busy")
        })
        yield* RetryTest.run((drive as typeof Effect.retry)(operation, policy))
        expect(seen).toEqual([
          [1, undefined, 0],
          [2, "busy", 1]
        ])
      }
    })
  )
})
