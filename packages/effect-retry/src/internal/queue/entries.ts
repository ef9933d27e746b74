/** A `PersistedQueue` of raw JSON, whose handler says how long an entry waits before it comes back. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import { logCause } from "./contain.ts"
import { errorData } from "./errorData.ts"

/** For an entry that could not be dealt with. */
export const FALLBACK_WAIT = 5000

export interface Entry {
  readonly id: string
  /** The deliveries of this entry, the present one included. */
  readonly attempts: number
}

/** Fails a delivery, so that the store keeps the entry. SQL stores print this into `last_failure`. */
export class Requeue {
  readonly wait: number
  readonly #error: unknown

  constructor(wait: number, error: unknown) {
    this.wait = wait
    this.#error = error
  }

  /** As JSON, because PostgreSQL refuses text with a NUL in it. */
  get message(): string {
    return JSON.stringify(errorData(this.#error))
  }
}

/** The store asks its schedule for a wait without showing it the failure, so the wait is left here. */
const Taking = /* @__PURE__ */ Context.Reference<{ wait: number }>("effect-retry/NextWait", {
  defaultValue: () => ({ wait: FALLBACK_WAIT })
})

const leftWait = /* @__PURE__ */ Schedule.fromStep(
  /* @__PURE__ */ Effect.map(
    Taking,
    (taking) => () => Effect.succeed<[void, Duration.Duration]>([undefined, Duration.millis(taking.wait)])
  )
)

export type Entries = PersistedQueue.PersistedQueue<unknown>

/** The store's own limit is out of reach, and nothing fails to decode: it would set an entry aside without a word. */
export const openEntries = (name: string): Effect.Effect<Entries, never, PersistedQueue.PersistedQueueFactory> =>
  PersistedQueue.make({ name, schema: Schema.Any, maxAttempts: 2 ** 31 - 1, retrySchedule: leftWait })

/** Hands one entry over. It is removed, unless `handle` runs the `requeue` that it is given. */
export const takeEntry = (
  entries: Entries,
  handle: (
    element: unknown,
    entry: Entry,
    requeue: (wait: Requeue) => Effect.Effect<never, Requeue>
  ) => Effect.Effect<unknown, Requeue>
): Effect.Effect<void, PersistedQueue.PersistedQueueError> =>
  Effect.suspend(() => {
    const taking = { wait: FALLBACK_WAIT, taken: false }
    const requeue = (back: Requeue) => ((taking.wait = back.wait), Effect.fail(back))
    const take = entries.take((element, entry) => ((taking.taken = true), handle(element, entry, requeue)))
    return Effect.catchCause(Effect.provideService(take, Taking, taking), (cause) => {
      if (!taking.taken) return Effect.failCause(cause)
      // The store dies when it cannot record how a delivery ended. The entry's lock will lapse, and it will come back.
      return Cause.hasDies(cause) ? logCause("A job could not be settled, and will come back", cause) : Effect.void
    }) as Effect.Effect<void>
  })
