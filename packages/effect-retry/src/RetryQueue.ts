/**
 * Durable retries. Effect's `PersistedQueue` stores the jobs and counts their attempts; a policy decides the waits, the
 * limit and what is fatal. Effect marks the queue unstable.
 *
 * @module
 */
import type * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Option from "effect/Option"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import type * as Schema from "effect/Schema"
import type { RetryExhausted } from "./errors.ts"
import type { PolicyLike } from "./internal/policy/types.ts"
import { openQueue } from "./internal/queue/openQueue.ts"
import { makeRedisStore } from "./internal/queue/redisStore.ts"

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

type OnFailure<A, R> = (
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
   */
  readonly take: <R, R2 = never>(
    handler: (job: A, delivery: Delivery) => Effect.Effect<unknown, In, R>,
    options?: { readonly onFailure?: OnFailure<A, R2> | undefined }
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | PE, R | R2 | PR | SR>
  /**
   * Shows each dead job once, and ends when no other has come for 3 seconds. A job that is sent back starts again at
   * attempt 1, under its own id. If `choose` fails, the review does, and that job is kept.
   */
  readonly reviewDead: <E, R>(
    choose: (dead: DeadJob<A>) => Effect.Effect<"keep" | "sendBack" | "discard", E, R>
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | E, R | SR>
}

/**
 * A queue on the `PersistedQueueFactory` in the context. A budget or a fleet's cap postpones a job and does not end it.
 * `upTo` limits the sum of a job's waits, hinted and postponed ones too; its time in attempts, or in line for a free
 * worker, does not count.
 */
export const make: <S extends Schema.Constraint, In, E, R>(options: {
  readonly name: string
  readonly schema: S
  readonly policy: PolicyLike<In, E, R>
}) => Effect.Effect<
  WithDeadJobs<S["Type"], In, E, R, S["EncodingServices"] | S["DecodingServices"]>,
  never,
  PersistedQueue.PersistedQueueFactory
> = openQueue as never

/**
 * Use this in place of `PersistedQueue.layerStoreRedis`, with the same options and the same data. After an outage of
 * Redis, that store no longer recovers the jobs of workers that die. This one does.
 */
export const layerStoreRedis: typeof PersistedQueue.layerStoreRedis = (options) =>
  Layer.effect(PersistedQueue.PersistedQueueStore, makeRedisStore(options))
