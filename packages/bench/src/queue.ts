/** The cost of a job in a `RetryQueue`, beside a bare `PersistedQueue`. */
import { Effect, Layer, Schema } from "effect"
import { Presets } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { table, target } from "./measure.ts"

const schema = Schema.Struct({ to: Schema.String, template: Schema.Int })
const BATCH = 100

interface Queue {
  readonly offer: (job: typeof schema.Type) => Effect.Effect<unknown, unknown>
  readonly take: (handler: () => Effect.Effect<void>) => Effect.Effect<unknown, unknown>
}

const contenders: Record<string, Effect.Effect<Queue, never, PersistedQueue.PersistedQueueFactory>> = {
  PersistedQueue: PersistedQueue.make({ name: "jobs", schema }),
  RetryQueue: RetryQueue.make({ name: "jobs", schema, policy: Presets.background })
}

/** Nanoseconds of CPU time for each job, which other work on the machine disturbs less than it does the wall clock. */
const round = (make: (typeof contenders)[string], batches: number) =>
  Effect.gen(function* () {
    const queue = yield* make
    const each = (effect: Effect.Effect<unknown, unknown>) => Effect.replicateEffect(effect, BATCH, { discard: true })
    const batch = Effect.andThen(
      each(queue.offer({ to: "a@example.com", template: 1 })),
      each(queue.take(() => Effect.void))
    )
    const before = process.cpuUsage()
    yield* Effect.replicateEffect(batch, batches, { discard: true })
    const { system, user } = process.cpuUsage(before)
    return ((user + system) * 1000) / (batches * BATCH)
  }).pipe(Effect.provide(Layer.provide(PersistedQueue.layer, PersistedQueue.layerStoreMemory)), Effect.runPromise)

/** The memory store costs least, so ours is the largest share of a job there. */
export const queue = async (): Promise<void> => {
  const names = Object.keys(contenders)
  const samples = names.map((): Array<number> => [])
  for (let turn = -6; turn < 402; turn++) {
    // In the order ABBA, so that neither always follows the other.
    const which = ((turn + 7) >> 1) & 1
    const cost = await round(contenders[names[which]!]!, 20)
    if (turn >= 0) samples[which]!.push(cost)
  }
  // The mean, because a median would leave out the rounds that pay for collecting garbage.
  const [bare, ours] = samples.map((costs) => costs.reduce((a, b) => a + b) / costs.length) as [number, number]
  table("A job that is offered, taken and succeeds, on the memory store", "ns", {
    PersistedQueue: bare,
    RetryQueue: ours
  })
  target("RetryQueue's throughput, as a share of the bare queue's", bare / ours, "at least", 0.85)
}
