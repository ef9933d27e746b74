/**
 * A queue can be read only by taking from it, and does not say when it is empty. So a review puts a marker behind the
 * dead jobs, and takes one entry at a time until it meets it. Those that it keeps go behind the marker.
 */
import * as Effect from "effect/Effect"
import { PersistedQueueError } from "effect/persistence/PersistedQueue"
import * as check from "../validate.ts"
import type { Claim, Entries, Entry } from "./entries.ts"
import { isMoved, isReviewMarker, newJob, readDead, REVIEW_MARKER, writeJob } from "./formats.ts"
import type { Restore } from "./gracefulStop.ts"
import { awaitDespiteStop, finishDespiteStop } from "./gracefulStop.ts"
import { logCause } from "./logFailures.ts"
import { move } from "./move.ts"
import type { ReviewLock } from "./reviewLock.ts"
import { answered, withReviewLock } from "./reviewLock.ts"
import type { DeadJob } from "./types.ts"

export interface Review {
  readonly live: Entries
  readonly dead: Entries
  readonly locks: Entries
  readonly decode: (payload: unknown) => Effect.Effect<unknown, unknown>
  readonly choose: (dead: DeadJob<unknown>) => Effect.Effect<unknown, unknown>
}

/** Shows one dead job and does as the reviewer chooses. Gives whether the job stays. */
const show = /* @__PURE__ */ Effect.fnUntraced(function* (
  { choose, decode, live }: Review,
  restore: Restore,
  claim: Claim,
  element: unknown
) {
  const record = yield* Effect.exit(readDead(element))
  if (record._tag === "Failure") {
    yield* logCause("A dead job could not be read, and stays", record.cause)
    return true
  }
  const { attempts, diedAt, error, id, payload, reason } = record.value
  const job = yield* restore(Effect.catchCause(Effect.asSome(decode(payload)), () => Effect.succeedNone))
  const choice = yield* restore(choose({ id, job, payload, reason, error, attempts, diedAt: new Date(diedAt) }))
  if (choice === "keep") return true
  if (choice === "sendBack") {
    yield* finishDespiteStop(restore, move(claim, live, isMoved(payload) ? payload : writeJob(newJob(id, payload))))
  } else if (choice !== "discard") check.refuse("reviewDead's choice", choice, '"keep", "sendBack" or "discard"')
  return false
})

/** MySQL and SQLite order a new entry by the whole second, so the next review's marker could pass what was requeued. */
const UNTIL_NEXT_SECOND = "1 second"

const lostMarker = () =>
  new PersistedQueueError({
    message: "The review came round without meeting its marker. A reviewer that takes no lock may hold some dead jobs"
  })

/** Takes the next entry, and gives it back unless `use` says otherwise. */
const withNext = <A>(
  { dead }: Review,
  restore: Restore,
  lock: ReviewLock,
  use: (claim: Claim, entry: Entry) => Effect.Effect<A, unknown>
): Effect.Effect<A, unknown> =>
  Effect.acquireUseRelease(
    Effect.andThen(Effect.sync(lock.markHolding), dead.claim),
    // The store keeps what it has fetched for a take that was given up, where the next review would not find it.
    (claim) => Effect.flatMap(awaitDespiteStop(restore, answered(claim.entry)), (entry) => use(claim, entry)),
    (claim) => {
      const hasEntry = claim.hasEntry
      claim.close()
      const settled = Effect.map(answered(claim.settled), () => (hasEntry ? lock.markAllBack() : undefined))
      return awaitDespiteStop(restore, settled)
    }
  )

const readToMarker = (review: Review, restore: Restore, lock: ReviewLock): Effect.Effect<unknown, unknown> => {
  const offerMarker = restore(answered(review.dead.offer(REVIEW_MARKER)))
  const [kept, requeued] = [new Set<string>(), new Set<string>()]
  let end: string | undefined
  const isAtEnd = withNext(review, restore, lock, (claim, { element, id }) =>
    Effect.gen(function* () {
      end ??= yield* offerMarker
      if (requeued.has(id)) return yield* lostMarker()
      if (kept.has(id)) {
        // SQL keeps the place of an entry that is given back, and puts last one that is requeued.
        claim.requeue(0, "Kept by a review")
        requeued.add(id)
      } else if (!isReviewMarker(element) && (yield* show(review, restore, claim, element))) kept.add(id)
      else claim.remove()
      return id === end
    })
  )
  // Redis recovers the entries of dead processes at the first take, and puts them last. So the marker that ends the
  // review is offered after that take, and this one only sees to it that there is something to take.
  return offerMarker.pipe(
    Effect.andThen(Effect.repeat(isAtEnd, { until: (yes) => yes })),
    Effect.onExit(() => (requeued.size > 0 ? Effect.sleep(UNTIL_NEXT_SECOND) : Effect.void))
  )
}

export const reviewDead = (review: Review): Effect.Effect<void, unknown> =>
  Effect.uninterruptibleMask((restore) =>
    withReviewLock(restore, review.locks, (lock) => readToMarker(review, restore, lock))
  )
