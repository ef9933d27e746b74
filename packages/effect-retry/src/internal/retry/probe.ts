/** Lets the test kit see the attempts of any operation. */
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Probed } from "../contract.ts"
import { ProbeId } from "../contract.ts"

export const probed = <A, E>(attempt: Effect.Effect<A, E>, clock: Clock): Effect.Effect<A, E> => {
  const probe = (clock as Probed)[ProbeId]
  if (!probe) return attempt
  return Effect.suspend(() => {
    const end = probe.begin()
    return Effect.onExit(attempt, (exit) => Effect.sync(() => end(exit)))
  })
}
