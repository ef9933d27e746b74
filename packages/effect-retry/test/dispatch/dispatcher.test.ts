import { expect, it } from "@effect/vitest"
import { Cause, Clock, Context, Duration, Effect, Exit, Fiber, Logger } from "effect"
import { Dispatcher, InvalidPolicyError, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, failAfter, failing, timeoutTag } from "../support/timeline.ts"
import { failureOf, scenario } from "./scenario.ts"

const policy = Policy.constant(1000).pipe(Policy.maxAttempts(3))
const quiet = { policy, onFailure: () => Effect.void }
const works = (millis: number) => RetryTest.script(Effect.sleep(millis))

it.effect("limits attempts, in order, and a waiting task holds no slot", () =>
  Effect.gen(function* () {
    const { starts } = yield* scenario(function* () {
      const { dispatch } = yield* Dispatcher.make({ ...quiet, concurrency: 1 })
      const first = yield* dispatch(RetryTest.script(failAfter(10, busy), Effect.succeed("done")))
      yield* dispatch(works(20))
      yield* dispatch(works(1500))
      expect(yield* first.await).toEqual(Exit.succeed("done"))
    })
    expect(starts).toEqual([0, 10, 30, 1530])
  })
)

it.effect("time in the queue counts against neither upTo nor attemptTimeout", () =>
  Effect.gen(function* () {
    const { starts } = yield* scenario(function* () {
      const { dispatch } = yield* Dispatcher.make({
        ...quiet,
        policy: Policy.upTo(policy, "1900 millis"),
        concurrency: 1,
        attemptTimeout: 800
      })
      for (let n = 0; n < 3; n++) yield* dispatch(works(700))
      expect((yield* failureOf(yield* dispatch(RetryTest.script(Effect.never)))).cause._tag).toBe(timeoutTag)
    })
    expect(starts).toEqual([0, 700, 1400, 2100, 3900])
  })
)

it.effect("a full backlog holds the caller back, or refuses", () =>
  scenario(function* () {
    const waiting = yield* Dispatcher.make({ ...quiet, capacity: 1 })
    yield* waiting.dispatch(works(50))
    yield* Effect.timeoutOption(waiting.dispatch(Effect.die("gave up its place")), 10)
    expect([(yield* waiting.dispatch(works(50))).id, yield* Clock.currentTimeMillis]).toEqual([2, 50])
    const blocked = yield* Effect.forkChild(Effect.flip(waiting.dispatch(Effect.void)), { startImmediately: true })
    yield* waiting.close
    expect((yield* Fiber.join(blocked)).reason).toBe("Closed")

    const refusing = yield* Dispatcher.make({ ...quiet, capacity: 1, whenFull: "refuse" })
    const handle = yield* refusing.dispatch(works(50))
    expect((yield* Effect.flip(refusing.dispatch(Effect.void))).reason).toBe("Full")
    yield* handle.await
    expect((yield* refusing.dispatch(Effect.void)).id).toBe(2)
  })
)

it.effect("drain gives each waiting task one last attempt, at once", () =>
  Effect.gen(function* () {
    const { elapsed, starts } = yield* scenario(function* () {
      const { dispatch, drain } = yield* Dispatcher.make(quiet)
      const [hopeless, lucky, running] = [
        yield* dispatch(failing()),
        yield* dispatch(RetryTest.script(Effect.fail(busy), Effect.succeed(1))),
        yield* dispatch(RetryTest.script(failAfter(300, busy)))
      ]
      yield* Effect.sleep(100)
      const draining = yield* Effect.forkChild(drain(), { startImmediately: true })
      expect((yield* Effect.flip(dispatch(Effect.void))).message).toBe("The dispatcher is draining")
      yield* Fiber.join(draining)
      expect([yield* failureOf(hopeless), yield* failureOf(running)]).toMatchObject([
        { reason: "Stopped", attempts: 2 },
        { reason: "Stopped", attempts: 1 }
      ])
      expect(yield* lucky.await).toEqual(Exit.succeed(1))
      expect((yield* Effect.flip(dispatch(Effect.void))).reason).toBe("Closed")
    })
    expect([starts, elapsed]).toEqual([[0, 0, 0, 100, 100], 300])
  })
)

it.effect("drain can time out, and then closes", () =>
  scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make(quiet)
    const stuck = yield* dispatch(Effect.never)
    expect([(yield* Effect.flip(drain({ timeout: 500 })))._tag, yield* Clock.currentTimeMillis]).toEqual([
      timeoutTag,
      500
    ])
    expect((yield* failureOf(stuck)).reason).toBe("Closed")
  })
)

