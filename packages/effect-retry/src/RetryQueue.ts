/**
 * Durable retries. Effect's `PersistedQueue` stores the jobs and counts their attempts; a policy decides the waits, the
 * limit and what is fatal. Jobs are stored exactly as that queue stores them. Effect marks the queue unstable.
 *
 * @module
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import type * as Schema from "effect/Schema"
import { announce } from "./internal/policy/grant.ts"
import { planOf } from "./internal/policy/schedule.ts"
import type { PolicyLike } from "./internal/policy/types.ts"
import { decide, failureOf } from "./internal/queue/replay.ts"
import * as check from "./internal/validate.ts"
import * as Policy from "./Policy.ts"

/** One delivery of a job. */
export interface Delivery {
  readonly id: string
  /** Counted from 1. A delivery to a worker that died counts. */
  readonly attempt: number
}

/** A durable queue whose jobs are retried by a policy. */
export interface RetryQueue<A, In = unknown, PE = never, PR = never, SR = never> {
  /** Stores a job, as `PersistedQueue` does. */
  readonly offer: PersistedQueue.PersistedQueue<A, SR>["offer"]
  /**
   * Waits for a job and makes one attempt at it. Repeat it with `Effect.forever`.
   *
   * A job that is fatal, exhausted or dies goes to `onFailure`, and leaves the queue only once that has succeeded: keep
   * it somewhere. If `onFailure` fails, that is logged and it is tried again, but the job's own work is not.
   */
  readonly take: <R, R2>(
    handler: (job: A, delivery: Delivery) => Effect.Effect<unknown, In, R>,
    options: {
      readonly onFailure: (
        job: A,
        failure: Delivery & { readonly cause: Cause.Cause<unknown> }
      ) => Effect.Effect<unknown, unknown, R2>
    }
  ) => Effect.Effect<void, PersistedQueue.PersistedQueueError | PE, R | R2 | PR | SR>
}

/** Deliveries beyond the policy's limit that a job gets when workers die on it, before it is taken to be the cause. */
const SPARE_DELIVERIES = 3

/** The wait before a job comes back when an observer failed, or `onFailure` died. */
const FALLBACK_WAIT = 5000

/** The worker holds a failed job for as long as it takes to report it. Giving it back would run it again. */
const reporting = Policy.exponential("1 second").pipe(
  Policy.jittered,
  Policy.maxDelay("30 seconds"),
  Policy.onRetry(({ error }) => Effect.logError("onFailure failed, and will be tried again", Cause.fail(error)))
)

/** The queue asks its schedule for a wait without showing it the error, so the wait is decided first and left here. */
const NextWait = Context.Reference<{ millis: number }>("effect-retry/NextWait", {
  defaultValue: () => ({ millis: FALLBACK_WAIT })
})

const decidedWait = Schedule.fromStep(
  Effect.map(
    NextWait,
    (wait) => () => Effect.succeed<[void, Duration.Duration]>([undefined, Duration.millis(wait.millis)])
  )
)

/** Fails the delivery, so that the queue keeps the job. */
class Requeue {
  readonly _tag = "effect-retry/Requeue"
}

/**
 * A queue on the `PersistedQueueFactory` in the context. `upTo` counts a job's waits only, not its time in attempts or
 * in the queue, and `resetAfter` never resets.
 */
export const make = <S extends Schema.Constraint, In, E, R>(options: {
  readonly name: string
  readonly schema: S
  readonly policy: PolicyLike<In, E, R>
}): Effect.Effect<
  RetryQueue<S["Type"], In, E, R, S["EncodingServices"] | S["DecodingServices"]>,
  never,
  PersistedQueue.PersistedQueueFactory
> => {
  check.keys("RetryQueue.make options", options, ["name", "schema", "policy"])
  const { name, schema } = options
  const plan = planOf(options.policy)
  const lastDelivery = (Policy.bounds(options.policy).maxAttempts ?? Infinity) + SPARE_DELIVERIES

  /** Gives nothing for a success, the wait for a retry, and the cause for a job that has failed for good. */
  const attempt = (work: () => Effect.Effect<unknown, unknown, any>, delivery: Delivery) => {
    if (delivery.attempt > lastDelivery) {
      const unfinished = new Error("The job was delivered again and again, and no worker finished with it")
      return Effect.succeed(failureOf("Attempts", delivery.attempt - 1, 0, unfinished))
    }
    if (delivery.attempt === 1) announce(plan)
    return Effect.suspend(work).pipe(
      Effect.as(undefined),
      Effect.catch((error) => decide(plan, delivery, error)),
      Effect.catchCauseIf(Cause.hasDies, Effect.succeed)
    )
  }

  // The queue's own limit is out of reach: it would set a job aside without a word.
  return Effect.map(
    PersistedQueue.make({ name, schema, maxAttempts: 2 ** 31 - 1, retrySchedule: decidedWait }),
    (queue) => ({
      offer: queue.offer,
      take: (handler, { onFailure }) => {
        check.func("RetryQueue take onFailure", onFailure)
        return queue
          .take(
            Effect.fnUntraced(function* (job, { attempts, id }) {
              const delivery = { id, attempt: attempts }
              const outcome = yield* attempt(() => handler(job, delivery), delivery)
              if (typeof outcome === "number") {
                ;(yield* NextWait).millis = outcome
                yield* Effect.fail(new Requeue())
              } else if (outcome)
                yield* Effect.retry(
                  Effect.suspend(() => onFailure(job, { ...delivery, cause: outcome })),
                  reporting
                )
            })
          )
          .pipe(
            Effect.catchIf(
              (error) => error instanceof Requeue,
              () => Effect.void
            ),
            Effect.provideServiceEffect(
              NextWait,
              Effect.sync(() => ({ millis: FALLBACK_WAIT }))
            )
          ) as Effect.Effect<void>
      }
    })
  )
}
