import { expect, it } from "@effect/vitest"
import { Cause, Effect, Fiber, Layer, Logger, Schema } from "effect"
import { Budget, Policy, TransientError } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RetryQueue } from "effect-retry/queue"
import { RetryTest } from "effect-retry/testing"
import { PersistedQueue, RateLimiter } from "effect/persistence"
import { busy, denied, failing, plain, recorder } from "../support/timeline.ts"

const memory = PersistedQueue.layer.pipe(Layer.provide(PersistedQueue.layerStoreMemory))
const policy = Policy.exponential(1000).pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))

/** One job, and a worker that runs for an hour. */
const work = (
  policy: Policy.Policy,
  job: Effect.Effect<unknown, unknown>,
  report: Effect.Effect<unknown, unknown> = Effect.void
) =>
  Effect.gen(function* () {
    const failures: Array<any> = []
    const program = Effect.gen(function* () {
      const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.String, policy })
      yield* queue.offer("job", { id: "1" })
      const take = queue.take(() => job, {
        onFailure: (_, { cause }) =>
          Effect.andThen(
            report,
            Effect.sync(() => failures.push(Cause.squash(cause)))
          )
      })
      yield* Effect.timeoutOption(Effect.forever(Effect.ignoreCause(take)), "1 hour")
    })
    const { exit, starts } = yield* RetryTest.run(Effect.provide(program, memory))
    yield* exit
    return { starts, failures }
  })

it.effect("the policy decides the waits and the limit, and its observers hear only real decisions", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const { failures, starts } = yield* work(policy.pipe(Policy.onRetry(record), Policy.onGiveUp(record)), failing())
    expect([starts, failures.map(plain)]).toMatchObject([
      [0, 1000, 3000],
      [{ reason: "Attempts", attempts: 3, elapsed: 3000 }]
    ])
    expect(events.map(({ attempt, delay, reason }) => [attempt, delay ?? reason])).toEqual([
      [1, 1000],
      [2, 2000],
      [3, "Attempts"]
    ])
    expect((yield* work(Policy.upTo(Policy.constant(1000), "20 seconds"), failing())).starts.length).toBe(21)
    expect(yield* work(policy, RetryTest.script(Effect.fail(busy), Effect.void))).toEqual({
      starts: [0, 1000],
      failures: []
    })
  })
)

it.effect("fatal jobs and defects are reported, and not retried", () =>
  Effect.gen(function* () {
    expect(yield* work(policy, failing<unknown>(busy, denied))).toEqual({ starts: [0, 1000], failures: [denied] })
    expect(yield* work(policy, RetryTest.script(Effect.die("bug")))).toEqual({ starts: [0], failures: ["bug"] })
  })
)

it.effect("hints, budgets and a jittered time limit hold", () =>
  Effect.gen(function* () {
    const hinted = yield* work(
      Policy.respectRetryAfter(policy),
      failing(new TransientError({ cause: busy, retryAfter: 9000 }))
    )
    expect(Math.floor(hinted.starts[1]! / 1000)).toBe(9)
    const budgeted = yield* work(
      Policy.withBudget(policy, yield* Budget.make({ burst: 1, maxFailureRate: 0 })),
      failing()
    )
    expect([budgeted.starts, budgeted.failures[0].reason]).toEqual([[0, 1000], "Budget"])
    const { failures, starts } = yield* work(
      Policy.constant(1000).pipe(Policy.jitteredWith("full"), Policy.upTo("30 seconds")),
      failing()
    )
    expect([plain(failures[0]).elapsed, starts.at(-1)! <= 30_000]).toEqual([starts.at(-1), true])
  })
)

it.effect("an earlier failure is not charged with a later one's hint", () =>
  Effect.gen(function* () {
    const hinted = new TransientError({ cause: busy, retryAfter: 10_000 })
    const patient = Policy.constant(1000).pipe(Policy.respectRetryAfter, Policy.upTo("15 seconds"))
    const job = RetryTest.script(Effect.fail(busy), Effect.fail(busy), Effect.fail(hinted), Effect.void)
    expect(yield* work(patient, job)).toMatchObject({ starts: { length: 4 }, failures: [] })
  })
)

it.effect("a report that fails is tried again, and the fatal job is not", () =>
  Effect.gen(function* () {
    let outages = 9
    const report = Effect.suspend(() => (outages-- > 0 ? Effect.fail("store is down") : Effect.void))
    expect(yield* work(policy, failing(denied), report).pipe(Effect.provide(Logger.layer([])))).toEqual({
      starts: [0],
      failures: [denied]
    })
  })
)

it.effect("a job that no worker finishes with is not run for ever", () =>
  Effect.gen(function* () {
    let crashes = 9
    const crashing = yield* work(
      policy,
      failing(denied),
      Effect.suspend(() => (crashes-- > 0 ? Effect.die("crash") : Effect.void))
    )
    expect([crashing.starts.length, crashing.failures]).toMatchObject([6, [{ reason: "Attempts" }]])
  })
)

it.effect("an interrupted worker gives its job back, and a plain PersistedQueue's jobs are read", () =>
  Effect.gen(function* () {
    yield* (yield* PersistedQueue.make({ name: "jobs", schema: Schema.String })).offer("stored", { id: "1" })
    const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.String, policy })
    const options = { onFailure: () => Effect.die("not a failure") }
    yield* Fiber.interrupt(
      yield* Effect.forkChild(
        queue.take(() => Effect.never, options),
        { startImmediately: true }
      )
    )
    const { events, record } = recorder()
    yield* queue.take((job, delivery) => record({ job, ...delivery }), options)
    expect(events).toEqual([{ job: "stored", id: "1", attempt: 1 }])
  }).pipe(Effect.provide(memory))
)

it.effect("a fleet limit counts only real retries, in each window", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const limited = Policy.constant(1000).pipe(
      RetryFleet.limit({ key: "k", retries: 3, window: "1 minute" }),
      RetryFleet.limit({ key: "wider", retries: 99, window: "1 minute" }),
      Policy.maxAttempts(3),
      Policy.onGiveUp(record)
    )
    const call = Effect.ignore(Effect.retry(failing(), limited))
    const program = Effect.all([call, call, call, Effect.sleep("1 minute"), call])
    const { starts } = yield* RetryTest.run(
      Effect.provide(program, RateLimiter.layer.pipe(Layer.provide(RateLimiter.layerStoreMemory)))
    )
    expect(starts).toEqual([0, 1000, 2000, 2000, 3000, 3000, 63_000, 64_000, 65_000])
    expect(events.map(({ reason }) => reason)).toEqual(["Attempts", "Budget", "Budget", "Attempts"])
  })
)
