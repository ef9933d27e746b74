/** `Retry.run`. */
import type { TimeoutError } from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Schedule from "effect/Schedule"
import type { NotReadyError } from "../../errors.ts"
import { PlanId } from "../contract.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule, Guard, GuardOf, PolicyLike } from "../policy/types.ts"
import type { AnyOptions, CallOptions } from "./options.ts"
import { planWith, RUN_KEYS, runChecked, settingsOf } from "./options.ts"
import type { AnyEffect } from "./attemptLoop.ts"
import { runAttempts } from "./attemptLoop.ts"
import type { Accepted, Applied, Failure, IfMatching, Own } from "./outcome.ts"

type Given<O, Key extends string, T> = Key extends keyof O ? ([O[Key]] extends [undefined] ? never : T) : never

type StopServices<O> = O extends { readonly stop?: Effect.Effect<unknown, never, infer R> | undefined }
  ? "stop" extends keyof O
    ? R
    : never
  : never

/** What the functions among the options return. */
type Returned<O> = { [Key in keyof O & ("while" | "onRetry")]-?: Result<O[Key]> }[keyof O & ("while" | "onRetry")]

type Result<F> = F extends (input: never) => infer Out ? Out : never

type Added<O, A> = Given<O, "attemptTimeout" | "deadline", TimeoutError> | Given<O, "until", NotReadyError<A>>

type Ready<O, A> = O extends { readonly until: (value: any) => value is infer B } ? (A extends B ? A : A & B) : A

type Guarded<O, G> = O extends { readonly while: (error: any) => error is infer T }
  ? Guard.With<G, Guard.Only<T>>
  : [Given<O, "while", true>] extends [never]
    ? G
    : Guard.With<G, unknown>

type Errors<O, E, G, A> = O extends { readonly exhausted: "lastError" }
  ? E | Added<O, A>
  : Failure<E, Guarded<O, G>, Added<O, A>> | Given<O, "exhausted", E | Added<O, A>>

/** Refuses the options that `Known` lacks, which inference of `O` would otherwise let through. */
type Exactly<O, Known> = O & Known & { readonly [Key in Exclude<keyof O, keyof Known>]: never }

/** The keys are known before the functions among the options have been looked at, and so can type their parameters. */
type Written<O, Keys extends PropertyKey, A, E, Retried> = Exactly<O, CallOptions<A, E, Own<Keys, A>, Retried>> & {
  readonly [Key in Keys]?: unknown
}

/**
 * No arguments, unless the options have a `pipe`, as a policy does. A call with a program and a policy then has too few
 * for this overload, so that the compiler reports a mistake in it against the other overload alone.
 */
type NoMore<Keys> = string extends Keys ? [] : "pipe" extends Keys ? [never, never] : []

// A hover shows an alias by its name. So the result is written out as an `Effect`, here and in `run`.

/** What `Retry.run(policy)` gives: a function from a program to its run. It has a name so that it can be exported. */
export interface Retrying<In, PE, PR, G, V, O, Seen = unknown> {
  <A extends V, E extends In & Seen, R>(
    self: Applied<Effect.Effect<A, E, R> | Guard.Incoming<Effect.Effect<V, Seen, unknown>>, E, G>
    // After a mistake there is no result, which keeps the compiler's message short.
  ): IfMatching<
    E,
    G,
    Effect.Effect<
      Ready<O, A>,
      Errors<O, E, G, A> | PE | Effect.Error<Returned<O>>,
      R | PR | StopServices<O> | Effect.Services<Returned<O>>
    >,
    never
  >
}

const start = (self: AnyEffect, policy: AnySchedule, options: AnyOptions | undefined) => {
  if (options === undefined) return runAttempts(self, planOf(policy))
  const settings = settingsOf("Retry.run", options, RUN_KEYS)
  return runChecked(self, planWith("Retry.run", planOf(policy), options), settings)
}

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
  <In, PE, PR, G, V = unknown, O extends AnyOptions = {}, Seen = unknown, Keys extends PropertyKey = never>(
    policy: PolicyLike<In, PE, PR, G>,
    options?: Written<O, Keys, V, Seen, Accepted<Seen, G>>,
    ...none: NoMore<Keys>
  ): Retrying<In, PE, PR, G, V, NoInfer<O>, Seen>
  // Outside a pipe there is no program yet, so an annotation on `onRetry` says what errors it may have.
  <In, PE, PR, G, V = unknown, O extends AnyOptions = {}, Seen = unknown, Keys extends PropertyKey = never>(
    policy: PolicyLike<In, PE, PR, G>,
    options: Written<O, Keys, V, Seen, Seen>,
    ...none: NoMore<Keys>
  ): Retrying<In, PE, PR, G, V, NoInfer<O>, Seen>
  // When the program is a call of a dual function, TypeScript first tries the policy without it, against `E`'s default.
  <
    A,
    E = never,
    R = unknown,
    P extends PolicyLike<E, unknown, unknown> = PolicyLike<E, unknown, unknown>,
    O extends AnyOptions = {},
    Keys extends PropertyKey = never
  >(
    self: Effect.Effect<A, E, R>,
    policy: Applied<P, E, GuardOf<P>>,
    options?: Written<O, Keys, A, E, Accepted<E, GuardOf<P>>>
  ): Effect.Effect<
    Ready<NoInfer<O>, A>,
    Errors<NoInfer<O>, E, GuardOf<P>, A> | Schedule.Error<P> | Effect.Error<Returned<NoInfer<O>>>,
    R | Schedule.Env<P> | StopServices<NoInfer<O>> | Effect.Services<Returned<NoInfer<O>>>
  >
  // Effect's `dual` would copy the arguments of every call, as their number varies.
} = (first: any, second?: any, third?: any): any =>
  second?.[PlanId] || Effect.isEffect(first)
    ? start(first as Effect.Effect<unknown>, second, third)
    : (self: any) => start(self, first, second)
