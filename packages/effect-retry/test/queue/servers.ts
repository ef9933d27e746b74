/** The store at a URL, with times so short that a dead worker's jobs soon come back. */
import { NodeRedis } from "@effect/platform-node"
import { PgClient } from "@effect/sql-pg"
import { Layer, Redacted } from "effect"
import { PersistedQueue } from "effect/persistence"

const SHORT = { pollInterval: 25, lockRefreshInterval: 250, lockExpiration: 2000 }

export type Times = Partial<typeof SHORT>

export const storeAt = (
  url: string,
  redisStore = PersistedQueue.layerStoreRedis,
  times: Times = SHORT
): Layer.Layer<PersistedQueue.PersistedQueueFactory | PersistedQueue.PersistedQueueStore, unknown> =>
  url.startsWith("redis")
    ? PersistedQueue.layer.pipe(Layer.provideMerge(redisStore(times)), Layer.provide(NodeRedis.layer({ url })))
    : PersistedQueue.layer.pipe(
        Layer.provideMerge(PersistedQueue.layerStoreSql(times)),
        Layer.provide(PgClient.layer({ url: Redacted.make(url) }))
      )
