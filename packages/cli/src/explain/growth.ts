/** Whether the waits of a spec grow without a cap. The spec is in the form that `PolicySpec.encode` gives. */
import type { PolicySpec } from "effect-retry"

/** What becomes of a run in the long term, from the best to the worst. */
const [ENDS, LEVELS_OFF, GROWS] = [0, 1, 2]

const ofCurve = ({ backoff, base, factor }: PolicySpec.Spec): number => {
  if (backoff === "none" || backoff === "fromDelays") return ENDS
  return backoff === "constant" || backoff === "random" || base === "0ms" || factor === 1 ? LEVELS_OFF : GROWS
}

const ofComposition = (backoff: object, withLimits: boolean): number => {
  const { match = {}, ...others } = backoff as { readonly match?: Record<string, PolicySpec.Spec> }
  const specs = [...Object.values(match), ...Object.values<PolicySpec.Spec>(others).flat()]
  const parts = specs.map((spec) => longTermOf(spec, withLimits))
  if ("both" in backoff && withLimits && parts.includes(ENDS)) return ENDS
  // It takes the shorter wait for as long as both go on.
  if ("either" in backoff && parts.includes(LEVELS_OFF)) return LEVELS_OFF
  return Math.max(...parts)
}

const longTermOf = (spec: PolicySpec.Spec, withLimits: boolean): number => {
  const limits = [spec.maxAttempts, spec.upTo, spec.maxTotalDelay]
  if (withLimits && limits.some((limit) => limit !== undefined && limit !== "unlimited")) return ENDS
  const inner = typeof spec.backoff === "object" ? ofComposition(spec.backoff, withLimits) : ofCurve(spec)
  return spec.maxDelay === undefined ? inner : Math.min(inner, LEVELS_OFF)
}

export const growsForEver = (spec: PolicySpec.Spec): boolean => longTermOf(spec, true) === GROWS

/** Whether the waits would grow for ever if no limit ended the run. */
export const hasGrowingCurve = (spec: PolicySpec.Spec): boolean => longTermOf(spec, false) === GROWS
