/** `Retry.run`. */
import type { TimeoutError } from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Schedule from "effect/Schedule"
import type { NotReadyError } from "../../errors.ts"
import { PlanId } from "../contract.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule, GuardOf, PolicyLike } from "../policy/types.ts"
import type { Options } from "./options.ts"
import { RUN_KEYS, runChecked, settingsOf } from "./options.ts"
import { runAttempts } from "./attemptLoop.ts"
import type { Applicable, Failure } from "./outcome.ts"

type Given<O, Key extends string, T> = Key extends keyof O ? ([O[Key]] extends [undefined] ? never : T) : never

type StopServices<O> = O extends { readonly stop?: Effect.Effect<unknown, never, infer R> | undefined }
  ? "stop" extends keyof O
    ? R
    : never
  : never

/** Refuses the options that `Known` lacks, which inference of `O` would otherwise let through. */
type Exactly<O, Known> = O & Known & { readonly [Key in Exclude<keyof O, keyof Known>]: never }

type Runs<E, G, PE, PR, O, A, R> = Effect.Effect<
  A,
  Failure<E, G, Given<O, "attemptTimeout" | "deadline", TimeoutError> | Given<O, "until", NotReadyError<A>>> | PE,
  R | PR | StopServices<O>
>

/** What `Retry.run(policy)` gives: a function from a program to its run. It has a name so that it can be exported. */
export interface Retrying<In, PE, PR, G, V, O> {
  <A extends V, E extends In, R>(self: Effect.Effect<A, E, R> & Applicable<E, G>): Runs<E, G, PE, PR, O, A, R>
}

const start = (
  self: Effect.Effect<unknown, unknown>,
  policy: AnySchedule,
  options: Options<never, unknown> | undefined
) =>
  options === undefined
    ? runAttempts(self, planOf(policy))
    : runChecked(self, planOf(policy), settingsOf("Retry.run", options, RUN_KEYS))

/**
 * Makes the decisions that `Effect.retry` would, and keeps the two ways to fail apart: a fatal error comes out as
 * itself, and giving up on any other fails with `RetryExhausted`.
 *
 * ```ts
 * import { Data, Effect } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * class Busy extends Data.TaggedError("Busy") {}
 * class Denied extends Data.TaggedError("Denied") {}
 *
 * const call: Effect.Effect<string, Busy | Denied> = Effect.fail(new Busy())
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))
 *
 * // Effect<string, Denied | RetryExhausted<Busy>>
 * const program = Retry.run(call, policy).pipe(
 *   Effect.catchTag("RetryExhausted", ({ attempts }) => Effect.succeed(`still busy after ${attempts} attempts`))
 * )
 *
 * console.log(await Effect.runPromise(program)) // => still busy after 3 attempts
 * ```
 */
export const run: {
  <In, PE, PR, G, V = unknown, O extends Options<V, unknown> = {}>(
    policy: PolicyLike<In, PE, PR, G>,
    options?: Exactly<O, Options<V, unknown>>
  ): Retrying<In, PE, PR, G, V, O>
  <A, E, R, P extends PolicyLike<E, unknown, unknown>, O extends Options<A, unknown> = {}>(
    self: Effect.Effect<A, E, R>,
    policy: P & NoInfer<Applicable<E, GuardOf<P>>>,
    options?: Exactly<O, Options<A, unknown>>
  ): Runs<E, GuardOf<P>, Schedule.Error<P>, Schedule.Env<P>, O, A, R>
  // Effect's `dual` would copy the arguments of every call, as their number varies.
} = (first: any, second?: any, third?: any): any =>
  second?.[PlanId] || Effect.isEffect(first)
    ? start(first as Effect.Effect<unknown>, second, third)
    : (self: any) => start(self, first, second)
