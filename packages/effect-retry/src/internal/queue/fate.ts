/** What becomes of a job that did not succeed. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { RetryExhausted } from "../../errors.ts"
import type { FailedAttempt, Reason, Watcher } from "../decision/plan.ts"
import { unmark } from "../markers.ts"
import { measured } from "../policy/clock.ts"
import { contained } from "./contain.ts"
import type { DeadRecord, Job } from "./formats.ts"

/** The job comes back after a wait: from its own entry, or from a new one that holds `moved`. */
export interface Again {
  readonly wait: number
  readonly error: unknown
  readonly moved?: Job | undefined
}

export interface Death {
  readonly reason: DeadRecord["reason"]
  readonly attempts: number
  readonly error: unknown
  /** What `onFailure` is given. */
  readonly cause: Cause.Cause<unknown>
}

export type Fate = Again | Death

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

/** Runs the observers in order. None of them can change a job's fate by failing. */
export const observe = (
  watchers: ReadonlyArray<Watcher>,
  tell: (watcher: Watcher) => Effect.Effect<unknown> | undefined
): Effect.Effect<void> =>
  Effect.forEach(
    watchers.filter(({ onGiveUp, onRetry }) => onGiveUp ?? onRetry),
    (watcher) => contained("An observer of the policy failed", () => tell(watcher) ?? Effect.void),
    { discard: true }
  )

export const abandon = (
  watchers: ReadonlyArray<Watcher>,
  failure: FailedAttempt,
  reason: Reason
): Effect.Effect<Death> =>
  Effect.as(
    observe(watchers, ({ onGiveUp }) => onGiveUp?.(failure, reason)),
    deathBy(reason, failure)
  )
