/**
 * Budgets let retries through while they help, and shut them off when they only add load. A budget never blocks a first
 * attempt. Make one for each dependency, and share it between all calls to it.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Budget, Policy, Retry } from "effect-retry"
 *
 * const program = Effect.gen(function* () {
 *   const budget = yield* Budget.make()
 *   const policy = Policy.constant(0).pipe(Policy.maxAttempts(4), Policy.withBudget(budget))
 *   for (let call = 0; call < 100; call++) yield* Effect.ignore(Retry.run(Effect.fail("down"), policy))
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
import { liveGauge } from "./internal/liveGauge.ts"
import { checkMetricName } from "./internal/metricName.ts"
import type { Budget, Keyed, Options } from "./internal/policy/budgetTypes.ts"
import { accountOf } from "./internal/policy/withBudget.ts"
import { monotonicMillis } from "./internal/policy/clock.ts"
import * as check from "./internal/validate.ts"

export type { Budget, Keyed, Options }

const settingsOf = (options: Options | undefined, ...others: Array<string>): LedgerSettings => {
  check.keys("Budget options", options, ["name", "burst", "maxFailureRate", "quietAfter", ...others])
  const maxFailureRate = check.atLeast("Budget maxFailureRate", options?.maxFailureRate ?? 0.37, 0)
  if (maxFailureRate >= 1) check.refuse("Budget maxFailureRate", maxFailureRate, "less than 1")
  const [burst, quietAfter] = [options?.burst ?? undefined, options?.quietAfter ?? undefined]
  return {
    burst: burst === undefined ? burst : check.atLeast("Budget burst", burst, 1),
    maxFailureRate,
    quietAfter: quietAfter === undefined ? quietAfter : check.limit("Budget quietAfter", quietAfter)
  }
}

const nameOf = (options: Options | undefined): string | undefined =>
  options?.name == null ? undefined : checkMetricName("Budget name", options.name)

/** Gives the function to call at each use, if there is a name to report under. */
const gauge = (name: string | undefined, tokens: (now: number) => number): Effect.Effect<(() => void) | undefined> =>
  name === undefined
    ? Effect.succeed(undefined)
    : liveGauge(
        "retry_budget_tokens",
        { description: "Tokens in a retry budget. A retry needs one", attributes: { budget: name } },
        (clock) => tokens(monotonicMillis(clock))
      )

const budgetOf = (ledger: Ledger, onUse: (() => void) | undefined): Budget => ({
  [BudgetId]: accountOf(ledger, onUse),
  state: Clock.clockWith((clock) => {
    const now = monotonicMillis(clock)
    return Effect.succeed({ allowsRetry: ledger.allows(now), tokens: ledger.tokens(now) })
  })
})

/**
 * A new budget. It takes constant time and memory, and holds no timer.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Budget, Policy, Retry } from "effect-retry"
 *
 * const program = Effect.gen(function* () {
 *   const budget = yield* Budget.make({ name: "payments", burst: 2 })
 *   const policy = Policy.constant(0).pipe(Policy.maxAttempts(10), Policy.withBudget(budget))
 *   return yield* Effect.flip(Retry.run(Effect.fail("down"), policy))
 * })
 *
 * const { attempts, reason } = await Effect.runPromise(program)
 * console.log(attempts, reason) // => 4 Budget
 * ```
 */
export const make = (options?: Options): Effect.Effect<Budget> => {
  const settings = settingsOf(options)
  const name = nameOf(options)
  return Effect.suspend(() => {
    const ledger = new Ledger(settings)
    return Effect.map(
      gauge(name, (now) => ledger.tokens(now)),
      (onUse) => budgetOf(ledger, onUse)
    )
  })
}

/**
 * Budgets by key, for at most `maxKeys` keys: 1,000 by default.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Budget, Policy, Retry } from "effect-retry"
 *
 * const budgets = Effect.runSync(Budget.makeKeyed())
 * const policyFor = (host: string) => Policy.constant(0).pipe(Policy.withBudget(budgets.get(host)))
 *
 * await Effect.runPromiseExit(Retry.run(Effect.fail("down"), policyFor("eu")))
 * console.log(Effect.runSync(budgets.get("eu").state).allowsRetry) // => false
 * console.log(Effect.runSync(budgets.get("us").state).allowsRetry) // => true
 * ```
 */
export const makeKeyed = (options?: Options & { readonly maxKeys?: number | undefined }): Effect.Effect<Keyed> => {
  const settings = settingsOf(options, "maxKeys")
  const name = nameOf(options)
  const maxKeys = check.finiteWhole("Budget maxKeys", options?.maxKeys ?? 1000, 1)
  return Effect.suspend(() => {
    const entries = new Map<string, { readonly ledger: Ledger; readonly budget: Budget }>()
    const fewestTokens = (now: number) =>
      entries.size === 0
        ? new Ledger(settings).tokens(now)
        : Array.from(entries.values()).reduce((fewest, { ledger }) => Math.min(fewest, ledger.tokens(now)), Infinity)
    return Effect.flatMap(gauge(name, fewestTokens), (onUse) => {
      const fresh = () => {
        const ledger = new Ledger(settings)
        return { ledger, budget: budgetOf(ledger, onUse) }
      }
      return Effect.map(keyed(maxKeys, fresh, entries), ({ get }) => ({ get: (key: string) => get(key).budget }))
    })
  })
}
