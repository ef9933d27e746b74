import { describe, expect, it } from "@effect/vitest"
import { Cause, Clock, Effect, Exit, Fiber, Scope } from "effect"
import { Dispatcher, Policy } from "effect-retry"
import { busy, failAfter } from "../support/timeline.ts"
import { failureOf, gauge, scenario } from "./scenario.ts"

type Call = Effect.Effect<unknown, unknown>

const quiet = { policy: Policy.none, onFailure: () => Effect.void }
const now = Clock.currentTimeMillis

const forks: Record<string, (call: Call) => Call> = {
  directly: (call) => call,
  "under a timeout": (call) => Effect.timeout(call, "1 hour"),
  "in a race": (call) => Effect.race(call, Effect.never),
  "twice at once": (call) => Effect.all([call, call], { concurrency: 2 })
}

describe.each(Object.entries(forks))("called %s", (_, fork) => {
  it.effect("a task's drain waits for the others, even those queued for its slot, and the task goes on", () =>
    scenario(function* () {
      const { dispatch, drain } = yield* Dispatcher.make({ ...quiet, concurrency: 1, attemptTimeout: "1 day" })
      const draining = yield* dispatch(Effect.andThen(fork(drain()), now))
      for (const millis of [10, 20]) yield* dispatch(Effect.sleep(millis))
      expect(yield* draining.await).toEqual(Exit.succeed(30))
      expect((yield* Effect.flip(dispatch(Effect.void))).reason).toBe("Closed")
    })
  )

  it.effect("a task awaits a task of its own, with no slot and no place to spare", () =>
    scenario(function* () {
      const { dispatch } = yield* Dispatcher.make({ ...quiet, concurrency: 1, capacity: 1 })
      const child = Effect.flatMap(dispatch(Effect.sleep(10)), (handle) => handle.await)
      expect(yield* (yield* dispatch(Effect.as(fork(child), "done"))).await).toEqual(Exit.succeed("done"))
    })
  )

  it.effect("a task cancels itself, or closes and is cut off with the rest", () =>
    scenario(function* () {
      const { close, dispatch } = yield* Dispatcher.make(quiet)
      const cancels: Dispatcher.Handle<unknown, unknown> = yield* dispatch(
        Effect.andThen(fork(Effect.suspend(() => cancels.cancel)), Effect.never)
      )
      expect(Exit.hasInterrupts(yield* cancels.await)).toBe(true)
      const handles = [yield* dispatch(Effect.never), yield* dispatch(Effect.andThen(fork(close), Effect.never))]
      expect(yield* Effect.forEach(handles, failureOf)).toMatchObject([{ reason: "Closed" }, { reason: "Closed" }])
    })
  )

  it.effect("an observer that closes leaves its task's error whole", () =>
    scenario(function* () {
      const close = () => Effect.orDie(fork(dispatcher.close))
      const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
        policy: Policy.onGiveUp(Policy.none, close),
        onFailure: close
      })
      const handles = [yield* dispatcher.dispatch(failAfter(5, busy)), yield* dispatcher.dispatch(Effect.never)]
      expect(yield* Effect.forEach(handles, failureOf)).toMatchObject([{ cause: busy }, { reason: "Closed" }])
    })
  )

  it.effect("a report awaits and cancels its own task", () =>
    scenario(function* () {
      const seen: Array<unknown> = []
      const own = () =>
        Effect.andThen(
          handle.cancel,
          Effect.map(handle.await, (exit) => seen.push(exit))
        )
      const { dispatch } = yield* Dispatcher.make({ ...quiet, onFailure: () => Effect.orDie(fork(own())) })
      const handle: Dispatcher.Handle<unknown, unknown> = yield* dispatch(Effect.die("bug"))
      yield* handle.await
      expect(seen[0]).toEqual(Exit.die("bug"))
    })
  )
})

describe.each(["close", "drain"] as const)("thousands of calls to %s", (name) => {
  it.effect.each(["attempt", "finalizer", "onRetry", "onGiveUp", "onFailure"])(
    "from %s",
    (place) =>
      scenario(function* () {
        const count = 3000
        const from = (here: string) =>
          Effect.suspend(() =>
            here !== place ? Effect.void : name === "close" ? dispatcher.close : Effect.orDie(dispatcher.drain())
          )
        const reported: Array<number> = []
        const reports = gauge()
        const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
          policy: Policy.constant(10).pipe(
            Policy.maxAttempts(2),
            Policy.onRetry(() => from("onRetry")),
            Policy.onGiveUp(() => from("onGiveUp"))
          ),
          capacity: count,
          concurrency: place === "finalizer" ? count : 10,
          onFailure: ({ id }) => reports.around(Effect.map(from("onFailure"), () => reported.push(id)))
        })
        const start = yield* Effect.forkChild(Effect.sleep(1))
        const task = Effect.ensuring(
          Effect.all([Fiber.join(start), from("attempt"), Effect.fail(busy)]),
          from("finalizer")
        )
        const handles = yield* Effect.replicateEffect(dispatcher.dispatch(task), count)
        for (const handle of handles) yield* handle.await
        expect([reported.length, new Set(reported).size]).toEqual([count, count])
        if (place !== "finalizer") expect(reports.count.most).toBeLessThanOrEqual(10)
      }),
    60_000
  )
})

