import { describe, expect, it } from "@effect/vitest"
import { Cause, Deferred, Duration, Effect, Exit, Fiber, Schedule } from "effect"
import {
  FatalError,
  InvalidPolicyError,
  isTransient,
  NotReadyError,
  Policy,
  Retry,
  RetryExhausted,
  TransientError
} from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import {
  busy,
  denied,
  errorOf,
  failAfter,
  failing,
  plain,
  recorder,
  withWallClock,
  timeoutTag
} from "../support/timeline.ts"

const second = Policy.constant("1 second")
const thrice = Policy.maxAttempts(second, 3)

describe("outcomes", () => {
  it.effect("giving up says why, after what, and on which error", () =>
    Effect.gen(function* () {
      const error = errorOf(
        yield* RetryTest.run(
          failing<unknown>("first", new TransientError({ cause: new Error("no route") })).pipe(Retry.run(thrice))
        )
      )
      expect(error).toBeInstanceOf(RetryExhausted)
      expect(plain(error)).toMatchObject({ reason: "Attempts", attempts: 3, elapsed: 2000 })
      expect(error.cause).toEqual(new Error("no route"))
      expect(error.history.map(plain)).toEqual([
        { attempt: 1, error: "first", elapsed: 0 },
        { attempt: 2, error: error.cause, elapsed: 1000 },
        { attempt: 3, error: error.cause, elapsed: 2000 }
      ])
      expect(error.message).toBe(
        "Gave up after 3 attempts in 2s: the limit on attempts was reached. Last error: Error: no route"
      )
    })
  )

  it.effect("the history keeps the first 10 and the latest 90", () =>
    Effect.gen(function* () {
      const { history } = errorOf(
        yield* RetryTest.run(Retry.run(failing(), Policy.maxAttempts(Policy.constant(0), 250)))
      )
      const numbers = Array.from({ length: 250 }, (_, n) => n + 1)
      expect(history.map(({ attempt }: any) => attempt)).toEqual([...numbers.slice(0, 10), ...numbers.slice(160)])
    })
  )

  it.effect("a fatal error comes out as itself, on the last attempt too", () =>
    Effect.gen(function* () {
      const policy = Policy.whileTag(thrice, "Busy")
      for (const last of [
        denied,
        new FatalError({ cause: denied }),
        new TransientError({ cause: new FatalError({ cause: denied }) })
      ]) {
        const run = yield* RetryTest.run(Retry.run(failing<unknown>(busy, busy, last), policy))
        expect(run.starts).toEqual([0, 1000, 2000])
        expect(errorOf(run)).toBe(denied)
      }
    })
  )

  it.effect("defects and interruption pass through, also beside a failure", () =>
    Effect.gen(function* () {
      const both = Effect.failCause(Cause.combine(Cause.fail(busy), Cause.die("bug")))
      for (const operation of [Effect.die("bug"), both]) {
        const { exit, starts } = yield* RetryTest.run(Retry.run(RetryTest.script(operation), thrice))
        expect([starts, Exit.hasDies(exit)]).toEqual([[0], true])
      }
      expect(Exit.hasInterrupts((yield* RetryTest.run(Retry.run(Effect.interrupt, thrice))).exit)).toBe(true)
    })
  )

  it.effect("an observer's failure is the run's", () =>
    Effect.gen(function* () {
      const run = yield* RetryTest.run(
        Retry.run(
          failing(),
          Policy.onRetry(thrice, () => Effect.fail("observer"))
        )
      )
      expect([run.starts, errorOf(run)]).toEqual([[0], "observer"])
    })
  )

  it.effect("runs nested three deep make the innermost number of attempts", () =>
    Effect.gen(function* () {
      const retry = Retry.run(Policy.whileInput(thrice, isTransient))
      const run = yield* RetryTest.run(failing(new TransientError({ cause: busy })).pipe(retry, retry, retry))
      expect([run.starts, errorOf(run).cause]).toEqual([[0, 1000, 2000], busy])
    })
  )

  it.effect.each([-3_600_000, 3_600_000])("a wall clock that jumps by %d changes nothing", (jump) =>
    Effect.gen(function* () {
      for (const policy of [
        Policy.upTo(second, "3 seconds"),
        Schedule.upTo(Schedule.spaced(1000), { duration: 2000 })
      ]) {
        let attempts = 0
        const operation = RetryTest.script(Effect.suspend(() => (attempts++, Effect.fail(busy))))
        const run = yield* RetryTest.run(
          Retry.run(operation, policy).pipe(withWallClock(() => (attempts > 1 ? jump : 0)))
        )
        expect([attempts, plain(errorOf(run)).elapsed]).toEqual([4, 3000])
      }
    })
  )

  it.effect("no policy state is built until something fails, and the effect can be run again", () =>
    Effect.gen(function* () {
      let acquired = 0
      const counting = Schedule.fromStep(
        Effect.andThen(
          Effect.sync(() => acquired++),
          Schedule.toStep(Schedule.recurs(1))
        )
      )
      expect([yield* Retry.run(Effect.succeed(1), counting), acquired]).toEqual([1, 0])
      const failed = Effect.flip(Retry.run(Effect.fail(busy), counting))
      expect([yield* failed, yield* failed]).toMatchObject([{ attempts: 2, reason: "Schedule" }, { attempts: 2 }])
      expect(acquired).toBe(2)
    })
  )
})

