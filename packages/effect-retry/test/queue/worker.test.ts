import { expect, it } from "@effect/vitest"
import { Cause, Clock, Context, Duration, Effect, Exit, Fiber, Logger, Schema, Scope } from "effect"
import { Policy, Retry } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { watch } from "../../src/internal/policy/schedule.ts"
import { busy, denied, recorder } from "../support/timeline.ts"
import { alone, onStore, open, refused, shift, stores } from "./shift.ts"

const policy = Policy.exponential(1000).pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))
const report = () => Effect.void
const KEPT = "A job is dead (Fatal), and goes to the queue's dead jobs"

/** Takes the next entry as a worker would that then died: the delivery counts, and nothing is decided. */
const dieOnIt = Effect.flatMap(PersistedQueue.PersistedQueueStore, (store) =>
  Effect.gen(function* () {
    const scope = yield* Scope.make()
    const options = { name: "jobs", maxAttempts: 99, retryDelay: () => Effect.succeed(Duration.zero) }
    yield* Scope.provide(store.take(options), scope)
    yield* Scope.close(scope, Exit.fail("killed"))
  })
)

it.effect("fatal jobs and defects are reported and not retried, and a reported job is not kept", () =>
  Effect.gen(function* () {
    const fatal = yield* alone(policy, (n) => Effect.fail(n === 1 ? busy : denied), { report })
    expect(fatal).toMatchObject({ starts: [0, 1000], reported: [denied], dead: [], logs: [] })
    expect(yield* alone(policy, () => Effect.die("bug"), { report })).toMatchObject({ starts: [0], reported: ["bug"] })
    const thrown = yield* alone(policy, () => JSON.parse("{"))
    expect(thrown.dead).toMatchObject([{ reason: "Defect", attempts: 1, error: { name: "SyntaxError" } }])
  })
)

it.effect("a handler that ends interrupted is that job's defect, and ends no worker", () =>
  Effect.gen(function* () {
    const gone = yield* Effect.forkChild(Effect.never)
    yield* Fiber.interrupt(gone)
    const jobs = Array.from("abcdefghij")
    const { dead, logs, runs } = yield* alone(policy, () => Fiber.join(gone), { jobs, workers: 8 })
    expect([runs.length, dead.map(({ id }) => id).toSorted()]).toEqual([10, jobs])
    expect(dead[0]).toMatchObject({ reason: "Defect", error: { message: expect.stringContaining("interrupted") } })
    expect(logs).toContain("A job's handler ended interrupted")
  })
)

it.effect("an interrupted worker gives its job back, and a plain PersistedQueue's jobs are read", () =>
  Effect.gen(function* () {
    yield* (yield* PersistedQueue.make({ name: "jobs", schema: Schema.String })).offer("stored", { id: "1" })
    const queue = yield* open(policy)
    const options = { onFailure: () => Effect.die("not a failure") }
    const stuck = queue.take(() => Effect.never, options)
    yield* Fiber.interrupt(yield* Effect.forkChild(stuck, { startImmediately: true }))
    const { events, record } = recorder()
    yield* queue.take((job, delivery) => record({ job, ...delivery }), options)
    expect(events).toEqual([{ job: "stored", id: "1", attempt: 1 }])
  }).pipe(Effect.provide(stores))
)

const broken: Record<string, () => Effect.Effect<never, unknown>> = {
  throws: () => JSON.parse("{"),
  fails: () => Effect.fail("no"),
  dies: () => Effect.die("no"),
  "is interrupted": () => Effect.interrupt,
  hangs: () => Effect.never
}

it.effect.each(Object.keys(broken))("an observer that %s is logged, and changes nothing", (how) =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const inner = Policy.constant("20 seconds").pipe(Policy.onRetry(broken[how]!), Policy.onGiveUp(broken[how]!))
    const watched = Policy.match({ Busy: inner }).pipe(Policy.maxAttempts(2), Policy.onRetry(record))
    const { logs, reported, starts } = yield* alone(watched, () => Effect.fail(busy), { report })
    expect([starts, events.length]).toEqual([[0, 20_000], 1])
    expect(reported).toMatchObject([{ reason: "Attempts", cause: busy }])
    expect(logs).toEqual(["An observer of the policy failed", "An observer of the policy failed"])
  })
)

