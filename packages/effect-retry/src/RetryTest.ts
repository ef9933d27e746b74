/**
 * Runs retrying code to its end on a `TestClock`, with any test runner. Times are plain milliseconds, so that a test
 * can list them.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const operation = RetryTest.script(Effect.fail("busy"), Effect.fail("busy"), Effect.succeed("done"))
 * const timeline = await Effect.runPromise(RetryTest.run(Effect.retry(operation, Policy.exponential("1 minute"))))
 *
 * console.log(timeline.starts) // => [ 0, 60000, 180000 ]
 * ```
 *
 * @module
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { runToEnd } from "./internal/testing/drive.ts"
import { scriptOf } from "./internal/testing/recording.ts"
import type { Timeline } from "./internal/testing/recording.ts"
import * as check from "./internal/validate.ts"

export type { Timeline }

/** The options of `run`. */
export interface Options {
  /** Seeds jitter. The same seed gives the same timeline; the default is 0. */
  readonly seed?: string | number | undefined
  /** A program that needs more attempts of a script, or more moves of the clock, is taken never to end; 10,000 by default. */
  readonly maxSteps?: number | undefined
  /** Real time to allow a program that is waiting for something other than the clock; 1 second by default. */
  readonly patience?: Duration.Input | undefined
}

/**
 * An operation that runs the next of these effects on each attempt, and the last one from then on. `Effect.never`
 * hangs, and `Effect.delay` takes time. Give it one operation alone to record that one and no other.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, Retry } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const operation = RetryTest.script(Effect.fail("busy"), Effect.never, Effect.succeed("done"))
 * const program = Retry.run(operation, Policy.constant("1 second"), { attemptTimeout: "5 seconds" })
 *
 * console.log((await Effect.runPromise(RetryTest.run(program))).starts) // => [ 0, 1000, 7000 ]
 * ```
 */
export const script = <
  const Steps extends readonly [Effect.Effect<any, any, any>, ...Array<Effect.Effect<any, any, any>>]
>(
  ...steps: Steps
): Effect.Effect<Effect.Success<Steps[number]>, Effect.Error<Steps[number]>, Effect.Services<Steps[number]>> => {
  if (steps.length === 0 || !steps.every(Effect.isEffect))
    check.refuse("RetryTest.script steps", steps, "one or more Effects")
  return scriptOf(steps)
}

/**
 * Runs a program on a fresh `TestClock` that starts at 0, with seeded jitter, and moves the clock until it ends.
 * A program that never ends is interrupted, and this dies with an error that says why.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.exponential("1 minute").pipe(Policy.maxAttempts(4))
 * const { exit, waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("down"), policy)))
 *
 * console.log(exit._tag, waits) // => Failure [ 60000, 120000, 240000 ]
 * ```
 */
export const run = <A, E, R>(
  program: Effect.Effect<A, E, R>,
  options?: Options
): Effect.Effect<Timeline<A, E>, never, R> => {
  check.keys("RetryTest.run options", options, ["seed", "maxSteps", "patience"])
  return runToEnd(program, {
    seed: options?.seed ?? 0,
    maxSteps: check.whole("RetryTest.run maxSteps", options?.maxSteps ?? 10_000, 1),
    patience: check.limit("RetryTest.run patience", options?.patience ?? 1000)
  })
}