describe("options", () => {
  const never = Policy.whileInput(thrice, () => false)

  it.effect("attemptTimeout interrupts an attempt, which is retried whatever the guards say", () =>
    Effect.gen(function* () {
      for (const policy of [
        never,
        Policy.match({ Busy: thrice }),
        Policy.match([[() => expect.unreachable(), thrice]]),
        Schedule.tap(never, () => Effect.void)
      ] as Array<Policy.PolicyLike>) {
        const run = yield* RetryTest.run(Retry.run(RetryTest.script(Effect.never), policy, { attemptTimeout: 300 }))
        expect([run.starts, run.elapsed]).toEqual([[0, 1300, 2600], 2900])
        expect(run.attempts.every(({ exit }) => Exit.hasInterrupts(exit!))).toBe(true)
        expect(errorOf(run).cause).toMatchObject({ _tag: timeoutTag, message: "The attempt took more than 300ms" })
      }
    })
  )

  it.effect("the operation's own timeout is judged by the guards", () =>
    Effect.gen(function* () {
      const run = yield* RetryTest.run(
        Retry.run(RetryTest.script(Effect.timeout(Effect.never, 100)), never, { attemptTimeout: 300 })
      )
      expect([run.starts, errorOf(run)._tag]).toEqual([[0], timeoutTag])
    })
  )

  it.effect("deadline interrupts the whole, and onGiveUp hears of it once", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const policy = Policy.onGiveUp(second, record)
      const later = yield* RetryTest.run(
        Retry.run(RetryTest.script(Effect.fail(busy), Effect.never), policy, { deadline: 2500 })
      )
      expect(plain(errorOf(later))).toMatchObject({
        reason: "Time",
        attempts: 2,
        elapsed: 2500,
        history: [{ attempt: 1 }]
      })
      expect(errorOf(later).cause).toBe(busy)
      const first = errorOf(yield* RetryTest.run(Retry.run(Effect.never, policy, { deadline: 70 })))
      expect(first.cause.message).toBe("The run took more than 70ms")
      expect(events).toEqual([
        { attempt: 2, error: busy, elapsed: 2500, reason: "Time" },
        { attempt: 1, error: first.cause, elapsed: 70, reason: "Time" }
      ])
    })
  )

  it.effect("a wait that would reach the deadline is not made", () =>
    Effect.gen(function* () {
      const run = yield* RetryTest.run(Retry.run(failing(), second, { deadline: 3000 }))
      expect([run.starts, run.elapsed, errorOf(run).reason]).toEqual([[0, 1000, 2000], 2000, "Time"])
      const hinted = failing(new TransientError({ cause: busy, retryAfter: 2990 }))
      expect(
        (yield* RetryTest.run(Retry.run(hinted, Policy.respectRetryAfter(second), { deadline: 2991 }))).waits[0]
      ).toBeLessThan(2991)
      expect(
        (yield* RetryTest.run(Retry.run(hinted, Policy.respectRetryAfter(second), { deadline: 2990 }))).elapsed
      ).toBe(0)
    })
  )

  it.effect("a deadline during onGiveUp changes neither the error nor the count of reports", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const policy = Policy.onGiveUp(never, (event) => Effect.andThen(record(event), Effect.never))
      expect(errorOf(yield* RetryTest.run(Retry.run(failing(), policy, { deadline: 50 })))).toBe(busy)
      expect(events).toMatchObject([{ reason: "Fatal" }])
    })
  )

  it.effect("stop ends a wait, and lets an attempt finish", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const policy = second.pipe(Policy.onRetry(record), Policy.onGiveUp(record))
      const waiting = yield* RetryTest.run(Retry.run(failing(), policy, { stop: Effect.sleep(1500) }))
      expect(plain(errorOf(waiting))).toMatchObject({ reason: "Stopped", attempts: 2, elapsed: 1500 })
      const working = yield* RetryTest.run(Retry.run(failAfter(900, busy), policy, { stop: Effect.sleep(100) }))
      expect(plain(errorOf(working))).toMatchObject({ reason: "Stopped", attempts: 1, elapsed: 900 })
      expect(events.map(({ attempt, reason }) => [attempt, reason])).toEqual([
        [1, undefined],
        [2, undefined],
        [2, "Stopped"],
        [1, "Stopped"]
      ])
      expect(
        (yield* RetryTest.run(Retry.run(Effect.delay(Effect.succeed(1), 900), policy, { stop: Effect.void }))).exit
      ).toEqual(Exit.succeed(1))
    })
  )

  it.effect("stop does not hide a fatal error, is interrupted at the end, and its defect is the run's", () =>
    Effect.gen(function* () {
      expect(errorOf(yield* RetryTest.run(Retry.run(failing(), never, { stop: Effect.void })))).toBe(busy)
      const ended = yield* Deferred.make<void>()
      yield* Retry.run(Effect.void, second, {
        stop: Effect.onInterrupt(Effect.never, () => Deferred.succeed(ended, undefined))
      })
      expect(yield* Deferred.isDone(ended)).toBe(true)
      expect(Exit.hasDies((yield* RetryTest.run(Retry.run(failing(), thrice, { stop: Effect.die("bug") }))).exit)).toBe(
        true
      )
    })
  )

  it.effect("until retries a value that is not good enough", () =>
    Effect.gen(function* () {
      const count = RetryTest.script(Effect.succeed(1), Effect.succeed(2), Effect.succeed(3))
      expect(yield* RetryTest.run(Retry.run(count, never, { until: (n) => n > 1 }))).toMatchObject({
        starts: [0, 1000],
        exit: Exit.succeed(2)
      })
      const { cause } = errorOf(yield* RetryTest.run(Retry.run(count, never, { until: (n) => n > 5 })))
      expect([cause instanceof NotReadyError, cause.value]).toEqual([true, 3])
    })
  )

  it.each<any>([{ timeout: 5 }, { deadline: NaN }, { attemptTimeout: -1 }, { stop: true }, { until: 1 }, null])(
    "%j is refused",
    (options) => {
      expect(() => Retry.run(Effect.void, second, options)).toThrow(InvalidPolicyError)
    }
  )
})

