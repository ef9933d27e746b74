import { describe, expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { Budget, Classifier, InvalidPolicyError, Policy, Presets, Retry, Throttle, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { TestClock } from "effect/testing"
import { busy, denied, failing, recorder, retried } from "../support/timeline.ts"

const instant = Policy.constant(0).pipe(
  Policy.maxAttempts(4),
  Policy.untilInput((error) => error === denied)
)

type Runner = (operation: Effect.Effect<unknown, unknown>, policy: Policy.Policy) => Effect.Effect<unknown, unknown>

describe.each<[string, Runner]>([
  ["Effect.retry", (operation, policy) => Effect.retry(operation, policy)],
  ["Retry.run", (operation, policy) => Retry.run(operation, policy)]
])("under %s", (_, run) => {
  const setUp = (options?: Budget.Options, base: Policy.Policy = instant) =>
    Effect.map(Budget.make(options), (budget) => {
      const policy = Policy.withBudget(base, budget)
      /** The attempts that these calls made. */
      const calls = (count: number, outcome: Effect.Effect<unknown, unknown>) => {
        let attempts = 0
        const call = Effect.ignore(
          run(
            Effect.suspend(() => (attempts++, outcome)),
            policy
          )
        )
        return Effect.map(Effect.replicateEffect(call, count), () => attempts)
      }
      return { budget, calls }
    })

  it.effect("an outage gets a few retries, then first attempts only, and retries come back after it", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp({ burst: 10, maxFailureRate: 0.28 })
      expect(yield* budget.state).toEqual({ allowsRetry: true, tokens: 10 })
      expect(yield* calls(1000, Effect.fail(busy))).toBe(1010)
      expect(yield* calls(1000, Effect.fail(busy))).toBe(1000)
      expect(yield* budget.state).toEqual({ allowsRetry: false, tokens: -10 })
      yield* calls(39, Effect.void)
      expect((yield* budget.state).allowsRetry).toBe(false)
      yield* calls(1, Effect.void)
      expect((yield* budget.state).allowsRetry).toBe(true)
    })
  )

  it.effect("a quiet client is forgiven", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp({ maxFailureRate: 0, quietAfter: "30 seconds" })
      yield* TestClock.adjust("1 hour")
      yield* calls(500, Effect.fail(busy))
      yield* TestClock.adjust("29999 millis")
      expect((yield* budget.state).allowsRetry).toBe(false)
      yield* TestClock.adjust(1)
      expect(yield* calls(1, Effect.fail(busy))).toBe(4)
    })
  )

  it.effect("attempts earn tokens and failures spend them", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp({ burst: 2, maxFailureRate: 0.25 })
      expect([yield* calls(1, Effect.fail(busy)), (yield* budget.state).tokens]).toEqual([3, -0.25])
      yield* calls(4, Effect.void)
      expect(yield* calls(1, Effect.fail(busy))).toBe(2)
      yield* calls(500, Effect.void)
      expect((yield* budget.state).tokens).toBe(20)
    })
  )

  it.effect("what health saved up serves a batch, but not an outage", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp({ burst: 10, maxFailureRate: 0.28 })
      const call = (n: number) =>
        run(
          RetryTest.script(Effect.delay(n % 5 === 0 ? Effect.fail(busy) : Effect.void, 50), Effect.void),
          Policy.withBudget(instant, budget)
        )
      const batch = yield* RetryTest.run(Effect.forEach(Array(300).keys(), call, { concurrency: "unbounded" }))
      expect([batch.exit._tag, batch.starts.length]).toEqual(["Success", 360])
      yield* calls(1000, Effect.void)
      expect(yield* calls(100, Effect.fail(busy))).toBe(113)
    })
  )

  it.effect("by default a quiet spell gives one retry, and a long one more", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp()
      yield* calls(200, Effect.fail(busy))
      const after = (time: number) => Effect.andThen(TestClock.adjust(time), calls(1, Effect.fail(busy)))
      expect((yield* budget.state).tokens).toBe(-13)
      expect([yield* after(29_999), yield* after(30_000), yield* after(239_999), yield* after(240_000)]).toEqual([
        1, 2, 2, 4
      ])
      yield* TestClock.adjust("1 day")
      expect(yield* budget.state).toEqual({ allowsRetry: true, tokens: 12 })
    })
  )

  it.effect("one call a minute to a dependency that is down makes a load of 2.3 at most", () =>
    Effect.gen(function* () {
      const { budget } = yield* setUp()
      const call = Effect.ignore(run(RetryTest.script(Effect.fail(busy)), Policy.withBudget(Presets.service, budget)))
      const { starts } = yield* RetryTest.run(Effect.replicateEffect(Effect.andThen(call, Effect.sleep(60_000)), 60))
      expect(starts.length / 60).toBeLessThanOrEqual(2.3)
    })
  )

  it.effect("the burst is the calls of 240ms, and at least 12", () =>
    Effect.gen(function* () {
      const burstAt = Effect.fn(function* (gap: number, options?: Budget.Options) {
        const { budget, calls } = yield* setUp(options, Policy.none)
        yield* Effect.replicateEffect(Effect.andThen(calls(50, Effect.void), TestClock.adjust(gap * 50)), 200)
        yield* Effect.andThen(calls(1, Effect.fail(busy)), calls(1, Effect.void))
        return Math.floor((yield* budget.state).tokens)
      })
      expect([yield* burstAt(100), yield* burstAt(10), yield* burstAt(2), yield* burstAt(2, { burst: 5 })]).toEqual([
        12, 20, 116, 5
      ])
    })
  )

  it.effect("a batch keeps all that it earned", () =>
    Effect.gen(function* () {
      const { budget, calls } = yield* setUp()
      yield* calls(1000, Effect.void)
      expect((yield* budget.state).tokens).toBeCloseTo(382)
      yield* Effect.andThen(TestClock.adjust("1 minute"), calls(1, Effect.void))
      expect((yield* budget.state).tokens).toBe(120)
    })
  )

  describe("a retry that was asked for", () => {
    const refusal = (retryAfter?: number) => new TransientError({ cause: busy, throttled: true, retryAfter })
    const hinted = Policy.respectRetryAfter(instant, { max: 100 })
    /** The attempts that a call makes, and the balance after it, which was 1 before. */
    const outcome = Effect.fn(function* (attempt: Effect.Effect<unknown, unknown>, policy: Policy.Policy = instant) {
      const budget = yield* Budget.make({ burst: 1, maxFailureRate: 0, quietAfter: "Infinity" })
      let attempts = 0
      const counted = Effect.suspend(() => (++attempts < 4 ? attempt : Effect.void))
      yield* RetryTest.run(run(counted, Policy.withBudget(policy, budget)))
      return [attempts, (yield* budget.state).tokens]
    })
    const [FREE, CHARGED] = [
      [4, 1],
      [2, -1]
    ]

    it.effect("by a hint is free only if the policy waits the hint out", () =>
      Effect.gen(function* () {
        expect(yield* outcome(Effect.fail(refusal(50)), hinted)).toEqual(FREE)
        expect(yield* outcome(Effect.fail(refusal(50)), instant)).toEqual(CHARGED)
        expect(yield* outcome(Effect.fail(refusal(0)), hinted)).toEqual(CHARGED)
        expect(yield* outcome(Effect.fail(refusal(50)), Policy.either(hinted, instant))).toEqual(CHARGED)
        expect(yield* outcome(Effect.fail(refusal(101)), hinted)).toEqual([1, -1])
      })
    )

    it.effect("by a hint is allowed by a spent budget, and earns nothing", () =>
      Effect.gen(function* () {
        const { budget, calls } = yield* setUp({ burst: 1, maxFailureRate: 0.25 }, hinted)
        yield* calls(5, Effect.fail(busy))
        const script = RetryTest.script(Effect.fail(refusal(50)), Effect.fail(refusal(50)), Effect.void)
        const { starts } = yield* RetryTest.run(run(script, Policy.withBudget(hinted, budget)))
        expect([starts.length, (yield* budget.state).tokens]).toEqual([3, -0.75])
      })
    )

    it.effect("is free when a throttle paces it, wrapped or not, for every budget of the policy", () =>
      Effect.gen(function* () {
        const classifier = Classifier.add(Classifier.defaults, { value: "slow", kind: "throttled" })
        const paced = (error: unknown) =>
          Effect.map(Throttle.make({ classifier }), (own) => own.run(Effect.fail(error)))
        const constant = refusal()
        expect(yield* outcome(yield* paced(constant))).toEqual(FREE)
        expect(yield* outcome(Effect.fail(constant))).toEqual(CHARGED)
        expect(yield* outcome(yield* paced("slow"))).toEqual(FREE)
        expect(yield* outcome(Effect.fail("slow"))).toEqual([2, -1])
        expect(yield* outcome(Effect.mapError(yield* paced(constant), (cause) => ({ cause })))).toEqual(FREE)
        expect(yield* outcome(yield* paced(constant), Policy.withBudget(instant, yield* tiny))).toEqual(FREE)
        expect(yield* outcome(yield* paced(busy))).toEqual(CHARGED)
      })
    )
  })

  it.effect("fatal errors do not count, and throttled ones count double", () =>
    Effect.gen(function* () {
      const costOf = Effect.fn(function* (error: unknown, base: Policy.Policy = instant) {
        const { budget, calls } = yield* setUp({ maxFailureRate: 0 }, Policy.maxAttempts(base, 1))
        yield* calls(1, Effect.fail(error))
        return 12 - (yield* budget.state).tokens
      })
      const classified = (kind: "throttled" | "transient") =>
        instant.pipe(
          Policy.whileInput(Classifier.add(Classifier.empty, { tag: "Busy", kind })),
          Policy.whileInput(Classifier.add(Classifier.empty, { tag: "Busy" }))
        )
      expect([yield* costOf(denied), yield* costOf(busy), yield* costOf(busy, classified("transient"))]).toEqual([
        0, 1, 1
      ])
      expect([
        yield* costOf(new TransientError({ cause: busy, throttled: true })),
        yield* costOf(busy, classified("throttled"))
      ]).toEqual([2, 2])
    })
  )
})

