/** From a policy to data. Throws a `Problem` that says which part has no such form. */
import type { Match, Reset } from "../decision/branches.ts"
import { isCurve } from "../decision/formulas.ts"
import type { Plan, Adjustment } from "../decision/plan.ts"
import { NO_CAP } from "../decision/plan.ts"
import { isAddition } from "../decision/jitter.ts"
import { planOf } from "../policy/schedule.ts"
import type { PolicyLike } from "../policy/types.ts"
import { decodeSpec } from "./decode.ts"
import { printDuration } from "./duration.ts"
import type { Spec } from "./keys.ts"
import { isLimited } from "./limited.ts"
import { isListable } from "./tags.ts"
import type { Fields } from "./values.ts"
import { Problem } from "./values.ts"

const cannot = (part: string, why: string): never => {
  throw new Problem(
    [],
    `The policy cannot be encoded: "${part}" ${why}. Encode it without that, and add that after decoding`
  )
}

const jitterOf = ({ max, min, scales }: Adjustment): unknown => {
  if (!scales) return { add: [printDuration(min), printDuration(max)] }
  const named: Fields = { "0,1": "full", "0.5,1": "equal", "0.8,1.2": "20%" }
  return named[`${min},${max}`] ?? { factor: [min, max] }
}

const backoffOf = ({ backoff }: Plan): Fields => {
  const { branches, kind, text } = backoff
  if (kind === "custom" || kind === "schedule") return cannot(text, "holds a function")
  if (isCurve(backoff)) {
    const [first, second] = backoff.args as [number, number]
    if (kind === "none") return { backoff: kind }
    if (kind === "fromDelays") return { backoff: kind, delays: backoff.args.map(printDuration) }
    const extra =
      kind === "exponential" && second !== 2
        ? { factor: second }
        : kind === "random"
          ? { max: printDuration(second) }
          : {}
    return { backoff: kind, base: printDuration(first), ...extra }
  }
  const specs = branches.map(level)
  if (kind === "resetAfter") {
    const inner = "resetAfter" in specs[0]! ? { backoff: { policy: specs[0] } } : specs[0]
    return { ...inner, resetAfter: printDuration((backoff as Reset).healthy) }
  }
  if (kind !== "match") return { backoff: { [kind]: specs } }
  const tags = (backoff as Match).tags ?? cannot("match", "chooses by predicates, which are functions")
  const match = Object.fromEntries(tags.map((tag, index) => [tag, specs[index]]))
  return { backoff: specs.length > tags.length ? { match, otherwise: specs.at(-1) } : { match } }
}

const limitsOf = (plan: Plan): Fields => {
  const added = plan.adjustments[0] && isAddition(plan.adjustments[0]) ? plan.adjustments[0] : undefined
  const jitter = plan.adjustments.slice(added ? 1 : 0).map(jitterOf)
  const fields = {
    addDelay: added && printDuration(added.min),
    jitter: jitter.length > 1 ? jitter : jitter[0],
    minDelay: plan.floor > 0 && printDuration(plan.floor),
    maxDelay: plan.cap < NO_CAP && printDuration(plan.cap),
    maxAttempts: plan.retries < Infinity && plan.retries + 1,
    upTo: plan.time < Infinity && printDuration(plan.time),
    maxTotalDelay: plan.total < Infinity && printDuration(plan.total),
    maxRetryAfter: plan.hints && (plan.hints.max < Infinity ? printDuration(plan.hints.max) : "unlimited")
  }
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value))
}

const level = (plan: Plan): Fields => {
  for (const { text } of plan.watchers) cannot(text, "holds a function or state")
  const guards = plan.guards.map(({ data, text }) => {
    if (Array.isArray(data) && !data.every(isListable))
      cannot(text, "has a tag that a spec would read as something else")
    return { retryOn: data ?? cannot(text, "holds a function") }
  })
  // A level holds one guard, and its `resetAfter` comes last. What does not fit goes in a level around it,
  // with the limits outermost, where an override can reach them.
  return [...guards, limitsOf(plan)].reduce((spec, more) => {
    const clash = Object.keys(more).some((key) => key in spec || "resetAfter" in spec)
    return clash ? { backoff: { policy: spec }, ...more } : { ...spec, ...more }
  }, backoffOf(plan))
}

export const encodeSpec = (policy: PolicyLike<never, unknown, unknown>): Spec => {
  const plan = planOf(policy)
  const spec = level(plan)
  return { ...spec, ...(isLimited(plan) ? {} : { maxAttempts: "unlimited" }), retryOn: spec.retryOn ?? "all" } as Spec
}

/** A spec is decoded again before it is given out, so that one beyond the limits on size is never stored. */
export const encodeReadable = (policy: PolicyLike<never, unknown, unknown>): Spec => {
  const spec = encodeSpec(policy)
  decodeSpec(spec)
  return spec
}
