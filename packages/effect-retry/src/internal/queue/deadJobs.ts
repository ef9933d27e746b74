/** The second queue, in which dead jobs are kept. A queue can be read only by taking from it. */
import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { PersistedQueueError } from "effect/persistence/PersistedQueue"
import type { DeadJob } from "../../RetryQueue.ts"
import * as check from "../validate.ts"
import { insist, logCause } from "./contain.ts"
import type { Entries } from "./entries.ts"
import { errorData } from "./errorData.ts"
import type { Death } from "./fate.ts"
import type { Job } from "./formats.ts"
import { isMoved, newJob, readDead, writeDead, writeJob } from "./formats.ts"

/** A store does not say that it is empty. This is three of its usual polls. */
const QUIET = "3 seconds"

export interface Storage {
  readonly live: Entries
  readonly dead: Entries
  readonly decode: (payload: unknown) => Effect.Effect<unknown, unknown>
}

/** Whether the job is now kept. */
export const keep: (dead: Entries, job: Job, death: Death) => Effect.Effect<boolean> =
  /* @__PURE__ */ Effect.fnUntraced(function* (dead, { id, payload }, { attempts, cause, error, reason }) {
    const diedAt = yield* Clock.currentTimeMillis
    const record = writeDead({ id, payload, attempts, reason, error: errorData(error), diedAt })
    yield* logCause(`A job is dead (${reason}), and goes to the queue's dead jobs`, cause)
    return yield* insist("A dead job could not be kept, and will come back", () => dead.offer(record))
  })

/** Takes an entry, and holds it until it is removed. The end of the scope gives it back untouched. */
const hold = /* @__PURE__ */ Effect.fnUntraced(function* (dead: Entries) {
  const [arrived, done] = [yield* Deferred.make<unknown, PersistedQueueError>(), yield* Deferred.make<void>()]
  const holder = yield* dead
    .take((element) => Effect.andThen(Deferred.succeed(arrived, element), Deferred.await(done)))
    .pipe(
      Effect.tapCause((cause) => Deferred.failCause(arrived, cause)),
      Effect.forkScoped
    )
  const element = yield* Deferred.await(arrived)
  return { element, remove: Effect.andThen(Deferred.succeed(done, undefined), Fiber.join(holder)) }
})

export const review: (
  storage: Storage,
  choose: (dead: DeadJob<unknown>) => Effect.Effect<unknown, unknown>
) => Effect.Effect<void, unknown> = /* @__PURE__ */ Effect.fnUntraced(function* ({ dead, decode, live }, choose) {
  // A job that dies again at once would keep the review going for ever.
  const sentBack = new Set<string>()
  while (true) {
    const held = yield* Effect.timeoutOption(hold(dead), QUIET)
    if (Option.isNone(held)) return
    const record = yield* readDead(held.value.element).pipe(
      Effect.catchCause((cause) => Effect.as(logCause("A dead job could not be read, and stays", cause), undefined))
    )
    if (!record || sentBack.has(record.id)) continue
    const { attempts, diedAt, error, id, payload, reason } = record
    const job = yield* Effect.catchCause(Effect.asSome(decode(payload)), () => Effect.succeedNone)
    const choice = yield* choose({ id, job, payload, reason, error, attempts, diedAt: new Date(diedAt) })
    if (choice === "keep") continue
    if (choice === "sendBack") {
      // Under a new entry, because a store drops an offer whose id it remembers.
      yield* live.offer(isMoved(payload) ? payload : writeJob(newJob(id, payload)))
      sentBack.add(id)
    } else if (choice !== "discard") check.refuse("reviewDead's choice", choice, '"keep", "sendBack" or "discard"')
    yield* held.value.remove
  }
}, Effect.scoped)
