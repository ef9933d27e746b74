/** How a predicate tells `Policy.whileInput` that it is more than a function. */
import type { Guard } from "./decision/plan.ts"

export const GuardId = "~effect-retry/Guard"

export const guardOf = (predicate: object): Guard | undefined => (predicate as { [GuardId]?: Guard })[GuardId]