it.effect.each(Object.keys(broken))("a job whose report %s is kept within 10 seconds, and not run again", (how) =>
  Effect.gen(function* () {
    const { dead, logs, runs } = yield* alone(policy, (_, job) => (job === "bad" ? Effect.fail(denied) : Effect.void), {
      jobs: ["bad", "good"],
      report: broken[how]!
    })
    const at = how === "hangs" ? 10_000 : 7000
    expect(runs).toMatchObject([
      { id: "bad", at: 0 },
      { id: "good", at }
    ])
    expect(dead).toMatchObject([{ id: "bad", reason: "Fatal", attempts: 1, error: { _tag: "Denied" }, at }])
    expect(logs).toEqual(["onFailure failed", KEPT])
  })
)

it.effect("a report that fails for a moment is tried again", () =>
  Effect.gen(function* () {
    let outages = 3
    const flaky = () => (outages-- > 0 ? Effect.fail("down") : Effect.void)
    expect(yield* alone(policy, () => Effect.fail(denied), { report: flaky })).toMatchObject({
      starts: [0],
      reported: [denied],
      dead: []
    })
  })
)

it.effect("a guard that breaks ends the job, with the job's own error", () =>
  Effect.gen(function* () {
    const guarded = Policy.whileInput(policy, (): boolean => JSON.parse("{"))
    const { dead, logs, starts } = yield* alone(guarded, () => Effect.fail(busy))
    expect([starts, dead]).toMatchObject([[0], [{ reason: "Defect", error: { _tag: "Busy" } }]])
    expect(logs[0]).toBe("The policy failed on a job's error")
  })
)

it.effect("a job that the store will not keep as dead for two minutes stays in the queue", () =>
  Effect.gen(function* () {
    const full = onStore((store) => ({
      offer: (options) =>
        Effect.flatMap(Clock.currentTimeMillis, (now) =>
          options.name === "jobs~dead" && now < 125_000 ? refused : store.offer(options)
        )
    }))
    const { dead, starts } = yield* full(shift(policy, () => Effect.fail(denied)))
    expect([starts, dead]).toMatchObject([[0, 127_000], [{ reason: "Fatal" }]])
  }).pipe(Effect.provide(stores))
)

it.effect("a store that cannot settle a delivery ends no worker", () =>
  Effect.gen(function* () {
    const down = onStore((store) => ({
      take: (options) =>
        Effect.tap(store.take(options), () =>
          Effect.addFinalizer(() => (options.name === "jobs" ? Effect.die("down") : Effect.void))
        )
    }))
    const { logs, runs } = yield* down(shift(policy, () => Effect.void, { jobs: ["a", "b"] }))
    expect([runs.length, logs[0]]).toEqual([2, "A job could not be settled, and will come back"])
  }).pipe(Effect.provide(stores))
)

it.effect("what a handler forks belongs to its worker, and outlives the job", () =>
  Effect.gen(function* () {
    const queue = yield* open(policy)
    yield* queue.offer("job")
    const children: Array<Fiber.Fiber<never>> = []
    yield* queue.take(() => Effect.map(Effect.forkChild(Effect.never), (child) => children.push(child)))
    expect(children.map((child) => child.pollUnsafe())).toEqual([undefined])
  }).pipe(Effect.provide(stores))
)

it.effect("Retry.current is the job's attempt, whatever loop the worker runs in", () =>
  Effect.gen(function* () {
    const seen: Array<number> = []
    const queue = yield* open(Policy.constant(0))
    yield* queue.offer("job")
    yield* queue.offer("job")
    const look = Effect.flatMap(Retry.current, ({ attempt }) => Effect.fail(seen.push(attempt)))
    yield* Effect.repeat(
      queue.take(() => look),
      { times: 4 }
    )
    expect(seen).toEqual([1, 1, 2, 2, 3])
  }).pipe(Effect.provide(stores))
)

