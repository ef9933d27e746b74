/** The public types of a budget. `Budget` re-exports them. */
import type * as Duration from "effect/Duration"
import type { Budget } from "./withBudget.ts"

export type { Budget }

/** The defaults suit most dependencies, at any level of traffic. */
export interface Options {
  /**
   * Reports the gauge `retry_budget_tokens`, with this as its label `budget`. Budgets by key report one series between
   * them: the tokens of the key that has fewest.
   */
  readonly name?: string | undefined
  /**
   * The tokens of a healthy budget: about how many failures in a row are retried. By default it is the calls of 240ms,
   * and at least 12.
   */
  readonly burst?: number | undefined
  /** Retries stop while more than this share of attempts fail; 0.37 by default. */
  readonly maxFailureRate?: number | undefined
  /** After this long without a failure the budget is as new. By default one retry comes back after 30 seconds. */
  readonly quietAfter?: Duration.Input | undefined
}

/** A budget for each key, such as a host or a tenant. */
export interface Keyed {
  /** The key's budget. Get it for each call: when there are too many keys, the least recently used is forgotten. */
  readonly get: (key: string) => Budget
}
