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
import { reasonsOf } from "./internal/classify/explanation.ts"
import type { Classifier, Explanation, Rule, Verdict } from "./internal/classify/model.ts"
import { defaultEntries, entriesOf, findingsOf, fromEntries, verdictOf } from "./internal/classify/ruleSet.ts"
import { entryOf } from "./internal/classify/userRule.ts"
import * as check from "./internal/validate.ts"

export type { Classifier, Explanation, Rule, Verdict } from "./internal/classify/model.ts"
export { isTransient } from "./internal/classify/isTransient.ts"

/**
 * No rules: every error is fatal.
 *
 * ```ts
 * import { Classifier } from "effect-retry"
 *
 * const onlyBusy = Classifier.add(Classifier.empty, { tag: "Busy" })
 *
 * console.log(onlyBusy({ _tag: "Busy" })) // => true
 * console.log(onlyBusy({ code: "ECONNRESET" })) // => false
 * ```
 */
export const empty: Classifier = /* @__PURE__ */ fromEntries([])

/**
 * The rules of `isTransient`.
 *
 * ```ts
 * import { Classifier } from "effect-retry"
 *
 * console.log(Classifier.defaults({ status: 503 })) // => true
 * console.log(Classifier.defaults({ status: 404 })) // => false
 * ```
 */
export const defaults: Classifier = /* @__PURE__ */ fromEntries(/* @__PURE__ */ defaultEntries())

/**
 * Adds a rule, which goes before all earlier ones.
 *
 * ```ts
 * import { Classifier, Policy, Retry } from "effect-retry"
 *
 * const classifier = Classifier.add(Classifier.defaults, { code: "STALE_READ" })
 * const policy = Policy.constant("10 millis").pipe(Policy.maxAttempts(3), Policy.whileInput(classifier))
 *
 * const read = async ({ attempt }: { attempt: number }) => {
 *   if (attempt === 1) throw Object.assign(new Error("the replica is behind"), { code: "STALE_READ" })
 *   return `read at attempt ${attempt}`
 * }
 * console.log(await Retry.promise(read, policy)) // => read at attempt 2
 * ```
 */
export const add: {
  (rule: Rule): (self: Classifier) => Classifier
  (self: Classifier, rule: Rule): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, rule: Rule) => fromEntries([entryOf(rule), ...entriesOf(self)]))

/**
 * The names of the rules, in the order in which they are tried.
 *
 * ```ts
 * import { Classifier } from "effect-retry"
 *
 * const classifier = Classifier.empty.pipe(Classifier.add({ tag: "Busy" }), Classifier.add({ code: "ENOTFOUND" }))
 *
 * console.log(Classifier.rules(classifier).join(", ")) // => ENOTFOUND, Busy
 * ```
 */
export const rules = (self: Classifier): ReadonlyArray<string> => entriesOf(self).map((entry) => entry.name)

/**
 * Removes every rule of that name. A name that no rule has is an `InvalidPolicyError`.
 *
 * ```ts
 * import { Classifier } from "effect-retry"
 *
 * const withoutTimeouts = Classifier.remove(Classifier.defaults, "timeout")
 *
 * console.log(withoutTimeouts(new DOMException("too slow", "TimeoutError"))) // => false
 * console.log(withoutTimeouts({ status: 503 })) // => true
 * ```
 */
export const remove: {
  (name: string): (self: Classifier) => Classifier
  (self: Classifier, name: string): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, name: string) =>
  rules(self).includes(name)
    ? fromEntries(entriesOf(self).filter((entry) => entry.name !== name))
    : check.refuse("Classifier.remove name", name, `the name of a rule (${rules(self).join(", ")})`)
)

/**
 * The kind of an error, and its hint. A hint that is a date, from a server that sent no `Date`, is measured from now.
 *
 * ```ts
 * import { Duration } from "effect"
 * import { Classifier } from "effect-retry"
 *
 * const error = { status: 429, headers: { "retry-after": "7" } }
 * const { kind, retryAfter } = Classifier.classify(Classifier.defaults, error)
 *
 * console.log(kind, retryAfter && Duration.toMillis(retryAfter)) // => throttled 7000
 * ```
 */
export const classify: {
  (error: unknown): (self: Classifier) => Verdict
  (self: Classifier, error: unknown): Verdict
} = /* @__PURE__ */ dual(2, (self: Classifier, error: unknown): Verdict => {
  const { hint, kind } = verdictOf(findingsOf(entriesOf(self), error), error, Date.now())
  return { kind, retryAfter: hint === undefined ? undefined : Duration.millis(hint) }
})

/**
 * Why an error is retried, or is not. It does more work than `classify`, so it is for diagnosis.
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
