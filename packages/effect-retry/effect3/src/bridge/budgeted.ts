import { PlanId } from "../internal/contract.ts"
import { describe } from "../internal/decision/describe.ts"
import type { Plan } from "../internal/decision/plan.ts"
import { watchersOf } from "../internal/decision/plan.ts"
import { InvalidPolicyError } from "../InvalidPolicyError.ts"

/** Effect 3 tells a schedule only of failures, so a budget would take a healthy dependency for one that is down. */
export const refuseBudget = (schedule: { readonly [PlanId]?: Plan }): undefined => {
  const plan = schedule[PlanId]
  if (!plan || !watchersOf(plan).some((watcher) => watcher.allows)) return undefined
  throw new InvalidPolicyError({
    argument: "A policy for Effect 3's own retry, repeat or Schedule functions",
    value: describe(plan),
    allowed: "free of budgets, which there never hear of successes (use Retry.run, where they do)"
  })
}
