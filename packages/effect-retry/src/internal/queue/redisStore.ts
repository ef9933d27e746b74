/**
 * Effect's Redis store, with two repairs. Each relies on a private part of it, does nothing if that changes, and has a
 * test that fails then.
 */
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import { Redis } from "effect/persistence/Redis"
import type { Scope } from "effect/Scope"
import { MOVE_ID } from "./move.ts"

type Store = PersistedQueue.PersistedQueueStore["Service"]

export type RedisOptions = Parameters<typeof PersistedQueue.layerStoreRedis>[0]

/** The store exports none of its scripts. Only the one that recovers jobs has these words. */
const RECOVERY = "Lock expired"

const NO_MATCH =
  "RetryQueue.layerStoreRedis does not know this version of Effect's store. After an outage of Redis, a worker may no " +
  "longer recover the jobs of workers that die, until it is restarted. Update effect-retry."

const warnOfRecovery = (cause: Cause<unknown>) =>
  Effect.logWarning("Could not look for the jobs of dead workers, and will look again", cause)

/**
 * The store gives a dead worker's jobs back from a loop that its first error ends. That loop's one command is a script,
 * so the store is given a Redis on which that script cannot fail. The loop then tries again at its next turn.
 */
export const makeRecoveringStore: (
  options: RedisOptions,
  words?: string
) => Effect.Effect<Store, never, Redis | Scope> = /* @__PURE__ */ Effect.fnUntraced(function* (
  options,
  words = RECOVERY
) {
  const redis = yield* Redis
  let matches = 0
  const prepare: Redis["Service"]["eval"] = (script) => {
    const run = redis.eval(script)
    if (!script.lua.includes(words)) return run
    matches++
    // If the words match several scripts, none may have its errors hidden from the store.
    return (...params) => (matches === 1 ? Effect.catchCause(run(...params), warnOfRecovery) : run(...params))
  }
  const store = yield* Effect.provideService(PersistedQueue.makeStoreRedis(options), Redis, { ...redis, eval: prepare })
  if (matches !== 1) yield* Effect.logWarning(NO_MATCH)
  return store
})

/**
 * The store remembers each id that it is given until `layerCleanup` removes it, by default after 30 days, and a
 * postponed job moves hundreds of times a day. A move needs its id only until an offer has succeeded. So this removes
 * those ids from the set `NAME:ids` once a minute, and when it closes.
 */
const forgettingMoves: (store: Store, prefix: string) => Effect.Effect<Store, never, Redis | Scope> =
  /* @__PURE__ */ Effect.fnUntraced(function* (store, prefix) {
    const redis = yield* Redis
    const stored = new Set<{ readonly name: string; readonly id: string }>()
    const forget = (moves: typeof stored) =>
      Effect.forEach(
        moves,
        (move) => Effect.map(redis.send("ZREM", `${prefix}${move.name}:ids`, move.id), () => stored.delete(move)),
        { concurrency: 64, discard: true }
      ).pipe(Effect.ignore)
    yield* Effect.addFinalizer(() => Effect.timeoutOption(forget(stored), "1 second"))
    // Each id stays for a minute at least, in case a try that was given up reaches Redis after the one that succeeded.
    const sweep = Effect.suspend(() => Effect.delay(forget(new Set(stored)), "1 minute"))
    yield* Effect.forkScoped(Effect.forever(sweep))
    const offer: Store["offer"] = (options) => {
      const { id, name } = options
      return id.startsWith(MOVE_ID)
        ? Effect.map(store.offer(options), () => void stored.add({ name, id }))
        : store.offer(options)
    }
    return { ...store, offer }
  })

export const makeRedisStore = (options: RedisOptions): Effect.Effect<Store, never, Redis | Scope> =>
  Effect.flatMap(makeRecoveringStore(options), (store) => forgettingMoves(store, options?.prefix ?? "effectq:"))