const tiny = Budget.make({ burst: 2, maxFailureRate: 0, quietAfter: "Infinity" })

it.effect("a budget is asked after the limits and before the observers", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const budget = yield* tiny
    const policy = instant.pipe(
      Policy.onRetry(record),
      Policy.onGiveUp(record),
      Policy.withBudget(budget),
      Policy.withBudget(budget)
    )
    yield* retried(policy)
    expect(events.map(({ reason }) => reason)).toEqual([undefined, undefined, "Budget"])
    expect((yield* retried(Policy.maxAttempts(policy, 1))).reason).toBe("Attempts")
    expect([(yield* Policy.delays(policy)).length, (yield* budget.state).tokens]).toEqual([3, -2])
  })
)

it.effect("a budget in a branch binds that branch, and hears only of its own errors", () =>
  Effect.gen(function* () {
    const [inner, other] = [yield* tiny, yield* Budget.make({ maxFailureRate: 0, quietAfter: "Infinity" })]
    expect((yield* retried(Policy.andThen(Policy.withBudget(instant, inner), Policy.fromDelays([900])))).waits).toEqual(
      [0, 0, 900]
    )
    yield* retried(Policy.match({ Busy: instant, Slow: Policy.withBudget(instant, other) }))
    expect((yield* other.state).tokens).toBe(12)
  })
)

