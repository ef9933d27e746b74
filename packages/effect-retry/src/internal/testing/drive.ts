/** Takes a program to its end, by moving a test clock from each sleep to the next. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Random from "effect/Random"
import * as TestClock from "effect/testing/TestClock"
import { RecorderId } from "../contract.ts"
import { count, showMillis } from "../text.ts"
import type { Timeline } from "./recording.ts"
import { CurrentRecording, Recording } from "./recording.ts"

export interface DriveSettings {
  readonly seed: string | number
  readonly maxSteps: number
  readonly patience: number
}

/** A test clock counts nanoseconds, and throws at a time whose nanoseconds are more than a number can hold. */
const END_OF_TIME = Number.MAX_VALUE / 2e6

/** A later time than this would tell a reader nothing. */
const CENTURY = 100 * 365 * 86_400_000

const OUTGROWN = "its waits have grown past any time that a clock can show. Give its policy a limit and a cap"

const OTHER_CLOCK =
  "sleeps on another clock, which RetryTest.run does not move. A fiber from it.layer, or from any layer that was built outside, keeps the clock that it began with. Provide that layer inside RetryTest.run"

/** Makes the kit's own clock tell of its sleeps. Gives the time at which the first of them ends. */
const watchSleeps = (clock: TestClock.TestClock, recording: Recording): (() => number) => {
  const sleeps = new Set<{ readonly end: number }>()
  const sleep = clock.sleep.bind(clock)
  const watched = (duration: Duration.Duration) =>
    Effect.withFiber((fiber) => {
      const now = clock.currentTimeMillisUnsafe()
      const entry = { end: now + Duration.toMillis(duration) }
      const woken = recording.fallsAsleep(fiber)
      // A sleep of no length ends at once, so the clock has nowhere to move.
      if (entry.end <= now) {
        woken?.()
        return sleep(duration)
      }
      sleeps.add(entry)
      return Effect.onExit(sleep(duration), (exit) =>
        Effect.sync(() => {
          sleeps.delete(entry)
          if (exit._tag === "Success") woken?.()
        })
      )
    })
  Object.assign(clock, { sleep: watched, [RecorderId]: recording.recorder })
  return () => {
    let first = Infinity
    for (const { end } of sleeps) first = Math.min(first, end)
    return first
  }
}

/** How many fibers sleep on a test clock. Effect tells this from 4.2 on. */
const sleepersOn = (clock: Clock.Clock): number =>
  (clock as { stateUnsafe?: () => { readonly sleeps: ReadonlyArray<unknown> } }).stateUnsafe?.().sleeps.length ?? 0

const timelineOf = Effect.fnUntraced(function* <A, E, R>(
  program: Effect.Effect<A, E, R>,
  { maxSteps, patience, seed }: DriveSettings,
  outer: Clock.Clock
) {
  const clock = yield* TestClock.testClockWith(Effect.succeed)
  const recording = new Recording(clock, maxSteps)
  const firstWake = watchSleeps(clock, recording)
  const sleptOutside = sleepersOn(outer)
  const realTime = clock.withLive(Clock.currentTimeMillis)

  // The clock waits for the work of fibers that it has woken, so the program too begins by being woken.
  yield* clock.setTime(-1)
  const fiber = yield* program.pipe(
    Effect.provideService(CurrentRecording, recording),
    Random.withSeed(seed),
    Effect.delay(1),
    // Detached, because a program that cannot be interrupted would keep its parent from ever reporting it.
    Effect.forkDetach({ startImmediately: true })
  )

  const stuck = (waited: number) =>
    `it has not waited for the clock in ${showMillis(waited)} of real time. ${
      sleepersOn(outer) > sleptOutside
        ? `A fiber ${OTHER_CLOCK}`
        : `It may hang with no timeout, retry with no wait and no limit, or wait for a fiber that ${OTHER_CLOCK}`
    }`

  /** Gives the reason when the program cannot be brought to an end. */
  const drive = Effect.fnUntraced(function* (allowed: number, isEndless: () => boolean) {
    let idleSince: number | undefined
    for (let moves = 0; !fiber.pollUnsafe();) {
      if (isEndless() || moves > maxSteps) {
        return `it is still going after ${count(maxSteps, "step")}. Give its policy a limit, or raise maxSteps`
      }
      const next = firstWake()
      if (next > END_OF_TIME && next < Infinity) return OUTGROWN
      if (next < Infinity) {
        moves++
        idleSince = undefined
        yield* clock.setTime(next)
      } else {
        idleSince ??= yield* realTime
        if ((yield* realTime) - idleSince > allowed) {
          // Effect 3's own drivers stop waiting once the time is too large to be exact.
          return clock.currentTimeMillisUnsafe() < Number.MAX_SAFE_INTEGER - 1 ? stuck(allowed) : OUTGROWN
        }
        yield* clock.withLive(Effect.timeoutOption(Fiber.await(fiber), 1))
      }
    }
    return undefined
  })

  // Finalizers may sleep as well.
  const cutShort = Effect.suspend(() => {
    fiber.interruptUnsafe()
    return drive(Math.min(patience, 1000), () => false)
  })
  const trouble = yield* Effect.onInterrupt(
    drive(patience, () => recording.isEndless),
    () => cutShort
  )
  const elapsed = clock.currentTimeMillisUnsafe()
  if (trouble) {
    yield* cutShort
    const when = elapsed < CENTURY ? ` by ${showMillis(elapsed)}` : ""
    return yield* Effect.die(new Error(`The program did not end${when} on the test clock: ${trouble}.`))
  }
  if (sleepersOn(outer) > sleptOutside) yield* Effect.logWarning(`The timeline may be wrong: a fiber ${OTHER_CLOCK}.`)
  const attempts = recording.attempts.map(({ end = elapsed, exit, start }) => ({ start, end, exit }))
  return {
    exit: yield* Fiber.await(fiber),
    elapsed,
    starts: attempts.map(({ start }) => start),
    waits: attempts.slice(1).map(({ start }, index) => start - attempts[index]!.end),
    attempts
  }
})

export const runToEnd = <A, E, R>(
  program: Effect.Effect<A, E, R>,
  settings: DriveSettings
): Effect.Effect<Timeline<A, E>, never, R> =>
  Clock.clockWith((outer) => Effect.provide(timelineOf(program, settings, outer), TestClock.layer(), { local: true }))
