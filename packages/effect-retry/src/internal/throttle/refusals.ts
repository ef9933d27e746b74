/** Which errors a throttle takes for refusals. */
import { knownKindOf } from "../classify/defaults.ts"
import { httpStatusOf } from "../classify/response.ts"
import { hintOf } from "../classify/serverHint.ts"
import type { FailedAttempt, Guard, Verdict } from "../decision/plan.ts"

/** A throttled error gives its hint, or 0, and a 503 is `"unavailable"`. Other errors give nothing. */
export type Judge = (error: unknown, now: number) => { readonly hint: number } | "unavailable" | undefined

const refusalOf = (error: unknown, verdict: Partial<Verdict> | undefined): ReturnType<Judge> => {
  if (verdict?.kind === "throttled") return { hint: verdict.hint ?? 0 }
  return verdict?.kind === "transient" && httpStatusOf(error) === 503 ? "unavailable" : undefined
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
