import { expect, it } from "@effect/vitest"
import { Clock, Effect, Fiber, Logger, Metric, Option, Schema } from "effect"
import { Policy } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { exported } from "../support/exporters.ts"
import { busy, denied } from "../support/timeline.ts"
import { alone, onStore, open, refused, review, shift, stores } from "./shift.ts"

const policy = Policy.constant(1000).pipe(Policy.maxAttempts(2), Policy.whileTag("Busy"))
const quietly = Effect.provide([stores, Logger.layer([])])
const ids = (jobs: ReadonlyArray<{ readonly id: string }>) => jobs.map(({ id }) => id).toSorted()

it.effect("dead jobs are read without harm, sent back under their ids, or discarded", () =>
  Effect.gen(function* () {
    const { dead } = yield* shift(policy, () => Effect.fail(busy), { jobs: ["a", "b", "c"] })
    expect(dead[0]).toEqual({
      id: "a",
      job: Option.some("a"),
      payload: "a",
      reason: "Attempts",
      error: { _tag: "Busy", name: "Busy" },
      attempts: 2,
      diedAt: new Date(1000),
      at: 1000
    })
    const choices = { a: "sendBack", b: "discard", c: "keep" } as const
    expect(ids(yield* review(yield* open(policy), ({ id }) => choices[id as "a"]))).toEqual(["a", "b", "c"])
    const again = yield* shift(policy, () => Effect.fail(busy), { jobs: [] })
    expect(again.runs).toEqual([
      { id: "a", attempt: 1, at: 0 },
      { id: "a", attempt: 2, at: 1000 }
    ])
    expect(ids(again.dead)).toEqual(["a", "c"])
  }).pipe(quietly)
)

it.effect("a review ends, though what it sends back dies again at once", () =>
  Effect.gen(function* () {
    const queue = yield* open(policy)
    yield* queue.offer("a", { id: "a" })
    yield* Effect.forkChild(Effect.forever(queue.take(() => Effect.fail(denied))), { startImmediately: true })
    expect(ids(yield* review(queue, () => "sendBack"))).toEqual(["a"])
    expect(ids(yield* review(queue))).toEqual(["a"])
  }).pipe(quietly)
)

it.effect("a review that fails, is interrupted or makes no choice loses nothing", () =>
  Effect.gen(function* () {
    yield* shift(policy, () => Effect.fail(denied))
    const queue = yield* open(policy)
    expect(yield* Effect.flip(queue.reviewDead(() => Effect.fail("no")))).toBe("no")
    const defect = yield* Effect.catchDefect(
      queue.reviewDead(() => Effect.void as Effect.Effect<never>),
      Effect.succeed
    )
    expect(String(defect)).toContain('"keep", "sendBack" or "discard"')
    const stuck = yield* Effect.forkChild(queue.reviewDead(() => Effect.never))
    yield* Effect.replicateEffect(Effect.yieldNow, 5)
    yield* Fiber.interrupt(stuck)
    expect(ids(yield* review(queue))).toEqual(["job"])
  }).pipe(quietly)
)

it.effect("a payload that no longer decodes is logged and kept whole, until a schema reads it", () =>
  Effect.gen(function* () {
    const numbers = yield* RetryQueue.make({ name: "jobs", schema: Schema.Struct({ n: Schema.Int }), policy })
    yield* numbers.offer({ n: 7 }, { id: "old" })
    const { dead, logs, runs } = yield* shift(policy, () => Effect.void)
    expect([ids(runs), logs]).toEqual([["job"], ["A job is dead (Undecodable), and goes to the queue's dead jobs"]])
    expect(dead).toMatchObject([
      { id: "old", job: Option.none(), payload: { n: 7 }, reason: "Undecodable", attempts: 0 }
    ])
    expect(dead[0]!.error).toMatchObject({ message: expect.stringContaining("Expected string") })
    expect(yield* review(numbers, () => "sendBack")).toMatchObject([{ job: Option.some({ n: 7 }) }])
    const seen: Array<unknown> = []
    yield* numbers.take((job, delivery) => Effect.sync(() => seen.push(job, delivery)))
    expect(seen).toEqual([{ n: 7 }, { id: "old", attempt: 1 }])
  }).pipe(quietly)
)

it.effect("any error can be kept, without the objects that hang from it", () =>
  Effect.gen(function* () {
    const cyclic: any = Object.assign(new Error("x".repeat(5000)), { code: 7n, request: { token: "secret" } })
    cyclic.cause = cyclic
    const hostile = Object.defineProperty({}, "message", { get: () => JSON.parse("{") })
    const errors: Record<string, unknown> = { cyclic, hostile, nothing: undefined, nan: NaN, text: "a\0b" }
    const { dead } = yield* alone(policy, (_, job) => Effect.fail(errors[job]), { jobs: Object.keys(errors) })
    const [first, ...rest] = dead.map(({ error }) => error)
    expect(rest).toEqual(["an unreadable object", null, "NaN", "a\0b"])
    expect(first).toMatchObject({ name: "Error", message: "x".repeat(2000), code: "7", cause: { name: "Error" } })
    expect(JSON.stringify(first)).not.toContain("secret")
  })
)

it.effect(
  "exporters see one count for each death, whether the job is kept or reported, and a zero before the first",
  () =>
    Effect.gen(function* () {
      yield* RetryQueue.make({ name: "quiet", schema: Schema.String, policy })
      yield* (yield* RetryQueue.make({ name: "jobs", schema: Schema.Int, policy })).offer(7)
      yield* shift(policy, (_, job) => (job === "good" ? Effect.void : Effect.fail(busy)), { jobs: ["a", "b", "good"] })
      yield* shift(policy, () => Effect.die("bug"), { jobs: ["reported"], report: () => Effect.void })
      // This one comes back and runs again before the store takes it.
      const until = (yield* Clock.currentTimeMillis) + 200_000
      const full = onStore((store) => ({
        offer: (options) =>
          Effect.flatMap(Clock.currentTimeMillis, (now) =>
            options.name === "jobs~dead" && now < until ? refused : store.offer(options)
          )
      }))
      expect((yield* full(shift(policy, () => Effect.fail(denied), { jobs: ["refused"] }))).runs.length).toBe(2)
      expect(yield* exported("quiet")).toEqual({ 'retry_dead_jobs_total{queue="quiet"}': 0 })
      expect(yield* exported("jobs")).toEqual({ 'retry_dead_jobs_total{queue="jobs"}': 5 })
    }).pipe(quietly, Effect.provideService(Metric.MetricRegistry, new Map()))
)
