import { expect, it } from "@effect/vitest"
import { Duration, Effect, Random } from "effect"
import { Budget, Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { PersistedQueue } from "effect/persistence"
import { busy, denied, plain, recorder } from "../support/timeline.ts"
import { alone, shift, stores } from "./shift.ts"

const failing = () => Effect.fail(busy)
const once = (attempt: number) => (attempt === 1 ? failing() : Effect.void)
const named = (count: number) => Array.from({ length: count }, (_, n) => `job ${n}`)
const cap = (retries: number) => RetryFleet.limit({ key: "k", retries, window: "1 minute" })

it.effect("under a default budget, 200 jobs that each fail once all succeed at their second attempt", () =>
  Effect.gen(function* () {
    const policy = Policy.constant(10).pipe(Policy.maxAttempts(2), Policy.withBudget(yield* Budget.make()))
    const { dead, runs } = yield* alone(policy, once, { jobs: named(200), workers: 8 })
    const second = runs.filter(({ attempt }) => attempt === 2)
    expect([dead, runs.length, new Set(second.map(({ id }) => id)).size]).toEqual([[], 400, 200])
    expect(second.filter(({ at }) => at >= 1000).length).toBeGreaterThan(100)
  })
)

it.effect("the cap holds for postponed jobs, which keep all their attempts", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const policy = Policy.constant(0).pipe(Policy.maxAttempts(3), cap(2), Policy.onRetry(record))
    const { dead, runs } = yield* Random.withSeed(alone(policy, failing, { jobs: named(10) }), 1)
    for (const job of named(10)) {
      expect(runs.filter(({ id }) => id === job).map(({ attempt }) => attempt)).toEqual([1, 2, 3])
    }
    // No three retries can share a window, so no five can fall within a minute.
    const retries = runs.filter(({ attempt }) => attempt > 1).map(({ at }) => at)
    expect(Math.min(...retries.slice(4).map((at, n) => at - retries[n]!))).toBeGreaterThan(60_000)
    expect(dead.map(({ attempts, reason }) => [attempts, reason])).toEqual(named(10).map(() => [3, "Attempts"]))
    expect(events.map(({ error }) => error)).toEqual(named(20).map(() => busy))
  })
)

it.effect("a job that is never let through ends at its time limit, with a copy of its error", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const policy = Policy.constant(10).pipe(Policy.upTo("1 minute"), cap(0), Policy.onGiveUp(record))
    const { dead, starts } = yield* alone(policy, failing)
    expect([starts, dead]).toMatchObject([[0], [{ reason: "Time", attempts: 1, error: { _tag: "Busy" }, at: 60_000 }]])
    expect(events.map(plain)).toMatchObject([{ reason: "Time", attempt: 1, elapsed: 60_000, error: { _tag: "Busy" } }])
    const hasty = yield* alone(Policy.upTo(policy, "500 millis"), failing)
    expect(hasty.dead).toMatchObject([{ reason: "Time", at: 500 }])
  })
)

it.effect("a postponement counts toward the limit of later retries", () =>
  Effect.gen(function* () {
    const policy = Policy.constant(1000).pipe(Policy.upTo("10 minutes"), cap(3))
    const { dead, starts } = yield* Random.withSeed(alone(policy, failing), 1)
    expect(starts.slice(0, 4)).toEqual([0, 1000, 2000, 3000])
    expect(starts[4]).toBeGreaterThanOrEqual(60_000)
    expect(starts.at(-1)).toBeLessThanOrEqual(600_000)
    expect(dead).toMatchObject([{ reason: "Time", attempts: starts.length }])
    expect(dead[0]!.at).toBeGreaterThan(599_000)
  })
)

it.effect("a job without a time limit waits for as long as it takes, and asks ever less often", () =>
  Effect.gen(function* () {
    const store = yield* PersistedQueue.PersistedQueueStore
    const waits: Array<number> = []
    const factory = Effect.provideService(PersistedQueue.makeFactory, PersistedQueue.PersistedQueueStore, {
      ...store,
      offer: (options) => (options.delay && waits.push(Duration.toMillis(options.delay)), store.offer(options))
    })
    const policy = Policy.maxAttempts(Policy.constant(0), 2)
    const held = yield* shift(cap(0)(policy), failing).pipe(
      Effect.provideServiceEffect(PersistedQueue.PersistedQueueFactory, factory)
    )
    expect(held).toMatchObject({ starts: [0], dead: [] })
    const least = [1, 2, 4, 8, 16, 32, 64, 128, 150, 150]
    expect(least.map((seconds, n) => Math.floor(waits[n]! / 1000 / seconds))).toEqual(least.map(() => 1))
    const freed = yield* shift(policy, once, { jobs: [] })
    expect(freed.runs).toMatchObject([{ id: "job", attempt: 2 }])
  }).pipe(Effect.provide(stores))
)

it.effect("only the budgets of the error's own branch are asked again", () =>
  Effect.gen(function* () {
    const other = RetryFleet.limit(Policy.constant(0), { key: "other", retries: 0, window: "1 hour" })
    const policy = Policy.match({ Denied: other, Busy: cap(1)(Policy.constant(0)) })
    const handler = (attempt: number, job: string) => (job === "denied" ? Effect.fail(denied) : once(attempt))
    const { runs } = yield* alone(policy, handler, { jobs: ["a", "b", "denied"] })
    expect(runs.filter(({ attempt }) => attempt === 2).map(({ id }) => id)).toEqual(["a", "b"])
  })
)

it.effect("a job at its last attempt ends, though the budget is spent too", () =>
  Effect.gen(function* () {
    const { dead } = yield* alone(Policy.constant(0).pipe(Policy.maxAttempts(1), cap(0)), failing)
    expect(dead).toMatchObject([{ reason: "Attempts", at: 0 }])
  })
)
