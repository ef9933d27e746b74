/** What an operation, and a run nested in it, can learn of the run around it. */
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import type { Duration } from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Schedule from "effect/Schedule"
import { unmark } from "../markers.ts"
import { measured, monotonicMillis } from "../policy/clock.ts"

/** The tightest `deadline` of the runs around this point, on the monotonic clock. */
export const Deadline: Context.Reference<number> = /* @__PURE__ */ Context.Reference("effect-retry/Deadline", {
  defaultValue: () => Infinity
})

/** Where the run stands, as one attempt sees it. */
export interface Attempt {
  /** Counted from 1. */
  readonly attempt: number
  /** What the attempt before failed with, without its markers; `undefined` in the first. */
  readonly lastError: unknown
  /** Until the nearest `deadline`; infinite without one. A policy's `upTo` cuts no attempt short, and does not count. */
  readonly timeLeft: Duration
}

/** Keeps a first attempt from seeing the metadata of a run around its own. */
export const asFirstAttempt = <A, E>(
  attempt: Effect.Effect<A, E>,
  fiber: Fiber<unknown, unknown>
): Effect.Effect<A, E> =>
  fiber.getRef(Schedule.CurrentMetadata).attempt === 0
    ? attempt
    : Effect.provideService(attempt, Schedule.CurrentMetadata, Schedule.CurrentMetadata.defaultValue())

export const attemptOf = (attempt: number, lastError: unknown, timeLeft: number): Attempt => ({
  attempt,
  lastError: unmark(lastError),
  timeLeft: measured(Math.max(0, timeLeft))
})

/**
 * The attempt that is running, from inside the operation. It reads `Schedule.CurrentMetadata`, so it also works under
 * plain `Effect.retry`, and speaks of the innermost loop. Outside any run it is a first attempt.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * const call = Effect.gen(function* () {
 *   const { attempt, lastError } = yield* Retry.current
 *   if (attempt === 1) return yield* Effect.fail("busy")
 *   return `attempt ${attempt}, after ${String(lastError)}`
 * })
 *
 * console.log(await Effect.runPromise(Retry.run(call, Policy.constant("1 millis")))) // => attempt 2, after busy
 * ```
 */
export const current: Effect.Effect<Attempt> = /* @__PURE__ */ Effect.withFiberSucceed((fiber) => {
  const { attempt, input } = fiber.getRef(Schedule.CurrentMetadata)
  return attemptOf(attempt + 1, input, fiber.getRef(Deadline) - monotonicMillis(fiber.getRef(Clock)))
})
