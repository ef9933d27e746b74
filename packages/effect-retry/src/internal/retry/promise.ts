/** `Retry.promise`. */
import * as Effect from "effect/Effect"
import { planOf } from "../policy/schedule.ts"
import type { PolicyLike } from "../policy/types.ts"
import * as check from "../validate.ts"
import { fromPromise, toPromise } from "./abort.ts"
import type { Attempt } from "./current.ts"
import { current } from "./current.ts"
import type { Options } from "./options.ts"
import { RUN_KEYS, runChecked, settingsOf, signalOf } from "./options.ts"

/**
 * `Retry.run` for Promise code. It rejects with a fatal error as it was thrown, with `RetryExhausted`, or, once `signal`
 * aborts, with the signal's reason. The operation's own signal aborts when its attempt is cut short.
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
export const promise = async <A>(
  operation: (attempt: Attempt & { readonly signal: AbortSignal }) => A | PromiseLike<A>,
  policy: PolicyLike<unknown, unknown>,
  options?: Options<NoInfer<A>, never> & { readonly signal?: AbortSignal | undefined }
): Promise<A> => {
  check.func("Retry.promise operation", operation)
  const settings = settingsOf("Retry.promise", options, [...RUN_KEYS, "signal"])
  const caller = signalOf("Retry.promise", options?.signal)
  const task = Effect.flatMap(current, (attempt) => fromPromise((signal) => operation({ ...attempt, signal }), caller))
  return (await toPromise(runChecked(task, planOf(policy), settings), caller)) as A
}
