/** A `PersistedQueue` of raw JSON, whose entries are claimed, held and then ended as their holder says. */
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { PersistedQueue, PersistedQueueFactory } from "effect/persistence/PersistedQueue"
import { PersistedQueueError } from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import { errorData } from "./errorData.ts"

export interface Entry {
  readonly id: string
  readonly element: unknown
  /** The deliveries of this entry, the present one included. */
  readonly deliveries: number
}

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

type Open = (wait: () => number) => Effect.Effect<PersistedQueue<unknown>>

/**
 * A claim on the next entry of a queue. A store ends an entry by the exit of the fiber that took it, and an interruption
 * replaces any exit. So a claim takes the entry in a fiber of its own, which a stop does not reach.
 *
 * `giveBack`, `requeue` and `remove` only say how the entry is to end. The latest counts, once the claim is closed.
 */
export class Claim {
  readonly #entry = Deferred.makeUnsafe<Entry, PersistedQueueError>()
  readonly #closed = Deferred.makeUnsafe<void, Requeue>()
  #ending: Effect.Effect<void, Requeue> = Effect.interrupt
  #wait = 0
  #holder!: Fiber.Fiber<void, PersistedQueueError | Requeue>

  /** The store asks a queue's schedule for a wait without naming the entry, so each claim has its own view of the queue. */
  static make(open: Open): Effect.Effect<Claim> {
    const claim = new Claim()
    return open(() => claim.#wait).pipe(
      Effect.flatMap((queue) =>
        queue.take((element, { attempts, id }) =>
          Effect.andThen(
            Deferred.succeed(claim.#entry, { id, element, deliveries: attempts }),
            Deferred.await(claim.#closed)
          )
        )
      ),
      Effect.tapCause((cause) => Deferred.failCause(claim.#entry, cause as Cause.Cause<PersistedQueueError>)),
      Effect.forkDetach({ startImmediately: true }),
      Effect.map((holder) => {
        claim.#holder = holder
        return claim
      })
    )
  }

  /** Waits for the entry. */
  get entry(): Effect.Effect<Entry, PersistedQueueError> {
    return Deferred.await(this.#entry)
  }

  /** Whether the wait for the entry is over. */
  get hasEntry(): boolean {
    return Deferred.isDoneUnsafe(this.#entry)
  }

  /** The entry goes back at once, and this delivery does not count. Every claim begins so. */
  giveBack(): void {
    this.#ending = Effect.interrupt
  }

  /** The entry comes back after the wait, and this delivery counts. */
  requeue(wait: number, error: unknown): void {
    this.#wait = wait
    this.#ending = Effect.fail(new Requeue(error))
  }

  remove(): void {
    this.#ending = Effect.void
  }

  /** Tells the store how the entry ends. Every claim must be closed, or its entry is held for as long as the store lives. */
  close(): void {
    Deferred.doneUnsafe(this.#closed, this.#ending)
    if (!this.hasEntry) this.#holder.interruptUnsafe()
  }

  /** Waits until the store has recorded the end. If it cannot, it dies, and the entry comes back when its lock lapses. */
  get settled(): Effect.Effect<void, PersistedQueueError> {
    return Effect.flatMap(Fiber.await(this.#holder), (exit) =>
      exit._tag === "Failure" && Cause.hasDies(exit.cause)
        ? Effect.fail(new PersistedQueueError({ message: "The store could not settle an entry", cause: exit.cause }))
        : Effect.void
    )
  }
}

export interface Entries {
  readonly name: string
  readonly offer: PersistedQueue<unknown>["offer"]
  readonly claim: Effect.Effect<Claim>
}

/** The store steps a schedule once for each delivery so far, and goes by its last wait. So one step is enough. */
const oneWait = (wait: () => number): Schedule.Schedule<void, number> =>
  Schedule.fromStep(
    Effect.succeed((_: number, delivery: number) =>
      delivery > 1 ? Cause.done() : Effect.succeed<[void, Duration.Duration]>([undefined, Duration.millis(wait())])
    )
  )

export const openEntries = (factory: PersistedQueueFactory["Service"], name: string): Effect.Effect<Entries> => {
  // The store's own limit is out of reach, and nothing fails to decode: it would set an entry aside without a word.
  const open: Open = (wait) =>
    factory.make({
      name,
      schema: Schema.Any,
      maxAttempts: 2 ** 31 - 1,
      retrySchedule: oneWait(wait)
    })
  return Effect.map(
    open(() => 0),
    ({ offer }) => ({ name, offer, claim: Effect.suspend(() => Claim.make(open)) })
  )
}
