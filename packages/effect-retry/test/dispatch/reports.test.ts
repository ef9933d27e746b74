import { expect, it } from "@effect/vitest"
import { Clock, Effect, Logger } from "effect"
import { Dispatcher, Policy } from "effect-retry"
import { busy, timeoutTag } from "../support/timeline.ts"
import { failureOf, gauge, scenario } from "./scenario.ts"

const policy = Policy.none
const now = Clock.currentTimeMillis

const logged = () => {
  const logs: Array<string> = []
  return { logs, logging: Effect.provide(Logger.layer([Logger.make(({ message }) => logs.push(String(message)))])) }
}

it.effect.each([
  { capacity: 10, concurrency: 100, most: 10, ends: 1000 },
  { capacity: 10, concurrency: 2, most: 2, ends: 5000 }
])("slow reports take turns, and hold new tasks back: %j", ({ capacity, concurrency, ends, most }) =>
  scenario(function* () {
    const reports = gauge()
    let reported = 0
    const onFailure = () => reports.around(Effect.map(Effect.sleep(100), () => reported++))
    const { dispatch, drain } = yield* Dispatcher.make({ policy, capacity, concurrency, onFailure })
    for (let n = 0; n < 100; n++)
      expect((yield* dispatch(Effect.fail(busy))).id - reported).toBeLessThanOrEqual(capacity)
    yield* drain()
    expect([reports.count.most, reported, yield* now]).toEqual([most, 100, ends])
  })
)

it.effect.each(["wait", "refuse"] as const)("a report can always send one task, when the rest %s", (whenFull) =>
  scenario(function* () {
    let sent = 0
    const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
      policy,
      whenFull,
      capacity: 5,
      concurrency: 1,
      onFailure: () => Effect.orDie(dispatcher.dispatch(Effect.map(Effect.sleep(10), () => sent++)))
    })
    yield* Effect.replicateEffect(dispatcher.dispatch(Effect.fail(busy)), 5)
    yield* Effect.sleep(100)
    expect(sent).toBe(5)
  })
)

it.effect("reports that send several tasks each, and await their failures, keep to their limit and end", () =>
  scenario(function* () {
    const reports = gauge()
    const reported = new Set<number>()
    const again = Effect.suspend(() => Effect.flatMap(dispatcher.dispatch(Effect.fail(busy)), (handle) => handle.await))
    const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
      policy,
      capacity: 10,
      concurrency: 2,
      onFailure: ({ id }) =>
        reports.around(Effect.orDie(Effect.replicateEffect(again, reported.add(id).size <= 100 ? 3 : 0)))
    })
    yield* Effect.replicateEffect(dispatcher.dispatch(Effect.fail(busy)), 10)
    yield* Effect.sleep(1)
    yield* dispatcher.drain()
    expect([reported.size, reports.count.most]).toEqual([310, 2])
  })
)

it.effect("drain keeps its time, names what is left, and close waits for those reports", () => {
  const { logging, logs } = logged()
  return scenario(function* () {
    const reported: Array<number> = []
    const onFailure = ({ id }: { id: number }) => Effect.map(Effect.sleep(3000), () => reported.push(id))
    const { close, dispatch, drain } = yield* Dispatcher.make({ policy, concurrency: 2, onFailure })
    const slowToStop = Effect.ensuring(Effect.never, Effect.sleep(1000))
    for (const task of [Effect.fail(busy), Effect.void, slowToStop, Effect.never, Effect.never]) yield* dispatch(task)
    // As in a finalizer.
    expect((yield* Effect.uninterruptible(Effect.flip(drain({ timeout: 200 }))))._tag).toBe(timeoutTag)
    expect([yield* now, reported]).toEqual([200, []])
    yield* Effect.flip(drain({ timeout: 0 }))
    expect(logs).toEqual(["The dispatcher did not drain in time. Tasks yet to end or be reported: 1, 3, 4, 5"])
    yield* close
    expect([yield* now, reported.toSorted((a, b) => a - b)]).toEqual([6200, [1, 3, 4, 5]])
  }).pipe(logging)
})

it.effect("the warning names a hundred tasks at most", () => {
  const { logging, logs } = logged()
  return scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make({ policy, onFailure: () => Effect.sleep(10) })
    yield* Effect.replicateEffect(dispatch(Effect.never), 150)
    yield* Effect.flip(drain({ timeout: 1 }))
    expect(logs).toEqual([expect.stringMatching(/: 1, 2, .*, 100 and 50 more$/)])
  }).pipe(logging)
})

it.effect.each([undefined, 500])(
  "reports that take no time are made before drain fails (attemptTimeout %s)",
  (attemptTimeout) => {
    const { logging, logs } = logged()
    return scenario(function* () {
      const { dispatch, drain } = yield* Dispatcher.make({
        policy: Policy.constant(1000),
        concurrency: 1,
        attemptTimeout
      })
      const handles = yield* Effect.forEach([Effect.fail(busy), Effect.never, Effect.never], dispatch)
      yield* Effect.delay(Effect.flip(drain({ timeout: 200 })), 1)
      expect(logs.toSorted()).toEqual(["Task 1 failed", "Task 2 failed", "Task 3 failed"])
      expect((yield* Effect.forEach(handles, failureOf)).map(({ reason }) => reason)).toEqual([
        "Stopped",
        "Closed",
        "Closed"
      ])
    }).pipe(logging)
  }
)

it.effect("the report of a task that was cut off is not itself interrupted", () =>
  scenario(function* () {
    let reported = 0
    const onFailure = () => Effect.map(Effect.interruptible(Effect.sleep(10)), () => reported++)
    const { close, dispatch } = yield* Dispatcher.make({ policy, onFailure })
    const handle = yield* dispatch(Effect.never)
    yield* Effect.all([close, handle.cancel], { concurrency: 2 })
    expect(reported).toBe(1)
  })
)
