/** Jobs and workers on the memory store, under the test clock. */
import { Cause, Clock, Duration, Effect, Fiber, Layer, Logger, References, Schema } from "effect"
import type { Policy } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue, RateLimiter } from "effect/persistence"
import { TestClock } from "effect/testing"

export const stores = Layer.merge(
  Layer.provideMerge(PersistedQueue.layer, PersistedQueue.layerStoreMemory),
  Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)
)

export type Store = PersistedQueue.PersistedQueueStore["Service"]

/** Runs an effect on the store in the context, with some of its operations replaced. */
export const onStore = (change: (store: Store) => Partial<Store>) =>
  Effect.provideServiceEffect(
    PersistedQueue.PersistedQueueFactory,
    Effect.updateService(PersistedQueue.makeFactory, PersistedQueue.PersistedQueueStore, (store) => ({
      ...store,
      ...change(store)
    }))
  )

export const refused = Effect.fail(new PersistedQueue.PersistedQueueError({ message: "refused" }))

export const open = (policy: Policy.Policy<any, any, any, any>) =>
  RetryQueue.make({ name: "jobs", schema: Schema.String, policy }) as Effect.Effect<
    RetryQueue.WithDeadJobs<string>,
    never,
    PersistedQueue.PersistedQueueFactory
  >

export const review = <A>(
  queue: RetryQueue.WithDeadJobs<A>,
  choose: (dead: RetryQueue.DeadJob<A>) => "keep" | "sendBack" | "discard" = () => "keep"
) =>
  Effect.gen(function* () {
    const seen: Array<RetryQueue.DeadJob<A>> = []
    const fiber = yield* Effect.forkChild(
      queue.reviewDead((dead) => Effect.sync(() => (seen.push(dead), choose(dead))))
    )
    while (!fiber.pollUnsafe()) yield* TestClock.adjust("1 second")
    yield* Fiber.join(fiber)
    return seen
  })

/** `TestClock.adjust` runs ahead of a fiber that has yielded. This moves to each wake-up only once all work is done. */
export const stepped = Effect.map(TestClock.testClockWith(Effect.succeed), (test) => {
  const wakes = new Set<{ at: number }>()
  // Whatever a worker does, it soon reads the clock.
  let quietTurns = 0
  const clock: Clock.Clock = {
    ...test,
    currentTimeMillisUnsafe: () => ((quietTurns = 0), test.currentTimeMillisUnsafe()),
    currentTimeMillis: Effect.sync(() => clock.currentTimeMillisUnsafe()),
    sleep: (duration) =>
      Effect.suspend(() => {
        const wake = { at: test.currentTimeMillisUnsafe() + Duration.toMillis(duration) }
        wakes.add(wake)
        // Most timeouts never fire, and need no step.
        return Effect.ensuring(
          test.sleep(duration),
          Effect.sync(() => wakes.delete(wake))
        )
      })
  }
  const until = Effect.fnUntraced(function* (end: number) {
    while (true) {
      for (quietTurns = 0; quietTurns < 10; quietTurns++) yield* Effect.yieldNow
      const next = Math.min(...Array.from(wakes, ({ at }) => at))
      if (next > end) return yield* test.setTime(end)
      yield* test.setTime(next)
    }
  })
  return { clock, until }
})

export interface Shift {
  readonly jobs?: ReadonlyArray<string>
  readonly workers?: number
  readonly lasts?: Duration.Input
  readonly report?: (job: string) => Effect.Effect<unknown, unknown>
}

/** Offers the jobs, each under its own name, and works. No worker may end. Times count from the start. */
export const shift = (
  policy: Policy.Policy<any, any, any, any>,
  handler: (attempt: number, job: string) => Effect.Effect<unknown, unknown>,
  { jobs = ["job"], lasts = "1 hour", report, workers = 1 }: Shift = {}
) =>
  Effect.gen(function* () {
    const queue = yield* open(policy)
    const origin = yield* Clock.currentTimeMillis
    const runs: Array<{ id: string; attempt: number; at: number }> = []
    const reported: Array<any> = []
    const logs: Array<string> = []
    for (const job of jobs) yield* queue.offer(job, { id: job })
    const take = queue.take(
      (job, delivery) =>
        Effect.flatMap(Clock.currentTimeMillis, (now) => {
          runs.push({ ...delivery, at: now - origin })
          return handler(delivery.attempt, job)
        }),
      report && {
        onFailure: (job, { cause }) => Effect.map(report(job), () => reported.push(Cause.squash(cause)))
      }
    )
    const logger = Logger.make(({ message }) => logs.push(String(message)))
    const { clock, until } = yield* stepped
    const worker = Effect.forever(take).pipe(
      Effect.provide(Logger.layer([logger])),
      Effect.provideService(Clock.Clock, clock),
      Effect.provideService(References.PreventSchedulerYield, true)
    )
    const fibers = yield* Effect.replicateEffect(Effect.forkChild(worker), workers)
    yield* until(origin + Duration.toMillis(lasts))
    const ended = fibers.map((fiber) => fiber.pollUnsafe()).find(Boolean)
    if (ended) return yield* Effect.die(new Error("A worker ended", { cause: ended }))
    yield* Fiber.interruptAll(fibers)
    const dead = (yield* review(queue)).map((job) => ({ ...job, at: job.diedAt.getTime() - origin }))
    return { runs, starts: runs.map(({ at }) => at), reported, logs, dead }
  })

/** A shift on stores of its own. */
export const alone: (
  ...args: Parameters<typeof shift>
) => Effect.Effect<Effect.Success<ReturnType<typeof shift>>, unknown> = (...args) =>
  Effect.provide(shift(...args), Layer.fresh(stores))
