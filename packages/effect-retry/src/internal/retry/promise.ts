/** `Retry.promise`. The operation is always called from an async function, so that a stack leads back to its caller. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { unmark } from "../markers.ts"
import { liveClock } from "../policy/clock.ts"
import { planOf } from "../policy/schedule.ts"
import type { GuardOf, PolicyLike, RetryEvent } from "../policy/types.ts"
import { throwIfAborted } from "../signals.ts"
import * as check from "../validate.ts"
import { unlessAborted } from "./abort.ts"
import { AttemptLoop } from "./attemptLoop.ts"
import type { AnyEffect } from "./call.ts"
import { startCall } from "./call.ts"
import type { Attempt } from "./current.ts"
import type { AnyOptions, CheckedOptions, Options } from "./options.ts"
import { planWith, RUN_KEYS, runChecked, settingsOf, signalOf } from "./options.ts"
import type { Accepted, Own } from "./outcome.ts"
import type { Operation } from "./promiseAttempt.ts"
import { withCallerSignal } from "./promiseAttempt.ts"
import { runInFiber } from "./runInFiber.ts"

type PromiseOptions<A, Retried = unknown> = Omit<Options<A>, "until" | "scopePerAttempt"> & {
  /** A value that this refuses becomes a `NotReadyError`, which is retried whatever the guards say. */
  readonly until?: ((value: A) => boolean | PromiseLike<boolean>) | undefined
  /** One more guard. */
  readonly while?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined
  /** One more observer, of the errors that the policy's guards take. A promise is awaited before the wait. */
  readonly onRetry?: ((event: RetryEvent<Retried>) => unknown) | undefined
  /** `"lastError"` rejects with the last error, and never with `RetryExhausted`. */
  readonly exhausted?: "lastError" | undefined
  /** Ends a wait at once, and reaches the running attempt, or what it has returned, through its own signal. */
  readonly signal?: AbortSignal | undefined
}

type PromisePolicy = PolicyLike<unknown, unknown>

/** The keys that were written say which errors of our own making `onRetry` may see. */
type Written<A, G, Keys extends PropertyKey> = PromiseOptions<A, Accepted<unknown, G> | Own<Keys, A>> & {
  readonly [Key in Keys]?: unknown
}

const OWNER = "Retry.promise"
const KEYS = /* @__PURE__ */ (() => [...RUN_KEYS.filter((key) => key !== "scopePerAttempt"), "signal"])()
const FIRST: Attempt = /* @__PURE__ */ (() => ({ attempt: 1, lastError: undefined, timeLeft: Duration.infinity }))()

/** A function that may be async, as one that gives an Effect. If it rejects, so does the call. */
const awaiting = <F>(option: F): F =>
  typeof option === "function"
    ? (((input: unknown) => {
        const result: unknown = option(input)
        if (Effect.isEffect(result)) return result
        return check.isPromise(result) ? Effect.promise(() => result) : Effect.succeed(result)
      }) as F)
    : option

const settingsFor = (options: AnyOptions): CheckedOptions => ({
  ...settingsOf(OWNER, options, KEYS),
  until: awaiting(options.until),
  // Nothing is typed here, so the markers come off as they do from any other rejection.
  ending: options.exhausted && ((error) => Effect.fail(unmark(error)))
})

/**
 * `Retry.run` for Promise code. It rejects with a fatal error as it was thrown, with `RetryExhausted`, or, once `signal`
 * aborts, with the signal's reason. The operation's own signal aborts when its attempt is cut short. The options `until`,
 * `while` and `onRetry` may be async.
 *
 * ```ts
 * import { Policy, Retry } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3))
 *
 * const result = await Retry.promise(async ({ attempt }) => {
 *   if (attempt < 3) throw new Error("busy")
 *   return `done on attempt ${attempt}`
 * }, policy)
 *
 * console.log(result) // => done on attempt 3
 * ```
 */
// A declared function, since a user's declarations can name that, and not the types in these signatures.
export function promise<
  A,
  Ready extends A,
  P extends PromisePolicy = PromisePolicy,
  Keys extends keyof PromiseOptions<A> = never
>(
  operation: Operation<A>,
  policy: P,
  options: { readonly until: (value: NoInfer<A>) => value is Ready } & Written<NoInfer<A>, GuardOf<P>, Keys>
): Promise<Ready>
export function promise<A, P extends PromisePolicy = PromisePolicy, Keys extends keyof PromiseOptions<A> = never>(
  operation: Operation<A>,
  policy: P,
  options?: Written<NoInfer<A>, GuardOf<P>, Keys>
): Promise<A>
export async function promise<A>(
  operation: Operation<A>,
  policy: PromisePolicy,
  options?: PromiseOptions<A>
): Promise<unknown> {
  check.func("Retry.promise operation", operation)
  let plan = planOf(policy)
  let ending: CheckedOptions["ending"]
  let caller: AbortSignal | undefined
  if (options !== undefined) {
    const given = options as AnyOptions
    const settings = settingsFor(given)
    plan = planWith(OWNER, plan, { while: awaiting(given.while), onRetry: awaiting(given.onRetry) })
    ending = settings.ending
    caller = signalOf(OWNER, options.signal)
    throwIfAborted(caller)
    const hasTimeout = Math.min(settings.attemptTimeout ?? Infinity, settings.deadline ?? Infinity) < Infinity
    if (hasTimeout || settings.stop || settings.until || settings.makeGate) {
      return await runInFiber(operation, (attempt) => runChecked(attempt, plan, settings), { caller, hasTimeout })
    }
  }
  // Nearly every call succeeds at once, and that needs no fiber.
  const start = startCall(plan, liveClock())
  const first = withCallerSignal(FIRST, caller)
  try {
    return await (caller ? unlessAborted(async () => await operation(first), caller) : operation(first))
  } catch (error) {
    const loop = (attempt: AnyEffect) =>
      Effect.withFiber((fiber) => new AttemptLoop(attempt, plan, { ending }, fiber, start).runAfter(error))
    return await runInFiber(operation, loop, { caller, hasTimeout: false }, error)
  }
}
