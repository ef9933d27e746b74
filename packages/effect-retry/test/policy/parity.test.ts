/** The jobs that people bring from other retry libraries, with the figures from those libraries' documents. */
import { describe, expect, it } from "@effect/vitest"
import { Clock, Deferred, Duration, Effect, Exit, flow, Logger, Random, Stream } from "effect"
import { Classifier, Dispatcher, FatalError, InvalidPolicyError, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, denied, errorOf, failAfter, failing, plain, recorder, retried, withDraw } from "../support/timeline.ts"

const millis = (policy: Policy.Policy, limit: number, seed = 1) =>
  Effect.runSync(Random.withSeed(Policy.delays(policy, { limit }), seed)).map(Duration.toMillis)
const seconds = (policy: Policy.Policy, limit: number) => millis(policy, limit).map((wait) => wait / 1000)
const range = (policy: Policy.Policy) =>
  [0, 1 - 1e-9].map((draw) => Duration.toMillis(Effect.runSync(Policy.delays(policy).pipe(withDraw(draw)))[0]!))
const exhausted = (
  policy: Policy.Policy,
  options: Retry.Options<unknown, never> = {},
  operation: Effect.Effect<unknown, unknown> = failing()
) => Effect.map(RetryTest.run(Retry.run(operation, policy, options)), errorOf)

const second = Policy.constant("1 second")
const doubling = Policy.exponential("1 second")

describe("plain loops", () => {
  it.effect("linear backoff, with no wait after the last try", () =>
    Effect.gen(function* () {
      const policy = Policy.linear("5 seconds").pipe(Policy.maxAttempts(5))
      expect(yield* retried(policy)).toMatchObject({ starts: [0, 5000, 15_000, 30_000, 50_000], elapsed: 50_000 })
      expect(plain(Policy.bounds(policy))).toMatchObject({ minTotalWait: 50_000, maxTotalWait: 50_000 })
    })
  )

  it.effect("a cap, varying one interval or the whole, and polling", () =>
    Effect.gen(function* () {
      expect(seconds(Policy.linear("25 seconds").pipe(Policy.maxDelay("60 seconds")), 4)).toEqual([25, 50, 60, 60])
      expect(range(Policy.constant("15 seconds").pipe(Policy.jitteredWith({ add: [0, "5 seconds"] })))).toEqual([
        15_000, 19_999
      ])
      expect(range(Policy.constant("20 seconds").pipe(Policy.jitteredWith("full")))).toEqual([0, 19_999])
      const state = RetryTest.script(Effect.succeed("pending"), Effect.succeed("ready"))
      expect((yield* RetryTest.run(Retry.run(state, second, { until: (value) => value === "ready" }))).starts).toEqual([
        0, 1000
      ])
    })
  )

  it.effect("stopping early with the original error", () =>
    Effect.gen(function* () {
      const run = yield* RetryTest.run(Retry.run(failing(new FatalError({ cause: denied })), second))
      expect([errorOf(run) === denied, run.starts]).toEqual([true, [0]])
    })
  )

  it.effect("jitter that compounds", () =>
    Effect.gen(function* () {
      const policy = Policy.custom(({ previous, random, retry }) =>
        retry === 1 ? 1000 : Duration.toMillis(previous) * 2 * (1 + random / 2)
      )
      expect((yield* Policy.delays(policy, { limit: 3 }).pipe(withDraw(0.5))).map(Duration.toMillis)).toEqual([
        1000, 2500, 6250
      ])
    })
  )

  it.effect("an object that knows how to try itself", () =>
    Effect.gen(function* () {
      const job = { attempt: failing(), policy: second.pipe(Policy.maxAttempts(10)) }
      expect((yield* exhausted(job.policy, {}, job.attempt)).message).toContain("Gave up after 10 attempts in 9s")
    })
  )

  it.effect("fire and forget, with a logger", () =>
    Effect.gen(function* () {
      const logs: Array<unknown> = []
      const program = Effect.gen(function* () {
        const policy = second.pipe(
          Policy.maxAttempts(5),
          Policy.onRetry(({ error }) => Effect.logError(error))
        )
        const handle = yield* (yield* Dispatcher.make({ policy })).dispatch(failing())
        return [yield* Clock.currentTimeMillis, (yield* handle.await)._tag]
      })
      const run = yield* RetryTest.run(Effect.scoped(program)).pipe(
        Effect.provide(Logger.layer([Logger.make((entry) => logs.push(entry.logLevel))]))
      )
      expect([run.exit, run.starts.length, logs]).toEqual([Exit.succeed([0, "Failure"]), 5, Array(5).fill("Error")])
      expect(() => Policy.maxAttempts(second, 0)).toThrow(InvalidPolicyError)
    })
  )
})

