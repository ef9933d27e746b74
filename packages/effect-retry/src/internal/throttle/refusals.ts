/** Which errors a throttle takes for refusals. */
import { knownKindOf } from "../classify/defaults.ts"
import { httpStatusOf } from "../classify/response.ts"
import { hintOf } from "../classify/serverHint.ts"
import type { FailedAttempt, Guard, Verdict } from "../decision/plan.ts"
import type { Refusal } from "./attempt.ts"

export type Judge = (error: unknown, now: number) => Refusal | undefined

const refusalOf = (error: unknown, verdict: Partial<Verdict> | undefined): Refusal | undefined => {
  if (verdict?.kind === "throttled") return { hint: verdict.hint ?? 0, isUnavailable: false }
  return verdict?.kind === "transient" && httpStatusOf(error) === 503 ? { hint: 0, isUnavailable: true } : undefined
}

export const defaultJudge: Judge = (error, now) => {
  const kind = knownKindOf(error)
  return refusalOf(error, kind && { kind, hint: kind === "throttled" ? hintOf(error, now) : undefined })
}

/** A classifier's guard reads nothing of a failure but the time, and leaves its verdict there. */
export const judgeBy =
  (guard: Guard): Judge =>
  (error, now) => {
    const failure = { now } as FailedAttempt
    void guard.accepts(error, failure)
    return refusalOf(error, failure.verdicts?.[0])
  }
