/**
 * Effect's Redis store gives a dead worker's jobs back from a loop that its first error ends. That loop's one command is
 * a script, so the store is given a Redis on which that script cannot fail. The loop then tries again at its next turn.
 */
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import { Redis } from "effect/persistence/Redis"
import type { Scope } from "effect/Scope"

/** The store exports none of its scripts. Only the one that recovers jobs has these words. */
const RECOVERY = "Lock expired"

const forgiving = (redis: Redis["Service"]): Redis["Service"] => ({
  ...redis,
  eval: (script) => {
    const run = redis.eval(script)
    if (!script.lua.includes(RECOVERY)) return run
    return (...params) =>
      Effect.catchCause(run(...params), (cause) =>
        Effect.logWarning("Could not look for the jobs of dead workers, and will look again", cause)
      )
  }
})

export type RedisOptions = Parameters<typeof PersistedQueue.layerStoreRedis>[0]

export const makeRedisStore = (
  options: RedisOptions
): Effect.Effect<PersistedQueue.PersistedQueueStore["Service"], never, Redis | Scope> =>
  Effect.updateService(PersistedQueue.makeStoreRedis(options), Redis, forgiving)
