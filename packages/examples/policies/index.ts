/** What a platform team publishes once, and every service imports. */
import { Effect } from "effect"
import type { Config } from "effect"
import { Budget, Policy, PolicySpec, Presets } from "effect-retry"

/** The policy for calls to one dependency: defaults that operators can override, a budget, and telemetry. */
const forDependency = (name: string, defaults: Policy.Policy | PolicySpec.Spec) =>
  Effect.zipWith(PolicySpec.config(`${name.toUpperCase()}_RETRY`, defaults), Budget.make(), (policy, budget) =>
    policy.pipe(Policy.withBudget(budget), Policy.observed(name))
  )

/** Run it once for each process, so that all calls share the budget. `STOCK_RETRY_*` overrides its keys. */
export const stock: Effect.Effect<Policy.Policy, Config.ConfigError> = forDependency("stock", Presets.interactive)

/** About 200ms, 400ms, 800ms. `PAY_RETRY_*` overrides its keys. */
export const payments: Effect.Effect<Policy.Policy, Config.ConfigError> = forDependency("pay", {
  base: "200ms",
  jitter: "20%",
  maxAttempts: 4,
  upTo: "10s",
  maxRetryAfter: "5s"
})
