/** Works out a run's error type from the program's errors and the guards that a policy's type records. */
import type { TimeoutError } from "effect/Cause"
import type { FatalError, NotReadyError, RetryExhausted, TransientError } from "../../errors.ts"
import type { Guard } from "../policy/types.ts"

type Tagged<T> = { readonly _tag: T } | TransientError<{ readonly _tag: T }>

/** The part of `E` that is a `T`. Tagged types are intersected, so that different tags come to `never`. */
type Overlap<E, T> = E extends T
  ? E
  : T extends E
    ? T
    : [E, T] extends [{ readonly _tag: string }, { readonly _tag: string }]
      ? E & T
      : never

/**
 * The part of `E` that a refinement to `T` may accept. A refinement can pick objects out by their values, so two types
 * are taken to meet unless they are different classes of error.
 */
type Refined<E, T> = E extends T
  ? E
  : T extends E
    ? T
    : [E, T] extends [Error, Error]
      ? Overlap<E, T>
      : E extends object
        ? E & T
        : never

/** A tag of type `string` could be any, so nothing is sure to match it. */
type Surely<T> = string extends T ? never : Tagged<T>

type CaseOf<Cases, E> = { [Tag in keyof Cases]: E extends Tagged<Tag> ? Tag : never }[keyof Cases]

type GuardFor<Cases, Otherwise, E> = [CaseOf<Cases, E>] extends [never]
  ? [Unmarked<Overlap<E, Tagged<keyof Cases>>>] extends [never]
    ? Otherwise
    : unknown
  : Cases[CaseOf<Cases, E>]

type WithReason<T, R> = { readonly _tag: T; readonly reason: { readonly _tag: R } }

/** An error whose `reason` may have one of the tags `R`. */
type Reasoned<E, T, R> = [Overlap<E, Tagged<T>>] extends [never]
  ? never
  : Unmarked<E> extends { readonly reason: { readonly _tag: infer Has } }
    ? [Has & R] extends [never]
      ? never
      : E
    : "reason" extends keyof Unmarked<E>
      ? E
      : Unmarked<E> extends { readonly _tag: string }
        ? never
        : E

/** The errors that the guards may take. */
type Taken<G, E> = E extends unknown
  ? G extends Guard.Only<infer T>
    ? Refined<E, T>
    : G extends Guard.Tags<infer T>
      ? Overlap<E, Tagged<T>>
      : G extends Guard.Except<infer T>
        ? Exclude<E, T>
        : G extends Guard.And<infer A, infer B>
          ? Taken<B, Taken<A, E>>
          : G extends Guard.Or<infer A, infer B>
            ? Taken<A, E> | Taken<B, E>
            : G extends Guard.ByTag<infer Cases, infer Otherwise>
              ? Taken<GuardFor<Cases, Otherwise, E>, E>
              : G extends Guard.Transient
                ? Exclude<E, RetryExhausted>
                : G extends Guard.Reasons<infer T, infer R>
                  ? Reasoned<E, T, R>
                  : E
  : never

/** The errors that the guards may refuse. */
type Refused<G, E> = E extends unknown
  ? G extends Guard.All
    ? never
    : G extends Guard.Only<infer T>
      ? Exclude<E, T>
      : G extends Guard.Tags<infer T>
        ? Exclude<E, Surely<T>>
        : G extends Guard.Except<infer T>
          ? Refined<E, T>
          : G extends Guard.And<infer A, infer B>
            ? Refused<A, E> | Refused<B, E>
            : G extends Guard.Or<infer A, infer B>
              ? Refused<B, Refused<A, E>>
              : G extends Guard.ByTag<infer Cases, infer Otherwise>
                ? Refused<GuardFor<Cases, Otherwise, E>, E>
                : G extends Guard.Transient
                  ? Exclude<E, TransientError>
                  : G extends Guard.Reasons<infer T, infer R>
                    ? string extends T | R
                      ? E
                      : Exclude<E, WithReason<T, R> | TransientError<WithReason<T, R>>>
                    : E
  : never

export type Unmarked<E> = 0 extends 1 & E ? E : E extends TransientError | FatalError ? Unmarked<E["cause"]> : E

/** `TransientError<A | B>` as `TransientError<A> | TransientError<B>`, so that guards can tell the two apart. */
type Split<E> = E extends TransientError<infer Cause> ? (Cause extends unknown ? TransientError<Cause> : never) : E

/** A type as wide as `Error` may be a `FatalError` at run time. */
type MaybeFatal<E> = E extends FatalError ? E : FatalError extends E ? E : never

type Retried<G, E> = Unmarked<Taken<G, Split<Exclude<E, FatalError>>>>

type Exhausted<E> = [E] extends [never] ? never : RetryExhausted<E>

/**
 * What a run of a program that fails with `E` fails with, under guards `G`. `Extra` is what the options add to the
 * errors that are retried.
 */
export type Failure<E, G, Extra = never> = 0 extends 1 & E
  ? unknown
  : Unmarked<Refused<G, Split<E>> | MaybeFatal<E>> | Exhausted<Retried<G, E> | Extra>

/** Only a refinement says more of an error than its type did. Any other guard keeps a member of the union or drops it. */
type Narrowed<G, E> = E extends unknown
  ? G extends Guard.Only<infer T>
    ? Refined<E, T>
    : G extends Guard.And<infer A, infer B>
      ? Narrowed<B, Narrowed<A, E>>
      : G extends Guard.Or<infer A, infer B>
        ? Narrowed<A, E> | Narrowed<B, E>
        : [Unmarked<Taken<G, E>>] extends [never]
          ? never
          : E
  : never

/** The guards that are joined in `G`. */
type Parts<G> = G extends Guard.And<infer A, infer B> | Guard.Or<infer A, infer B>
  ? Parts<A> | Parts<B>
  : unknown extends G
    ? never
    : G

/**
 * The errors, with their markers, that may be retried under the guards `G`. The `Extract` lets a helper that is generic
 * in `E` use one as an `E`. TypeScript infers nothing through an index, and unlike `NoInfer` that leaves no trace.
 */
export type Accepted<E, G> = {
  all: E
  some: 0 extends 1 & E ? E : Extract<Narrowed<G, Split<E>>, E>
}[[Parts<G>] extends [Guard.All | Guard.Transient] ? "all" : "some"]

/** The errors of our own making that `onRetry` may see, given the keys of the options. */
export type Own<Keys, A> =
  | ("attemptTimeout" extends Keys ? TimeoutError : never)
  | ("until" extends Keys ? NotReadyError<A> : never)

type NamesIn<G> =
  G extends Guard.Tags<infer T>
    ? T
    : G extends Guard.Reasons<infer T, infer R>
      ? `${T & string} with ${R & string}`
      : G extends Guard.ByTag<infer Cases, unknown>
        ? keyof Cases
        : never

/** The guards are looked at first, because a check on a generic `E` can never pass. */
export type IfMatching<E, G, Yes, No> = [NamesIn<Parts<G>>] extends [never]
  ? Yes
  : 0 extends 1 & E
    ? Yes
    : [Exclude<E, FatalError | RetryExhausted>] extends [never]
      ? Yes
      : [Retried<G, E>] extends [never]
        ? No
        : Yes

/**
 * A parameter of type `T`, unless the tags of `G` match none of the errors `E`. Then it is a message, in a tuple because
 * the compiler prints that once, and adds no lines about missing properties.
 */
export type Applied<T, E, G> = IfMatching<E, G, T, ["the policy's tags", NamesIn<Parts<G>>, "match none of", E]>
