import { envelope, waitAt } from "../decision/bounds.ts"
import type { Reset } from "../decision/branches.ts"
import type { Plan } from "../decision/plan.ts"
import { NO_CAP } from "../decision/plan.ts"

/** Whether a plan gives up on an operation that goes on failing. */
export const isLimited = (plan: Plan): boolean => {
  const { branches, kind } = plan.backoff
  if (plan.retries < Infinity || plan.time < Infinity || kind === "fromDelays" || kind === "none") return true
  // Waits of zero never use a total up.
  if (plan.total < Infinity && waitAt(envelope(plan, NO_CAP, false, new Set()), Infinity)[1] > 0) return true
  if (kind === "resetAfter" && (plan.backoff as Reset).healthy === 0) return false
  return kind === "both" ? branches.some(isLimited) : branches.length > 0 && branches.every(isLimited)
}
