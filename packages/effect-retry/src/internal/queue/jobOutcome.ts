/** What becomes of a job that did not succeed. */
import * as Cause from "effect/Cause"
import { RetryExhausted } from "../../errors.ts"
import type { FailedAttempt, Reason } from "../decision/plan.ts"
import { unmark } from "../markers.ts"
import { measured } from "../policy/clock.ts"
import type { DeadRecord, Job } from "./formats.ts"

/** The job comes back after a wait, from its own entry. */
export interface Requeued {
  readonly wait: number
  readonly error: unknown
}

/** The job comes back after a wait, from a new entry. */
export interface Moved {
  readonly wait: number
  readonly moved: Job
}

export interface Death {
  readonly reason: DeadRecord["reason"]
  readonly attempts: number
  readonly error: unknown
  /** What `onFailure` is given. */
  readonly cause: Cause.Cause<unknown>
}

export type JobOutcome = Requeued | Moved | Death

export const deathBy = (
  reason: Reason,
  { attempt, elapsed: waited, error: marked }: Pick<FailedAttempt, "attempt" | "elapsed" | "error">
): Death => {
  const [error, elapsed] = [unmark(marked), measured(waited)]
  const cause = Cause.fail(
    reason === "Fatal"
      ? error
      : new RetryExhausted({ reason, attempts: attempt, elapsed, cause: error, history: [{ attempt, error, elapsed }] })
  )
  return { reason, attempts: attempt, error, cause }
}

export const defect = (attempts: number, cause: Cause.Cause<unknown>): Death => ({
  reason: "Defect",
  attempts,
  error: Cause.squash(cause),
  cause
})

export const crashed = (attempt: number): Death => {
  const error = new Error("The job was delivered again and again, and no worker finished with it")
  return { ...deathBy("Attempts", { attempt, elapsed: 0, error }), reason: "Crashed" }
}
