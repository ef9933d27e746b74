/** The interfaces that `RetryQueue` exports. */
import type * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as PersistedQueue from "effect/persistence/PersistedQueue"
import type { RetryExhausted } from "../../errors.ts"

/** One delivery of a job. */
export interface Delivery {
  readonly id: string
  /** Counted from 1. A delivery to a worker that died counts; a postponement does not. */
  readonly attempt: number
}

/** A job that failed for good, as the queue keeps it. */
export interface DeadJob<A> {
  readonly id: string
  /** None, if the queue's schema does not decode the payload. */
  readonly job: Option.Option<A>
  /** The job as it is stored. */
  readonly payload: unknown
  readonly reason: RetryExhausted["reason"] | "Fatal" | "Defect" | "Crashed" | "Undecodable"
  /** The last error as plain data: its name, message and simple fields, and those of its `cause` and `reason`. */
  readonly error: unknown
  readonly attempts: number
  readonly diedAt: Date
}

export type OnFailure<A, R> = (
  job: A,
  failure: Delivery & { readonly cause: Cause.Cause<unknown> }
) => Effect.Effect<unknown, unknown, R>

/** A durable queue whose users report its dead jobs themselves. `make` gives more: see `WithDeadJobs`. */
export interface RetryQueue<A, In = unknown, PE = never, PR = never, SR = never> {
  /** Stores a job, as `PersistedQueue` does. */
  readonly offer: PersistedQueue.PersistedQueue<A, SR>["offer"]
  /** Waits for a job and makes one attempt at it. Repeat it with `Effect.forever`. */
  readonly take: <R, R2>(
    handler: (job: A, delivery: Delivery) => Effect.Effect<unknown, In, R>,
    options: { readonly onFailure: OnFailure<A, R2> }
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | PE, R | R2 | PR | SR>
}

/** A durable queue whose jobs are retried by a policy, and which keeps those that fail for good. */
export interface WithDeadJobs<A, In = unknown, PE = never, PR = never, SR = never> extends RetryQueue<
  A,
  In,
  PE,
  PR,
  SR
> {
  /**
   * Waits for a job and makes one attempt at it. Repeat it with `Effect.forever`: no job, report or observer fails it.
   *
   * A job that is fatal, exhausted or dies is logged and kept for `reviewDead`. With `onFailure` it goes there instead,
   * and is kept only if that has not succeeded within 10 seconds.
   *
   * Interrupting it interrupts the handler, and gives the job back. Once the handler has ended, an interruption waits
   * until the outcome is stored, for 20 seconds at most.
   */
  readonly take: <R, R2 = never>(
    handler: (job: A, delivery: Delivery) => Effect.Effect<unknown, In, R>,
    options?: { readonly onFailure?: OnFailure<A, R2> | undefined }
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | PE, R | R2 | PR | SR>
  /**
   * Shows each job that was dead when the review began, once, and then ends. A job that is sent back starts again at
   * attempt 1, under its own id. If `choose` fails, the review does, and that job is kept.
   *
   * A queue has one review at a time. It fails with a `PersistedQueueError` if another review keeps it waiting for 30
   * seconds, or if the store fails or gives no answer for as long. "sendBack" is tried for 2 minutes.
   */
  readonly reviewDead: <E, R>(
    choose: (dead: DeadJob<A>) => Effect.Effect<"keep" | "sendBack" | "discard", E, R>
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | E, R | SR>
}
