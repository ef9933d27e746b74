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
import { pipeArguments } from "effect/Pipeable"
import { defaultRules } from "./internal/classify/defaults.ts"
import { GuardId } from "./internal/contract.ts"
import { hintFrom, hintOf } from "./internal/classify/askedWait.ts"
import type { Kind as RuleKind, Loose } from "./internal/classify/search.ts"
import { overall, search } from "./internal/classify/search.ts"
import type * as Decision from "./internal/decision/plan.ts"
import { showValue } from "./internal/text.ts"
import * as check from "./internal/validate.ts"

export { isTransient } from "./isTransient.ts"

const RulesId = "~effect-retry/Classifier"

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

/** Picks errors in exactly one way, and says what they are. */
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

interface Entry {
  readonly name: string
  readonly judge: (error: unknown) => RuleKind | undefined
  readonly hint?: (error: unknown) => unknown
}

const entriesOf = (self: Classifier): ReadonlyArray<Entry> => self[RulesId] as ReadonlyArray<Entry>

const verdictOf = (entries: ReadonlyArray<Entry>, error: unknown, now: number): Decision.Verdict => {
  const found = search(error, (part) => {
    for (const entry of entries) {
      const kind = entry.judge(part)
      if (kind) return { kind, hint: hintFrom(entry.hint?.(part)) }
    }
    return undefined
  })
  const kind = overall(found.map((verdict) => verdict.kind))
  const hints = found.flatMap((verdict) => verdict.hint ?? [])
  return { kind, hint: kind === "fatal" ? undefined : hints.length > 0 ? Math.max(...hints) : hintOf(error, now) }
}

const make = (entries: ReadonlyArray<Entry>): Classifier => {
  const guard: Decision.Guard = {
    text: "while a classifier allows",
    accepts: (error, run) => {
      const verdict = verdictOf(entries, error, run.now)
      ;(run.verdicts ??= []).push(verdict)
      return verdict.kind !== "fatal"
    }
  }
  return Object.assign((error: unknown) => verdictOf(entries, error, 0).kind !== "fatal", {
    [RulesId]: entries,
    [GuardId]: guard,
    pipe() {
      return pipeArguments(this, arguments)
    }
  }) as Classifier
}

const selectorOf = (rule: Rule): readonly [name: string, matches: (error: unknown) => boolean] => {
  if ("tag" in rule) return [rule.tag, (error) => (error as Loose | undefined)?._tag === rule.tag]
  if ("code" in rule) return [`${rule.code}`, (error) => (error as Loose | undefined)?.code === rule.code]
  if ("when" in rule) return [check.func("Classifier rule when", rule.when).name, rule.when]
  if ("instanceOf" in rule) {
    return [check.func("Classifier rule instanceOf", rule.instanceOf).name, (error) => error instanceof rule.instanceOf]
  }
  const { value } = rule
  return [typeof value === "string" ? value : showValue(value), (error) => Object.is(error, value)]
}

/** A rule meets every kind of error. One that throws has nothing to say of this one, and the next rule is tried. */
const tolerantly = (rule: (error: unknown) => unknown, error: unknown): unknown => {
  try {
    return rule(error)
  } catch {
    return undefined
  }
}

const entryOf = (rule: Rule): Entry => {
  const selectors = ["tag", "instanceOf", "code", "value", "when"]
  check.keys("Classifier rule", rule, [...selectors, "kind", "retryAfter", "name"])
  const given = Object.entries(rule).filter(([key]) => selectors.includes(key))
  if (given.length !== 1 || given[0]![1] === undefined) {
    check.refuse("Classifier rule", rule, `a rule with exactly one of ${selectors.join(", ")}`)
  }
  const { kind = "transient", retryAfter } = rule
  if (!["transient", "throttled", "fatal"].includes(kind)) {
    check.refuse("Classifier rule kind", kind, '"transient", "throttled" or "fatal"')
  }
  if (retryAfter !== undefined && typeof retryAfter !== "function")
    check.limit("Classifier rule retryAfter", retryAfter)
  const [name, matches] = selectorOf(rule)
  return {
    name: rule.name ?? name,
    judge: (error) => (tolerantly(matches, error) ? kind : undefined),
    hint: typeof retryAfter === "function" ? (error) => tolerantly(retryAfter, error) : () => retryAfter
  }
}

/** No rules: every error is fatal. */
export const empty: Classifier = /* @__PURE__ */ make([])

/** The rules of `isTransient`. */
export const defaults: Classifier = /* @__PURE__ */ (() =>
  make(
    Object.entries(defaultRules).map(([name, rule]) => ({
      name,
      judge: (error) => (typeof error === "object" && error ? rule(error) : undefined)
    }))
  ))()

/** Adds a rule, which goes before all earlier ones. */
export const add: {
  (rule: Rule): (self: Classifier) => Classifier
  (self: Classifier, rule: Rule): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, rule: Rule) => make([entryOf(rule), ...entriesOf(self)]))

/** The names of the rules, in the order in which they are tried. */
export const rules = (self: Classifier): ReadonlyArray<string> => entriesOf(self).map((entry) => entry.name)

/** Removes every rule of that name. A name that no rule has is an `InvalidPolicyError`. */
export const remove: {
  (name: string): (self: Classifier) => Classifier
  (self: Classifier, name: string): Classifier
} = /* @__PURE__ */ dual(2, (self: Classifier, name: string) =>
  rules(self).includes(name)
    ? make(entriesOf(self).filter((entry) => entry.name !== name))
    : check.refuse("Classifier.remove name", name, `the name of a rule (${rules(self).join(", ")})`)
)

/** The kind of an error, and its hint. A hint that is a date, from a server that sent no `Date`, is measured from now. */
export const classify: {
  (error: unknown): (self: Classifier) => Verdict
  (self: Classifier, error: unknown): Verdict
} = /* @__PURE__ */ dual(2, (self: Classifier, error: unknown): Verdict => {
  const { hint, kind } = verdictOf(entriesOf(self), error, Date.now())
  return { kind, retryAfter: hint === undefined ? undefined : Duration.millis(hint) }
})
