import { describe, expect, it } from "@effect/vitest"
import { Clock, Context, Duration, Effect, ExecutionPlan, Exit, Layer, Pull, Schedule, Schema, Stream } from "effect"
import { isTransient, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { CircuitBreaker } from "effect/persistence"
import { TestClock } from "effect/testing"
import { Activity, Workflow, WorkflowEngine } from "effect/workflow"
import { busy, denied, errorOf, failAfter, failing, plain, recorder, retried } from "../support/timeline.ts"

const policy = Policy.exponential(100).pipe(Policy.maxAttempts(4))

describe("Effect's drivers", () => {
  it.effect("Effect.retry fails with the last error, in both forms", () =>
    Effect.gen(function* () {
      const operation = failing<unknown>(busy, busy, denied)
      const direct = yield* RetryTest.run(Effect.retry(operation, policy))
      expect([direct.starts, direct.exit]).toEqual([[0, 100, 300, 700], Exit.fail(denied)])
      const options = yield* RetryTest.run(
        Effect.retry(operation, { schedule: policy, while: (error) => error === busy })
      )
      expect(options.starts).toEqual([0, 100, 300])
    })
  )

  it.effect("the options form steps a policy for a retry that it then refuses", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      const { starts } = yield* RetryTest.run(
        Effect.retry(failing(), { schedule: Policy.onRetry(policy, record), while: () => false })
      )
      expect([starts.length, events.length]).toEqual([1, 1])
    })
  )

  it.effect("the output says where the run stands, and why it ended", () =>
    Effect.gen(function* () {
      const outputs = recorder()
      const { exit } = yield* retried(Schedule.tap(policy, ({ output }) => outputs.record(output)))
      expect(outputs.events[1]).toEqual({ attempts: 2, elapsed: 100, delay: 200, reason: undefined })
      expect(plain((exit as any).value)).toEqual({ attempts: 4, elapsed: 700, delay: 0, reason: "Attempts" })
    })
  )

  it.effect("Effect.repeat gives values to the guards", () =>
    Effect.gen(function* () {
      const poll = RetryTest.script(Effect.succeed("pending"), Effect.succeed("pending"), Effect.succeed("ready"))
      const until = Policy.untilInput(policy, (state: string) => state === "ready")
      expect((yield* RetryTest.run(Effect.repeat(poll, until))).starts).toEqual([0, 100, 300])
    })
  )

  it.effect("Stream.retry starts afresh after an element", () =>
    Effect.gen(function* () {
      const connect = RetryTest.script(Effect.fail(busy), Effect.fail(busy), Effect.succeed(1), Effect.fail(busy))
      const stream = Stream.concat(Stream.fromEffect(connect), Stream.fail(busy)).pipe(Stream.retry(policy))
      expect((yield* RetryTest.run(Stream.runDrain(stream))).starts).toEqual([0, 100, 300, 400, 600, 1000])
    })
  )

  it.effect("an ExecutionPlan falls back when a policy gives up", () =>
    Effect.gen(function* () {
      const Region = Context.Service<string>("Region")
      const plan = ExecutionPlan.make(
        { provide: Layer.succeed(Region, "near"), schedule: policy },
        { provide: Layer.succeed(Region, "far"), schedule: Policy.fromDelays([5]) }
      )
      const call = RetryTest.script(
        Effect.flatMap(Region, (region) => (region === "far" ? Effect.succeed(region) : Effect.fail(busy)))
      )
      expect(yield* RetryTest.run(Effect.withExecutionPlan(call, plan))).toMatchObject({
        starts: [0, 100, 300, 700, 705],
        exit: Exit.succeed("far")
      })
    })
  )

  it.effect("a replay from 0 with attempt numbers keeps the time limit, and never sleeps", () =>
    Effect.gen(function* () {
      yield* TestClock.setTime(1_800_000_000_000)
      const step = yield* Schedule.toStep(
        Policy.exponential(1000).pipe(Policy.upTo("7 seconds"), Policy.respectRetryAfter)
      )
      const outcomes = yield* Effect.forEach([0, 1000, 3000, 7000], (now, n) =>
        Pull.catchDone(
          Effect.map(step(now, n + 1), ([, delay]) => Duration.toMillis(delay)),
          (status) => Effect.succeed(status.reason)
        )
      )
      expect(outcomes).toEqual([1000, 2000, 4000, "Time"])
    })
  )

  it.effect("a `now` that steps back still counts the last delay", () =>
    Effect.gen(function* () {
      const step = yield* Schedule.toStep(Policy.constant(1000))
      const outputs = yield* Effect.forEach([500, -9000, -7500, -7500], (now) =>
        Effect.map(step(now, busy), ([status]) => plain(status).elapsed)
      )
      expect(outputs).toEqual([500, 1500, 3000, 3000])
    })
  )

  // The oldest versions of Effect 4 have no circuit breaker.
  it.effect.skipIf(!CircuitBreaker)("a policy sets how long a circuit stays open, and another waits that out", () =>
    Effect.gen(function* () {
      const program = Effect.gen(function* () {
        const breaker = yield* CircuitBreaker.make({
          tripPolicy: CircuitBreaker.consecutive(1),
          openDuration: Policy.exponential("10 seconds")
        })
        const call = RetryTest.script(
          Effect.fail({ code: "ECONNRESET" }),
          Effect.fail({ code: "ECONNRESET" }),
          Effect.succeed("up")
        )
        const waiting = Policy.constant(100).pipe(
          Policy.respectRetryAfter,
          Policy.maxAttempts(5),
          Policy.whileInput(isTransient)
        )
        return yield* Retry.run(breaker.execute(call, { key: "api" }), waiting)
      })
      const { exit, waits } = yield* RetryTest.run(
        program.pipe(Effect.scoped, Effect.provide(CircuitBreaker.layerStoreMemory()))
      )
      expect(exit).toEqual(Exit.succeed("up"))
      expect(waits.map((wait) => Math.floor(wait / 10_000))).toEqual([1, 2])
    })
  )

  it.effect("a policy serves in a workflow's Activity.retry, across suspensions", () =>
    Effect.gen(function* () {
      const starts: Array<number> = []
      const Charge = Workflow.make("Charge", {
        payload: { id: Schema.String },
        error: Schema.String,
        idempotencyKey: ({ id }) => id
      })
      const charge = Activity.make({
        name: "charge",
        error: Schema.String,
        execute: Effect.flatMap(Clock.currentTimeMillis, (now) => (starts.push(now / 60_000), Effect.fail("busy")))
      })
      const schedule = Policy.exponential("2 minutes").pipe(Policy.upTo("20 minutes"))
      const engine = Charge.toLayer(() => Activity.retry(charge, { schedule })).pipe(
        Layer.provideMerge(WorkflowEngine.layerMemory)
      )
      const run = yield* RetryTest.run(Effect.provide(Charge.execute({ id: "1" }), engine))
      expect([starts, errorOf(run)]).toEqual([[0, 2, 6, 14], "busy"])
    })
  )
})

