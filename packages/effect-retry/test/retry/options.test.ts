import { describe, expect, it } from "@effect/vitest"
import { Cause, Clock, Context, Effect, Exit, Layer, Schedule } from "effect"
import { FatalError, InvalidPolicyError, NotReadyError, Policy, Retry, TransientError } from "effect-retry"
import type { Throttle } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, denied, errorOf, failAfter, failing, plain, recorder } from "../support/timeline.ts"

const policy = Policy.constant(100).pipe(Policy.maxAttempts(3))

describe("while and onRetry", () => {
  it.effect("are one more guard and one more observer", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const run = yield* RetryTest.run(
        Retry.run(failing<unknown>(busy, denied), Policy.onRetry(policy, record), {
          while: (error) => error === busy,
          onRetry: ({ attempt }) => record({ own: attempt })
        })
      )
      expect([run.starts, errorOf(run)]).toEqual([[0, 100], denied])
      expect(events).toEqual([{ attempt: 1, error: busy, elapsed: 0, delay: 100 }, { own: 1 }])
      const narrowed = Retry.run(
        failing(denied),
        Policy.untilInput(policy, (e) => e === denied),
        { while: () => true }
      )
      expect((yield* RetryTest.run(narrowed)).starts).toEqual([0])
    })
  )

  it.effect("only the observer sees the errors that other options add", () =>
    Effect.gen(function* () {
      const [guarded, observed] = [[] as Array<unknown>, [] as Array<unknown>]
      const operation = RetryTest.script(Effect.never, Effect.succeed(1), Effect.fail(busy), Effect.succeed(2))
      const run = Retry.run(operation, Policy.constant(100), {
        attemptTimeout: 5,
        until: (n) => n === 2,
        while: (error) => guarded.push(error) > 0,
        onRetry: ({ error }) => Effect.succeed(observed.push(error))
      })
      expect((yield* RetryTest.run(run)).starts).toEqual([0, 105, 205, 305])
      expect(guarded).toEqual([busy])
      expect(observed.map((error) => [Cause.isTimeoutError(error), error instanceof NotReadyError])).toEqual([
        [true, false],
        [false, true],
        [false, false]
      ])
    })
  )
})

describe("exhausted: lastError", () => {
  const options = { exhausted: "lastError" } as const

  it.effect("lets catchTag recover once retries have run out", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const run = Retry.run(failing(), Policy.onGiveUp(policy, record), options).pipe(
        Effect.catchTag("Busy", () => Effect.succeed("fallback"))
      )
      expect(yield* RetryTest.run(run)).toMatchObject({ starts: [0, 100, 200], exit: Exit.succeed("fallback") })
      expect(events).toMatchObject([{ reason: "Attempts" }])
    })
  )

  it.effect("leaves markers on, as the type says", () =>
    Effect.gen(function* () {
      for (const error of [new TransientError({ cause: busy }), new FatalError({ cause: busy })]) {
        expect(errorOf(yield* RetryTest.run(Retry.run(failing(error), policy, options)))).toBe(error)
      }
    })
  )

  it.effect("a deadline gives the last error, or a timeout that an outer run's guards judge", () =>
    Effect.gen(function* () {
      const limited = { ...options, deadline: 150 }
      const late = RetryTest.script(Effect.fail(busy), Effect.never)
      expect(errorOf(yield* RetryTest.run(Retry.run(late, policy, limited)))).toBe(busy)
      const inner = Retry.run(RetryTest.script(Effect.never), policy, limited)
      const outer = yield* RetryTest.run(Retry.run(inner, policy, { while: () => false }))
      expect([outer.starts, Cause.isTimeoutError(errorOf(outer))]).toEqual([[0], true])
    })
  )
})

