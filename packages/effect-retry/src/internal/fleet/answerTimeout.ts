import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"

/** A first request takes up to three round trips, each of a few turns of the event loop. */
const SLICES = 25

/**
 * Fails once the process has listened for this long. One timer would also count the time for which the process is too
 * busy to read an answer, and it is busiest when many calls fail together. Of many short ones, that uses up only one.
 */
export const answerTimeout = (millis: number): Effect.Effect<never, Cause.TimeoutError> => {
  if (millis === Infinity) return Effect.never
  const slices = Math.max(1, Math.min(SLICES, Math.floor(millis)))
  const until = (slice: number) => Math.round((millis * slice) / slices)
  return Effect.andThen(
    Effect.forEach(Array(slices).keys(), (slice) => Effect.sleep(until(slice + 1) - until(slice)), { discard: true }),
    Effect.suspend(() => Effect.fail(new Cause.TimeoutError()))
  )
}
