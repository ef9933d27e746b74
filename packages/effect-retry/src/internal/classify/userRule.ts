/** Checks a rule that a user wrote, and makes an entry of it. */
import { isEffect } from "effect/Effect"
import { constVoid } from "effect/Function"
import { isPromiseLike } from "effect/Predicate"
import { showValue } from "../text.ts"
import * as check from "../validate.ts"
import type { Rule } from "./model.ts"
import type { Entry } from "./ruleSet.ts"
import type { Loose } from "./search.ts"

const SELECTORS = ["tag", "instanceOf", "code", "value", "when"]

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

/**
 * A rule meets every kind of error, and must answer at once. One that throws, or whose answer is still to come, has
 * nothing to say of this error, and the next rule is tried.
 */
const callRule = (rule: (error: unknown) => unknown, error: unknown): { answer?: unknown; fault?: string } => {
  try {
    const answer = rule(error)
    if (isEffect(answer)) return { fault: "it gave an Effect, not a boolean" }
    if (!isPromiseLike(answer)) return { answer }
    // Nobody else will handle its rejection, which would end the process.
    answer.then(undefined, constVoid)
    return { fault: "it gave a promise, not a boolean" }
  } catch (thrown) {
    return { fault: `it threw ${showValue(thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : thrown)}` }
  }
}

export const entryOf = (rule: Rule): Entry => {
  check.keys("Classifier rule", rule, [...SELECTORS, "kind", "retryAfter", "name"])
  const given = Object.entries(rule).filter(([key]) => SELECTORS.includes(key))
  if (given.length !== 1 || given[0]![1] === undefined) {
    check.refuse("Classifier rule", rule, `a rule with exactly one of ${SELECTORS.join(", ")}`)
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
    judge: (error) => (callRule(matches, error).answer ? kind : undefined),
    hint: typeof retryAfter === "function" ? (error) => callRule(retryAfter, error).answer : () => retryAfter,
    fault: (error) => callRule(matches, error).fault,
    reads: () => ("tag" in rule ? ["_tag"] : "code" in rule ? ["code"] : [])
  }
}
