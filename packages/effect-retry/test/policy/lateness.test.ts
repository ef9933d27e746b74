/** No attempt starts after a time limit, however long the user's own effects take. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, errorOf, failing, plain, recorder, retried } from "../support/timeline.ts"

const second = Policy.constant(1000)
const limited = Policy.upTo(second, "5 seconds")
const taking = (millis: number) => Policy.onRetry(() => Effect.sleep(millis))

type Driver = (operation: Effect.Effect<unknown, unknown>, policy: Policy.Policy) => Effect.Effect<unknown, unknown>

describe.each<[string, Driver]>([
  ["Effect.retry", (operation, policy) => Effect.retry(operation, policy)],
  ["Stream.retry", (operation, policy) => Stream.runDrain(Stream.retry(Stream.fromEffect(operation), policy))],
  ["Retry.run", (operation, policy) => Retry.run(operation, policy)],
  ["Retry.run with a stop", (operation, policy) => Retry.run(operation, policy, { stop: Effect.never })],
  ["Retry.stream", (operation, policy) => Stream.runDrain(Retry.stream(Stream.fromEffect(operation), policy))],
  [
    "Retry.loop",
    (operation, policy) =>
      Effect.flatMap(Retry.loop(policy), (loop) =>
        Effect.forever(Effect.catch(operation, (error) => loop.retry(error)))
      )
  ]
])("under %s", (_, drive) => {
  it.effect("a token refresh that takes an hour ends the run", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const run = yield* RetryTest.run(drive(failing(), limited.pipe(taking(3_600_000), Policy.onGiveUp(record))))
      expect([run.starts, run.elapsed]).toEqual([[0], 3_600_000])
      expect(events).toEqual([{ attempt: 1, error: busy, elapsed: 3_600_000, reason: "Time" }])
    })
  )

  it.effect("an attempt may start on the limit, and not a millisecond after it", () =>
    Effect.gen(function* () {
      expect((yield* RetryTest.run(drive(failing(), limited.pipe(taking(1500))))).starts).toEqual([0, 2500, 5000])
      expect((yield* RetryTest.run(drive(failing(), limited.pipe(taking(4001))))).starts).toEqual([0])
    })
  )

  it.effect("a slow guard gives the reason Time", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const guarded = Policy.whileInput(limited, () => Effect.delay(Effect.succeed(true), 4001))
      yield* RetryTest.run(drive(failing(), Policy.onGiveUp(guarded, record)))
      expect(events).toEqual([{ attempt: 1, error: busy, elapsed: 4001, reason: "Time" }])
    })
  )

  it.effect("a slow guard ends it before any observer hears of a retry", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const guarded = Policy.whileInput(limited, () => Effect.delay(Effect.succeed(true), 4001))
      for (const policy of [guarded, Policy.onRetry(guarded, record)]) {
        expect((yield* RetryTest.run(drive(failing(), policy))).starts).toEqual([0])
      }
      expect(events).toEqual([])
    })
  )
})

it.effect("the reason is Time, in the output and in RetryExhausted", () =>
  Effect.gen(function* () {
    const policy = limited.pipe(taking(9000))
    const expected = { reason: "Time", attempts: 1, elapsed: 9000 }
    expect(plain(((yield* retried(policy)).exit as any).value)).toMatchObject(expected)
    expect(plain(errorOf(yield* RetryTest.run(Retry.run(failing(), policy))))).toMatchObject(expected)
  })
)

it.effect("a hedge does not start late, and is not refused for a delay that it does not wait", () =>
  Effect.gen(function* () {
    const hedged = (millis: number) =>
      RetryTest.run(
        Retry.hedge(RetryTest.script(Effect.sleep(60_000)), limited.pipe(Policy.maxAttempts(2), taking(millis)))
      )
    expect((yield* hedged(4000)).starts).toEqual([0, 5000])
    expect((yield* hedged(4001)).starts).toEqual([0])
  })
)

it.effect("a loop's deadline holds too", () =>
  Effect.gen(function* () {
    const retry = (millis: number) =>
      RetryTest.run(
        Effect.flatMap(Retry.loop(second.pipe(taking(millis)), { deadline: 5000 }), (loop) => loop.retry(busy))
      )
    expect((yield* retry(3999)).exit._tag).toBe("Success")
    expect(errorOf(yield* retry(4001)).reason).toBe("Time")
  })
)

it.effect("a limit in a branch binds as its composition says, and maxTotalDelay counts only waits", () =>
  Effect.gen(function* () {
    const two = Policy.maxAttempts(second, 2)
    const startsOf = (policy: Policy.Policy) =>
      Effect.map(retried(policy.pipe(Policy.maxAttempts(2), taking(9000))), ({ starts }) => starts)
    expect(yield* startsOf(Policy.both(two, limited))).toEqual([0])
    expect(yield* startsOf(Policy.either(limited, two))).toEqual([0, 10_000])
    expect(yield* startsOf(Policy.andThen(limited, two))).toEqual([0, 10_000])
    expect(yield* startsOf(Policy.match({ Busy: limited }))).toEqual([0])
    expect(yield* startsOf(Policy.maxTotalDelay(second, 1000))).toEqual([0, 10_000])
    const afresh = Policy.resetAfter(limited, 60_000).pipe(Policy.maxAttempts(2), taking(1000))
    const long = RetryTest.script(Effect.delay(Effect.fail(busy), 60_000))
    expect((yield* retried(afresh, long)).starts).toEqual([0, 62_000])
  })
)