describe("scopePerAttempt", () => {
  const setup = (...outcomes: Array<Effect.Effect<string, unknown>>) => {
    const log: Array<string> = []
    const note = (text: string) => Effect.map(Clock.currentTimeMillis, (now) => void log.push(`${text} at ${now}`))
    const connect = Effect.gen(function* () {
      const { attempt } = yield* Retry.current
      yield* Effect.acquireRelease(note(`open ${attempt}`), (_, exit) => note(`close ${attempt} (${exit._tag})`))
      return yield* outcomes[attempt - 1]!
    })
    return { log, connect }
  }

  it.effect("a layer keeps only the connection that worked", () =>
    Effect.gen(function* () {
      const Db = Context.Service<string>("Db")
      const { connect, log } = setup(Effect.fail(busy), Effect.never, Effect.succeed("cold"), Effect.succeed("warm"))
      const options = { scopePerAttempt: true, attemptTimeout: 5, until: (db: string) => db === "warm" }
      const layer = Layer.effect(Db, Retry.run(connect, Policy.constant(100), options))
      const { exit } = yield* RetryTest.run(Effect.provide(Effect.delay(Db, 1000), layer))
      expect([exit, log]).toEqual([
        Exit.succeed("warm"),
        [
          "open 1 at 0",
          "close 1 (Failure) at 0",
          "open 2 at 100",
          "close 2 (Failure) at 105",
          "open 3 at 205",
          "close 3 (Failure) at 205",
          "open 4 at 305",
          "close 4 (Success) at 1305"
        ]
      ])
    })
  )

  it.effect("an attempt that the deadline cuts off is released at once, and without the option none is", () =>
    Effect.gen(function* () {
      const logOf = Effect.fnUntraced(function* (scopePerAttempt: boolean) {
        const { connect, log } = setup(Effect.fail(busy), Effect.never)
        const run = Effect.exit(Retry.run(connect, policy, { scopePerAttempt, deadline: 150 }))
        yield* RetryTest.run(Effect.scoped(Effect.andThen(run, Effect.sleep(850))))
        return log.filter((line) => line.startsWith("close"))
      })
      expect(yield* logOf(true)).toEqual(["close 1 (Failure) at 0", "close 2 (Failure) at 150"])
      expect(yield* logOf(false)).toEqual(["close 2 (Success) at 1000", "close 1 (Success) at 1000"])
    })
  )

  it.effect("needs no scope for an operation that needs none, and a stuck attempt can be interrupted", () =>
    Effect.gen(function* () {
      const run = Retry.run(RetryTest.script(Effect.fail(busy), Effect.never), policy, { scopePerAttempt: true })
      for (const each of [run, Effect.scoped(run)]) {
        expect(yield* RetryTest.run(Effect.timeout(each, 500))).toMatchObject({ starts: [0, 100], elapsed: 500 })
      }
    })
  )
})

describe("throttle", () => {
  /** Holds every attempt for a second. */
  const throttle = { run: (attempt) => Effect.delay(attempt, 1000) } as Throttle.Throttle

  it.effect("time at the gate counts toward neither attemptTimeout nor upTo, but is reported", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const limited = Policy.constant(100).pipe(
        Policy.upTo("250 millis"),
        Policy.onRetry(record),
        Policy.onGiveUp(record)
      )
      const operation = RetryTest.script(failAfter(10, busy))
      const run = yield* RetryTest.run(Retry.run(operation, limited, { throttle, attemptTimeout: 20 }))
      expect(run.starts).toEqual([1000, 2110, 3220])
      expect(plain(errorOf(run))).toMatchObject({ reason: "Time", attempts: 3, elapsed: 3230 })
      expect(events.map(({ elapsed }) => elapsed)).toEqual([1010, 2120, 3230])
    })
  )

  it.effect("nor is it time that an attempt ran, for resetAfter", () =>
    Effect.gen(function* () {
      const run = yield* RetryTest.run(Retry.run(failing(), Policy.resetAfter(policy, 500), { throttle }))
      expect(run.starts).toEqual([1000, 2100, 3200])
    })
  )

  it.effect("it counts toward the deadline, and an attempt that never left the gate is not counted", () =>
    Effect.gen(function* () {
      const within = (deadline: number) =>
        Effect.map(RetryTest.run(Retry.run(failing(), policy, { throttle, deadline })), (run) => plain(errorOf(run)))
      expect(yield* within(1500)).toMatchObject({ reason: "Time", attempts: 1, elapsed: 1500 })
      expect(yield* within(500)).toMatchObject({ reason: "Time", attempts: 0, elapsed: 500 })
    })
  )

  it.effect("a stop ends a retry that is held at the gate, but neither a first attempt nor a running one", () =>
    Effect.gen(function* () {
      const stoppedAt = Effect.fnUntraced(function* (millis: number) {
        const operation = RetryTest.script(failAfter(50, busy))
        const run = yield* RetryTest.run(Retry.run(operation, policy, { throttle, stop: Effect.sleep(millis) }))
        return [run.starts, run.elapsed, errorOf(run).reason]
      })
      expect(yield* stoppedAt(1)).toEqual([[1000], 1050, "Stopped"])
      expect(yield* stoppedAt(1500)).toEqual([[1000], 1500, "Stopped"])
      expect(yield* stoppedAt(2160)).toEqual([[1000, 2150], 2200, "Stopped"])
    })
  )
})

it.each([
  [{ exhausted: "last" }, 'Retry.run exhausted must be "lastError"'],
  [{ scopePerAttempt: "yes" }, "Retry.run scopePerAttempt must be true or false"],
  [{ throttle: Effect.void }, "Retry.run throttle must be the result of running Throttle.make"],
  [{ while: true }, "Retry.run while must be a function"],
  [{ onRetry: Effect.void }, "Retry.run onRetry must be a function"]
])("%j is refused", (options, message) => {
  const build = () => Retry.run(Effect.void, Schedule.forever, options as {})
  expect(build).toThrow(InvalidPolicyError)
  expect(build).toThrow(message)
})
