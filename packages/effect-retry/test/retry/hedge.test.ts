import { expect, it } from "@effect/vitest"
import { Effect, Exit, Random, Schedule } from "effect"
import { Budget, Policy, Retry, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, denied, errorOf, failAfter, plain, recorder, withDraw } from "../support/timeline.ts"

const policy = Policy.constant(100).pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))
const takes = (millis: number, value = millis) => Effect.delay(Effect.succeed(value), millis)

type Step = Effect.Effect<unknown, unknown>
const hedged = (policy: Policy.PolicyLike<unknown, unknown>, first: Step, ...rest: Array<Step>) =>
  RetryTest.run(Retry.hedge(RetryTest.script(first, ...rest), policy).pipe(withDraw(0)))

it.effect("a quick first attempt is the only one", () =>
  Effect.gen(function* () {
    expect(yield* hedged(policy, takes(99))).toMatchObject({ starts: [0], exit: Exit.succeed(99) })
    expect(yield* hedged(Policy.constant(0), Effect.succeed(1))).toMatchObject({ starts: [0], exit: Exit.succeed(1) })
  })
)

it.effect("the first success wins, and losers are finalized before it returns", () =>
  Effect.gen(function* () {
    const run = yield* hedged(policy, Effect.ensuring(Effect.never, Effect.sleep(7)), takes(150), takes(500))
    expect(run).toMatchObject({ starts: [0, 100, 200], elapsed: 257, exit: Exit.succeed(150) })
    expect(run.attempts.map(({ exit }) => Exit.hasInterrupts(exit!))).toEqual([true, false, true])
  })
)

it.effect("a transient failure starts the next attempt early, under a stock schedule too", () =>
  Effect.gen(function* () {
    for (const each of [policy, Policy.maxAttempts(Schedule.spaced(100), 3)]) {
      expect((yield* hedged(each, failAfter(30, busy), Effect.never, takes(5))).starts).toEqual([0, 30, 130])
    }
    expect((yield* hedged(Policy.upTo(policy, "120 millis"), failAfter(90, busy), takes(500))).starts).toEqual([0, 90])
  })
)

it.effect("starting early adds no attempt to a policy that is bounded by time", () =>
  Effect.gen(function* () {
    for (const each of [
      Policy.upTo(Policy.exponential(100), "700 millis"),
      Policy.maxTotalDelay(Policy.constant(100), 300)
    ]) {
      const run = yield* hedged(each, Effect.fail(busy))
      expect([run.starts, errorOf(run).reason]).toEqual([[0, 0, 0, 0], "Time"])
    }
  })
)

it.effect("a stock schedule sees the real error, and the user's guards see no other", () =>
  Effect.gen(function* () {
    const stock = Schedule.while(Schedule.spaced(100), ({ input }) => input !== denied)
    expect((yield* hedged(stock, Effect.fail(denied))).starts).toEqual([0])
    expect(
      (yield* hedged(
        Schedule.tap(policy, () => Effect.void),
        Effect.never,
        takes(1)
      )).starts
    ).toEqual([0, 100])
    const picky = Policy.match([[(error: any) => error.response.status === 429, Policy.none]], policy)
    expect((yield* hedged(picky, Effect.never, takes(1))).starts).toEqual([0, 100])
  })
)

it.effect("a hedge is timed from the start of the attempt before it", () =>
  Effect.gen(function* () {
    expect((yield* hedged(Policy.upTo(policy, "150 millis"), takes(900))).starts).toEqual([0, 100])
  })
)

