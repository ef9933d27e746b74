/**
 * A queue can be read only by taking from it, and does not say when it is empty. So a review puts a marker behind the
 * dead jobs, takes entries until it meets it, and holds those that it keeps until then.
 */
import * as Effect from "effect/Effect"
import * as check from "../validate.ts"
import type { Claim, Entries } from "./entries.ts"
import { isMoved, isReviewMarker, newJob, readDead, REVIEW_MARKER, writeJob } from "./formats.ts"
import type { Restore } from "./gracefulStop.ts"
import { awaitDespiteStop, finishDespiteStop } from "./gracefulStop.ts"
import { logCause } from "./logFailures.ts"
import { move } from "./move.ts"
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

/** `held` has every claim that the store has not settled, for the caller to close however this ends. */
const readToMarker = /* @__PURE__ */ Effect.fnUntraced(function* (review: Review, restore: Restore, held: Set<Claim>) {
  const offerMarker = restore(answered(review.dead.offer(REVIEW_MARKER)))
  // Redis recovers the entries of dead processes at the first take, and puts them last. So the marker that ends the
  // review is offered after that take, and this one only sees to it that there is something to take.
  yield* offerMarker
  let end: string | undefined
  while (true) {
    const claim = yield* review.dead.claim
    held.add(claim)
    // The store keeps what it has fetched for a take that was given up, where the next review would not find it.
    const { element, id } = yield* awaitDespiteStop(restore, answered(claim.entry))
    end ??= yield* offerMarker
    if (!isReviewMarker(element) && (yield* show(review, restore, claim, element))) continue
    claim.remove()
    claim.close()
    yield* restore(answered(claim.settled))
    held.delete(claim)
    if (id === end) return
  }
})

/** Gives whether every entry that the store fetched for the review is known to be back. */
const closeAll = (held: Set<Claim>): Effect.Effect<boolean, unknown> => {
  const allArrived = [...held].every((claim) => claim.hasEntry)
  for (const claim of held) claim.close()
  return Effect.as(
    Effect.forEach(held, (claim) => answered(claim.settled), { discard: true }),
    allArrived
  )
}

export const reviewDead = (review: Review): Effect.Effect<void, unknown> =>
  Effect.uninterruptibleMask((restore) =>
    withReviewLock(restore, review.locks, (markAllBack) => {
      const held = new Set<Claim>()
      return Effect.onExit(readToMarker(review, restore, held), () =>
        awaitDespiteStop(
          restore,
          Effect.map(closeAll(held), (allBack) => allBack && markAllBack())
        ).pipe(Effect.asVoid)
      )
    })
  )
