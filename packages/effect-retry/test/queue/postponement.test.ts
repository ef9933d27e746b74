import { expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, Random } from "effect"
import { Budget, Policy, Presets, TransientError } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RateLimiter } from "effect/persistence"
import { busy, denied, plain, recorder } from "../support/timeline.ts"
import { alone, onStore, refused, shift, stores } from "./shift.ts"

const failing = () => Effect.fail(busy)
const transient = () => Effect.fail(new TransientError({ cause: busy }))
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

it.effect("a default budget ends none of 140 sound jobs among 60 that always fail", () =>
  Effect.gen(function* () {
    const policy = Policy.withBudget(Presets.background, yield* Budget.make())
    const isBad = (job: string) => Number(job.slice(4)) % 10 < 3
    const handler = (attempt: number, job: string) => (isBad(job) || attempt === 1 ? transient() : Effect.void)
    const { dead, runs } = yield* Random.withSeed(alone(policy, handler, { jobs: named(200), lasts: "4 hours" }), 1)
    expect(dead.filter(({ id }) => !isBad(id))).toEqual([])
    expect(runs.filter(({ attempt, id }) => attempt === 2 && !isBad(id)).length).toBe(140)
  })
)

it.effect("a cap of two a minute lets 200 jobs through, long after their time limit", () =>
  Effect.gen(function* () {
    const handler = (attempt: number) => (attempt === 1 ? transient() : Effect.void)
    const policy = cap(2)(Presets.background)
    const { dead, runs } = yield* Random.withSeed(alone(policy, handler, { jobs: named(200), lasts: "3 hours" }), 1)
    expect([dead, runs.length]).toEqual([[], 400])
  })
)

it.effect.each([
  ["upTo", Policy.upTo("5 seconds")],
  ["maxTotalDelay", Policy.maxTotalDelay("5 seconds")]
] as const)("under %s, a job gets the same attempts whether or not it is postponed", ([, limit]) =>
  Effect.gen(function* () {
    const policy = limit(Policy.jitteredWith(Policy.constant(2000), "full"))
    const ends = (policy: Policy.Policy<any, any, any, any>) =>
      Effect.map(
        alone(policy, failing, { jobs: named(12), lasts: "3 hours", report: () => Effect.void }),
        ({ reported }) =>
          reported
            .map(plain)
            .map(({ attempts, elapsed, reason }) => `${reason} ${attempts} ${elapsed}`)
            .toSorted()
      )
    const free = yield* ends(policy)
    expect(free.length).toBe(12)
    expect(yield* ends(cap(2)(policy))).toEqual(free)
    expect(yield* ends(Policy.withBudget(policy, yield* Budget.make({ burst: 1 })))).toEqual(free)
  })
)

it.effect("the time that a cap takes to answer counts toward no limit", () =>
  Effect.gen(function* () {
    const slow = RetryFleet.limit({ key: "k", retries: 9, window: "1 minute", timeout: "5 seconds" })
    const limiter = { ...(yield* RateLimiter.RateLimiter), consume: () => Effect.never }
    const held = shift(slow(Policy.upTo(Policy.constant(10), "1 second")), once)
    expect(yield* Effect.provideService(held, RateLimiter.RateLimiter, limiter)).toMatchObject({
      starts: [0, 5010],
      dead: []
    })
  }).pipe(Effect.provide(stores))
)

it.effect("a job waits for as long as it takes, whatever its time limit, and asks ever less often", () =>
  Effect.gen(function* () {
    const waits: Array<number> = []
    const watched = onStore((store) => ({
      offer: (options) => (options.delay && waits.push(Duration.toMillis(options.delay)), store.offer(options))
    }))
    const policy = Policy.upTo(Policy.constant(0), { times: 1, duration: "500 millis" })
    expect(yield* watched(shift(cap(0)(policy), failing))).toMatchObject({ starts: [0], dead: [] })
    const least = [1, 2, 4, 8, 16, 32, 64, 128, 150, 150]
    expect(least.map((seconds, n) => Math.floor(waits[n]! / 1000 / seconds))).toEqual(least.map(() => 1))
    const freed = yield* shift(policy, once, { jobs: [] })
    expect(freed.runs).toMatchObject([{ id: "job", attempt: 2 }])
  }).pipe(Effect.provide(stores))
)

it.effect("a store that refuses a postponement for ten minutes spends no attempt, and passes no cap", () =>
  Effect.gen(function* () {
    const full = onStore((store) => ({
      offer: (options) =>
        Effect.flatMap(Clock.currentTimeMillis, (now) => (now > 0 && now < 600_000 ? refused : store.offer(options)))
    }))
    const policy = Policy.maxAttempts(Policy.constant(0), 2)
    const held = yield* full(shift(cap(0)(policy), failing))
    expect(held).toMatchObject({ starts: [0], dead: [] })
    expect(held.logs).toContain("A job could not be stored anew, and will come back")
    expect((yield* shift(policy, once, { jobs: [] })).runs).toMatchObject([{ id: "job", attempt: 2 }])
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
