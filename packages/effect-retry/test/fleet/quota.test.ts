import { expect, it } from "@effect/vitest"
import { Clock, Effect, Fiber, Layer, Logger } from "effect"
import { Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RateLimiter } from "effect/persistence"
import { TestClock } from "effect/testing"
import { recorder } from "../support/timeline.ts"

const memory = Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)
const down = new RateLimiter.RateLimiterError({ reason: new RateLimiter.RateLimitStoreError({ message: "down" }) })

/** A process whose store is 10 ms away. Each call builds its own policy, and may retry once. */
const process = Effect.gen(function* () {
  const real = yield* RateLimiter.RateLimiter
  const seen = { questions: [] as Array<number | undefined>, warnings: 0, retries: 0 }
  const link = { trip: Effect.sleep(10) as Effect.Effect<void, RateLimiter.RateLimiterError> }
  const limiter: RateLimiter.RateLimiter = {
    ...real,
    consume: (options) => (seen.questions.push(options.tokens), Effect.andThen(link.trip, real.consume(options)))
  }
  const call = (options?: Partial<RetryFleet.Options>) =>
    Effect.fail("down").pipe(
      Effect.retry(
        Policy.constant(0).pipe(
          Policy.maxAttempts(2),
          RetryFleet.limit({ key: "k", retries: 50, window: "1 minute", ...options }),
          Policy.onRetry(() => Effect.sync(() => seen.retries++))
        )
      ),
      Effect.ignore,
      Effect.provideService(RateLimiter.RateLimiter, limiter),
      Effect.provideService(Logger.CurrentLoggers, new Set([Logger.make(() => seen.warnings++)]))
    )
  /** Gives the time that the calls took. */
  const burst = Effect.fnUntraced(function* (calls: number, options?: Partial<RetryFleet.Options>) {
    const start = yield* Clock.currentTimeMillis
    const all = Effect.replicateEffect(call(options), calls, { concurrency: "unbounded", discard: true })
    const fiber = yield* Effect.forkChild(Effect.andThen(all, Clock.currentTimeMillis))
    while (!fiber.pollUnsafe()) yield* TestClock.adjust(10)
    return (yield* Fiber.join(fiber)) - start
  })
  return { seen, link, call, burst }
})

it.effect("a fleet limit counts only real retries, in each window", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const limited = Policy.constant(1000).pipe(
      RetryFleet.limit({ key: "k", retries: 3, window: "1 minute" }),
      RetryFleet.limit({ key: "wider", retries: 99, window: "1 minute" }),
      Policy.maxAttempts(3),
      Policy.onGiveUp(record)
    )
    const starts: Array<number> = []
    const attempt = Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.fail(starts.push(now)))
    const call = Effect.ignore(Effect.retry(attempt, limited))
    yield* Effect.forkChild(Effect.all([call, call, call, Effect.sleep("1 minute"), call]))
    yield* TestClock.adjust("1 hour")
    expect(starts).toEqual([0, 1000, 2000, 2000, 3000, 3000, 63_000, 64_000, 65_000])
    expect(events.map(({ reason }) => reason)).toEqual(["Attempts", "Budget", "Budget", "Attempts"])
  }).pipe(Effect.provide(memory))
)

it.effect("calls that fail together share their questions, and a refusal is remembered until the window ends", () =>
  Effect.gen(function* () {
    const { burst, seen } = yield* process
    yield* burst(1000)
    expect(seen).toEqual({ questions: [1, 49, 1], retries: 50, warnings: 0 })
    yield* TestClock.adjust("59 seconds")
    expect([yield* burst(1000), seen.questions.length, seen.retries]).toEqual([0, 3, 50])
    yield* TestClock.adjust("1 second")
    yield* burst(1000)
    expect(seen.retries).toBe(100)
  }).pipe(Effect.provide(memory))
)

it.effect.each([0, 1, 13, 36, 48, 49])("all that is left is used, when another process took %i", (taken) =>
  Effect.gen(function* () {
    const [here, there] = [yield* process, yield* process]
    yield* here.burst(1)
    yield* there.burst(taken)
    yield* here.burst(200)
    expect([here.seen.retries, there.seen.retries]).toEqual([50 - taken, taken])
    expect(here.seen.questions.length).toBeLessThan(10)
  }).pipe(Effect.provide(memory))
)

it.effect("a store that fails or is silent lets retries through, with one warning for each outage", () =>
  Effect.gen(function* () {
    const { burst, link, seen } = yield* process
    link.trip = Effect.never
    expect([yield* burst(100), yield* burst(100, { timeout: 30 })]).toEqual([250, 30])
    expect(seen).toEqual({ questions: [1, 1], retries: 200, warnings: 1 })
    link.trip = Effect.void
    yield* burst(100)
    link.trip = Effect.fail(down)
    yield* burst(1, { key: "a" })
    yield* burst(1, { key: "b" })
    expect(seen).toMatchObject({ retries: 252, warnings: 2 })
  }).pipe(Effect.provide(memory))
)

it.effect("a store may take its time when there is no timeout", () =>
  Effect.gen(function* () {
    const { burst, link, seen } = yield* process
    link.trip = Effect.sleep(400)
    expect([yield* burst(1, { timeout: Infinity }), seen.warnings]).toEqual([400, 0])
  }).pipe(Effect.provide(memory))
)

it.effect("a caller that is interrupted takes no other caller's answer with it", () =>
  Effect.gen(function* () {
    const { burst, call, seen } = yield* process
    const caller = yield* Effect.forkChild(call(), { startImmediately: true })
    yield* Fiber.interrupt(caller)
    yield* burst(10)
    expect(seen).toMatchObject({ retries: 10, warnings: 0 })
  }).pipe(Effect.provide(memory))
)

it.effect("a refusal is remembered among many other keys", () =>
  Effect.gen(function* () {
    const { burst, link, seen } = yield* process
    link.trip = Effect.void
    yield* burst(51)
    for (let key = 0; key < 200; key++) yield* burst(1, { key: `${key}` })
    const asked = seen.questions.length
    yield* burst(1)
    expect([seen.questions.length - asked, seen.retries]).toEqual([0, 250])
  }).pipe(Effect.provide(memory))
)

it.live("time for which the process is busy does not count toward the timeout", () =>
  Effect.gen(function* () {
    const { call, link, seen } = yield* process
    // The answer is ready two turns of the event loop after a stall that outlasts the timeout.
    const nextTimer = Effect.promise(() => new Promise((resolve) => setTimeout(resolve)))
    const stall = Effect.sync(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300))
    link.trip = Effect.all([nextTimer, stall, nextTimer, nextTimer], { discard: true })
    yield* call()
    expect(seen).toMatchObject({ retries: 1, warnings: 0 })
  }).pipe(Effect.provide(memory))
)
