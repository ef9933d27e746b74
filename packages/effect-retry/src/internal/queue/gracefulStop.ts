/**
 * A stop is the interruption of a worker or a review. It waits for what would otherwise leave a job in two places, but
 * never for long: the two limits together are under the 30 seconds that Kubernetes gives a process to stop.
 *
 * Both functions belong inside `Effect.uninterruptibleMask`, and take its `restore`.
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"

/** An observer or a report may take 10 seconds, and the store needs some time after it. */
const TO_FINISH = "15 seconds"
const TO_HEAR_FROM_STORE = "5 seconds"

export type Restore = <A, E>(effect: Effect.Effect<A, E>) => Effect.Effect<A, E>

/** For an effect that only waits, and so can be begun again. A stop waits for it too, up to the limit. */
export const awaitDespiteStop = <A, E>(
  restore: Restore,
  wait: Effect.Effect<A, E>,
  limit: Duration.Input = TO_HEAR_FROM_STORE
): Effect.Effect<A, E> =>
  Effect.onInterrupt(restore(wait), () =>
    Effect.timeoutOrElse(Effect.ignoreCause(wait), {
      duration: limit,
      orElse: () => Effect.logWarning("Stopping before a job was settled. It is not lost, and may be delivered again")
    })
  )

/** Runs the effect in a fiber of its own, which a stop interrupts only at the limit. */
export const finishDespiteStop = <A, E>(restore: Restore, effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.flatMap(Effect.forkDetach(effect, { startImmediately: true }), (fiber) =>
    Effect.onInterrupt(awaitDespiteStop(restore, Fiber.join(fiber), TO_FINISH), () =>
      Effect.sync(() => fiber.interruptUnsafe())
    )
  )
