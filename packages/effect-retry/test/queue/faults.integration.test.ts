import { describe, expect, it, onTestFinished } from "@effect/vitest"
import { Clock, Duration, Effect, Fiber, Layer, Logger, Schema } from "effect"
import { Budget, Policy, TransientError } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { setTimeout as sleep } from "node:timers/promises"
import { Client } from "pg"
import { createClient } from "redis"
import { startRedis } from "../support/databases.ts"
import type { Handler } from "./connect.ts"
import { connect, eventually, operator, postgres, SERVERS } from "./connect.ts"
import { relay } from "./relay.ts"
import { storeAt } from "./servers.ts"

const policy = Policy.constant(10).pipe(Policy.respectRetryAfter, Policy.upTo("1 minute"))
const hint = (retryAfter: number) => Effect.fail(new TransientError({ cause: "busy", retryAfter }))
const numbered = (count: number) => Array.from({ length: count }, (_, n) => `${n}`)

/** With the stores' own locks, which outlast every stall here. */
const patient = { pollInterval: 25 }

type Connection = Awaited<ReturnType<typeof connect>>

const kill = async ({ offer, queue, run }: Connection, ids: Array<string>) => {
  await offer(...ids)
  const take = Effect.provide(
    queue.take(() => Effect.die("bug")),
    Logger.layer([])
  )
  await run(Effect.replicateEffect(take, ids.length, { concurrency: 8 }))
}

/** The live clock, on which each of these waits takes the time that is given for it. */
const hasty = (waits: Record<number, number>): Clock.Clock => {
  const live = Clock.Clock.defaultValue()
  const sleep = (wait: Duration.Duration) =>
    live.sleep(Duration.fromInputUnsafe(waits[Duration.toMillis(wait)] ?? wait))
  return Object.assign(Object.create(live), { sleep })
}

const shown = async ({ queue, run }: Connection, waits = {}) => {
  const ids: Array<string> = []
  const review = queue.reviewDead(({ id }) => Effect.sync(() => (ids.push(id), "keep" as const)))
  await run(Effect.provide(review, [Logger.layer([]), Layer.succeed(Clock.Clock, hasty(waits))]))
  return ids.toSorted()
}

describe.each(SERVERS)("on %s", (_, start) => {
  it("a budget delays jobs far beyond their time limit, and ends none of 140 sound ones among 60 bad", async () => {
    const budget = Effect.runSync(Budget.make({ quietAfter: 300, burst: 20 }))
    const limited = policy.pipe(Policy.upTo({ duration: 100, times: 1 }), Policy.withBudget(budget))
    const queue = await connect((await start()).url, limited, patient)
    const [all, isBad] = [numbered(200), (id: string) => Number(id) % 10 < 3]
    await queue.offer(...all)
    const deaths: Array<string> = []
    queue.work(({ attempt, id }) => (attempt === 1 || isBad(id) ? Effect.fail("busy") : Effect.void), {
      onFailure: (_, { id }) => Effect.sync(() => deaths.push(id))
    })
    await eventually(() => expect([queue.runs.length, deaths.length]).toEqual([400, 60]))
    expect(queue.runs.toSorted()).toEqual(all.flatMap((id) => [`${id} 1`, `${id} 2`]).toSorted())
    expect(deaths.toSorted()).toEqual(all.filter(isBad).toSorted())
  })

  it("40 stops of 8 workers copy none of 1,000 jobs, and run none before its hint", async () => {
    const queue = await connect((await start()).url, policy, patient)
    await queue.offer(...numbered(1000))
    const [failedAt, waits] = [new Map<string, number>(), [] as Array<number>]
    const handler = ({ id }: RetryQueue.Delivery) => {
      if (!failedAt.has(id)) return (failedAt.set(id, Date.now()), hint(1000))
      return (waits.push(Date.now() - failedAt.get(id)!), Effect.void)
    }
    for (let stop = 1; stop <= 40; stop++) {
      queue.work(handler, undefined, 8)
      while (failedAt.size < stop * 20) await sleep(1)
      await queue.stop()
    }
    queue.work(handler, undefined, 8)
    await eventually(() => expect(new Set(queue.runs).size).toBe(2000))
    await sleep(1500)
    expect([queue.runs.length, waits.filter((wait) => wait < 999)]).toEqual([2000, []])
  })

  it("a lost reply or a stall of 12 seconds copies no job and no dead record", async () => {
    const { url } = await start()
    const handler: Handler = ({ attempt, id }) =>
      id.startsWith("dies") ? Effect.die("bug") : attempt === 1 ? hint(100) : Effect.void
    const faults: Record<string, (line: Awaited<ReturnType<typeof relay>>) => Promise<void>> = {
      "moves, stalled": (line) => line.stallReplyTo("MovedJob", 12_000),
      "dies, stalled": (line) => line.stallReplyTo("DeadJob", 12_000),
      "moves, lost": (line) => line.loseReplyTo("MovedJob"),
      "dies, lost": (line) => line.loseReplyTo("DeadJob")
    }
    // Each job meets its fault on a connection of its own, so that the stalls overlap.
    const direct = await connect(url, policy, patient)
    const deliveries: Array<Promise<unknown>> = []
    for (const [id, fault] of Object.entries(faults)) {
      const line = await relay(url)
      const { queue, run } = await connect(line.url, policy, patient)
      const fired = fault(line)
      await direct.offer(id)
      // A retry of an earlier job may come first.
      let isMine = false
      const take = queue.take((job, delivery) => {
        isMine = delivery.id === id
        direct.runs.push(`${delivery.id} ${delivery.attempt}`)
        return handler(delivery, job)
      })
      deliveries.push(run(Effect.provide(Effect.repeat(take, { until: () => isMine }), Logger.layer([]))))
      await fired
    }
    await Promise.all(deliveries)
    direct.work(handler, undefined, 1)
    await sleep(1500)
    await direct.offer("last")
    await eventually(() => expect(direct.runs).toContain("last 2"))
    expect(direct.runs.toSorted().join("; ")).toBe(
      "dies, lost 1; dies, stalled 1; last 1; last 2; moves, lost 1; moves, lost 2; moves, stalled 1; moves, stalled 2"
    )
    expect(await shown(direct)).toEqual(["dies, lost", "dies, stalled"])
  })

  it("a stop as a job dies, or as it is sent back, leaves it in one place", async () => {
    const line = await relay((await start()).url)
    const queue = await connect(line.url, policy, patient)
    await queue.offer("job")
    queue.work(() => Effect.die("bug"))
    await line.stallReplyTo("DeadJob", 500)
    await queue.stop()
    expect(await shown(queue)).toEqual(["job"])
    const stalled = line.stallReplyTo("MovedJob", 500)
    const review = Effect.runFork(queue.queue.reviewDead(() => Effect.succeed("sendBack")))
    await stalled
    await Effect.runPromise(Fiber.interrupt(review))
    await queue.offer("last")
    queue.work(() => Effect.void, undefined, 1)
    await eventually(() => expect(queue.runs).toContain("last 1"))
    expect([queue.runs, await shown(queue)]).toEqual([["job 1", "job 1", "last 1"], []])
  })

  it("reviews show all: two at once, with a poll interval of 8 seconds; and fail once the store is down", async () => {
    const { url } = await start()
    const line = await relay(url)
    const [slow, other] = [await connect(line.url, policy, { pollInterval: 8000 }), await connect(url, policy, patient)]
    const all = numbered(200).toSorted()
    await kill(other, all)
    expect(await Promise.all([shown(slow), shown(other)])).toEqual([all, all])
    expect(await shown(slow)).toEqual(all)
    line.cut()
    await expect(shown(slow, { 30_000: 500 })).rejects.toMatchObject({ _tag: "PersistedQueueError" })
  })

  it("the review after one that was killed shows all", async () => {
    const { url } = await start()
    const queue = await connect(url, policy)
    await kill(queue, numbered(5))
    const victim = operator(url, "hangs")
    await victim.says(/holding/)
    await victim.kill()
    // These stores renew their locks every 250 ms.
    expect(await shown(queue, { 35_000: 1500 })).toEqual(numbered(5))
  })
})

