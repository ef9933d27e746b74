/**
 * A cap on retries that every process of a fleet shares. It builds on a module that Effect marks unstable.
 *
 * @module
 */
import type { RateLimiter } from "effect/persistence/RateLimiter"
import type { Options } from "./internal/fleet/withCap.ts"
import { withCap } from "./internal/fleet/withCap.ts"
import { combinator } from "./internal/policy/combinator.ts"
import type { Policy, PolicyLike } from "./internal/policy/types.ts"

export type { Options }

/**
 * Asks Effect's `RateLimiter` before each retry that the policy and its local budget would allow. Over the cap, the
 * policy gives up with the reason `"Budget"`, and a `RetryQueue` postpones the job. First attempts never ask. While the
 * store fails or is slow, this warns once and lets retries through, so pair it with `Policy.withBudget`.
 *
 * ```ts
 * import { Effect, Layer } from "effect"
 * import { Policy, Retry } from "effect-retry"
 * import { RetryFleet } from "effect-retry/fleet"
 * import { RateLimiter } from "effect/persistence"
 *
 * const policy = Policy.constant("1 millis").pipe(RetryFleet.limit({ key: "payments", retries: 2, window: "1 minute" }))
 * const limiter = Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)
 *
 * const error = await Effect.runPromise(Effect.provide(Effect.flip(Retry.run(Effect.fail("down"), policy)), limiter))
 * console.log(error.attempts, error.reason) // => 3 Budget
 * ```
 */
export const limit: {
  (options: Options): <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In, E, R | RateLimiter, G>
  <In, E, R, G>(self: PolicyLike<In, E, R, G>, options: Options): Policy<In, E, R | RateLimiter, G>
} = /* @__PURE__ */ combinator(withCap)
