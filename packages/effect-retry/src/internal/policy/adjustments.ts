/** The public combinators that change a delay. */
import type * as Duration from "effect/Duration"
import { hintOf } from "../classify/serverHint.ts"
import { hintRule } from "../decision/hint.ts"
import type { Adjustment } from "../decision/plan.ts"
import { isAddition } from "../decision/jitter.ts"
import { showMillis } from "../text.ts"
import * as check from "../validate.ts"
import { combinator } from "./combinator.ts"
import { modify } from "./schedule.ts"
import type { AnySchedule, Combinator, Policy, PolicyLike, Transform } from "./types.ts"

/** `"full"` is 0 to 1 times the delay and `"equal"` 0.5 to 1 times. A range includes `min` but not `max`. */
export type Jitter =
  | "full"
  | "equal"
  | { readonly factor: readonly [min: number, max: number] }
  | { readonly add: readonly [min: Duration.Input, max: Duration.Input] }

const withAdjustment = (self: AnySchedule, adjustment: Adjustment) =>
  modify(self, ({ added, adjustments }) => ({
    adjustments: [...adjustments, adjustment],
    added: isAddition(adjustment) ? added + adjustment.min : added
  }))

const add = (min: number, max: number): Adjustment => ({
  scales: false,
  min,
  max,
  text: min === max ? `plus ${showMillis(min)}` : `jitter adding ${showMillis(min)} to ${showMillis(max)}`
})

const scale = (min: number, max: number): Adjustment => ({ scales: true, min, max, text: `jitter x${min} to x${max}` })

const adjustmentOf = (jitter: Jitter): Adjustment => {
  if (jitter === "full") return scale(0, 1)
  if (jitter === "equal") return scale(0.5, 1)
  const [[key, range] = [], ...others] = Object.entries(Object(jitter) as Record<string, unknown>)
  if ((key !== "factor" && key !== "add") || others.length > 0 || !Array.isArray(range) || range.length !== 2) {
    return check.refuse("jitteredWith jitter", jitter, '"full", "equal", { factor: [min, max] } or { add: [min, max] }')
  }
  const name = `jitteredWith ${key}`
  const [min, max] = range.map((end) => (key === "add" ? check.offset(name, end) : check.atLeast(name, end, 0))) as [
    number,
    number
  ]
  if (min > max) check.refuse(name, range, "a range whose min is no more than its max")
  return key === "factor" ? scale(min, max) : add(min, max)
}

/**
 * Varies each wait by up to 20% either way.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.constant("1 second").pipe(Policy.jittered, Policy.maxAttempts(4)) // 800ms to 1.2s
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 875, 1142, 997 ]
 * ```
 */
export const jittered: Transform = (self) => withAdjustment(self, scale(0.8, 1.2))

/**
 * Varies each wait in the way given. No wait goes below zero.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.constant("1 second").pipe(Policy.jitteredWith("full"), Policy.maxAttempts(4)) // 0 to 1s
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 187, 856, 494 ]
 * ```
 */
export const jitteredWith: Combinator<Jitter> = /* @__PURE__ */ combinator((self: AnySchedule, jitter: Jitter) =>
  withAdjustment(self, adjustmentOf(jitter))
)

/**
 * Adds to each wait. Jitter that is written after this varies the sum; jitter before it does not.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("100 millis").pipe(Policy.addDelay("1 second"), Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1100, 1200, 1400 ]
 * ```
 */
export const addDelay: Combinator<Duration.Input> = /* @__PURE__ */ combinator((self: AnySchedule, delay: unknown) => {
  const millis = check.delay("addDelay delay", delay)
  return withAdjustment(self, add(millis, millis))
})

/**
 * No wait is shorter than this.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("100 millis").pipe(Policy.minDelay("250 millis"), Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 250, 250, 400 ]
 * ```
 */
export const minDelay: Combinator<Duration.Input> = /* @__PURE__ */ combinator((self: AnySchedule, delay: unknown) =>
  modify(self, ({ cap, floor }) => {
    const millis = check.delay("minDelay delay", delay)
    if (millis > cap) check.refuse("minDelay delay", delay, `no more than maxDelay (${showMillis(cap)})`)
    return { floor: Math.max(floor, millis) }
  })
)

/**
 * No wait is longer than this, unless a server's hint asks for it. Jitter stays spread under the cap.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("1 second").pipe(Policy.maxDelay("3 seconds"), Policy.maxAttempts(5))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1000, 2000, 3000, 3000 ]
 * ```
 */
export const maxDelay: Combinator<Duration.Input> = /* @__PURE__ */ combinator((self: AnySchedule, delay: unknown) =>
  modify(self, ({ cap, floor }) => {
    const millis = check.limit("maxDelay delay", delay)
    if (millis < floor) check.refuse("maxDelay delay", delay, `no less than minDelay (${showMillis(floor)})`)
    return { cap: Math.min(cap, millis) }
  })
)

type HintOptions = {
  readonly max?: Duration.Input | undefined
}

/**
 * Waits at least as long as the error asks, and up to 10% more so that callers do not return together. A hint beyond
 * `max`, 60 seconds by default, gives up at once with the reason `"RetryAfter"`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, TransientError } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail(new TransientError({ cause: "busy", retryAfter: "30 seconds" }))
 * const policy = Policy.constant("1 second").pipe(Policy.respectRetryAfter(), Policy.maxAttempts(2))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 30562 ]
 * ```
 */
// One signature and no overloads, so that the types survive when it stands in a pipe without parentheses.
export const respectRetryAfter: <
  First extends PolicyLike<never, unknown, unknown> | HintOptions | undefined = undefined
>(
  selfOrOptions?: First,
  options?: HintOptions
) => First extends PolicyLike<infer In, infer E, infer R, infer G> ? Policy<In, E, R, G> : Transform =
  /* @__PURE__ */ combinator((self: AnySchedule, options?: { readonly max?: unknown }) =>
    modify(self, ({ hints }) => {
      check.keys("respectRetryAfter options", options, ["max"])
      const max = Math.min(hints?.max ?? Infinity, check.limit("respectRetryAfter max", options?.max ?? 60_000))
      return { hints: hintRule(max, `hints up to ${showMillis(max)}`, hintOf) }
    })
  )
