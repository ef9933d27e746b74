/** The cost of a job in a `RetryQueue`, beside a bare `PersistedQueue`. It starts a `redis-server` of its own. */
import { NodeRedis } from "@effect/platform-node"
import { Effect, Layer, ManagedRuntime, Schema } from "effect"
import { Presets } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { spawn } from "node:child_process"
import { on, once } from "node:events"
import type { AddressInfo } from "node:net"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { ratio, table, target } from "./measure.ts"

const schema = Schema.Struct({ to: Schema.String, template: Schema.Int })
const JOBS = 1000
const SHARE = "Our throughput, as a share of the bare queue's"

interface Queue {
  readonly offer: (job: typeof schema.Type) => Effect.Effect<unknown, unknown>
  readonly take: (handler: () => Effect.Effect<void>) => Effect.Effect<unknown, unknown>
}

const repeat = (effect: Effect.Effect<unknown, unknown>, concurrency: number) =>
  Effect.runPromise(Effect.replicateEffect(effect, JOBS, { concurrency, discard: true }))

/** Nanoseconds for each job, by the wall clock. Only the workers are timed, because both queues offer with the same code. */
const round = async (queue: Queue, workers: number) => {
  await repeat(queue.offer({ to: "a@example.com", template: 1 }), 64)
  const start = performance.now()
  await repeat(
    queue.take(() => Effect.void),
    workers
  )
  return ((performance.now() - start) * 1e6) / JOBS
}

/** Gives our throughput as a share of the bare queue's. */
const measure = async (
  store: Layer.Layer<PersistedQueue.PersistedQueueStore, unknown>,
  where: string,
  workers: number
) => {
  const runtime = ManagedRuntime.make(Layer.provide(PersistedQueue.layer, store))
  const queues = [
    await runtime.runPromise(PersistedQueue.make({ name: "bare", schema })),
    await runtime.runPromise(RetryQueue.make({ name: "ours", schema, policy: Presets.background }))
  ]
  const samples = queues.map((): Array<number> => [])
  for (let index = -8; index < 80; index++) {
    // In the order ABBA, so that neither always follows the other.
    const which = ((index + 9) >> 1) & 1
    const time = await round(queues[which]!, workers)
    if (index >= 0) samples[which]!.push(time)
  }
  await runtime.dispose()
  // The mean, because a median would leave out the rounds that pay for collecting garbage.
  const [bare, ours] = samples.map((times) => times.reduce((a, b) => a + b) / times.length) as [number, number]
  table(`A job that is taken and succeeds, ${where}, ${workers} at a time`, "ns", {
    PersistedQueue: bare,
    RetryQueue: ours
  })
  return bare / ours
}

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}

export const queue = async (): Promise<void> => {
  ratio(SHARE, await measure(PersistedQueue.layerStoreMemory, "in memory", 1))
  const port = await freePort()
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], { cwd: tmpdir() })
  try {
    await once(server, "spawn")
    for await (const [text] of on(server.stdout, "data", { close: ["close"] }))
      if (`${text}`.includes("Ready to accept")) break
    const store = Layer.provide(RetryQueue.layerStoreRedis(), NodeRedis.layer({ url: `redis://127.0.0.1:${port}` }))
    for (const workers of [1, 8, 64]) {
      target(SHARE, await measure(store, "on Redis", workers), "at least", 0.75)
    }
  } finally {
    server.kill()
  }
}
