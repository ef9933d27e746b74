import { Clock, Deferred, Effect, Fiber } from "effect"
import { Throttle, TransientError } from "effect-retry"
import { TestClock } from "effect/testing"

export const now = Clock.currentTimeMillis

export const refusal = (retryAfter?: number) => new TransientError({ cause: "busy", throttled: true, retryAfter })

export const fork = <A, E>(effect: Effect.Effect<A, E>) => Effect.forkChild(effect, { startImmediately: true })

/** So many calls pass an open throttle together, and then all fail with the error. No time passes. */
export const refuse = Effect.fnUntraced(function* (throttle: Throttle.Throttle, count: number, error: unknown) {
  const answer = yield* Deferred.make<never, unknown>()
  const calls = yield* Effect.replicateEffect(fork(Effect.exit(throttle.run(Deferred.await(answer)))), count)
  yield* Deferred.fail(answer, error)
  yield* Fiber.joinAll(calls)
})

/** A throttle that has just begun to hold. */
export const holding = (options?: Throttle.Options, count = 4, error: unknown = refusal()) =>
  Effect.tap(Throttle.make(options), (throttle) => refuse(throttle, count, error))

/** Starts the effects in order, lets the time pass, and gives their results. */
export const within = Effect.fnUntraced(function* <A, E>(millis: number, effects: ReadonlyArray<Effect.Effect<A, E>>) {
  const fibers = yield* Effect.forEach(effects, fork)
  yield* TestClock.adjust(millis)
  return yield* Fiber.joinAll(fibers)
})

export const times = <A>(count: number, value: A) => Array.from({ length: count }, () => value)

/** An attempt that notes when it starts, and fails with what `errorAt` gives for that time, if anything. */
export const dependency = (errorAt: (time: number) => unknown) => {
  const starts: Array<number> = []
  const attempt = Effect.flatMap(now, (time) => {
    starts.push(time)
    const error = errorAt(time)
    return error ? Effect.fail<unknown>(error) : Effect.succeed(time)
  })
  return { attempt, starts }
}