describe("buildkite/roko", () => {
  it("exponential with an adjustment", () => {
    expect(seconds(doubling, 4)).toEqual([1, 2, 4, 8])
    expect(seconds(doubling.pipe(Policy.addDelay("3 seconds")), 5)).toEqual([4, 5, 7, 11, 19])
  })

  it("the sub-second curve", () => {
    expect(millis(Policy.power(100), 9)).toEqual([100, 133, 177, 237, 316, 421, 562, 749, 1000])
    expect(millis(Policy.power("5 seconds"), 9)).toEqual([
      5000, 8514, 14_499, 24_690, 42_044, 71_597, 121_922, 207_620, 353_553
    ])
  })

  it("added jitter that may be negative", () => {
    const policy = second.pipe(Policy.jitteredWith({ add: ["-2 seconds", "1 second"] }))
    expect(range(policy)).toEqual([0, 1999])
    expect(millis(policy, 9, 7)).toEqual(millis(policy, 9, 7))
  })

  it.effect("for ever, break, the attempt sets the next wait, and a readable status", () =>
    Effect.gen(function* () {
      const lines: Array<string> = []
      const policy = Policy.custom<{ wait: Duration.Input }>(({ error }) => error.wait)
      expect(Policy.bounds(second).maxAttempts).toBe(Infinity)
      const telling = Policy.onRetry(Policy.maxAttempts(policy, 5), ({ attempt, delay }) =>
        Effect.sync(() => lines.push(`attempt ${attempt} of 5, retrying in ${Duration.format(delay)}`))
      )
      const run = yield* retried<any, never>(
        telling,
        failing<unknown>({ wait: 10 }, { wait: 4000 }, new FatalError({ cause: busy }))
      )
      expect([run.waits, run.reason, lines[1]]).toEqual([[10, 4000], "Fatal", "attempt 2 of 5, retrying in 4s"])
    })
  )
})

describe("hyp3rd/go-again", () => {
  it.effect("a registry of temporary errors, and a list for one call", () =>
    Effect.gen(function* () {
      const registry = Classifier.defaults.pipe(
        Classifier.add({ value: busy, name: "busy" }),
        Classifier.remove("network")
      )
      expect([Classifier.rules(registry)[0], Classifier.rules(Classifier.empty)]).toEqual(["busy", []])
      const operation = failing<unknown>(busy, { code: "ECONNRESET" }, denied)
      expect((yield* retried(Policy.whileInput(second, registry), operation)).starts).toEqual([0, 1000])
      expect(
        (yield* retried(Policy.whileInput(second, Classifier.add(Classifier.empty, { value: denied })), operation))
          .starts
      ).toEqual([0])
    })
  )

  it.effect("every attempt's error, and a hook before each wait", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const error = yield* exhausted(
        second.pipe(Policy.upTo({ times: 5 }), Policy.onRetry(record)),
        {},
        failing(1, 2, 3, 4, 5, 6)
      )
      expect([error.history.map((entry: any) => entry.error), error.cause, events.length]).toEqual([
        [1, 2, 3, 4, 5, 6],
        6,
        5
      ])
    })
  )

  it.effect("exhausted, timed out and stopped can be told apart", () =>
    Effect.gen(function* () {
      const policy = Policy.maxAttempts(second, 5)
      const errors = [
        yield* exhausted(policy),
        yield* exhausted(policy, { deadline: 1500 }),
        yield* exhausted(policy, { stop: Effect.sleep(1500) })
      ]
      expect(errors.map(({ reason }) => reason)).toEqual(["Attempts", "Time", "Stopped"])
    })
  )
})