/** Makes one job move twice: once for its hint, and once as it dies. */
const moveTwice = Effect.gen(function* () {
  const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.String, policy })
  yield* queue.offer("job", { id: "own" })
  yield* queue.take(() => hint(20))
  yield* queue.take(() => Effect.die("bug"))
  yield* queue.reviewDead(() => Effect.succeed("discard"))
})

const cleanUp = Effect.flatMap(PersistedQueue.PersistedQueueStore, (store) =>
  Effect.delay(store.cleanup({ timeToLive: Duration.zero, failedTimeToLive: undefined }), 10)
)

describe("the ids of moves", () => {
  const redis = async () => {
    const { url } = await startRedis()
    const client = await createClient({ url })
      .on("error", () => {})
      .connect()
    onTestFinished(() => client.destroy())
    const ids = Effect.promise(async () => [
      ...(await client.zRange("effectq:jobs:ids", 0, -1)),
      ...(await client.zRange("effectq:jobs~dead:ids", 0, -1))
    ])
    return { url, ids }
  }
  const run = <A>(effect: Effect.Effect<A, unknown, any>, store: ReturnType<typeof storeAt>) =>
    Effect.runPromise(Effect.provide(effect, Layer.merge(store, Logger.layer([]))) as Effect.Effect<A>)

  it("leave RetryQueue's Redis store by themselves, in time or when it closes, and the user's own stay", async () => {
    const { ids, url } = await redis()
    const store = storeAt(url, RetryQueue.layerStoreRedis)
    expect((await run(Effect.andThen(moveTwice, ids), store)).length).toBe(3)
    expect(await Effect.runPromise(ids)).toEqual(["own"])

    const other = await redis()
    const swept = Effect.andThen(
      moveTwice,
      Effect.promise(() => eventually(async () => expect(await Effect.runPromise(other.ids)).toEqual(["own"])))
    )
    await run(
      swept,
      Layer.provide(storeAt(other.url, RetryQueue.layerStoreRedis), Layer.succeed(Clock.Clock, hasty({ 60_000: 500 })))
    )
  })

  it("leave Effect's Redis store at its cleanup", async () => {
    const { ids, url } = await redis()
    const [, before, , after] = await run(Effect.all([moveTwice, ids, cleanUp, ids]), storeAt(url))
    expect([before.length, after]).toEqual([3, []])
  })

  it("leave PostgreSQL at its cleanup, which spares the lock of reviews", async () => {
    const { url } = await postgres()
    await run(Effect.andThen(moveTwice, cleanUp), storeAt(url))
    const client = new Client(url)
    await client.connect()
    onTestFinished(() => client.end())
    expect((await client.query("SELECT id FROM effect_queue")).rows).toEqual([{ id: "jobs~review" }])
  })
})
