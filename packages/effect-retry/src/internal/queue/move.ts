/** A move has two steps: the job is stored in a new entry, and then its old entry is removed. */
import * as Effect from "effect/Effect"
import { PersistedQueueError } from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import type { Claim, Entries } from "./entries.ts"

/** Begins the id of every entry that a move makes. */
export const MOVE_ID = "~effect-retry/"

/** Tries at 0, 1, 3 and 7 seconds, and then every 5. It ends with the longest of the stores' default locks. */
const untilLockLapses = /* @__PURE__ */ Schedule.min([
  Schedule.exponential("1 second"),
  Schedule.spaced("5 seconds")
]).pipe(Schedule.upTo({ duration: "2 minutes" }))

const noAnswer = () => Effect.fail(new PersistedQueueError({ message: "The store did not answer an offer" }))

/**
 * An offer that fails or gets no answer may still have been stored. So every try has the same id, of which the store
 * keeps one entry, and the tries go on for as long as the old entry may still be ours. The id is new for each move,
 * because a job's own id may be used again, and the store would drop the offer.
 */
export const move = (from: Claim, to: Entries, element: unknown, delay = 0): Effect.Effect<void, PersistedQueueError> =>
  Effect.suspend(() =>
    to.offer(element, { id: MOVE_ID + crypto.randomUUID(), delay }).pipe(
      Effect.catchTag("SchemaError", Effect.die),
      Effect.catchDefect((cause) => Effect.fail(new PersistedQueueError({ message: "An offer died", cause }))),
      Effect.timeoutOrElse({ duration: "10 seconds", orElse: noAnswer }),
      Effect.retry(untilLockLapses),
      Effect.map(() => from.remove())
    )
  )
