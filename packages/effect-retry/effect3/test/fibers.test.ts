/** In Effect 3, forks inherit interruptibility, and the clock and the logger live in FiberRefs. */
import { Cause, Effect, Exit, Fiber, FiberRef, Logger, TestClock } from "effect"
import { Dispatcher, Policy, Retry, Throttle, TransientError } from "effect-retry/effect3"
import { RetryTest } from "effect-retry/effect3/testing"
import { getEventListeners } from "node:events"
import { describe, expect, it, onTestFinished, vi } from "./harness/runner.ts"

const policy = Policy.constant(100).pipe(Policy.maxAttempts(3))
const hangsOnce = RetryTest.script(Effect.never, Effect.succeed("done"))

describe("in an uninterruptible region", () => {
  it.effect.each([
    ["attemptTimeout", Retry.run(hangsOnce, policy, { attemptTimeout: 50 }), 150],
    ["deadline", Effect.ignore(Retry.run(hangsOnce, policy, { deadline: 70 })), 70],
    ["stop", Effect.ignore(Retry.run(Effect.fail("busy"), policy, { stop: Effect.sleep(130) })), 130],
    ["a stop that never comes", Retry.run(Effect.sleep(5), policy, { stop: Effect.never }), 5],
    ["a hedge", Retry.hedge(hangsOnce, policy), 100]
  ])("%s still ends what it started", ([, program, elapsed]) =>
    Effect.map(RetryTest.run(Effect.uninterruptible(program)), (run) =>
      expect([run.exit._tag, run.elapsed]).toEqual(["Success", elapsed])
    )
  )

  it.effect("a task that is dispatched there can be cancelled", () =>
    Effect.gen(function* () {
      const dispatcher = yield* Dispatcher.make({ policy })
      const handle = yield* Effect.uninterruptible(dispatcher.dispatch(Effect.never))
      yield* TestClock.adjust(1)
      yield* handle.cancel
      expect(Exit.isInterrupted(yield* handle.await)).toBe(true)
    })
  )
})

it.effect("an attempt under a timeout has ended before its caller's finalizers run", () =>
  Effect.gen(function* () {
    const order: Array<string> = []
    const note = (name: string) => Effect.ensuring(Effect.sync(() => order.push(name)))
    const run = Retry.run(Effect.never.pipe(note("attempt")), policy, { attemptTimeout: 500, deadline: 900 })
    const fiber = yield* Effect.fork(run.pipe(note("caller")))
    yield* TestClock.adjust(1)
    yield* Fiber.interrupt(fiber)
    expect(order).toEqual(["attempt", "caller"])
  })
)

it.effect("an attempt that interrupts itself ends the run at once, timeout or not", () =>
  Effect.map(RetryTest.run(Retry.run(Effect.interrupt, policy, { attemptTimeout: 500 })), ({ elapsed, exit }) =>
    expect([elapsed, Exit.isInterrupted(exit)]).toEqual([0, true])
  )
)

it.effect("what an attempt sets in a FiberRef stays set, with a timeout as without", () =>
  Effect.gen(function* () {
    const ref = yield* FiberRef.make(0)
    yield* Retry.run(FiberRef.set(ref, 1), policy, { attemptTimeout: 500, stop: Effect.never })
    expect(yield* FiberRef.get(ref)).toBe(1)
  })
)

it.effect("a task has the FiberRefs of its caller, and else those of its dispatcher", () =>
  Effect.gen(function* () {
    const logs: Array<unknown> = []
    const logger = Logger.make(({ annotations, date }) => logs.push([+date, Object.fromEntries(annotations)]))
    const dispatcher = yield* Effect.provide(Dispatcher.make({ policy }), Logger.add(logger))
    const task = Effect.zipRight(Effect.log("attempt"), RetryTest.script(Effect.fail("busy"), Effect.void))
    // As from a request handler that knows nothing of the program's layers.
    yield* Effect.promise(() => Effect.runPromise(Effect.annotateLogs(dispatcher.dispatch(task), { request: 7 })))
    yield* TestClock.adjust(100)
    expect(logs).toEqual([
      [0, { request: 7 }],
      [100, { request: 7 }]
    ])
  })
)

it.effect("a throttle holds attempts on the caller's TestClock", () =>
  Effect.gen(function* () {
    const throttle = yield* Throttle.make()
    const refused = Effect.fail(new TransientError({ cause: 429, throttled: true, retryAfter: 60_000 }))
    while ((yield* throttle.state).phase === "open") yield* Effect.ignore(throttle.run(refused))
    const fiber = yield* Effect.fork(throttle.run(TestClock.currentTimeMillis))
    yield* TestClock.adjust("2 minutes")
    expect(yield* Fiber.join(fiber)).toBe(100)
  })
)

it.effect("our timeouts are Effect 3's", () =>
  Effect.gen(function* () {
    const { exit } = yield* RetryTest.run(Effect.flip(Retry.run(Effect.never, policy, { attemptTimeout: 5 })))
    expect((yield* exit).cause).toBeInstanceOf(Cause.TimeoutException)
  })
)

it("a wait that is longer than one timer can hold comes to an end", async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const result = Effect.runPromise(
    Retry.run(RetryTest.script(Effect.fail(1), Effect.succeed(2)), Policy.constant("30 days"))
  )
  await vi.advanceTimersByTimeAsync(30 * 86_400_000)
  expect(await Promise.race([result, Promise.resolve("waiting")])).toBe(2)
})

it("a signal that outlives its calls keeps no listener", async () => {
  const { signal } = new AbortController()
  await Retry.promise(({ attempt }) => (attempt < 2 ? Promise.reject(new Error()) : 1), Policy.constant(0), { signal })
  expect(getEventListeners(signal, "abort")).toEqual([])
})
