/**
 * A cap on retries that every process of a fleet shares. It builds on a module that Effect marks unstable.
 *
 * @module
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { RateLimiter } from "effect/persistence/RateLimiter"
import { combinator } from "./internal/policy/combinator.ts"
import { watch } from "./internal/policy/schedule.ts"
import type { AnySchedule, Policy, PolicyLike } from "./internal/policy/types.ts"
import { showMillis } from "./internal/text.ts"
import * as check from "./internal/validate.ts"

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
 * policy gives up with the reason `"Budget"`. First attempts never ask. When the store fails or is slow, this logs a
 * warning and lets the retry through, so pair it with `Policy.withBudget`.
 */
export const limit: {
  (options: Options): <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In, E, R | RateLimiter, G>
  <In, E, R, G>(self: PolicyLike<In, E, R, G>, options: Options): Policy<In, E, R | RateLimiter, G>
} = /* @__PURE__ */ combinator((self: AnySchedule, options: Options) => {
  check.keys("RetryFleet.limit options", options, ["key", "retries", "window", "timeout"])
  const { key } = options
  if (typeof key !== "string" || key === "") check.refuse("RetryFleet.limit key", key, "a string that is not empty")
  const retries = check.finiteWhole("RetryFleet.limit retries", options.retries, 0)
  const window = check.delay("RetryFleet.limit window", options.window)
  if (window < 1) check.refuse("RetryFleet.limit window", options.window, "a millisecond or more")
  const admit = RateLimiter.use((limiter) => limiter.consume({ key, limit: retries, window, onExceeded: "fail" })).pipe(
    Effect.timeout(check.limit("RetryFleet.limit timeout", options.timeout ?? 250)),
    Effect.as(true),
    Effect.catchReason("RateLimiterError", "RateLimitExceeded", () => Effect.succeed(false)),
    Effect.catch((error) =>
      Effect.logWarning("The fleet's retry limit could not be read, so it was skipped").pipe(
        Effect.annotateLogs({ "retry.key": key, "error.type": error._tag }),
        Effect.as(true)
      )
    )
  )
  return watch(self, {
    text: `within a fleet limit of ${retries} in ${showMillis(window)}`,
    admit: () => admit as Effect.Effect<boolean>
  })
})
