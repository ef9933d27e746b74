import type { Limit } from "./limits.ts"
import { limits } from "./limits.ts"
import type { Model, Storm } from "./storms.ts"
import { storms } from "./storms.ts"

/** The ways in which the simulated dependency can be in trouble, or limit its callers. */
export type Scenario = Storm | Limit

export const scenarios: Record<Scenario, Model> = { ...storms, ...limits }

export const isLimit = (scenario: Scenario | undefined): boolean => Object.hasOwn(limits, scenario ?? "")
