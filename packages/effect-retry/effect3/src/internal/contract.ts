import { PlanId as SharedPlanId } from "./contract.shared.ts"

export * from "./contract.shared.ts"

/** A plan holds Effects, so a policy that was built for one version of Effect must not pass for one of the other. */
export const PlanId = `${SharedPlanId}/Effect3` as const
