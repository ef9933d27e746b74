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
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Random from "effect/Random"
import * as TestClock from "effect/testing/TestClock"
import { count, showMillis } from "./internal/text.ts"
import * as check from "./internal/validate.ts"

/** What happened in a run. It lists the attempts of every `script` in the program, in the order in which they began. */
export interface Timeline<A, E> {
  readonly exit: Exit.Exit<A, E>
  /** When the program ended. */
  readonly elapsed: number
  /** When each attempt began. */
  readonly starts: ReadonlyArray<number>
  /** From the end of each attempt to the start of the next; negative where they overlap. */
  readonly waits: ReadonlyArray<number>
  /** An attempt that outlives the program has no `exit`, and ends with it. */
  readonly attempts: ReadonlyArray<{
    readonly start: number
    readonly end: number
    readonly exit: Exit.Exit<unknown, unknown> | undefined
  }>
}

/** The options of `run`. */
export interface Options {
  /** Seeds jitter. The same seed gives the same timeline; the default is 0. */
  readonly seed?: string | number | undefined
  /** A program that needs more attempts, or more moves of the clock, is taken never to end; 10,000 by default. */
  readonly maxSteps?: number | undefined
  /** Real time to allow a program that is waiting for something other than the clock; 1 second by default. */
  readonly patience?: Duration.Input | undefined
}

interface Recording {
  readonly maxSteps: number
  readonly attempts: Array<{ start: number; end?: number; exit?: Exit.Exit<unknown, unknown> }>
  /** How far each script has got, so that one script serves many runs. */
  readonly positions: Map<object, number>
}

const CurrentRecording = Context.Reference<Recording | undefined>("effect-retry/Recording", {
  defaultValue: () => undefined
})

/**
 * An operation that runs the next of these effects on each attempt, and the last one from then on. `Effect.never`
 * hangs, and `Effect.delay` takes time. Give it your real operation alone to have its attempts recorded.
 */
export const script = <
  const Steps extends readonly [Effect.Effect<any, any, any>, ...Array<Effect.Effect<any, any, any>>]
>(
  ...steps: Steps
): Effect.Effect<Effect.Success<Steps[number]>, Effect.Error<Steps[number]>, Effect.Services<Steps[number]>> => {
  if (steps.length === 0 || !steps.every(Effect.isEffect))
    check.refuse("RetryTest.script steps", steps, "one or more Effects")
  const unrecorded = new Map<object, number>()
  return Effect.withFiber((fiber) => {
    const recording = fiber.getRef(CurrentRecording)
    const positions = recording?.positions ?? unrecorded
    const position = positions.get(steps) ?? 0
    positions.set(steps, position + 1)
    const step = steps[Math.min(position, steps.length - 1)]!
    if (!recording) return step
    const clock = fiber.getRef(Clock.Clock)
    const attempt: Recording["attempts"][number] = { start: clock.currentTimeMillisUnsafe() }
    // A run with no waits never hands control to the clock, so it is held here for `run` to find.
    if (recording.attempts.push(attempt) > recording.maxSteps) return Effect.never
    return Effect.onExit(step, (exit) =>
      Effect.sync(() => void Object.assign(attempt, { end: clock.currentTimeMillisUnsafe(), exit }))
    )
  })
}

/** Moves the clock from each sleep to the next. Gives the reason when the program cannot be brought to an end. */
const drive = Effect.fnUntraced(function* (
  fiber: Fiber.Fiber<unknown, unknown>,
  recording: Recording,
  patience: number
) {
  const clock = yield* TestClock.testClockWith(Effect.succeed)
  const realTime = clock.withLive(Clock.currentTimeMillis)
  let idleSince: number | undefined
  for (let moves = 0; !fiber.pollUnsafe();) {
    if (recording.attempts.length > recording.maxSteps || moves > recording.maxSteps) {
      return `it is still going after ${count(recording.maxSteps, "step")}. Give its policy a limit, or raise maxSteps`
    }
    const next = clock.stateUnsafe().sleeps[0]?.[0] ?? Infinity
    if (next < Infinity) {
      moves++
      idleSince = undefined
      yield* clock.setTime(next)
    } else {
      idleSince ??= yield* realTime
      if ((yield* realTime) - idleSince > patience) {
        return `it has not waited for the clock in ${showMillis(patience)} of real time. It may hang with no timeout, or retry with no wait and no limit`
      }
      yield* clock.withLive(Effect.timeoutOption(Fiber.await(fiber), 1))
    }
  }
  return undefined
})

/**
 * Runs a program on a fresh `TestClock` that starts at 0, with seeded jitter, and moves the clock until it ends.
 * A program that never ends is interrupted, and this dies with an error that says why.
 */
export const run = <A, E, R>(
  program: Effect.Effect<A, E, R>,
  options?: Options
): Effect.Effect<Timeline<A, E>, never, R> => {
  check.keys("RetryTest.run options", options, ["seed", "maxSteps", "patience"])
  const maxSteps = check.whole("RetryTest.run maxSteps", options?.maxSteps ?? 10_000, 1)
  const patience = check.limit("RetryTest.run patience", options?.patience ?? 1000)
  return Effect.gen(function* () {
    const recording: Recording = { maxSteps, attempts: [], positions: new Map() }
    // The clock waits for the work of fibers that it has woken, so the program too begins by being woken.
    yield* TestClock.setTime(-1)
    const fiber = yield* program.pipe(
      Effect.provideService(CurrentRecording, recording),
      Random.withSeed(options?.seed ?? 0),
      Effect.delay(1),
      // Detached, because a program that cannot be interrupted would keep its parent from ever reporting it.
      Effect.forkDetach({ startImmediately: true })
    )
    // Finalizers may sleep as well.
    const cutShort = Effect.suspend(() => {
      fiber.interruptUnsafe()
      return drive(fiber, { ...recording, attempts: [] }, Math.min(patience, 1000))
    })
    const trouble = yield* Effect.onInterrupt(drive(fiber, recording, patience), () => cutShort)
    const elapsed = yield* Clock.currentTimeMillis
    if (trouble) {
      yield* cutShort
      return yield* Effect.die(
        new Error(`The program did not end by ${showMillis(elapsed)} on the test clock: ${trouble}.`)
      )
    }
    const attempts = recording.attempts.map(({ end = elapsed, exit, start }) => ({ start, end, exit }))
    return {
      exit: yield* Fiber.await(fiber),
      elapsed,
      starts: attempts.map(({ start }) => start),
      waits: attempts.slice(1).map(({ start }, index) => start - attempts[index]!.end),
      attempts
    }
  }).pipe(Effect.provide(TestClock.layer(), { local: true }))
}
