import { expect, it } from "@effect/vitest"
import { Effect, Layer, Logger, Schema } from "effect"
import { Policy } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue, Redis } from "effect/persistence"
import { TestClock } from "effect/testing"
import { makeRecoveringStore } from "../../src/internal/queue/redisStore.ts"

const down = () => Effect.fail(new Redis.RedisError({ cause: "down" }))
const redis = Layer.mock(Redis.Redis, { send: down, eval: () => down })

const logsOf = (effect: Effect.Effect<unknown, unknown, Redis.Redis>) => {
  const logs: Array<string> = []
  const logger = Logger.layer([Logger.make(({ message }) => logs.push(String(message)))])
  return Effect.as(Effect.provide(effect, [redis, logger]), logs)
}

it.effect("Effect's script that recovers jobs is found, and runs again after it has failed", () =>
  Effect.gen(function* () {
    const work = Effect.gen(function* () {
      const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.String, policy: Policy.none })
      yield* Effect.forkChild(queue.take(() => Effect.void))
      yield* TestClock.adjust(2500)
    })
    const store = Layer.provide(PersistedQueue.layer, RetryQueue.layerStoreRedis({ lockRefreshInterval: 1000 }))
    const logs = yield* logsOf(Effect.provide(work, store))
    expect(logs.filter((log) => log.includes("does not know this version"))).toEqual([])
    expect(logs.filter((log) => log.startsWith("Could not look for the jobs of dead workers")).length).toBe(3)
  })
)

it.effect.each([
  ["no script", "words that Effect has dropped"],
  ["several scripts", "redis.call"]
])("the store warns once when the words match %s", ([, words]) =>
  Effect.gen(function* () {
    const logs = yield* logsOf(Effect.scoped(makeRecoveringStore(undefined, words)))
    expect(logs).toEqual([expect.stringContaining("does not know this version of Effect's store")])
  })
)