it.effect("calls that fail together cannot spend the same token", () =>
  Effect.gen(function* () {
    const policy = Policy.constant(5).pipe(
      Policy.withBudget(yield* tiny),
      Policy.onRetry(() => Effect.sleep(1))
    )
    const { starts } = yield* RetryTest.run(
      Effect.replicateEffect(Effect.ignore(Effect.retry(failing(), policy)), 20, { concurrency: "unbounded" })
    )
    expect(starts.length).toBe(22)
    const budgeted = Policy.withBudget(instant, yield* Budget.make({ burst: 1, maxFailureRate: 0 }))
    const loops = [yield* Retry.loop(budgeted), yield* Retry.loop(budgeted)] as const
    expect([yield* loops[0].hasNext(busy), yield* loops[1].hasNext(busy)]).toEqual([true, true])
    yield* loops[0].next(busy)
    expect(yield* Effect.flip(loops[1].next(busy))).toMatchObject({ reason: "Budget" })
  })
)

it.effect("polling costs a budget nothing, but timeouts do", () =>
  Effect.gen(function* () {
    const budget = yield* tiny
    const policy = Policy.withBudget(instant, budget)
    const polled = yield* RetryTest.run(Retry.run(RetryTest.script(Effect.void), policy, { until: () => false }))
    expect([polled.starts.length, (yield* budget.state).tokens]).toEqual([4, 2])
    expect(
      (yield* RetryTest.run(Retry.run(RetryTest.script(Effect.never), policy, { attemptTimeout: 1 }))).starts.length
    ).toBe(3)
  })
)