it.effect(
  "a chain of finalizers that cancel one another, and a chain of awaits, fit the stack",
  () =>
    scenario(function* () {
      const { dispatch } = yield* Dispatcher.make({ ...quiet, concurrency: Infinity, capacity: Infinity })
      const ring: Array<Dispatcher.Handle<unknown, unknown>> = []
      for (let n = 1; n <= 3000; n++)
        ring.push(
          yield* dispatch(
            Effect.ensuring(
              Effect.never,
              Effect.suspend(() => ring[n % 3000]!.cancel)
            )
          )
        )
      let last: Dispatcher.Handle<unknown, unknown> = ring.at(-1)!
      for (let n = 0; n < 3000; n++) last = yield* dispatch(Effect.asVoid(last.await))
      yield* Effect.delay(ring[0]!.cancel, 1)
      expect(yield* last.await).toEqual(Exit.void)
    }),
  60_000
)

it.effect("a task's drain does not wait for a task that awaits it", () =>
  scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make(quiet)
    const draining = yield* dispatch(Effect.andThen(Effect.delay(drain(), 1), now))
    const child = yield* dispatch(Effect.sleep(10))
    const follower = yield* dispatch(Effect.flatten(draining.await))
    yield* dispatch(Effect.andThen(child.await, Effect.sleep(10)))
    expect(yield* follower.await).toEqual(Exit.succeed(20))
  })
)

it.effect("a task takes a lent slot back ahead of the queue, and at once if its wait times out", () =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make({ ...quiet, concurrency: 1 })
    const parent = Effect.gen(function* () {
      const child = yield* dispatch(Effect.sleep(10))
      yield* dispatch(Effect.sleep(100))
      const late = yield* dispatch(Effect.sleep(1000))
      yield* child.await
      const resumed = yield* now
      yield* Effect.timeoutOption(late.await, 5)
      return [resumed, yield* now]
    })
    expect(yield* (yield* dispatch(parent)).await).toEqual(Exit.succeed([110, 115]))
  })
)

it.effect("one slot serves all the fibers of a task that queue to take it back", () =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make({ ...quiet, concurrency: 1 })
    const parent = Effect.gen(function* () {
      const child = yield* dispatch(Effect.sleep(10))
      yield* dispatch(Effect.sleep(100))
      return yield* Effect.replicateEffect(Effect.andThen(child.await, now), 3, { concurrency: 3 })
    })
    expect(yield* (yield* dispatch(parent)).await).toEqual(Exit.succeed([110, 110, 110]))
  })
)

it.effect("a task that dispatches is held back at capacity, as long as others can free a place", () =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make({ ...quiet, capacity: 3 })
    const producer = Effect.replicateEffect(Effect.andThen(dispatch(Effect.sleep(10)), now), 6)
    expect(yield* (yield* dispatch(producer)).await).toEqual(Exit.succeed([0, 0, 10, 10, 20, 20]))
  })
)

it.effect("a task that awaits itself is a defect that says so", () =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make(quiet)
    const handle: Dispatcher.Handle<unknown, unknown> = yield* dispatch(Effect.suspend(() => handle.await))
    const exit = yield* handle.await
    expect(Exit.isFailure(exit) && String(Cause.squash(exit.cause))).toContain("Task 1 awaits its own handle")
  })
)

it.effect("a task is still inside when it calls through a second dispatcher", () =>
  scenario(function* () {
    const [first, second] = [yield* Dispatcher.make(quiet), yield* Dispatcher.make(quiet)]
    const handle = yield* first.dispatch(Effect.flatMap(second.dispatch(first.drain()), (inner) => inner.await))
    expect(yield* handle.await).toEqual(Exit.succeed(Exit.void))
  })
)

it.effect("a report may close the dispatcher's scope", () =>
  scenario(function* () {
    const scope = yield* Scope.make()
    const make = Dispatcher.make({ ...quiet, onFailure: () => Scope.close(scope, Exit.void) })
    const { dispatch } = yield* Scope.provide(make, scope)
    const handles = [yield* dispatch(failAfter(1, busy)), yield* dispatch(Effect.never)]
    expect(yield* Effect.forEach(handles, failureOf)).toMatchObject([{ cause: busy }, { reason: "Closed" }])
  })
)

it.effect("a fiber that has outlived its task waits for the reports, as any outsider does", () =>
  scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make({ ...quiet, onFailure: () => Effect.sleep(50) })
    yield* dispatch(failAfter(10, busy))
    const handle = yield* dispatch(Effect.forkDetach(Effect.andThen(Effect.delay(drain(), 5), now)))
    expect(yield* Fiber.join(yield* Effect.flatten(handle.await))).toBe(60)
  })
)