describe("stock schedules", () => {
  it.effect("stock combinators take a policy", () =>
    Effect.gen(function* () {
      expect((yield* retried(Schedule.max([policy, Schedule.spaced(150)]))).waits).toEqual([150, 200, 400])
      expect((yield* retried(Schedule.concat(policy, Schedule.duration(5)))).waits).toEqual([100, 200, 400, 5])
    })
  )

  it.effect("our combinators take a stock schedule", () =>
    Effect.gen(function* () {
      const stock = Schedule.exponential(100).pipe(Schedule.upTo({ times: 3 }))
      expect(yield* retried(Policy.maxDelay(stock, 300))).toMatchObject({ waits: [100, 200, 300], reason: "Schedule" })
      expect(yield* retried(Policy.upTo(stock, "500 millis"))).toMatchObject({ waits: [100, 200], reason: "Time" })
      expect(yield* retried(Policy.whileTag(stock, "Slow"))).toMatchObject({ waits: [], reason: "Fatal" })
    })
  )

  it.effect("a stock schedule's failure is the run's", () =>
    Effect.gen(function* () {
      const broken = Schedule.tap(Schedule.forever, () => Effect.fail("broken"))
      expect(errorOf(yield* retried(Policy.maxAttempts(broken, 3)))).toBe("broken")
    })
  )

  it.effect("a policy between the two keeps its clock and its reason", () =>
    Effect.gen(function* () {
      const sandwich = Policy.constant(1000).pipe(
        Policy.upTo("10 seconds"),
        Schedule.tap(() => Effect.void),
        Policy.maxAttempts(9)
      )
      expect(yield* retried(sandwich, RetryTest.script(failAfter(8000, busy)))).toMatchObject({
        starts: [0, 9000],
        reason: "Time"
      })
    })
  )
})
