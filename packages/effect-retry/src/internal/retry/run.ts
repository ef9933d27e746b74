/** `Retry.run`. */
import * as Effect from "effect/Effect"
import { compile } from "../policy/schedule.ts"
import type { AnySchedule, PolicyLike } from "../policy/types.ts"
import { PolicyId } from "../policy/types.ts"
import type { Options } from "./options.ts"
import { RUN_KEYS, settingsOf } from "./options.ts"
import { runPlain, runWith } from "./runner.ts"
import type { Applicable, Extras, Failure } from "./types.ts"

type Accepted<A, O> = O extends { readonly until: (value: any) => value is infer B } ? A & B : A

type StopServices<O> = O extends { readonly stop?: Effect.Effect<unknown, never, infer R> | undefined }
  ? "stop" extends keyof O
    ? R
    : never
  : never

/** Refuses the options that `Known` lacks, which inference of `O` would otherwise let through. */
type Exactly<O, Known> = O & Known & { readonly [Key in Exclude<keyof O, keyof Known>]: never }

type Runs<E, G, PE, PR, O, A, R> = Effect.Effect<
  Accepted<A, O>,
  Failure<E, G, Extras<O, A>> | PE,
  R | PR | StopServices<O>
>

/** What `Retry.run(policy)` gives: a function from a program to its run. It has a name so that it can be exported. */
export interface Retrying<In, PE, PR, G, V, O> {
  <A extends V, E extends In, R>(self: Effect.Effect<A, E, R> & Applicable<E, G>): Runs<E, G, PE, PR, O, A, R>
}

const start = (self: Effect.Effect<unknown, unknown>, policy: AnySchedule, options: Options<never> | undefined) =>
  options === undefined
    ? runPlain(self, compile(policy))
    : runWith(self, compile(policy), settingsOf("Retry.run", options, RUN_KEYS))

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
  <In, PE, PR, G, V = unknown, O extends Options<V> = {}>(
    policy: PolicyLike<In, PE, PR, G>,
    options?: Exactly<O, Options<V>>
  ): Retrying<In, PE, PR, G, V, O>
  <A, E, R, PE, PR, G, O extends Options<A> = {}>(
    self: Effect.Effect<A, E, R>,
    policy: PolicyLike<NoInfer<E>, PE, PR, G> & NoInfer<Applicable<E, G>>,
    options?: Exactly<O, Options<A>>
  ): Runs<E, G, PE, PR, O, A, R>
  // Effect's `dual` would copy the arguments of every call, as their number varies.
} = (first: any, second?: any, third?: any): any =>
  second?.[PolicyId] || Effect.isEffect(first)
    ? start(first as Effect.Effect<unknown>, second, third)
    : (self: any) => start(self, first, second)
