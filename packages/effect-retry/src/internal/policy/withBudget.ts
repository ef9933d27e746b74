/** A budget as a watcher of calls, and `Policy.withBudget`. */
import type * as Effect from "effect/Effect"
import { kindOf } from "../classify/defaults.ts"
import type { Account } from "../contract.ts"
import { BudgetId } from "../contract.ts"
import type { Ledger } from "../decision/ledger.ts"
import type { FailedAttempt, Offer, Reason, Watcher } from "../decision/plan.ts"
import { hasTag } from "../markers.ts"
import { forgetPaced, isPaced } from "./pacedErrors.ts"
import { refuse } from "../validate.ts"
import { monotonicMillis } from "./clock.ts"
import { combinator } from "./combinator.ts"
import { legacyPlan } from "./legacyPlan.ts"
import { watch } from "./schedule.ts"
import type { AnySchedule, Combinator } from "./types.ts"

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

/** `onUse` is called in the fiber of each call that begins. */
export const accountOf = (ledger: Ledger, onUse?: () => void): Account => ({
  text: "within a budget",
  started: (monotonic) => {
    onUse?.()
    ledger.started(monotonic)
  },
  allows: ({ ticks }) => ledger.allows(ticks),
  failed: ({ error, guarded, ticks, verdicts }) => {
    // A result that is not good enough yet came from a dependency that works.
    if (!guarded && hasTag(error, "NotReadyError")) return
    ledger.failed(ticks, verdicts ? verdicts.some(({ kind }) => kind === "throttled") : kindOf(error) === "throttled")
  },
  retried: () => ledger.attempted()
})

/** The failures whose note from a throttle has been taken. A policy may have several budgets, and asks each again. */
const paced = /* @__PURE__ */ new WeakSet<FailedAttempt>()

/** The server said when to retry and the policy waits that long, or a throttle sets the pace: a budget has no say. */
const isKnownFree = (failure: FailedAttempt, decision: Offer | Reason): boolean =>
  (typeof decision !== "string" && decision.hint > 0) || paced.has(failure)

/** The same, when the throttle's note may still be on the error, which takes a search. */
const isFree = (failure: FailedAttempt, decision: Offer | Reason): boolean =>
  isKnownFree(failure, decision) || isPaced(failure.error)

/** One for each budget, so that a budget that is added twice hears of a failure once. */
const watchers = /* @__PURE__ */ new WeakMap<Account, Watcher>()

export const budgetWatcher = (budget: Budget): Watcher => {
  const account =
    (budget?.[BudgetId] as Account | undefined) ??
    refuse("withBudget budget", budget, "the result of running Budget.make")
  const watcher: Watcher = watchers.get(account) ?? {
    text: account.text,
    started: (start) => account.started(start && monotonicMillis(start.clock)),
    allows: (failure, offer) => account.allows({ ticks: failure.monotonic }) || isFree(failure, offer),
    failed: (failure, decision) => {
      const { error, own, monotonic, verdicts } = failure
      if (isPaced(error)) {
        paced.add(failure)
        forgetPaced(error)
      }
      if (!isKnownFree(failure, decision)) account.failed({ error, guarded: !own, ticks: monotonic, verdicts })
    },
    // A retry that cost nothing earns nothing, or it would pay for other retries.
    retried: (failure, offer) => isFree(failure, offer) || account.retried(),
    legacyPlan
  }
  watchers.set(account, watcher)
  return watcher
}

/**
 * Retries only while the budget allows. Otherwise the policy gives up at once, with the reason `"Budget"`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Budget, Policy, Retry } from "effect-retry"
 *
 * const budget = Effect.runSync(Budget.make({ burst: 2 }))
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(10), Policy.withBudget(budget))
 * const call = Effect.flip(Retry.run(Effect.fail("down"), policy))
 *
 * console.log((await Effect.runPromise(call)).attempts) // => 4
 * console.log((await Effect.runPromise(call)).attempts) // => 1
 * ```
 */
export const withBudget: Combinator<Budget> = /* @__PURE__ */ combinator((self: AnySchedule, budget: Budget) =>
  watch(self, budgetWatcher(budget))
)
