/**
 * Budgets let retries through while they help, and shut them off when they only add load. A budget never blocks a first
 * attempt. Make one for each dependency, and share it between all calls to it.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Budget, Policy } from "effect-retry"
 *
 * const program = Effect.gen(function* () {
 *   const budget = yield* Budget.make()
 *   const policy = Policy.constant(0).pipe(Policy.maxAttempts(4), Policy.withBudget(budget))
 *   for (let call = 0; call < 100; call++) yield* Effect.ignore(Effect.retry(Effect.fail("down"), policy))
 *   return yield* budget.state
 * })
 *
 * console.log((await Effect.runPromise(program)).allowsRetry) // => false
 * ```
 *
 * @module
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { BudgetId } from "./internal/contract.ts"
import type { LedgerSettings } from "./internal/decision/ledger.ts"
import { Ledger } from "./internal/decision/ledger.ts"
import { keyed } from "./internal/keyed.ts"
import type { Budget, Keyed, Options } from "./internal/policy/budgetTypes.ts"
import { accountOf } from "./internal/policy/withBudget.ts"
import { monotonicMillis } from "./internal/policy/clock.ts"
import * as check from "./internal/validate.ts"

export type { Budget, Keyed, Options }

const settingsOf = (options: Options | undefined, ...others: Array<string>): LedgerSettings => {
  check.keys("Budget options", options, ["burst", "maxFailureRate", "quietAfter", ...others])
  const maxFailureRate = check.atLeast("Budget maxFailureRate", options?.maxFailureRate ?? 0.37, 0)
  if (maxFailureRate >= 1) check.refuse("Budget maxFailureRate", maxFailureRate, "less than 1")
  const [burst, quietAfter] = [options?.burst ?? undefined, options?.quietAfter ?? undefined]
  return {
    burst: burst === undefined ? burst : check.atLeast("Budget burst", burst, 1),
    maxFailureRate,
    quietAfter: quietAfter === undefined ? quietAfter : check.limit("Budget quietAfter", quietAfter)
  }
}

const fresh = (settings: LedgerSettings): Budget => {
  const ledger = new Ledger(settings)
  return {
    [BudgetId]: accountOf(ledger),
    state: Clock.clockWith((clock) => {
      const now = monotonicMillis(clock)
      return Effect.succeed({ allowsRetry: ledger.allows(now), tokens: ledger.tokens(now) })
    })
  }
}

/** A new budget. It takes constant time and memory, and holds no timer. */
export const make = (options?: Options): Effect.Effect<Budget> => {
  const settings = settingsOf(options)
  return Effect.sync(() => fresh(settings))
}

/** Budgets by key, for at most `maxKeys` keys: 1,000 by default. */
export const makeKeyed = (options?: Options & { readonly maxKeys?: number | undefined }): Effect.Effect<Keyed> => {
  const settings = settingsOf(options, "maxKeys")
  return keyed(check.finiteWhole("Budget maxKeys", options?.maxKeys ?? 1000, 1), () => fresh(settings))
}
