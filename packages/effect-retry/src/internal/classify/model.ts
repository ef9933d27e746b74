/** The public types of `Classifier`. */
import type * as Duration from "effect/Duration"
import type { Pipeable } from "effect/Pipeable"
import type { RulesId } from "./ruleSet.ts"

/** A rule set. It is also a predicate, true unless the error is fatal, so it serves in `Policy.whileInput`. */
export interface Classifier extends Pipeable {
  (error: unknown): boolean
  readonly [RulesId]: unknown
}

/** What a classifier says of an error. */
export interface Verdict {
  /** Throttled errors are transient ones with which the dependency asks for less traffic. */
  readonly kind: "transient" | "throttled" | "fatal"
  readonly retryAfter: Duration.Duration | undefined
}

/** A verdict, and how it came about. Paths start at `error`, the error that was given. */
export interface Explanation extends Verdict {
  /** The name of the rule that decided. `undefined` when no rule knew the error, which makes it fatal. */
  readonly rule: string | undefined
  /** The error in the chain that the rule knew, such as `"error.cause"`. */
  readonly at: string | undefined
  /** The properties on which its decision rests, by their paths. Empty for a rule by class, by value or by `when`. */
  readonly read: Readonly<Record<string, unknown>>
  /** All of that as a sentence, for a person. Its wording may change. */
  readonly message: string
}

/** Picks errors in exactly one way, and says what they are. `when` must answer at once: a promise or an Effect is no match. */
export type Rule = (
  | { readonly tag: string }
  | { readonly instanceOf: abstract new (...args: never) => unknown }
  | { readonly code: string | number }
  | { readonly value: unknown }
  | { readonly when: (error: unknown) => boolean }
) & {
  /** The default is `"transient"`. */
  readonly kind?: Verdict["kind"] | undefined
  /** A hint for `Policy.respectRetryAfter`. Without one, a hint that the error carries is used. */
  readonly retryAfter?: Duration.Input | ((error: unknown) => Duration.Input | undefined) | undefined
  /** For `remove`. The default is the tag, the code, the value as text, or the name of the class or function. */
  readonly name?: string | undefined
}
