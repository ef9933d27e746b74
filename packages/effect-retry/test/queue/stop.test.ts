import { expect, it } from "@effect/vitest"
import { Clock, Effect, Fiber, Logger } from "effect"
import { Policy, TransientError } from "effect-retry"
import { TestClock } from "effect/testing"
import { busy, denied } from "../support/timeline.ts"
import { onStore, open, review, shift, stepped, stores } from "./shift.ts"

const policy = Policy.constant(10).pipe(
  Policy.respectRetryAfter,
  Policy.upTo("1 hour"),
  Policy.untilInput((error) => error === denied)
)
const hinted = () => Effect.fail(new TransientError({ cause: busy, retryAfter: "50 seconds" }))
const quietly = Effect.provide([stores, Logger.layer([])])

/** Offers are stored at once, and answered late. */
const slow = onStore((store) => ({ offer: (options) => Effect.andThen(store.offer(options), Effect.sleep(2000)) }))

/** Runs the work, stops it after a while, and gives the time at which the stop was over. The clock is left at 30 s. */
const stopAfter = (millis: number, work: Effect.Effect<unknown, unknown>) =>
  Effect.gen(function* () {
    const { clock, until } = yield* stepped
    const stopping = Effect.andThen(Effect.timeoutOption(work, millis), Clock.currentTimeMillis)
    const fiber = yield* Effect.forkChild(Effect.provideService(stopping, Clock.Clock, clock))
    yield* until(30_000)
    return yield* Fiber.join(fiber)
  })

const offerOne = Effect.flatMap(open(policy), (queue) => queue.offer("job", { id: "job" }))
const afterwards = shift(policy, () => Effect.void, { jobs: [] })

/** One more run, and no sooner than the hint of 50 s, of which 30 have passed. */
const expectOneRetryAfterHint = Effect.map(afterwards, ({ dead, runs }) => {
  expect([runs, dead]).toMatchObject([[{ attempt: 2 }], []])
  expect(runs[0]!.at).toBeGreaterThanOrEqual(20_000)
})

it.effect("a stop during a move waits for it, and leaves one job", () =>
  Effect.gen(function* () {
    yield* offerOne
    expect(yield* stopAfter(1000, (yield* slow(open(policy))).take(hinted))).toBe(2000)
    yield* expectOneRetryAfterHint
  }).pipe(quietly)
)

it.effect("a stop during onRetry waits for it, and keeps the hint", () =>
  Effect.gen(function* () {
    yield* offerOne
    const queue = yield* open(Policy.onRetry(policy, () => Effect.sleep(3000)))
    expect(yield* stopAfter(1000, queue.take(hinted))).toBe(3000)
    yield* expectOneRetryAfterHint
  }).pipe(quietly)
)

it.effect("a stop cuts observers short after 15 seconds, and still keeps the hint", () =>
  Effect.gen(function* () {
    yield* offerOne
    const hanging = () => Policy.onRetry(() => Effect.never)
    const queue = yield* open(policy.pipe(hanging(), hanging()))
    expect(yield* stopAfter(1000, queue.take(hinted))).toBe(16_000)
    yield* expectOneRetryAfterHint
  }).pipe(quietly)
)

it.effect("a stop as a job dies leaves one dead record", () =>
  Effect.gen(function* () {
    yield* offerOne
    expect(
      yield* stopAfter(
        1000,
        (yield* slow(open(policy))).take(() => Effect.fail(denied))
      )
    ).toBe(2000)
    expect(yield* afterwards).toMatchObject({ runs: [], dead: [{ id: "job" }] })
  }).pipe(quietly)
)

it.effect("a stop during sendBack leaves the job live, and not dead too", () =>
  Effect.gen(function* () {
    yield* offerOne
    yield* (yield* open(policy)).take(() => Effect.fail(denied))
    // The lock and two markers are offered first.
    const sendBack = (yield* slow(open(policy))).reviewDead(() => Effect.succeed("sendBack"))
    expect(yield* stopAfter(7000, sendBack)).toBe(8000)
    expect(yield* afterwards).toMatchObject({ runs: [{ id: "job", attempt: 1 }], dead: [] })
  }).pipe(quietly)
)

it.effect("a stop does not wait for a handler, or for a job to come", () =>
  Effect.gen(function* () {
    yield* offerOne
    const take = (yield* open(policy)).take(() => Effect.never)
    expect(yield* stopAfter(1000, Effect.all([take, take], { concurrency: 2 }))).toBe(1000)
    expect((yield* afterwards).runs).toMatchObject([{ attempt: 1 }])
  }).pipe(quietly)
)

it.effect.each([
  ["in its handler", () => Effect.never, 6000],
  ["after a success", () => Effect.void, 6000],
  ["in a move", hinted, 21_000],
  ["at a death", () => Effect.fail(denied), 21_000]
] as const)("while the store is down, a stop %s takes 20 seconds at most, and loses nothing", ([, handler, ended]) =>
  Effect.gen(function* () {
    yield* offerOne
    const backUp = Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.sleep(Math.max(0, 60_000 - now)))
    const down = onStore((store) => ({
      offer: () => Effect.never,
      take: (options) => Effect.tap(store.take(options), () => Effect.addFinalizer(() => backUp))
    }))
    let succeeded = 0
    const take = (yield* down(open(policy))).take(() =>
      Effect.map<unknown, unknown, never, number>(handler(), () => succeeded++)
    )
    expect(yield* stopAfter(1000, take)).toBe(ended)
    yield* TestClock.adjust("30 seconds")
    expect(succeeded + (yield* afterwards).runs.length).toBe(1)
    expect(yield* review(yield* open(policy))).toEqual([])
  }).pipe(quietly)
)
