/** The public curves. */
import * as Duration from "effect/Duration"
import * as Curves from "../decision/formulas.ts"
import { barePlan } from "../decision/plan.ts"
import { showMillis } from "../text.ts"
import * as check from "../validate.ts"
import { policyOf } from "./schedule.ts"
import type { Guard, Policy } from "./types.ts"

// The curves write their type out, because a hover would show an alias by its name.

const make = (kind: string, args: Array<number>, formula: Curves.Formula, text = args.map(showMillis).join(", ")) =>
  policyOf(barePlan(Curves.curve(kind, `${kind}(${text})`, args, formula)))

const ofOne = (kind: string, name: string, input: Duration.Input, formula: (millis: number) => Curves.Formula) => {
  const millis = check.delay(`${kind} ${name}`, input)
  return make(kind, [millis], formula(millis))
}

/**
 * The same wait every time. `constant(0)` retries at once.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.constant("1 second").pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1000, 1000, 1000 ]
 * ```
 */
export const constant = (delay: Duration.Input): Policy<unknown, never, never, Guard.All> =>
  ofOne("constant", "delay", delay, (millis) => () => millis)

/**
 * One step more each time.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.linear("5 seconds").pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 5000, 10000, 15000 ]
 * ```
 */
export const linear = (step: Duration.Input): Policy<unknown, never, never, Guard.All> =>
  ofOne("linear", "step", step, Curves.linear)

/**
 * Each wait is `factor` times the one before.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("100 millis").pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 100, 200, 400 ]
 * ```
 */
export const exponential = (base: Duration.Input, factor: number = 2): Policy<unknown, never, never, Guard.All> => {
  const millis = check.delay("exponential base", base)
  check.atLeast("exponential factor", factor, 1)
  return make("exponential", [millis, factor], Curves.exponential(millis, factor), `${showMillis(millis)}, x${factor}`)
}

/**
 * 1, 1, 2, 3, 5 times the base.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.fibonacci("100 millis").pipe(Policy.maxAttempts(6))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 100, 100, 200, 300, 500 ]
 * ```
 */
export const fibonacci = (base: Duration.Input): Policy<unknown, never, never, Guard.All> =>
  ofOne("fibonacci", "base", base, Curves.fibonacci)

/**
 * A gentle curve for short waits, floor(ms ^ (1 + n/16)).
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.power("100 millis").pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 100, 133, 177 ]
 * ```
 */
export const power = (initial: Duration.Input): Policy<unknown, never, never, Guard.All> =>
  ofOne("power", "initial", initial, Curves.power)

/**
 * A wait drawn evenly from `min` up to, but not including, `max`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.random("1 second", "2 seconds").pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 1187, 1856, 1494 ]
 * ```
 */
export const random = (min: Duration.Input, max: Duration.Input): Policy<unknown, never, never, Guard.All> => {
  const low = check.delay("random min", min)
  const high = check.delay("random max", max)
  if (low > high) check.refuse("random min", min, `no more than max (${showMillis(high)})`)
  return make("random", [low, high], Curves.random(low, high))
}

/**
 * A wait drawn from between the base and three times the previous wait. Give it a `maxDelay`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.decorrelated("100 millis").pipe(Policy.maxDelay("1 second"), Policy.maxAttempts(5))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 137, 366, 545, 990 ]
 * ```
 */
export const decorrelated = (base: Duration.Input): Policy<unknown, never, never, Guard.All> =>
  ofOne("decorrelated", "base", base, Curves.decorrelated)

/**
 * These waits, and then no more retries.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.fromDelays(["10 millis", "1 second", "1 minute"])
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 10, 1000, 60000 ]
 * ```
 */
export const fromDelays = (delays: ReadonlyArray<Duration.Input>): Policy<unknown, never, never, Guard.All> => {
  if (!Array.isArray(delays)) check.refuse("fromDelays delays", delays, "an array of durations")
  const list = Array.from(delays, (delay, index) => check.delay(`fromDelays delays[${index}]`, delay))
  return make("fromDelays", list, (n) => list[n])
}

/**
 * Your own formula. A negative result counts as zero, an infinite one as the cap, and anything that is not a duration
 * is a defect.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.custom(({ retry }) => 100 * retry ** 2).pipe(Policy.maxAttempts(4))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 100, 400, 900 ]
 * ```
 */
export const custom = <In = unknown>(
  delay: (context: {
    /** The retry that the wait comes before, counted from 1. */
    readonly retry: number
    /** The wait that was really made before the previous retry; zero at first. */
    readonly previous: Duration.Duration
    readonly error: In
    /** From 0 up to 1, drawn from Effect's `Random`. */
    readonly random: number
  }) => Duration.Input
): Policy<In, never, never, Guard.All> => {
  check.func("custom delay", delay)
  return make("custom", [], (n, previous, _cap, { error, random: source }) => {
    const random = source.nextDoubleUnsafe()
    const result = delay({ retry: n + 1, previous: Duration.millis(previous), error: error as In, random })
    const millis = check.toMillis(result)
    return isNaN(millis) ? check.refuse("custom delay's result", result, "a duration") : Math.max(0, millis)
  })
}

/**
 * Never retries. To retry without waiting, use `constant(0)`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * const { attempts } = await Effect.runPromise(Effect.flip(Retry.run(Effect.fail("busy"), Policy.none)))
 *
 * console.log(attempts) // => 1
 * ```
 */
export const none: Policy<unknown, never, never, Guard.All> = /* @__PURE__ */ make("none", [], () => undefined)
