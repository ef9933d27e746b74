/** The public combinators that end a run. A repeated limit keeps the tighter one. */
import type * as Duration from "effect/Duration"
import * as check from "../validate.ts"
import { combinator } from "./combinator.ts"
import { modify } from "./schedule.ts"
import type { AnySchedule, Combinator } from "./types.ts"

/**
 * Schedules no attempt later than `duration` after the start of the first, and no more than `times` retries. When the
 * next wait does not fit, the policy gives up at once. An attempt that is running is not interrupted.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("1 second").pipe(Policy.upTo("10 seconds")) // a wait of 8s would not fit
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1000, 2000, 4000 ]
 * ```
 */
export const upTo: Combinator<
  | Exclude<Duration.Input, number>
  | { readonly duration?: Duration.Input | undefined; readonly times?: number | undefined }
> = /* @__PURE__ */ combinator((self: AnySchedule, limit: unknown) => {
  const named = typeof limit === "object" && limit !== null && ("duration" in limit || "times" in limit)
  const { duration, times } = named ? (limit as Record<string, unknown>) : { duration: limit, times: undefined }
  if (typeof limit === "number" || (duration === undefined && times === undefined)) {
    check.refuse("upTo limit", limit, 'a duration with a unit, such as "30 seconds", or { duration, times }')
  }
  if (named) check.keys("upTo limit", limit, ["duration", "times"])
  return modify(self, ({ retries, time }) => ({
    time: duration === undefined ? time : Math.min(time, check.limit("upTo duration", duration)),
    retries: times === undefined ? retries : Math.min(retries, check.whole("upTo times", times, 0))
  }))
})

/**
 * At most this many attempts, the first one included.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.constant("1 second").pipe(Policy.maxAttempts(3))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1000, 1000 ]
 * ```
 */
export const maxAttempts: Combinator<number> = /* @__PURE__ */ combinator((self: AnySchedule, attempts: unknown) =>
  modify(self, ({ retries }) => ({ retries: Math.min(retries, check.whole("maxAttempts attempts", attempts, 1) - 1) }))
)

/**
 * The waits add up to no more than this. Time spent in attempts does not count. The reason is `"Time"`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.linear("1 second").pipe(Policy.maxTotalDelay("6 seconds"))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1000, 2000, 3000 ]
 * ```
 */
export const maxTotalDelay: Combinator<Duration.Input> = /* @__PURE__ */ combinator(
  (self: AnySchedule, delay: unknown) =>
    modify(self, ({ total }) => ({ total: Math.min(total, check.limit("maxTotalDelay delay", delay)) }))
)
