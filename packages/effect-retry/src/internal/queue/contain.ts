/** Keeps the user's effects, and a store's refusals, from ending a worker or holding it for ever. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"

const PATIENCE = "10 seconds"

/** Tries at 0, 1, 3 and 7 seconds. */
const insisting = /* @__PURE__ */ Schedule.upTo(/* @__PURE__ */ Schedule.exponential("1 second"), { times: 3 })

/** A logger throws on an error that it cannot read. */
export const logCause = (message: string, cause: Cause.Cause<unknown>): Effect.Effect<void> =>
  Effect.catchCause(Effect.logError(message, cause), () => Effect.logError(message))

/** Whether the effect succeeded in time. Any other end is logged. */
export const contained = (message: string, run: () => Effect.Effect<unknown, unknown>): Effect.Effect<boolean> =>
  Effect.suspend(run).pipe(
    Effect.timeout(PATIENCE),
    Effect.as(true),
    Effect.catchCause((cause) => Effect.as(logCause(message, cause), false))
  )

/** As `contained`, with a few tries. */
export const insist = (message: string, run: () => Effect.Effect<unknown, unknown>): Effect.Effect<boolean> =>
  contained(message, () =>
    Effect.suspend(run).pipe(
      Effect.sandbox,
      Effect.retry(insisting),
      Effect.catch((cause) => Effect.failCause(cause))
    )
  )
