/**
 * Retry policies. Each is an immutable `Schedule`, and every combinator also accepts stock schedules.
 *
 * After each failure a policy makes one decision, whatever the order in the pipe: guards, curve, added delay and jitter
 * within the floor and the cap, server hint, attempt and time limits, budget, observers.
 *
 * ```ts
 * import { isTransient, Policy } from "effect-retry"
 *
 * const policy = Policy.exponential("100 millis").pipe(
 *   Policy.jittered, // about 100ms, 200ms, 400ms, ...
 *   Policy.upTo("30 seconds"),
 *   Policy.whileInput(isTransient)
 * )
 *
 * console.log(`${policy}`) // => exponential(100ms, x2), jitter x0.8 to x1.2, up to 30s, while isTransient
 * ```
 *
 * @module
 */
export type {
  GiveUpEvent,
  Guard,
  Policy,
  PolicyLike,
  Reason,
  RetryEvent,
  Status,
  Transform
} from "./internal/policy/types.ts"

export {
  constant,
  custom,
  decorrelated,
  exponential,
  fibonacci,
  fromDelays,
  linear,
  none,
  power,
  random
} from "./internal/policy/curves.ts"
export {
  addDelay,
  type Jitter,
  jittered,
  jitteredWith,
  maxDelay,
  minDelay,
  respectRetryAfter
} from "./internal/policy/adjustments.ts"
export { maxAttempts, maxTotalDelay, upTo } from "./internal/policy/limits.ts"
export { withBudget } from "./internal/policy/withBudget.ts"
export { untilInput, whileInput, whileReason, whileTag } from "./internal/policy/guards.ts"
export { andThen, both, either, match, resetAfter } from "./internal/policy/composition.ts"
export { onGiveUp, onRetry } from "./internal/policy/observers.ts"
export { observed } from "./internal/policy/telemetry.ts"
export { type Bounds, bounds, delays, describe } from "./internal/policy/inspection.ts"
