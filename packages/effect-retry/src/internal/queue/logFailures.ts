/** Keeps the user's observers and reports from ending a worker, or holding it for ever. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"

const TIMEOUT = "10 seconds"

/** Tries at 0, 1, 3 and 7 seconds. */
const fourTries = /* @__PURE__ */ Schedule.upTo(/* @__PURE__ */ Schedule.exponential("1 second"), { times: 3 })

/** A logger throws on an error that it cannot read. */
export const logCause = (message: string, cause: Cause.Cause<unknown>): Effect.Effect<void> =>
  Effect.catchCause(Effect.logError(message, cause), () => Effect.logError(message))

/** Whether the effect succeeded. Any other end is logged. */
export const succeedOrLog = (message: string, effect: Effect.Effect<unknown, unknown>): Effect.Effect<boolean> =>
  Effect.catchCause(Effect.as(effect, true), (cause) => Effect.as(logCause(message, cause), false))

/** Whether the effect succeeded in time. */
const tryOrLog = (message: string, run: () => Effect.Effect<unknown, unknown>): Effect.Effect<boolean> =>
  succeedOrLog(message, Effect.timeout(Effect.suspend(run), TIMEOUT))

/** No observer can change a job's outcome by failing. */
export const tryObserver = (observer: () => Effect.Effect<unknown> | undefined): Effect.Effect<boolean> =>
  tryOrLog("An observer of the policy failed", () => observer() ?? Effect.void)

/** Whether one of a few tries succeeded in time. */
export const retryOrLog = (message: string, run: () => Effect.Effect<unknown, unknown>): Effect.Effect<boolean> =>
  tryOrLog(message, () =>
    Effect.suspend(run).pipe(
      Effect.sandbox,
      Effect.retry(fourTries),
      Effect.catch((cause) => Effect.failCause(cause))
    )
  )
