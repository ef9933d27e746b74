/** The fixtures that are named for a commit hold what that commit's own workers left in a store. Never change a fixture. */
import { expect, it } from "@effect/vitest"
import { Duration, Effect, Exit, Logger, Option, Record, Schema, Scope } from "effect"
import { Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { readFileSync } from "node:fs"
import { busy } from "../support/timeline.ts"
import { onStore, open, review, shift, stores } from "./shift.ts"

const quietly = Effect.provide([stores, Logger.layer([])])
const fixture = (name: string) => JSON.parse(readFileSync(`${import.meta.dirname}/../fixtures/${name}.json`, "utf8"))
const raw = (name: string) => PersistedQueue.make({ name, schema: Schema.Any })

const store = (queues: Record<string, ReadonlyArray<unknown>>) =>
  Effect.forEach(Object.entries(queues), ([name, elements]) =>
    Effect.flatMap(raw(name), (queue) => Effect.forEach(elements, (element) => queue.offer(element)))
  )

/** Stores a commit's entries under their ids, and with their counts of deliveries. */
const restore = Effect.fnUntraced(function* (commit: string) {
  const store = yield* PersistedQueue.PersistedQueueStore
  const entries: Array<{ queue: string; id: string; deliveries: number; element: unknown }> = fixture(`queue-${commit}`)
  const holding = yield* Scope.make()
  for (const { deliveries, element, id, queue: name } of entries) {
    yield* store.offer({ name, id, element, isCustomId: true })
    const take = store.take({ name, maxAttempts: 99, retryDelay: () => Effect.succeed(Duration.zero) })
    yield* Effect.replicateEffect(Effect.exit(Effect.scoped(Effect.andThen(take, Effect.fail("failed")))), deliveries)
    yield* Scope.provide(take, holding)
  }
  yield* Scope.close(holding, Exit.interrupt())
})

const Email = Schema.Struct({ to: Schema.String, at: Schema.Date })
const email = (id: string) => ({ to: `${id}@é.example`, at: new Date(5) })

it.effect.each([
  ["1614ad1", { waiting: 2, fresh: 1 }],
  ["1746205", { postponed: 2, hinted: 2, waiting: 2, sentBack: 1, fresh: 1 }]
] as const)("the jobs that %s stored open whole, at their attempts", ([commit, attempts]) =>
  Effect.gen(function* () {
    yield* restore(commit)
    const queue = yield* RetryQueue.make({ name: "jobs", schema: Email, policy: Policy.none })
    const seen: Record<string, unknown> = {}
    for (const _ in attempts)
      yield* queue.take((job, { attempt, id }) => Effect.sync(() => (seen[id] = [job, attempt])))
    expect(seen).toEqual(Record.map<string, number, unknown>(attempts, (attempt, id) => [email(id), attempt]))
  }).pipe(quietly)
)

it.effect("the dead job that 1746205 stored opens whole", () =>
  Effect.gen(function* () {
    yield* restore("1746205")
    expect(yield* review(yield* RetryQueue.make({ name: "jobs", schema: Email, policy: Policy.none }))).toEqual([
      {
        id: "dead",
        job: Option.some(email("dead")),
        payload: { to: "dead@é.example", at: "1970-01-01T00:00:00.005Z" },
        reason: "Fatal",
        error: { name: "Error", message: "refused", code: "NO" },
        attempts: 1,
        diedAt: new Date(19_500)
      }
    ])
  }).pipe(quietly)
)

it.effect("version 1 of the formats is read, and the time that a job was postponed no longer counts", () =>
  Effect.gen(function* () {
    yield* store(fixture("queue-v1"))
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
      ["overdue", "c", 41, "Time"]
    ])
    expect(dead[0]).toMatchObject({ error: { code: "ECONNREFUSED" }, diedAt: new Date("2023-11-14T22:13:20Z") })
    // It was stored with all of its 10 seconds spent.
    const freed = yield* shift(timed, () => Effect.fail(busy), { jobs: [] })
    expect(freed.runs.map(({ attempt, id }) => `${id} ${attempt}`)).toEqual(
      [2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((n) => `postponed ${n}`)
    )
  }).pipe(quietly)
)

it.effect("a review stores version 1 of its marker and its lock, and reads them", () =>
  Effect.gen(function* () {
    const offered: Record<string, [unknown]> = {}
    const watched = onStore((store) => ({
      offer: (options) => ((offered[options.name] = [options.element]), store.offer(options))
    }))
    const { "jobs~dead": markers, "jobs~review": locks } = fixture("queue-review-v1")
    yield* store({ "jobs~dead": markers })
    yield* (yield* raw("jobs~review")).offer(locks[0], { id: "jobs~review" })
    expect(yield* review(yield* watched(open(Policy.none)))).toEqual([])
    expect(offered).toEqual(fixture("queue-review-v1"))
    for (const [name, left] of [
      ["jobs~dead", 0],
      ["jobs~review", 1]
    ] as const) {
      const taken: Array<unknown> = []
      const hold = (yield* raw(name)).take((element) => (taken.push(element), Effect.never))
      yield* Effect.replicateEffect(Effect.forkChild(hold, { startImmediately: true }), 2)
      expect(taken.length).toBe(left)
    }
  }).pipe(quietly)
)

it.effect("a later version of any format is left whole", () =>
  Effect.gen(function* () {
    const moved = { "~effect-retry/MovedJob": 2, id: "x" }
    const later = [{ "~effect-retry/DeadJob": 2 }, { "~effect-retry/ReviewMarker": 2 }]
    yield* store({ jobs: [moved], "jobs~dead": later })
    const { dead } = yield* shift(Policy.none, () => Effect.void, { jobs: [] })
    expect(dead).toMatchObject([{ reason: "Undecodable", payload: moved }])
    yield* review(yield* open(Policy.none), () => "sendBack")
    const next = (name: string) => Effect.flatMap(raw(name), (queue) => queue.take(Effect.succeed))
    expect([yield* next("jobs"), yield* next("jobs~dead"), yield* next("jobs~dead")]).toEqual([moved, ...later])
  }).pipe(quietly)
)
