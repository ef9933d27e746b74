/**
 * The clock of the test kit. Effect 3's own `TestClock` waits for several real timers at each move, keeps the sleeps of
 * fibers that are gone, and throws at some times between milliseconds. Its functions work on this one too.
 */
import * as Chunk from "effect/Chunk"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Layer from "effect/Layer"
import * as Scheduler from "effect/Scheduler"
import { Clock, clockWith, nativeOf, toNanos } from "../Clock.ts"

type Sleep = readonly [due: number, wake: () => void]

export interface TestClock extends Clock {
  readonly stateUnsafe: () => { readonly timestamp: number; readonly sleeps: ReadonlyArray<Sleep> }
  readonly withLive: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
  readonly setTime: (time: number) => Effect.Effect<void>
  readonly adjust: (duration: Duration.DurationInput) => Effect.Effect<void>
  readonly sleeps: Effect.Effect<Chunk.Chunk<number>>
}

/** Fibers that never come to rest hold the clock up for this much real time. */
const BUSY_MILLIS = 1000

/** Runs a task once all promises that can settle have. */
const later = (globalThis as { setImmediate?: (task: () => void) => unknown }).setImmediate ?? setTimeout

/** A scheduler that knows when all of its fibers are waiting. */
const watching = () => {
  let pending = 0
  const scheduler = Scheduler.make((task, ...rest) => {
    pending++
    Scheduler.defaultScheduler.scheduleTask(
      () => {
        pending--
        task()
      },
      ...rest
    )
  })
  const atRest = Effect.async<void>((resume) => {
    const limit = performance.now() + BUSY_MILLIS
    const look = () => void later(() => (pending === 0 || performance.now() > limit ? resume(Effect.void) : look()))
    look()
  })
  return { scheduler, atRest }
}

const make = (atRest: Effect.Effect<void>): TestClock => {
  let [now, nanos] = [0, 0n]
  /** The earliest first, and among equals the oldest. */
  const sleeps: Array<Sleep> = []

  const moveTo = (time: number) => {
    if (time > now && time < Infinity) nanos += toNanos(time - now)
    now = time
  }

  const setTime = (time: number): Effect.Effect<void> =>
    Effect.flatMap(atRest, () => {
      if (sleeps.length === 0 || sleeps[0]![0] > time) return Effect.sync(() => moveTo(time))
      const [due, wake] = sleeps.shift()!
      moveTo(due)
      wake()
      return setTime(time)
    })

  const sleep = (duration: Duration.Duration) =>
    Effect.async<void>((resume) => {
      const own: Sleep = [now + Duration.toMillis(duration), () => resume(Effect.void)]
      if (own[0] <= now) return resume(Effect.void)
      sleeps.splice(sleeps.findLastIndex(([due]) => due <= own[0]) + 1, 0, own)
      return Effect.sync(() => {
        if (sleeps.includes(own)) sleeps.splice(sleeps.indexOf(own), 1)
      })
    })

  const live = Clock.defaultValue()
  return {
    currentTimeMillisUnsafe: () => now,
    currentTimeNanosUnsafe: () => toNanos(now),
    monotonicTimeNanosUnsafe: () => nanos,
    sleep,
    setTime,
    adjust: (duration) => Effect.suspend(() => setTime(now + Duration.toMillis(duration))),
    sleeps: Effect.sync(() => Chunk.fromIterable(sleeps.map(([due]) => due))),
    stateUnsafe: () => ({ timestamp: now, sleeps }),
    withLive: (effect) => Clock.provide(effect, live)
  }
}

export const layer = (): Layer.Layer<never> =>
  Layer.scopedDiscard(
    Effect.suspend(() => {
      const { atRest, scheduler } = watching()
      return Effect.zipRight(
        Effect.locallyScoped(FiberRef.currentScheduler, scheduler),
        Effect.withClockScoped(nativeOf(make(atRest)))
      )
    })
  )

export const testClockWith = <A, E, R>(use: (clock: TestClock) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  clockWith((clock) => use(clock as TestClock))

export const setTime = (time: number): Effect.Effect<void> => testClockWith((clock) => clock.setTime(time))
