/** Waits that something other than time can end. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"

export interface Stop {
  /** Whether the attempt that has just failed must be the last. */
  readonly isStopped: () => boolean
  /** Stands in for the sleep before a retry. Gives false when there is to be no further attempt. */
  readonly wait: (delay: Duration.Duration) => Effect.Effect<boolean>
  /** Completes when a retry that is held at the gate should be given up. */
  readonly awaited?: Effect.Effect<unknown>
}

/** Runs `signal` for as long as `use` takes, and stops once it completes. If it dies, so does the run. */
export const withStop = <A, E>(
  signal: Effect.Effect<unknown>,
  use: (stop: Stop) => Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  Effect.acquireUseRelease(
    Effect.forkChild(signal, { startImmediately: true }),
    (fiber) =>
      use({
        isStopped: () => fiber.pollUnsafe()?._tag === "Success",
        wait: (delay) => Effect.raceFirst(Effect.as(Fiber.join(fiber), false), Effect.as(Effect.sleep(delay), true)),
        awaited: Fiber.join(fiber)
      }),
    Fiber.interrupt
  )
