import { expect, it } from "@effect/vitest"
import { Effect, Fiber, Logger, Option, Schema } from "effect"
import { Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { readFileSync } from "node:fs"
import { busy, denied } from "../support/timeline.ts"
import { alone, open, review, shift, stores } from "./shift.ts"

const policy = Policy.constant(1000).pipe(Policy.maxAttempts(2), Policy.whileTag("Busy"))
const quietly = Effect.provide([stores, Logger.layer([])])
const ids = (jobs: ReadonlyArray<{ readonly id: string }>) => jobs.map(({ id }) => id).toSorted()

const store = (name: string, ...elements: ReadonlyArray<unknown>) =>
  Effect.flatMap(PersistedQueue.make({ name, schema: Schema.Any }), (queue) =>
    Effect.forEach(elements, (element) => queue.offer(element))
  )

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
    yield* Effect.forkChild(Effect.forever(queue.take(() => Effect.fail(denied))))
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

it.effect("version 1 of the stored formats is read", () =>
  Effect.gen(function* () {
    const fixture = JSON.parse(readFileSync(`${import.meta.dirname}/../fixtures/queue-v1.json`, "utf8"))
    for (const name in fixture) yield* store(name, ...fixture[name])
    const timed = Policy.upTo(Policy.constant(1000), "10 seconds")
    const capped = RetryFleet.limit(timed, { key: "k", retries: 0, window: "1 hour" })
    const { dead, runs } = yield* shift(capped, () => Effect.fail(busy), { jobs: [] })
    expect(runs).toEqual([
      { id: "hinted", attempt: 3, at: 0 },
      { id: "overdue", attempt: 41, at: 0 }
    ])
    expect(dead.map(({ attempts, id, payload, reason }) => [id, payload, attempts, reason])).toEqual([
      ["dead", "d", 5, "Attempts"],
      ["hinted", "a", 3, "Time"],
      ["postponed", "b", 1, "Time"],
      ["overdue", "c", 41, "Time"]
    ])
    expect(dead[0]).toMatchObject({ error: { code: "ECONNREFUSED" }, diedAt: new Date("2023-11-14T22:13:20Z") })
  }).pipe(quietly)
)

it.effect("a later version of either format is left whole", () =>
  Effect.gen(function* () {
    const [moved, record] = [{ "~effect-retry/MovedJob": 2, id: "x" }, { "~effect-retry/DeadJob": 2 }]
    yield* store("jobs", moved)
    yield* store("jobs~dead", record)
    const { dead } = yield* shift(policy, () => Effect.void, { jobs: [] })
    expect(dead).toMatchObject([{ reason: "Undecodable", payload: moved }])
    yield* review(yield* open(policy), () => "sendBack")
    const next = (name: string) =>
      Effect.flatMap(PersistedQueue.make({ name, schema: Schema.Any }), (queue) => queue.take(Effect.succeed))
    expect([yield* next("jobs"), yield* next("jobs~dead")]).toEqual([moved, record])
  }).pipe(quietly)
)
