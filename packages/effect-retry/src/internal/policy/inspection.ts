/** The public functions that say what a policy will do. */
import { clockWith } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Schedule from "effect/Schedule"
import { envelope, sum } from "../decision/bounds.ts"
import * as Text from "../decision/describe.ts"
import { NO_CAP } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import * as check from "../validate.ts"
import { dryRun } from "./dryRun.ts"
import { planOf } from "./schedule.ts"
import type { AnySchedule, PolicyLike } from "./types.ts"

/**
 * One line that says what the policy does. It is for people, and its wording may change.
 *
 * ```ts
 * import { Policy } from "effect-retry"
 *
 * const policy = Policy.exponential("100 millis").pipe(Policy.upTo("30 seconds"))
 *
 * console.log(Policy.describe(policy)) // => exponential(100ms, x2), up to 30s
 * ```
 */
export const describe = (self: PolicyLike<never, unknown, unknown>): string => Text.describe(planOf(self))

interface DelaysOptions<In> {
  /** The most waits to list; 100 by default. */
  readonly limit?: number | undefined
  /** The error that every attempt fails with. Without one, guards are not asked. */
  readonly error?: In
}

/**
 * The waits of one run in which every attempt fails at once. It does not wait, tell observers or spend a budget.
 *
 * ```ts
 * import { Duration, Effect } from "effect"
 * import { Policy } from "effect-retry"
 *
 * const waits = Effect.runSync(Policy.delays(Policy.fibonacci("1 second"), { limit: 5 }))
 *
 * console.log(waits.map(Duration.format).join(" ")) // => 1s 1s 2s 3s 5s
 * ```
 */
export const delays: {
  <In, E, R>(self: PolicyLike<In, E, R>, options?: DelaysOptions<In>): Effect.Effect<Array<Duration.Duration>, E, R>
  <In = never>(
    options?: DelaysOptions<In>
  ): <E, R>(self: PolicyLike<In, E, R>) => Effect.Effect<Array<Duration.Duration>, E, R>
} = /* @__PURE__ */ dual(
  (args) => Schedule.isSchedule(args[0]),
  (self: AnySchedule, options: DelaysOptions<unknown> = {}) => {
    check.keys("delays options", options, ["limit", "error"])
    const limit = check.finiteWhole("delays limit", options.limit ?? 100, 0)
    const plan = planOf(self)
    return Effect.map(
      clockWith((clock) =>
        dryRun(new Run(plan), limit, {
          error: options.error,
          own: !("error" in options),
          now: clock.currentTimeMillisUnsafe()
        })
      ),
      ({ waits }) => waits.map((wait) => Duration.millis(wait))
    )
  }
)

/**
 * What a policy does at worst. The figures are safe: no run goes outside them. `Infinity` means that there is no limit,
 * and `undefined` that it cannot be known.
 */
export interface Bounds {
  readonly maxAttempts: number | undefined
  /** Of a run whose attempts fail at once and to the end, with no help from a guard, a hint or a budget. */
  readonly minTotalWait: Duration.Duration
  /** Hints count, at the most that the policy honours. */
  readonly maxTotalWait: Duration.Duration | undefined
  /** When each of the first 100 attempts starts, if attempts take no time. */
  readonly starts: ReadonlyArray<{
    readonly earliest: Duration.Duration
    readonly latest: Duration.Duration | undefined
  }>
  /** The parts of the policy that cannot be seen into, in words. */
  readonly unknown: ReadonlyArray<string>
}

/**
 * The most attempts, and the least and most total wait, worked out without running the policy.
 *
 * ```ts
 * import { Duration } from "effect"
 * import { Policy } from "effect-retry"
 *
 * const policy = Policy.exponential("1 second").pipe(Policy.upTo("10 seconds")) // 1s, 2s, 4s
 * const { maxAttempts, minTotalWait } = Policy.bounds(policy)
 *
 * console.log(maxAttempts, Duration.format(minTotalWait)) // => 4 7s
 * ```
 */
export const bounds = (self: PolicyLike<never, unknown, unknown>): Bounds => {
  const unknown = new Set<string>()
  const { least, most, total, waits } = envelope(planOf(self), NO_CAP, false, unknown)
  const known = <A>(value: number, wrap: (value: number) => A) =>
    value === Infinity && unknown.size > 0 ? undefined : wrap(value)
  return {
    maxAttempts: known(most + 1, Number),
    minTotalWait: Duration.millis(sum(waits, 0, least)),
    maxTotalWait: known(total, Duration.millis),
    starts: Array.from({ length: Math.min(most + 1, 100) }, (_, n) => ({
      earliest: Duration.millis(sum(waits, 0, n)),
      latest: known(Math.min(total, sum(waits, 1, n)), Duration.millis)
    })),
    unknown: [...unknown]
  }
}