it.effect("a hint holds the next attempt back, and a long one ends hedging", () =>
  Effect.gen(function* () {
    const hinted = Policy.respectRetryAfter(policy, { max: 1000 })
    const asking = (after: number, retryAfter: number) =>
      failAfter(after, new TransientError({ cause: busy, retryAfter }))
    expect((yield* hedged(hinted, asking(10, 400), takes(1))).starts).toEqual([0, 410])
    expect((yield* hedged(hinted, asking(130, 400), asking(10, 200), takes(1))).starts).toEqual([0, 100, 530])
    const branched = Policy.both(policy, hinted)
    expect((yield* hedged(branched, asking(130, 400), asking(10, 200), takes(1))).starts).toEqual([0, 100, 530])
    const refused = yield* hedged(hinted, failAfter(500, busy), asking(10, 5000))
    expect([refused.starts, errorOf(refused).reason]).toEqual([[0, 100], "RetryAfter"])
  })
)

it.effect("a fatal error or a defect ends all", () =>
  Effect.gen(function* () {
    const fatal = yield* hedged(policy, Effect.never, failAfter(20, denied))
    expect([fatal.elapsed, errorOf(fatal), Exit.hasInterrupts(fatal.attempts[0]!.exit!)]).toEqual([120, denied, true])
    expect(yield* hedged(policy, Effect.never, Effect.die("bug"))).toMatchObject({
      elapsed: 100,
      exit: Exit.die("bug")
    })
  })
)

it.effect("it gives up once, when the last attempt has failed", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const run = yield* hedged(
      policy.pipe(Policy.onRetry(record), Policy.onGiveUp(record)),
      failAfter(900, busy),
      failAfter(10, busy)
    )
    expect(plain(errorOf(run))).toMatchObject({ reason: "Attempts", attempts: 3, elapsed: 900 })
    expect(errorOf(run).history.map(({ attempt }: any) => attempt)).toEqual([2, 3, 1])
    expect(events.map(({ attempt, elapsed, reason }) => [attempt, elapsed, reason])).toEqual([
      [1, 100, undefined],
      [2, 110, undefined],
      [3, 900, "Attempts"]
    ])
  })
)

it.effect("an empty budget skips the hedge, and a hedge that never fell due costs nothing", () =>
  Effect.gen(function* () {
    const budget = yield* Budget.make({ burst: 1, maxFailureRate: 0, quietAfter: "Infinity" })
    const budgeted = Policy.withBudget(policy, budget)
    expect((yield* hedged(budgeted, takes(50))).starts).toEqual([0])
    expect((yield* hedged(budgeted, takes(900))).starts).toEqual([0, 100])
    expect(yield* hedged(budgeted, takes(900))).toMatchObject({ starts: [0], exit: Exit.succeed(900) })
    expect(errorOf(yield* hedged(budgeted, failAfter(900, busy))).reason).toBe("Budget")
  })
)

it.effect("a stuck observer does not hold a success back", () =>
  Effect.gen(function* () {
    expect(
      (yield* hedged(
        Policy.onRetry(policy, () => Effect.never),
        takes(300)
      )).elapsed
    ).toBe(300)
  })
)

it.effect("with 2% of calls 50 times slower, p99 falls tenfold for under 5% more load", () =>
  Effect.gen(function* () {
    const calls = 5000
    const measure = (wrap: (call: Effect.Effect<void>) => Step) => {
      const call = RetryTest.script(Effect.flatMap(Random.next, (draw) => Effect.sleep(draw < 0.02 ? 500 : 10)))
      const timed = Effect.map(Effect.timed(wrap(call)), ([latency]) => plain({ latency }).latency as number)
      return Effect.map(
        RetryTest.run(Effect.replicateEffect(timed, calls), { maxSteps: 20_000 }),
        ({ exit, starts }) => ({
          p99: ((exit as any).value as Array<number>).toSorted((a, b) => a - b)[calls * 0.99]!,
          load: starts.length / calls
        })
      )
    }
    const hedging = Policy.constant(20).pipe(Policy.maxAttempts(2), Policy.withBudget(yield* Budget.make()))
    expect(yield* measure((call) => call)).toEqual({ p99: 500, load: 1 })
    expect(yield* measure(Retry.hedge(hedging))).toEqual({ p99: 30, load: expect.closeTo(1.02, 2) })
  })
)