describe("the go-retry family", () => {
  it("curves, and wrappers chained into one", () => {
    const standard = flow(Policy.maxDelay(80), Policy.maxAttempts(6))
    expect(millis(standard(Policy.fromDelays([10, 20, 30, 50, 80])), 9)).toEqual([10, 20, 30, 50, 80])
    expect(millis(standard(Policy.fibonacci(10)), 9)).toEqual([10, 10, 20, 30, 50])
    expect(millis(standard(Policy.exponential(10)), 9)).toEqual([10, 20, 40, 80, 80])
    expect([millis(standard(Policy.constant(0)), 2), millis(standard(Policy.none), 2)]).toEqual([[0, 0], []])
  })

  it.effect("jitter either way, and a total that ignores time in attempts", () =>
    Effect.gen(function* () {
      expect(range(Policy.jitteredWith(second, { add: [-100, 100] }))).toEqual([900, 1099])
      const run = yield* retried(Policy.maxTotalDelay(second, "2 seconds"), RetryTest.script(failAfter(60_000, busy)))
      expect(run.starts).toEqual([0, 61_000, 122_000])
    })
  )

  it.effect("stepping by hand, with the caller's own timer", () =>
    Effect.gen(function* () {
      const loop = yield* Retry.loop(doubling)
      const waits = [yield* loop.next(), yield* loop.next()]
      const { attempt } = yield* loop.current
      yield* loop.reset
      expect([[...waits, yield* loop.next()].map(Duration.toSeconds), attempt, yield* Clock.currentTimeMillis]).toEqual(
        [[1, 2, 1], 3, 0]
      )
    })
  )

  it.effect.each([
    ["close", [0]],
    ["drain", [0, 10]]
  ] as const)("a dispatcher's %s", ([ending, starts]) =>
    Effect.gen(function* () {
      const program = Effect.gen(function* () {
        const dispatcher = yield* Dispatcher.make({ policy: second, concurrency: 1, onFailure: () => Effect.void })
        yield* dispatcher.dispatch(failing())
        yield* Effect.delay(ending === "close" ? dispatcher.close : dispatcher.drain({ timeout: 50 }), 10)
        yield* dispatcher.dispatch(Effect.void)
      })
      const run = yield* RetryTest.run(Effect.scoped(program))
      expect([run.starts, errorOf(run)._tag]).toEqual([starts, "DispatchError"])
    })
  )
})

it.effect("packer: a start timeout, tries, a multiplier with a maximum, and the last error wrapped", () =>
  Effect.gen(function* () {
    const policy = Policy.exponential(200, 3).pipe(
      Policy.maxDelay(1000),
      Policy.upTo({ duration: 3000, times: 9 }),
      Policy.whileTag("Busy")
    )
    expect(millis(policy, 9)).toEqual([200, 600, 1000, 1000])
    expect((yield* exhausted(policy)).cause).toBe(busy)
  })
)

