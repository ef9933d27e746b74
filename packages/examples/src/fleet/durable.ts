/**
 * Durable retries. `node durable.ts 1000` stores that many jobs, and `node durable.ts` works on them. Start several
 * workers and kill any. Every tenth job is fatal, and every third fails twice first. Outcomes go to Redis hashes.
 */
import { NodeRuntime } from "@effect/platform-node"
import { Cause, Console, Effect, Layer, Schema } from "effect"
import { isTransient, Policy, TransientError } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue, Redis } from "effect/persistence"
import { redis } from "./redis.ts"

const policy = Policy.exponential("50 millis").pipe(
  Policy.jittered,
  Policy.maxAttempts(5),
  Policy.whileInput(isTransient)
)

const program = Effect.gen(function* () {
  const { send } = yield* Redis.Redis
  const queue = yield* RetryQueue.make({ name: "emails", schema: Schema.Int, policy })
  const count = Number(process.argv[2] ?? 0)
  if (count > 0)
    return yield* Effect.forEach(Array(count).keys(), (job) => queue.offer(job, { id: `${job}` }), { discard: true })

  const handle = Effect.fn(function* (job: number, { attempt, id }: RetryQueue.Delivery) {
    yield* send("HINCRBY", "emails:runs", id, "1")
    yield* Effect.sleep("20 millis")
    if (job % 10 === 0) return yield* Effect.fail("no such address")
    if (job % 3 === 0 && attempt < 3) return yield* new TransientError({ cause: "mail server busy" })
    return yield* send("HSET", "emails:sent", id, `${attempt}`)
  })
  const work = queue.take(handle, {
    onFailure: (_, { cause, id }) => send("HSET", "emails:failed", id, String(Cause.squash(cause)))
  })
  yield* Console.log("working")
  yield* Effect.replicateEffect(Effect.forever(work), 8, { concurrency: "unbounded" })
})

// A dead worker's jobs come back when its locks expire. These times are short, to show that quickly.
const store = RetryQueue.layerStoreRedis({
  pollInterval: "25 millis",
  lockRefreshInterval: "500 millis",
  lockExpiration: "4 seconds"
})

program.pipe(
  Effect.provide(PersistedQueue.layer.pipe(Layer.provide(store), Layer.provideMerge(redis))),
  NodeRuntime.runMain
)