it.effect("closing the scope stops all retries, and reports every task", () =>
  Effect.gen(function* () {
    const reports: Array<[number, string]> = []
    const { starts } = yield* scenario(function* () {
      const onFailure = ({ cause, id }: any) =>
        Effect.sync(() => reports.push([id, (Cause.squash(cause) as any).reason]))
      yield* Effect.scoped(
        Effect.gen(function* () {
          const { dispatch } = yield* Dispatcher.make({ policy, onFailure, concurrency: 1 })
          for (const task of [failing(), works(9000), works(1)]) yield* dispatch(task)
          yield* Effect.sleep(100)
        })
      )
      expect(reports.toSorted((a, b) => a[0] - b[0])).toEqual([
        [1, "Stopped"],
        [2, "Closed"],
        [3, "Closed"]
      ])
      yield* Effect.sleep(10_000)
    })
    expect(starts).toEqual([0, 0])
  })
)

it.effect("failures are logged by default, and so is a callback that dies", () =>
  Effect.gen(function* () {
    const logs: Array<string> = []
    const logger = Logger.make(({ cause, message }) => logs.push(`${String(message)}: ${cause.reasons.length}`))
    yield* scenario(function* () {
      for (const onFailure of [undefined, () => Effect.die("callback")]) {
        const { dispatch } = yield* Dispatcher.make({ policy, onFailure })
        expect(yield* (yield* dispatch(Effect.die("bug"))).await).toEqual(Exit.die("bug"))
      }
    }).pipe(Effect.provide(Logger.layer([logger])))
    expect(logs).toEqual(["Task 1 failed: 1", "Task 1 failed: 2"])
  })
)

it.effect("a callback may close its own dispatcher", () =>
  scenario(function* () {
    const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
      policy: Policy.none,
      onFailure: () => dispatcher.close
    })
    const [first, second] = [yield* dispatcher.dispatch(failAfter(5, busy)), yield* dispatcher.dispatch(Effect.never)]
    expect([(yield* failureOf(first)).reason, (yield* failureOf(second)).reason]).toEqual(["Schedule", "Closed"])
  })
)

it.effect("a callback may dispatch at capacity, and the scope waits for one that closes", () =>
  scenario(function* () {
    let finished = false
    yield* Effect.scoped(
      Effect.gen(function* () {
        const onFailure = (): Effect.Effect<unknown> =>
          Effect.all([
            Effect.orDie(dispatcher.dispatch(Effect.void)).pipe(Effect.flatMap((handle) => handle.await)),
            dispatcher.close,
            Effect.sleep(50),
            Effect.sync(() => (finished = true))
          ])
        const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
          policy: Policy.none,
          capacity: 1,
          onFailure
        })
        yield* dispatcher.dispatch(Effect.fail(busy))
        yield* Effect.sleep(10)
      })
    )
    expect(finished).toBe(true)
  })
)

it.effect("waiting for a slot is no sign of health, and close keeps the last error of a task that does", () =>
  scenario(function* () {
    const { close, dispatch } = yield* Dispatcher.make({
      ...quiet,
      policy: Policy.resetAfter(policy, 2000),
      concurrency: 1
    })
    const handles = yield* Effect.replicateEffect(dispatch(failAfter(1000, busy)), 6)
    expect((yield* Effect.forEach(handles, failureOf)).map(({ attempts }) => attempts)).toEqual([3, 3, 3, 3, 3, 3])
    const queued = yield* dispatch(Effect.fail(busy))
    yield* dispatch(Effect.never)
    yield* Effect.delay(close, 5000)
    expect([(yield* failureOf(queued)).reason, (yield* failureOf(queued)).cause]).toEqual(["Stopped", busy])
  })
)

it.effect("a task has its caller's services, but not its caller's deadline", () =>
  scenario(function* () {
    const Name = Context.Service<string>("Name")
    const { dispatch } = yield* Dispatcher.make(quiet)
    const task = Effect.all([Name, Effect.map(Retry.current, ({ timeLeft }) => Duration.toMillis(timeLeft))])
    const handle = yield* Retry.run(dispatch(task), policy, { deadline: 5 }).pipe(Effect.provideService(Name, "caller"))
    expect(yield* handle.await).toEqual(Exit.succeed(["caller", Infinity]))
  })
)

it.effect("a long line of instant tasks does not overflow the stack", () =>
  scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make({ ...quiet, concurrency: 1, capacity: Infinity })
    let done = 0
    yield* dispatch(Effect.sleep(1000))
    for (let n = 0; n < 10_000; n++) yield* dispatch(Effect.sync(() => done++))
    yield* drain()
    expect(done).toBe(10_000)
  })
)

it.each<any>([
  { concurrency: 0 },
  { capacity: 1.5 },
  { whenFull: "drop" },
  { policy: undefined },
  { deadline: 1 },
  { throttle: {} }
])("%j is refused", (options) => {
  expect(() => Dispatcher.make({ policy, ...options })).toThrow(InvalidPolicyError)
})