describe("rbrahul/retry", () => {
  it.effect("a boolean, a random interval, capped doubling, and a delay from the previous one", () =>
    Effect.gen(function* () {
      const done = RetryTest.script(Effect.succeed(false), Effect.succeed(true))
      expect((yield* RetryTest.run(Retry.run(done, second, { until: (ok) => ok }))).starts).toEqual([0, 1000])
      expect(range(Policy.random("2 seconds", "10 seconds"))).toEqual([2000, 9999])
      expect(seconds(Policy.maxDelay(doubling, "10 seconds"), 6)).toEqual([1, 2, 4, 8, 10, 10])
      expect(
        seconds(Policy.custom(({ previous }) => Duration.times(previous, 1.5)).pipe(Policy.minDelay("2 seconds")), 3)
      ).toEqual([2, 3, 4.5])
    })
  )

  it.effect("jitter of +10% to +30%, and a deadline apart from attempts", () =>
    Effect.gen(function* () {
      expect(range(Policy.jitteredWith(second, { factor: [1.1, 1.3] }))).toEqual([1100, 1299])
      expect([
        (yield* exhausted(Policy.upTo(second, "2 seconds"))).reason,
        (yield* exhausted(Policy.maxAttempts(second, 2))).reason
      ]).toEqual(["Time", "Attempts"])
    })
  )
})

describe("juju/retry", () => {
  it.effect("a fatal predicate, a factor and a maximum, no limit, and validation", () =>
    Effect.gen(function* () {
      const policy = Policy.exponential(100, 3).pipe(
        Policy.maxDelay(500),
        Policy.untilInput((error) => error === denied)
      )
      expect((yield* retried(policy, failing<unknown>(busy, busy, busy, denied))).waits).toEqual([100, 300, 500])
      expect(() => Policy.exponential(100, 0.9)).toThrow("factor must be a finite number of 1 or more")
    })
  )

  it.effect("told of every failure, the last too", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      yield* retried(second.pipe(Policy.maxAttempts(3), Policy.onRetry(record), Policy.onGiveUp(record)))
      expect(events.map(({ attempt }) => attempt)).toEqual([1, 2, 3])
    })
  )

  it.effect("already stopped", () =>
    Effect.gen(function* () {
      const stop = yield* Deferred.make<void>()
      yield* Deferred.succeed(stop, undefined)
      expect(yield* exhausted(Policy.constant(0), { stop: Deferred.await(stop) })).toMatchObject({
        attempts: 1,
        reason: "Stopped"
      })
    })
  )
})

it.effect("composable strategies: all, any, and has-next", () =>
  Effect.gen(function* () {
    const [timed, counted] = [
      Policy.upTo(Policy.constant(100), "10 seconds"),
      Policy.maxAttempts(Policy.constant(100), 3)
    ]
    const operation = RetryTest.script(failAfter(8000, busy))
    expect((yield* retried(Policy.either(timed, counted), operation)).starts).toEqual([0, 8100, 16_200])
    expect((yield* retried(Policy.both(timed, counted), operation)).starts).toEqual([0, 8100])
    const loop = yield* Retry.loop(counted)
    expect(yield* Effect.replicateEffect(loop.hasNext(), 5)).toEqual(Array(5).fill(true))
  })
)

describe("Juju's mailing list", () => {
  it.effect("a stream of attempts, cut by take or by a timeout", () =>
    Effect.gen(function* () {
      const attempts = Stream.tap(Retry.attempts(doubling), () => RetryTest.script(Effect.void))
      expect(yield* RetryTest.run(Stream.runDrain(Stream.take(attempts, 3)))).toMatchObject({
        starts: [0, 1000, 3000],
        elapsed: 3000
      })
      expect(yield* RetryTest.run(Stream.runDrain(Stream.interruptWhen(attempts, Effect.sleep(2000))))).toMatchObject({
        starts: [0, 1000],
        elapsed: 2000
      })
    })
  )

  it.effect("an inline loop that can say try again", () =>
    Effect.gen(function* () {
      const atLeast = Effect.fn(function* (wanted: number) {
        const loop = yield* Retry.loop(Policy.maxAttempts(second, 3))
        while ((yield* loop.current).attempt < wanted) yield* loop.retry()
        return "good enough"
      })
      expect((yield* RetryTest.run(atLeast(3))).exit).toEqual(Exit.succeed("good enough"))
      expect(errorOf(yield* RetryTest.run(atLeast(4)))._tag).toBe("RetryExhausted")
    })
  )
})
