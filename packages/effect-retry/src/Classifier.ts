/**
 * Immutable rule sets that sort errors into transient, throttled and fatal.
 *
 * ```ts
 * import { Classifier, Policy } from "effect-retry"
 *
 * const classifier = Classifier.defaults.pipe(
 *   Classifier.add({ code: "ENOTFOUND" }),
 *   Classifier.add({ tag: "QuotaSpent", kind: "throttled", retryAfter: "1 minute" })
 * )
 * const policy = Policy.constant("1 second").pipe(Policy.maxAttempts(3), Policy.whileInput(classifier))
 *
 * console.log(classifier({ code: "ENOTFOUND" })) // => true
 * ```
 *
 * @module
 */
import * as Duration from "effect/Duration"
import { dual } from "effect/Function"
import type { Pipeable } from "effect/Pipeable"
import { reasonsOf } from "./internal/classify/explanation.ts"
import { defaultEntries, entriesOf, findingsOf, fromEntries, RulesId, verdictOf } from "./internal/classify/ruleSet.ts"
import { entryOf } from "./internal/classify/userRule.ts"
import * as check from "./internal/validate.ts"

export { isTransient } from "./isTransient.ts"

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
  /** The properties on which its decision rests, by their paths. Empty for a rule by class or by value. */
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

/** No rules: every error is fatal. */
export const empty: Classifier = /* @__PURE__ */ fromEntries([])

/** The rules of `isTransient`. */
export const defaults: Classifier = /* @__PURE__ */ fromEntries(/* @__PURE__ */ defaultEntries())

/** Adds a rule, which goes before all earlier ones. */
export const add: {
  (rule: Rule): (self: Classifier) => Classifier
  (self: Classifier, rule: Rule): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, rule: Rule) => fromEntries([entryOf(rule), ...entriesOf(self)]))

/** The names of the rules, in the order in which they are tried. */
export const rules = (self: Classifier): ReadonlyArray<string> => entriesOf(self).map((entry) => entry.name)

/** Removes every rule of that name. A name that no rule has is an `InvalidPolicyError`. */
export const remove: {
  (name: string): (self: Classifier) => Classifier
  (self: Classifier, name: string): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, name: string) =>
  rules(self).includes(name)
    ? fromEntries(entriesOf(self).filter((entry) => entry.name !== name))
    : check.refuse("Classifier.remove name", name, `the name of a rule (${rules(self).join(", ")})`)
)

/** The kind of an error, and its hint. A hint that is a date, from a server that sent no `Date`, is measured from now. */
export const classify: {
  (error: unknown): (self: Classifier) => Verdict
  (self: Classifier, error: unknown): Verdict
} = /* @__PURE__ */ dual(2, (self: Classifier, error: unknown): Verdict => {
  const { hint, kind } = verdictOf(findingsOf(entriesOf(self), error), error, Date.now())
  return { kind, retryAfter: hint === undefined ? undefined : Duration.millis(hint) }
})

/**
 * Why an error is retried, or is not. It runs the deciding rule several times, so it is for diagnosis.
 *
 * ```ts
 * import { Classifier } from "effect-retry"
 *
 * const error = new Error("query failed", { cause: { code: "ECONNRESET" } })
 * console.log(Classifier.explain(Classifier.defaults, error).message)
 * // => transient by the rule "network": error.cause.code is "ECONNRESET".
 * ```
 */
export const explain: {
  (error: unknown): (self: Classifier) => Explanation
  (self: Classifier, error: unknown): Explanation
} = /* @__PURE__ */ dual(2, (self: Classifier, error: unknown): Explanation => ({
  ...classify(self, error),
  ...reasonsOf(entriesOf(self), error)
}))
