/** A budget as a watcher of runs, and `Policy.withBudget`. */
import type * as Effect from "effect/Effect"
import { kindOf } from "../classify/defaults.ts"
import type { Ledger } from "../decision/ledger.ts"
import { hasTag } from "../markers.ts"
import { refuse } from "../validate.ts"
import { combinator } from "./combinator.ts"
import { watch } from "./schedule.ts"
import type { AnySchedule, Combinator } from "./types.ts"
import type { Hooks } from "./watchers.ts"

export const BudgetId = "~effect-retry/Budget"

/** Retries that many calls share. Give it to `Policy.withBudget`. */
export interface Budget {
  readonly [BudgetId]: unknown
  /** Where the budget stands now. */
  readonly state: Effect.Effect<{
    /** Whether a retry would be allowed. */
    readonly allowsRetry: boolean
    /** A retry needs one. Negative while the budget is in debt. */
    readonly tokens: number
  }>
}

export const hooksOf = (ledger: Ledger): Hooks => ({
  text: "within a budget",
  started: () => ledger.started(),
  allows: (run) => ledger.allows(run.ticks),
  failed: ({ error, guarded, ticks, verdicts }) => {
    // A result that is not good enough yet came from a dependency that works.
    if (!guarded && hasTag(error, "NotReadyError")) return
    ledger.failed(ticks, verdicts ? verdicts.some(({ kind }) => kind === "throttled") : kindOf(error) === "throttled")
  },
  retried: () => ledger.attempted()
})

/** Retries only while the budget allows. Otherwise the policy gives up at once, with the reason `"Budget"`. */
export const withBudget: Combinator<Budget> = /* @__PURE__ */ combinator((self: AnySchedule, budget: Budget) =>
  watch(
    self,
    (budget?.[BudgetId] as Hooks | undefined) ??
      refuse("withBudget budget", budget, "the result of running Budget.make")
  )
)
