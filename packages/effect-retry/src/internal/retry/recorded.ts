import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { recorderOn } from "../contract.ts"

/** Lets the test kit see an attempt, if the clock is the kit's. */
export const recorded = <A, E>(attempt: Effect.Effect<A, E>, clock: Clock): Effect.Effect<A, E> => {
  const recorder = recorderOn(clock)
  if (!recorder) return attempt
  return Effect.suspend(() => {
    const end = recorder.begin()
    return Effect.onExit(attempt, (exit) => Effect.sync(() => end(exit)))
  })
}