it.effect("a job that kills its workers gets three deliveries beyond its limit", () =>
  Effect.gen(function* () {
    const queue = yield* open(policy)
    yield* queue.offer("job", { id: "poison" })
    yield* Effect.replicateEffect(dieOnIt, 5)
    const { events, record } = recorder()
    const sixth = queue.take((_, delivery) => Effect.andThen(record(delivery), Effect.never))
    const worker = yield* Effect.forkChild(sixth, { startImmediately: true })
    yield* Fiber.interrupt(worker)
    expect(events).toEqual([{ id: "poison", attempt: 6 }])
    yield* dieOnIt
    const { dead, runs } = yield* shift(policy, () => Effect.void, { jobs: [] })
    expect([runs, dead]).toMatchObject([[], [{ id: "poison", reason: "Crashed", attempts: 6 }]])
  }).pipe(Effect.provide(stores))
)

it.effect("a job that was waiting when its limit was lowered runs once more, and ends with its own error", () =>
  Effect.gen(function* () {
    const limit = (attempts: number) => Policy.maxAttempts(Policy.constant("1 minute"), attempts)
    yield* shift(limit(20), () => Effect.fail(busy), { jobs: ["lucky", "unlucky"], lasts: "8 minutes" })
    const after = yield* shift(limit(2), (_, job) => (job === "lucky" ? Effect.void : Effect.fail(busy)), { jobs: [] })
    expect(after.runs.map(({ attempt, id }) => `${id} ${attempt}`).toSorted()).toEqual(["lucky 10", "unlucky 10"])
    expect(after.dead).toMatchObject([{ id: "unlucky", reason: "Attempts", attempts: 10, error: { _tag: "Busy" } }])
  }).pipe(Effect.provide(stores))
)

it.effect("a report is given the job, its id and its attempt", () =>
  Effect.gen(function* () {
    const queue = yield* RetryQueue.make({ name: "dates", schema: Schema.Date, policy })
    yield* queue.offer(new Date(5), { id: "1" })
    const { events, record } = recorder()
    yield* queue.take(() => Effect.fail(denied), { onFailure: (job, failure) => record({ job, ...failure }) })
    expect(events).toMatchObject([{ job: new Date(5), id: "1", attempt: 1 }])
    expect(Cause.squash(events[0]!.cause)).toBe(denied)
    expect(() => queue.take(report, { onFailur: report } as never)).toThrow('"onFailur"')
    expect(() => queue.take(report, { onFailure: 1 } as never)).toThrow("onFailure")
  }).pipe(Effect.provide([stores, Logger.layer([])]))
)

it.effect("workers that fail together each leave their own wait", () =>
  Effect.gen(function* () {
    const byError = Policy.maxAttempts(
      Policy.custom(({ error }) => error as number),
      2
    )
    const handler = (_: number, job: string) => Effect.delay(Effect.fail(Number(job)), 1)
    const { runs } = yield* alone(byError, handler, { jobs: ["3000", "1000", "2000"], workers: 3 })
    expect(runs.slice(3).map(({ at, id }) => [id, at])).toEqual([
      ["1000", 1001],
      ["2000", 2001],
      ["3000", 3001]
    ])
  })
)

it.effect("one take passes over a payload that does not decode", () =>
  Effect.gen(function* () {
    yield* (yield* PersistedQueue.make({ name: "jobs", schema: Schema.Int })).offer(7)
    const queue = yield* open(policy)
    yield* queue.offer("job")
    const { events, record } = recorder()
    yield* queue.take((job) => record({ job }))
    expect(events).toEqual([{ job: "job" }])
  }).pipe(Effect.provide([stores, Logger.layer([])]))
)

it.effect("watchers hear once of each job's start, in the worker's context, and of a success after a retry", () =>
  Effect.gen(function* () {
    const heard: Array<string> = []
    const Team = Context.Reference("Team", { defaultValue: () => "none" })
    const policy = watch(Policy.maxAttempts(Policy.constant(10), 3), {
      text: "",
      started: (start) => void heard.push(`started for ${Context.get(start!.context, Team)}`),
      onRecovery: () =>
        Effect.andThen(
          Effect.sync(() => heard.push("recovered")),
          Effect.die("bug")
        )
    }) as Policy.Policy
    const handler = (attempt: number, job: string) => (attempt > Number(job) ? Effect.void : Effect.fail(busy))
    const { dead, runs } = yield* Effect.provideService(alone(policy, handler, { jobs: ["0", "2", "3"] }), Team, "mail")
    expect(heard).toEqual(["started for mail", "started for mail", "started for mail", "recovered"])
    expect([runs.length, dead.map(({ id }) => id)]).toEqual([7, ["3"]])
  })
)
