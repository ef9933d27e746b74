import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"

export const nanosToMillis = (nanos: bigint): number => Number(nanos) / 1e6

/** The monotonic clock, in milliseconds. */
export const monotonicMillis = (clock: Clock): number => nanosToMillis(clock.monotonicTimeNanosUnsafe())

const SHARED_UNDER = 2048
const shared: Array<Duration.Duration> = []

/**
 * A measured time as users see it: in whole milliseconds. Every waiting call holds one, and a `Duration` is two objects,
 * so short ones are shared.
 */
export const measured = (time: number): Duration.Duration => {
  const millis = Math.round(time)
  return millis < SHARED_UNDER ? (shared[millis] ??= Duration.millis(millis)) : Duration.millis(millis)
}