describe("Retry.current", () => {
  const noting = (record: (event: object) => Effect.Effect<void>, error: unknown) =>
    Effect.andThen(Effect.flatMap(Retry.current, record), Effect.fail(error))

  it.effect("gives the attempt, the last error and the time left", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      yield* RetryTest.run(
        Retry.run(noting(record, new TransientError({ cause: busy })), Policy.maxAttempts(second, 2), {
          deadline: 5000
        })
      )
      yield* RetryTest.run(Effect.retry(noting(record, denied), Policy.maxAttempts(second, 2)))
      expect(events).toEqual([
        { attempt: 1, lastError: undefined, timeLeft: 5000 },
        { attempt: 2, lastError: busy, timeLeft: 4000 },
        { attempt: 1, lastError: undefined, timeLeft: Infinity },
        { attempt: 2, lastError: denied, timeLeft: Infinity }
      ])
    })
  )

  it.effect("a fiber that outlives a run is free of its deadline", () =>
    Effect.gen(function* () {
      const later = Effect.forkDetach(Effect.delay(Retry.run(failing(), thrice), 500))
      const run = yield* RetryTest.run(Effect.flatMap(Retry.run(later, thrice, { deadline: 100 }), Fiber.join))
      expect(run.starts).toEqual([500, 1500, 2500])
    })
  )

  it.effect("a nested run counts its own attempts and inherits the tighter deadline", () =>
    Effect.gen(function* () {
      for (const options of [undefined, { deadline: 60_000 }]) {
        const { events, record } = recorder()
        const inner = Retry.run(noting(record, busy), second, options)
        const run = yield* RetryTest.run(
          Retry.run(RetryTest.script(Effect.fail(denied), inner), second, { deadline: 2500 })
        )
        expect(events.map(({ attempt, timeLeft }) => [attempt, timeLeft])).toEqual([
          [1, 1500],
          [2, 500]
        ])
        expect([run.elapsed, errorOf(run).cause.reason]).toEqual([2000, "Time"])
      }
      const timeLeft = Retry.run(Retry.run(Retry.current, second, { deadline: 10 }), second, { deadline: 99 })
      expect(Duration.toMillis((yield* timeLeft).timeLeft)).toBe(10)
    })
  )
})
