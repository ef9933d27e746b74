import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Answer, Later } from "../decision/plan.ts"
import { after } from "../decision/plan.ts"

/** How a run waits, when something other than time can end a wait. */
export interface Pacing {
  /** Whether the attempt that has just failed must be the last. */
  readonly stopped: () => boolean
  /** Gives false when there is to be no further attempt. */
  readonly wait: (delay: Duration.Duration) => Effect.Effect<boolean>
}

/** A stop turns down a retry. A policy that gives up anyway keeps its own reason. */
export const unlessStopped = (answer: Answer | Later, pacing: Pacing): Answer | Later =>
  after(answer, (known) => (typeof known !== "string" && pacing.stopped() ? "Stopped" : known))

/** Pacing that ends when a fiber does. If that fiber dies, so does the run. */
const untilDone = (stop: Fiber.Fiber<unknown>): Pacing => ({
  stopped: () => stop.pollUnsafe()?._tag === "Success",
  wait: (delay) => Effect.raceFirst(Effect.as(Fiber.join(stop), false), Effect.as(Effect.sleep(delay), true))
})

export const withStop = <A, E>(
  stop: Effect.Effect<unknown>,
  use: (pacing: Pacing) => Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  Effect.acquireUseRelease(
    Effect.forkChild(stop, { startImmediately: true }),
    (fiber) => use(untilDone(fiber)),
    Fiber.interrupt
  )
