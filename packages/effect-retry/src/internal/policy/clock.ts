/** The time as this package measures it. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"

const toMillis = (nanos: bigint): number => Number(nanos) / 1e6

let live: Clock | undefined

/** The clock of a program that provides none. */
export const liveClock = (): Clock => (live ??= Clock.defaultValue())

const { process } = globalThis as { readonly process?: { readonly hrtime?: { readonly bigint?: () => bigint } } }

/** Added to `process.hrtime`, in whole milliseconds. */
let offset: number | undefined
let latest = -Infinity

/**
 * The monotonic clock, in milliseconds.
 *
 * Fake timers replace `process.hrtime`, but Effect's live clock keeps the one that it found on import, and would show no
 * time passing while its sleeps end. So for that clock `process.hrtime` is looked up at each reading. The offset gives it
 * the clock's own origin, which other copies of this package use, and keeps it from going back when a fake starts at 0.
 */
export const monotonicMillis = (clock: Clock): number => {
  const isLive = clock.monotonicTimeNanosUnsafe === liveClock().monotonicTimeNanosUnsafe
  const nanos = isLive ? process?.hrtime?.bigint?.() : undefined
  if (nanos === undefined) return toMillis(clock.monotonicTimeNanosUnsafe())
  const reading = toMillis(nanos)
  offset ??= Math.round(toMillis(clock.monotonicTimeNanosUnsafe()) - reading)
  if (reading + offset < latest) offset = Math.ceil(latest - reading)
  latest = reading + offset
  return latest
}

/**
 * Whether the monotonic clock has missed a wait that is over, as it does under fakes of only `setTimeout` and `Date`.
 * Then the wall clock is all there is to go by. A real timer may fire a millisecond or so early.
 */
export const hasMissed = (wait: number, passed: number): boolean => passed < wait - 2

/** A measured time as users see it: in whole milliseconds. */
export const measured = (time: number): Duration.Duration => Duration.millis(Math.round(time))
