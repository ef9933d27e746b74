/** A `PersistedQueue` of raw JSON, whose handler says how long an entry waits before it comes back. */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as PersistedQueue from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import { logCause } from "./contain.ts"
import { errorData } from "./errorData.ts"

/** For an entry that could not be dealt with. */
export const FALLBACK_WAIT = 5000

/** Fails a delivery, so that the store keeps the entry. SQL stores print this into `last_failure`. */
class Requeue {
  readonly #error: unknown

  constructor(error: unknown) {
    this.#error = error
  }

  /** As JSON, because PostgreSQL refuses text with a NUL in it. */
  get message(): string {
    return JSON.stringify(errorData(this.#error))
  }
}

export type Entries = PersistedQueue.PersistedQueue<unknown>

type Factory = PersistedQueue.PersistedQueueFactory["Service"]

/** The store's own limit is out of reach, and nothing fails to decode: it would set an entry aside without a word. */
export const openEntries = (factory: Factory, name: string, wait = () => FALLBACK_WAIT): Effect.Effect<Entries> =>
  factory.make({
    name,
    schema: Schema.Any,
    maxAttempts: 2 ** 31 - 1,
    retrySchedule: Schedule.fromStep(
      Effect.succeed(() => Effect.succeed<[void, Duration.Duration]>([undefined, Duration.millis(wait())]))
    )
  })

/** An entry in a worker's hands. It is removed when its handler succeeds. */
export interface Claim {
  readonly id: string
  /** The deliveries of this entry, the present one included. */
  readonly deliveries: number
  /** Ends the handler, and has the entry come back. */
  readonly requeue: (wait: number, error: unknown) => Effect.Effect<never, unknown>
  /** Has the `take` go on to another entry after this one. */
  readonly takeAnother: () => void
}

type Handle = (element: unknown, claim: Claim) => Effect.Effect<unknown, unknown>
type Take = Effect.Effect<void, PersistedQueue.PersistedQueueError>

/**
 * The store asks a queue's schedule for a wait without saying which entry it is for. So each `take` has a lane to
 * itself: a view of the queue with its own schedule. A reference in the context would cost a tenth of the throughput.
 */
class Lane implements Claim {
  id = ""
  deliveries = 0
  #wait = FALLBACK_WAIT
  #another = false
  #entries!: Entries

  static open(factory: Factory, name: string): Effect.Effect<Lane> {
    const lane = new Lane()
    return Effect.map(
      openEntries(factory, name, () => lane.#wait),
      (entries) => ((lane.#entries = entries), lane)
    )
  }

  requeue(wait: number, error: unknown): Effect.Effect<never, unknown> {
    this.#wait = wait
    return Effect.fail(new Requeue(error))
  }

  takeAnother(): void {
    this.#another = true
  }

  /** Joins `free` again at the end. A lane that is interrupted is left to the garbage collector. */
  take(handle: Handle, free: Array<Lane>): Take {
    this.deliveries = 0
    this.#wait = FALLBACK_WAIT
    this.#another = false
    const next = (): Take => (this.#another ? this.take(handle, free) : (free.push(this), Effect.void))
    const delivery = this.#entries.take((element, { attempts, id }) => {
      this.id = id
      this.deliveries = attempts
      return handle(element, this)
    })
    return Effect.matchCauseEffect(delivery, {
      onSuccess: next,
      onFailure: (cause) => {
        if (this.deliveries === 0) return Effect.failCause(cause) as Take
        if (!Cause.hasDies(cause)) return next()
        // The store dies when it cannot record how a delivery ended. The entry's lock will lapse, and it will come back.
        return Effect.flatMap(logCause("A job could not be settled, and will come back", cause), next)
      }
    })
  }
}

/** Gives the function that waits for an entry and hands it over. */
export const entryTaker = (factory: Factory, name: string): ((handle: Handle) => Take) => {
  const free: Array<Lane> = []
  return (handle) =>
    Effect.suspend(
      () =>
        free.pop()?.take(handle, free) ?? Effect.flatMap(Lane.open(factory, name), (lane) => lane.take(handle, free))
    )
}
