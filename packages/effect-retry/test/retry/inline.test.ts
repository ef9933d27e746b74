import { describe, expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, Exit, Schedule, Stream } from "effect"
import { Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { TestClock } from "effect/testing"
import { busy, denied, errorOf, failing, plain, recorder } from "../support/timeline.ts"

const policy = Policy.exponential("1 second").pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))

const looping = (
  operation: Effect.Effect<unknown, unknown>,
  options?: Parameters<typeof Retry.loop<unknown, never, never, unknown>>[1]
) =>
  RetryTest.run(
    Effect.gen(function* () {
      const loop = yield* Retry.loop(policy, options)
      for (;;) {
        const result = yield* Effect.result(operation)
        if (result._tag === "Success") return (yield* loop.current).attempt
        yield* loop.retry(result.failure)
      }
    })
  )

describe("Retry.loop", () => {
  it.effect("ends by the caller's return, a fatal error or exhaustion", () =>
    Effect.gen(function* () {
      expect(yield* looping(RetryTest.script(Effect.fail(busy), Effect.void))).toMatchObject({
        starts: [0, 1000],
        exit: Exit.succeed(2)
      })
      expect(errorOf(yield* looping(failing<unknown>(busy, denied)))).toBe(denied)
      expect(plain(errorOf(yield* looping(failing())))).toMatchObject({
        reason: "Attempts",
        attempts: 3,
        elapsed: 3000
      })
    })
  )

  it.effect("takes a deadline, a stop and a signal", () =>
    Effect.gen(function* () {
      expect(plain(errorOf(yield* looping(failing(), { deadline: 2000 })))).toMatchObject({
        reason: "Time",
        elapsed: 1000
      })
      expect(plain(errorOf(yield* looping(failing(), { stop: Effect.void })))).toMatchObject({
        reason: "Stopped",
        attempts: 1
      })
      const stop = Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.sleep(1500 - now))
      expect(plain(errorOf(yield* looping(failing(), { stop })))).toMatchObject({
        reason: "Stopped",
        attempts: 2,
        elapsed: 1500
      })
      expect(Exit.hasInterrupts((yield* looping(failing(), { signal: AbortSignal.abort() })).exit)).toBe(true)
    })
  )

  it.effect("hasNext uses nothing up, and tells no observer", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const stock = Schedule.upTo(Schedule.exponential(100), { times: 2 })
      const loop = yield* Retry.loop(stock.pipe(Policy.onRetry(record), Policy.onGiveUp(record)))
      expect([yield* loop.hasNext(), yield* loop.hasNext(), events]).toEqual([true, true, []])
      expect([yield* loop.next(), yield* loop.next(busy)].map(Duration.toMillis)).toEqual([100, 200])
      expect([yield* loop.hasNext(), events.length]).toEqual([false, 2])
      const ended = yield* Effect.flip(loop.next())
      expect([ended.reason, yield* Effect.flip(loop.next()), yield* loop.hasNext()]).toEqual(["Schedule", ended, false])
      expect(events.map(({ reason }) => reason)).toEqual([undefined, undefined, "Schedule"])
    })
  )

  it.effect("asking hasNext before an attempt changes nothing about what follows it", () =>
    Effect.gen(function* () {
      const after = Effect.fn(function* (each: Policy.Policy, takes: number, error: unknown) {
        const loop = yield* Retry.loop(each)
        yield* TestClock.adjust(yield* loop.next(busy))
        yield* TestClock.adjust(takes / 2)
        yield* loop.hasNext()
        yield* TestClock.adjust(takes / 2)
        return yield* Effect.match(loop.next(error), {
          onSuccess: Duration.toMillis,
          onFailure: (failure: any) => failure.reason ?? failure
        })
      })
      expect(yield* after(Policy.maxAttempts(policy, 2), 0, denied)).toBe(denied)
      expect(yield* after(Policy.upTo(policy, "4 seconds"), 1500, busy)).toBe("Time")
      expect(yield* after(Policy.resetAfter(policy, 500), 500, busy)).toBe(1000)
      expect(yield* after(Policy.resetAfter(policy, 500), 498, busy)).toBe(2000)
    })
  )
})

describe("Retry.attempts", () => {
  const timelineOf = (stream: Stream.Stream<Retry.Attempt, unknown>) =>
    RetryTest.run(Stream.runForEach(stream, () => RetryTest.script(Effect.void)))

  it.effect("fails when it runs out", () =>
    Effect.gen(function* () {
      const run = yield* timelineOf(Retry.attempts(policy))
      expect([run.starts, run.elapsed, errorOf(run).reason]).toEqual([[0, 1000, 3000], 3000, "Attempts"])
    })
  )

  it.effect("numbers its attempts afresh each time that it is run", () =>
    Effect.gen(function* () {
      const numbers = Retry.attempts(Policy.constant(0)).pipe(
        Stream.map(({ attempt }) => attempt),
        Stream.take(3),
        Stream.runCollect
      )
      expect([yield* numbers, yield* numbers]).toEqual([
        [1, 2, 3],
        [1, 2, 3]
      ])
    })
  )
})
