/**
 * Reviews take turns, because each would miss the dead job that another holds. The lock is the one entry of a third
 * queue. It is never removed, so the store remembers its id and drops every later offer of it.
 *
 * The entry's count of deliveries says how the last review ended. One that holds no job gives the lock back
 * uncounted, so the next finds the count odd, as the first did. Any other end, a kill above all, leaves it even.
 */
import * as Effect from "effect/Effect"
import { PersistedQueueError } from "effect/persistence/PersistedQueue"
import type { Claim, Entries } from "./entries.ts"
import { REVIEW_LOCK } from "./formats.ts"
import type { Restore } from "./gracefulStop.ts"
import { awaitDespiteStop } from "./gracefulStop.ts"

/** A store renews its locks every 30 seconds by default, so those of a killed review lapse up to that far apart. */
const UNTIL_ALL_LAPSE = "35 seconds"

const BUSY =
  "Another review has the dead jobs, or was killed and its lock has not lapsed yet, or the store cannot be read"

/** A store that is down fails no take, and may fail no offer either: it only keeps them waiting. */
const orGiveUp = <A, E>(wait: Effect.Effect<A, E>, why: string): Effect.Effect<A, E | PersistedQueueError> =>
  Effect.timeoutOrElse(wait, {
    duration: "30 seconds",
    orElse: () => Effect.fail(new PersistedQueueError({ message: `The review gave up after 30 seconds. ${why}` }))
  })

export const answered = <A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E | PersistedQueueError> =>
  orGiveUp(wait, "The store did not answer")

/** A review says whether a dead job may be out of the store's hands, so that the next knows whether to wait for it. */
export interface ReviewLock {
  readonly markHolding: () => void
  readonly markAllBack: () => void
}

/** Runs the review while it holds the lock. */
export const withReviewLock = (
  restore: Restore,
  locks: Entries,
  review: (lock: ReviewLock) => Effect.Effect<unknown, unknown>
): Effect.Effect<void, unknown> => {
  /** Whether the review ran. */
  const use = Effect.fnUntraced(function* (lock: Claim) {
    const { deliveries } = yield* restore(orGiveUp(lock.entry, BUSY))
    if (deliveries % 2 === 0) {
      yield* Effect.logWarning(`The last review was cut off. Waiting ${UNTIL_ALL_LAPSE} for the dead job that it held`)
      yield* restore(Effect.sleep(UNTIL_ALL_LAPSE))
      lock.requeue(0, "The job of a review that was cut off is back")
      return false
    }
    yield* review({ markHolding: () => lock.requeue(0, "A review was cut off"), markAllBack: () => lock.giveBack() })
    return true
  })
  const release = (lock: Claim) => {
    lock.close()
    return awaitDespiteStop(restore, answered(lock.settled))
  }
  // Effect 4.0.6 locks an entry in Redis by its id alone, whatever its queue.
  return restore(answered(locks.offer(REVIEW_LOCK, { id: locks.name }))).pipe(
    Effect.andThen(Effect.acquireUseRelease(locks.claim, use, release)),
    Effect.repeat({ until: (ran) => ran }),
    Effect.asVoid
  )
}
