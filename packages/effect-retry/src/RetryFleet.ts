/**
 * A cap on retries that every process of a fleet shares. It builds on a module that Effect marks unstable.
 *
 * @module
 */
import type * as Duration from "effect/Duration"
import type { RateLimiter } from "effect/persistence/RateLimiter"
import { withCap } from "./internal/fleet/withCap.ts"
import { combinator } from "./internal/policy/combinator.ts"
import type { Policy, PolicyLike } from "./internal/policy/types.ts"

/** The options of `limit`. */
export interface Options {
  /** Processes that use the same key and the same store share the cap. */
  readonly key: string
  /** The most retries in one window. */
  readonly retries: number
  /** A window opens with its first retry. */
  readonly window: Duration.Input
  /** How long to wait for the store before deciding without it; 250 milliseconds by default. */
  readonly timeout?: Duration.Input | undefined
}

/**
 * Asks Effect's `RateLimiter` before each retry that the policy and its local budget would grant. Over the cap, the
 * policy gives up with the reason `"Budget"`, and a `RetryQueue` postpones the job. First attempts never ask. While the
 * store fails or is slow, this warns once and lets retries through, so pair it with `Policy.withBudget`.
 */
export const limit: {
  (options: Options): <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In, E, R | RateLimiter, G>
  <In, E, R, G>(self: PolicyLike<In, E, R, G>, options: Options): Policy<In, E, R | RateLimiter, G>
} = /* @__PURE__ */ combinator(withCap)
