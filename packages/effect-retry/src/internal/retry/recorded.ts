/** Lets the test kit see the attempts of any operation. */
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Probe, Probed } from "../contract.ts"
import { ProbeId } from "../contract.ts"

const shownTo = <A, E>(probe: Probe, attempt: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.suspend(() => {
    const end = probe.begin()
    return Effect.onExit(attempt, (exit) => Effect.sync(() => end(exit)))
  })

export const probed = <A, E>(attempt: Effect.Effect<A, E>, clock: Clock): Effect.Effect<A, E> => {
  const probe = (clock as Probed)[ProbeId]
  return probe ? shownTo(probe, attempt) : attempt
}
