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
 * import { Policy } from "effect-retry"
 *
 * const policy = Policy.exponential("1 second").pipe(Policy.upTo("10 seconds")) // 1s, 2s, 4s; 8s would not fit
 *
 * console.log(Policy.bounds(policy).maxAttempts) // => 4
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

/** At most this many attempts, the first one included. */
export const maxAttempts: Combinator<number> = /* @__PURE__ */ combinator((self: AnySchedule, attempts: unknown) =>
  modify(self, ({ retries }) => ({ retries: Math.min(retries, check.whole("maxAttempts attempts", attempts, 1) - 1) }))
)

/** The waits add up to no more than this. Time spent in attempts does not count. The reason is `"Time"`. */
export const maxTotalDelay: Combinator<Duration.Input> = /* @__PURE__ */ combinator(
  (self: AnySchedule, delay: unknown) =>
    modify(self, ({ total }) => ({ total: Math.min(total, check.limit("maxTotalDelay delay", delay)) }))
)
