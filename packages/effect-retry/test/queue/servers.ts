/** The store at a URL, with times so short that a dead worker's jobs soon come back. */
import { NodeRedis } from "@effect/platform-node"
import { PgClient } from "@effect/sql-pg"
import { Layer, Redacted } from "effect"
import { PersistedQueue } from "effect/persistence"

const times = { pollInterval: 25, lockRefreshInterval: 250, lockExpiration: 2000 }

export const storeAt = (
  url: string,
  redisStore = PersistedQueue.layerStoreRedis
): Layer.Layer<PersistedQueue.PersistedQueueFactory, unknown> =>
  url.startsWith("redis")
    ? PersistedQueue.layer.pipe(Layer.provide(redisStore(times)), Layer.provide(NodeRedis.layer({ url })))
    : PersistedQueue.layer.pipe(
        Layer.provide(PersistedQueue.layerStoreSql(times)),
        Layer.provide(PgClient.layer({ url: Redacted.make(url) }))
      )
