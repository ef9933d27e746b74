/** The public types of a policy. `Policy` re-exports them. */
import type { Duration } from "effect/Duration"
import type { Schedule } from "effect/Schedule"
import type { Covariant } from "effect/Types"
import type { RetryExhausted } from "../../errors.ts"
import type { PolicyId } from "../contract.ts"

/**
 * An immutable `Schedule` that decides whether and when to retry. One value serves any number of runs at once.
 *
 * `In` is the error type that it accepts. `E` and `R` come from observers and stock schedules. `G` records the guards,
 * from which `Retry.run` works out its error type; leave it out of annotations to forget them.
 */
export interface Policy<in In = unknown, out E = never, out R = never, out G = unknown> extends Schedule<
  Status,
  In,
  E,
  R
> {
  readonly [PolicyId]: Covariant<G>
  /** The same as `Policy.describe`. */
  toString(): string
}

/** A policy or a stock schedule. */
export interface PolicyLike<in In = unknown, out E = never, out R = never, out G = unknown> extends Schedule<
  unknown,
  In,
  E,
  R
> {
  readonly [PolicyId]?: Covariant<G>
}

/** Why a run ended. `"Fatal"` means that a guard refused the error, or that it was a `FatalError`. */
export type Reason = "Fatal" | RetryExhausted["reason"]

/** A policy's output: where the run stands. */
export interface Status {
  /** The attempts made so far. */
  readonly attempts: number
  /** Since the start of the first attempt. */
  readonly elapsed: Duration
  /** The wait before the next attempt; zero at the end. */
  readonly delay: Duration
  /** Set at the end only. */
  readonly reason: Reason | undefined
}

/** What `onRetry` sees. `attempt` is the attempt that failed, counted from 1. */
export interface RetryEvent<In = unknown> {
  readonly attempt: number
  readonly error: In
  readonly elapsed: Duration
  readonly delay: Duration
}

/** What `onGiveUp` sees. `attempt` is the last attempt, counted from 1. */
export interface GiveUpEvent<In = unknown> {
  readonly attempt: number
  readonly error: In
  readonly elapsed: Duration
  readonly reason: Reason
}

/** The types that record a policy's guards. They are inferred, and have names only so that declarations can be emitted. */
export declare namespace Guard {
  /** Takes every error. */
  export interface All {
    readonly _all: true
  }
  /** Takes errors of type `T`, and no others. */
  export interface Only<T> {
    readonly _only: T
  }
  /** Takes all errors but those of type `T`. */
  export interface Except<T> {
    readonly _except: T
  }
  /** Takes errors that have one of these tags, also under a `TransientError`. */
  export interface Tags<T> {
    readonly _tags: T
  }
  /** Takes errors that have the tag `T` and a `reason` with one of the tags `R`, also under a `TransientError`. */
  export interface Reasons<T, R> {
    readonly _reasons: readonly [T, R]
  }
  /** Takes every `TransientError`, and may take others. */
  export interface Transient {
    readonly _transient: true
  }
  /** Takes what both take. */
  export interface And<A, B> {
    readonly _and: readonly [A, B]
  }
  /** Takes what either takes. */
  export interface Or<A, B> {
    readonly _or: readonly [A, B]
  }
  /** Takes what the guard under the error's tag takes. */
  export interface ByTag<Cases, Otherwise> {
    readonly _byTag: readonly [Cases, Otherwise]
  }
  /**
   * No value has this type. As one more member of a returned function's parameter, it lets TypeScript read `T` off the
   * pipe that the function stands in, while the function stays generic for use anywhere else.
   */
  export type Incoming<T> = T & { readonly "~effect-retry/Incoming": never }
  /** The guards `G` with one more. */
  export type With<G, Added> = [G] extends [All] ? Added : And<G, Added>
}

/** A function that changes a policy and none of its types, such as `Policy.maxAttempts(3)`. */
export type Transform = <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In, E, R, G>

/**
 * A combinator that takes one argument and changes no type. The conditional, which always holds, leaves it without
 * this name, which a user's declaration files could not import.
 */
export type Combinator<A> = [A] extends [unknown]
  ? {
      (argument: A): Transform
      <In, E, R, G>(self: PolicyLike<In, E, R, G>, argument: A): Policy<In, E, R, G>
    }
  : never

export type GuardOf<P> = P extends Policy<never, unknown, unknown, infer G> ? G : unknown

export type AnySchedule = PolicyLike<never, unknown, unknown>

/** Where the types meet the fused step: this fits whatever type a combinator declares. */
export type Untyped = Policy<unknown, never, never, any>
