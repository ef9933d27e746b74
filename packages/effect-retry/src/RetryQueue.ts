/**
 * Durable retries. Effect's `PersistedQueue` stores the jobs and counts their attempts; a policy decides the waits, the
 * limit and what is fatal. Effect marks the queue unstable.
 *
 * @module
 */
import type * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import type * as Schema from "effect/Schema"
import type { PolicyLike } from "./internal/policy/types.ts"
import { openQueue } from "./internal/queue/openQueue.ts"
import { makeRedisStore } from "./internal/queue/redisStore.ts"
import type { DeadJob, Delivery, RetryQueue, WithDeadJobs } from "./internal/queue/types.ts"

export type { DeadJob, Delivery, RetryQueue, WithDeadJobs }

/**
 * A queue on the `PersistedQueueFactory` in the context. A budget or a fleet's cap postpones a job, and never ends it or
 * spends its attempts. `upTo` limits the sum of the policy's waits and the server's hints; a job's time in attempts,
 * postponed or in line for a free worker does not count. Each death adds to `retry_dead_jobs_total`, with `name` as the
 * label `queue`.
 *
 * ```ts
 * import { Console, Effect, Layer, Schema } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryQueue } from "effect-retry/queue"
 * import { PersistedQueue } from "effect/persistence"
 *
 * const program = Effect.gen(function* () {
 *   const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3))
 *   const queue = yield* RetryQueue.make({ name: "emails", schema: Schema.String, policy })
 *   yield* queue.offer("welcome")
 *   yield* queue.take(() => Effect.fail("busy"))
 *   yield* queue.take((job, { attempt }) => Console.log(job, attempt)) // => welcome 2
 * })
 *
 * await Effect.runPromise(Effect.provide(program, Layer.provide(PersistedQueue.layer, PersistedQueue.layerStoreMemory)))
 * ```
 */
export const make: <S extends Schema.Constraint, In, E, R>(options: {
  readonly name: string
  readonly schema: S
  readonly policy: PolicyLike<In, E, R>
}) => Effect.Effect<
  WithDeadJobs<S["Type"], In, E, R, S["EncodingServices"] | S["DecodingServices"]>,
  never,
  PersistedQueue.PersistedQueueFactory
> = openQueue as never

/**
 * Use this in place of `PersistedQueue.layerStoreRedis`, with the same options and the same data. After an outage of
 * Redis, that store no longer recovers the jobs of workers that die. This one does. It also removes the ids that a
 * `RetryQueue` stores for its own entries, which would otherwise stay until `PersistedQueue.layerCleanup` removes them.
 *
 * ```ts
 * import { Effect, Layer, Schema } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryQueue } from "effect-retry/queue"
 * import { PersistedQueue, Redis } from "effect/persistence"
 *
 * // A Redis that is down. An application gives `NodeRedis.layer({ url })` instead.
 * const send = () => Effect.fail(new Redis.RedisError({ cause: "refused" }))
 * const redis = Layer.mock(Redis.Redis, { send, eval: () => send })
 * const store = Layer.provide(RetryQueue.layerStoreRedis({ pollInterval: "100 millis" }), redis)
 *
 * const program = Effect.gen(function* () {
 *   const queue = yield* RetryQueue.make({ name: "emails", schema: Schema.String, policy: Presets.background })
 *   return yield* Effect.flip(queue.offer("welcome"))
 * })
 *
 * const error = await Effect.runPromise(Effect.provide(program, Layer.provide(PersistedQueue.layer, store)))
 * console.log(error._tag) // => PersistedQueueError
 * ```
 */
export const layerStoreRedis: typeof PersistedQueue.layerStoreRedis = (options) =>
  Layer.effect(PersistedQueue.PersistedQueueStore, makeRedisStore(options))
