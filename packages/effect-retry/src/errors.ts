import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import { MarkerId } from "./internal/markers.ts"
import { printable } from "./internal/printable.ts"
import { count, showMillis, showValue } from "./internal/text.ts"

/** An error's text may come from a server, and a message ends up in logs and terminals. */
const quote = (cause: unknown): string => printable(showValue(cause))

/**
 * Marks any error as temporary, whatever `isTransient` would say of it.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { isTransient, Policy, TransientError } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.mapError(Effect.fail("busy"), (cause) => new TransientError({ cause }))
 * const policy = Policy.constant("1 second").pipe(Policy.whileInput(isTransient), Policy.maxAttempts(3))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 1000, 1000 ]
 * ```
 */
export class TransientError<E = unknown>
  extends /* @__PURE__ */ Data.TaggedError("TransientError")<{
    readonly cause: E
    /** The least time to wait, for `Policy.respectRetryAfter`. */
    readonly retryAfter?: Duration.Input | undefined
    /** The dependency asked for less traffic. Budgets weigh this more. */
    readonly throttled?: boolean | undefined
  }>
{
  get [MarkerId](): "transient" {
    return "transient"
  }
  override get message(): string {
    return quote(this.cause)
  }
}

/**
 * Marks any error as final. It stops every policy, guarded or not.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { FatalError, Policy, Retry } from "effect-retry"
 *
 * const call = Effect.fail(new FatalError({ cause: "card declined" }))
 *
 * // No retry is made, and the marker comes off.
 * console.log(await Effect.runPromise(Effect.flip(Retry.run(call, Policy.constant("1 hour"))))) // => card declined
 * ```
 */
export class FatalError<E = unknown>
  extends /* @__PURE__ */ Data.TaggedError("FatalError")<{
    readonly cause: E
  }>
{
  get [MarkerId](): "fatal" {
    return "fatal"
  }
  override get message(): string {
    return quote(this.cause)
  }
}

/**
 * Stands for an attempt that did not fail, but whose `value` was not good enough.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { NotReadyError, Policy, Retry } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3))
 * const poll = Retry.run(Effect.succeed("pending"), policy, { until: (state) => state.startsWith("done") })
 * const { cause } = await Effect.runPromise(Effect.flip(poll))
 *
 * console.log(cause instanceof NotReadyError, cause.value) // => true pending
 * ```
 */
export class NotReadyError<A = unknown>
  extends /* @__PURE__ */ Data.TaggedError("NotReadyError")<{
    readonly value: A
  }>
{
  override get message(): string {
    return "the attempt gave no acceptable result"
  }
}

const explanations: Record<RetryExhausted["reason"], string> = {
  Attempts: "the limit on attempts was reached",
  Time: "no time was left for another",
  Budget: "a retry budget, of this process or of the fleet, is spent",
  RetryAfter: "the server asked for a longer wait than the policy allows",
  Stopped: "the run was told to stop",
  Schedule: "the schedule has no more delays"
}

/**
 * A run gave up on an error that could have been retried. It is not transient, so nested runs do not multiply.
 *
 * ```ts
 * import { Policy, Retry, RetryExhausted } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3))
 * const error = await Retry.promise(() => Promise.reject("busy"), policy).catch((error: unknown) => error)
 *
 * if (error instanceof RetryExhausted) console.log(error.reason, error.attempts, error.cause) // => Attempts 3 busy
 * ```
 */
export class RetryExhausted<E = unknown>
  extends /* @__PURE__ */ Data.TaggedError("RetryExhausted")<{
    readonly reason: "Attempts" | "Time" | "Budget" | "RetryAfter" | "Stopped" | "Schedule"
    readonly attempts: number
    /** Since the start of the first attempt. */
    readonly elapsed: Duration.Duration
    /** The last error, without its markers. */
    readonly cause: E
    /** The first 10 and the latest 90 attempts, each with the time at which it failed. */
    readonly history: ReadonlyArray<{
      readonly attempt: number
      readonly error: E
      readonly elapsed: Duration.Duration
    }>
  }>
{
  override get message(): string {
    const effort = `${count(this.attempts, "attempt")} in ${showMillis(Math.round(Duration.toMillis(this.elapsed)))}`
    return `Gave up after ${effort}: ${explanations[this.reason]}. Last error: ${quote(this.cause)}`
  }
}

/**
 * A dispatcher refused a task, or was closed before the task could finish.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { DispatchError, Dispatcher, Presets } from "effect-retry"
 *
 * const program = Effect.gen(function* () {
 *   const dispatcher = yield* Dispatcher.make({ policy: Presets.service })
 *   yield* dispatcher.close
 *   return yield* Effect.flip(dispatcher.dispatch(Effect.void))
 * })
 * const error = await Effect.runPromise(Effect.scoped(program))
 *
 * console.log(error instanceof DispatchError, error.reason) // => true Closed
 * ```
 */
export class DispatchError
  extends /* @__PURE__ */ Data.TaggedError("DispatchError")<{
    readonly reason: "Full" | "Draining" | "Closed"
  }>
{
  override get message(): string {
    return `The dispatcher is ${this.reason.toLowerCase()}`
  }
}
