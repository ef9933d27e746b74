/** Inside a span, Effect 3 fails with a Proxy of the error. */
import { Cause, Effect, Exit, Logger, Metric, Stream } from "effect"
import type { Tracer } from "effect"
import { Classifier, Policy, Retry, RetryExhausted, TransientError } from "effect-retry/effect3"
import { RetryTest } from "effect-retry/effect3/testing"
import { expect, it } from "./harness/runner.ts"

class Busy extends Error {
  readonly #secret = 1
  isBusy() {
    return this.#secret === 1
  }
}

const busy = new Busy()
const policy = Policy.constant(100).pipe(Policy.maxAttempts(3))
const inSpan = <A, E>(program: Effect.Effect<A, E>) => RetryTest.run(Effect.withSpan(program, "outer"))
const failing = RetryTest.script(Effect.withSpan(Effect.fail(busy), "inner"))

it.effect("Effect 3 does wrap errors there", () =>
  Effect.map(Effect.flip(failing), (error) =>
    expect([error === busy, Cause.originalError(error) === busy]).toEqual([false, true])
  )
)

it.effect("guards and observers get the error itself, under either driver", () =>
  Effect.gen(function* () {
    const seen: Array<boolean> = []
    const guarded = policy.pipe(
      Policy.whileInput((error: Busy) => error === busy && error.isBusy()),
      Policy.onRetry(({ error }) => Effect.sync(() => seen.push(error === busy)))
    )
    expect((yield* inSpan(Effect.retry(failing, guarded))).starts).toEqual([0, 100, 200])
    const run = yield* inSpan(Effect.flip(Retry.run(failing, guarded)))
    expect([run.starts, seen]).toEqual([
      [0, 100, 200],
      [true, true, true, true]
    ])
    const exhausted = (yield* run.exit) as RetryExhausted
    expect([exhausted instanceof RetryExhausted, exhausted.cause === busy]).toEqual([true, true])
  })
)

it.effect("a classifier knows an error by its value", () =>
  Effect.gen(function* () {
    const classifier = Classifier.add(Classifier.empty, { value: busy, kind: "transient" })
    expect((yield* inSpan(Effect.retry(failing, { while: classifier, times: 2 }))).starts).toHaveLength(3)
  })
)

it.effect("a timeout and a result that is not ready are retried whatever the guards say", () =>
  Effect.gen(function* () {
    const never = Policy.whileInput(policy, () => false)
    const hanging = Retry.run(RetryTest.script(Effect.never), never, { attemptTimeout: 50 })
    expect((yield* inSpan(hanging)).starts).toEqual([0, 150, 300])
    expect(
      (yield* inSpan(Retry.run(RetryTest.script(Effect.void), never, { until: () => false }))).starts
    ).toHaveLength(3)
  })
)

it.effect("a fatal error keeps the span that it came from", () =>
  Effect.gen(function* () {
    const never = Policy.whileInput(policy, () => false)
    for (const program of [
      Retry.run(failing, never),
      Retry.run(failing, never, { deadline: 500 }),
      Stream.runDrain(Retry.stream(failing, never))
    ]) {
      const { exit } = yield* inSpan(program)
      expect(Exit.isFailure(exit) && Cause.pretty(exit.cause)).toMatch(/at inner[^]*at outer/)
    }
  })
)

it("Promise code rejects with the error itself", async () => {
  const never = Policy.onGiveUp(policy, () => Effect.withSpan(Effect.fail(busy), "observer"))
  expect(await Retry.promise(() => Promise.reject(new Error()), never).catch((error) => error === busy)).toBe(true)
})

it.effect("an observed policy reports to Effect 3's logger, metrics and span", () =>
  Effect.gen(function* () {
    const logs: Array<string> = []
    const logger = Logger.make(({ logLevel, message }) => logs.push(`${logLevel.label} ${message as string}`))
    const marked = Effect.fail(new TransientError({ cause: { code: "ECONNRESET" } }))
    const program = Effect.zipRight(
      Effect.ignore(Retry.run(marked, Policy.observed(policy, "three"))),
      Effect.currentSpan
    )
    const { exit } = yield* Effect.provide(inSpan(program), Logger.add(logger))
    expect(logs).toEqual([
      "INFO three: attempt 1 of 3, retrying in 100ms",
      "INFO three: attempt 2 of 3, retrying in 100ms",
      "WARN three: gave up after 3 attempts (Attempts)"
    ])
    expect(
      ((yield* exit) as Tracer.Span & { events: Array<[string]> }).events.filter(([name]) => name.startsWith("retry"))
    ).toMatchObject([
      ["retry", 0n, { "retry.attempt": 1, "error.type": "ECONNRESET" }],
      ["retry", 100_000_000n, { "retry.delay_ms": 100 }],
      ["retry.give_up", 200_000_000n, { "retry.reason": "Attempts" }]
    ])
    const metrics = (yield* Metric.snapshot).filter(({ metricKey }) =>
      metricKey.tags.some(({ value }) => value === "three")
    )
    expect(
      metrics.map(({ metricKey: { name, tags }, metricState }) => [
        name,
        tags.map(({ key, value }) => `${key}=${value}`).join(),
        (metricState as { count?: number }).count
      ])
    ).toEqual([
      ["retry_calls_total", "policy=three", 1],
      ["retry_retries_total", "policy=three", 2],
      ["retry_wait_seconds", "policy=three", 2],
      ["retry_give_ups_total", "policy=three,reason=Attempts", 1]
    ])
  })
)