it.effect("a budget that others spend while a policy decides refuses the retry", () =>
  Effect.gen(function* () {
    const policy = Policy.withBudget(instant, yield* tiny)
    const others = Effect.ignore(Effect.retry(Effect.fail(busy), policy))
    const spending = Schedule.forever.pipe(Schedule.tap(() => others))
    expect(yield* retried(Policy.both(policy, spending))).toMatchObject({ starts: [0], reason: "Budget" })
  })
)

it.effect("keys have their own budgets, and the one used longest ago is forgotten", () =>
  Effect.gen(function* () {
    const { get } = yield* Budget.makeKeyed({ maxKeys: 2, burst: 3 })
    const [a, b] = [get("a"), get("b")]
    expect([a === b, get("b") === b, get("a") === a, (yield* a.state).tokens]).toEqual([false, true, true, 3])
    get("c")
    expect([get("a") === a, get("b") === b]).toEqual([true, false])
  })
)

it.effect("a failure after a quiet time is charged to a full balance, even when no retry is asked for", () =>
  Effect.gen(function* () {
    const budget = yield* Budget.make({ maxFailureRate: 0, quietAfter: "30 seconds" })
    const call = Effect.ignore(Effect.retry(Effect.fail(busy), Policy.withBudget(Policy.none, budget)))
    yield* Effect.replicateEffect(call, 30)
    yield* TestClock.adjust("30 seconds")
    yield* call
    expect((yield* budget.state).tokens).toBe(11)
    expect((yield* (yield* Budget.makeKeyed()).get("any").state).tokens).toBe(12)
  })
)

it.effect("a budget answers an older copy, which gives no time when a call starts", () =>
  Effect.gen(function* () {
    const budget = yield* Budget.make()
    const account = budget["~effect-retry/Budget"] as any
    for (let call = 0; call < 1000; call++) account.started()
    expect((yield* budget.state).tokens).toBe(120)
    account.failed({ error: busy, guarded: true, ticks: 0 })
    account.started()
    account.retried()
    expect([(yield* budget.state).tokens, account.allows({ ticks: 0 })]).toEqual([expect.closeTo(12.74), true])
  })
)

it.each<[any, string]>([
  [{ burst: 0 }, "Budget burst must be"],
  [{ maxFailureRate: -1 }, "Budget maxFailureRate must be"],
  [{ maxFailureRate: 1 }, "Budget maxFailureRate must be less than 1"],
  [{ quietAfter: NaN }, "Budget quietAfter must be"],
  [{ maxKeys: Infinity }, "Budget maxKeys must be finite"],
  [{ tokens: 1 }, "Budget options key must be"]
])("%j is refused", (options, message) => {
  expect(() => Budget.makeKeyed(options)).toThrow(InvalidPolicyError)
  expect(() => Budget.makeKeyed(options)).toThrow(message)
})

it("a policy tells of its budget and its classifier, and takes nothing else for a budget", () => {
  const classifier = Classifier.remove(Classifier.defaults, "timeout")
  const policy = Policy.constant(1).pipe(
    Policy.whileInput(classifier),
    Policy.withBudget(Effect.runSync(Budget.make()))
  )
  expect(Policy.describe(policy)).toBe("constant(1ms), while a classifier allows, within a budget")
  expect(() => Policy.withBudget(Budget.make() as any)).toThrow("withBudget budget must be the result of running")
})
