/** A server's hint as a floor under the delay. */
import type { FailedAttempt, HintRule, Plan } from "./plan.ts"

/** Callers that were all told the same time come back within this share of it. */
export const HINT_SPREAD = 0.1

/** The longest hint that any part of a plan honours; negative when none honours any. */
export const longestHint = (plan: Plan): number =>
  Math.max(plan.hints?.max ?? -1, ...plan.backoff.branches.map(longestHint))

type Reader = (error: unknown, now: number) => number | undefined

/** A failure's hint: from the classifiers among the guards, if there are any. */
export const hintIn = ({ error, hint, now, verdicts }: FailedAttempt, read: Reader): number =>
  hint ?? (verdicts ? Math.max(...verdicts.map((verdict) => verdict.hint ?? 0)) : (read(error, now) ?? 0))

export const hintRule = (max: number, text: string, read: Reader): HintRule => ({
  max,
  text,
  apply: (offer, failure, cap) => {
    const hint = hintIn(failure, read)
    const spread = Math.min(hint * HINT_SPREAD, hint > cap ? Infinity : cap - hint)
    // A branch that has already read the hint may know a tighter cap.
    offer.spread = offer.hint === hint ? Math.min(offer.spread, spread) : spread
    offer.hint = hint
    return hint <= max
  }
})
