import { describe, expect, it } from "@effect/vitest"
import { Clock, Effect, Exit, Fiber } from "effect"
import { Classifier, InvalidPolicyError, Throttle, TransientError } from "effect-retry"
import { TestClock } from "effect/testing"

const refusal = (retryAfter?: number) => new TransientError({ cause: "busy", throttled: true, retryAfter })

/** A throttle whose first four attempts failed with the error. */
const after = Effect.fn(function* (error: unknown, options?: Throttle.Options) {
  const throttle = yield* Throttle.make(options)
  yield* Effect.replicateEffect(Effect.ignore(throttle.run(Effect.fail(error))), 4)
  return throttle
})

const fork = <A, E>(effect: Effect.Effect<A, E>) => Effect.forkChild(effect, { startImmediately: true })

const startOf = (throttle: Throttle.Throttle) => fork(throttle.run(Clock.currentTimeMillis))

it.effect("an open throttle passes results, errors and defects on, at once", () =>
  Effect.gen(function* () {
    const { run, state } = yield* Throttle.make()
    for (const exit of [Exit.succeed(1), Exit.fail("no"), Exit.fail(refusal(1000)), Exit.die("bug")]) {
      expect(yield* Effect.exit(run(exit as Effect.Effect<unknown, unknown>))).toEqual(exit)
    }
    expect(yield* state).toEqual({ phase: "open", rate: Infinity, waiting: 0 })
  })
)

it.effect("four refusals hold attempts through the hint, and then they leave in order, spaced", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    const fibers = yield* Effect.replicateEffect(startOf(throttle), 4)
    expect(yield* throttle.state).toEqual({ phase: "holding", rate: 0, waiting: 4 })
    yield* TestClock.adjust(1000)
    expect(yield* throttle.state).toMatchObject({ phase: "pacing", waiting: 3 })
    yield* TestClock.adjust(1000)
    expect(yield* Fiber.joinAll(fibers)).toEqual([1000, 1096, 1183, 1262])
  })
)

it.effect("a refused probe holds the others through its own hint", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    yield* fork(throttle.run(Effect.fail(refusal(5000))))
    const next = yield* startOf(throttle)
    yield* TestClock.adjust(10_000)
    expect(yield* Fiber.join(next)).toBe(6000)
  })
)

it.effect("a probe that hangs or is interrupted holds nobody up", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    const probe = yield* fork(throttle.run(Effect.never))
    yield* fork(throttle.run(Effect.never))
    const next = yield* startOf(throttle)
    yield* TestClock.adjust(1010)
    yield* Fiber.interrupt(probe)
    yield* TestClock.adjust(1000)
    expect(yield* Fiber.join(next)).toBe(1183)
  })
)

it.effect("waiters that are interrupted give their turns up", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    const [a, b, c, d] = yield* Effect.replicateEffect(startOf(throttle), 4)
    yield* Fiber.interruptAll([a!, c!])
    expect((yield* throttle.state).waiting).toBe(2)
    yield* TestClock.adjust(2000)
    expect(yield* Fiber.joinAll([b!, d!])).toEqual([1000, 1096])
  })
)

it.effect("there is one timer while anybody waits, and none after", () =>
  Effect.gen(function* () {
    const clock = yield* Clock.clockWith(Effect.succeed)
    let timers = 0
    const sleep: Clock.Clock["sleep"] = (time) =>
      Effect.suspend(
        () => (
          timers++,
          Effect.ensuring(
            clock.sleep(time),
            Effect.sync(() => timers--)
          )
        )
      )
    const counting: Clock.Clock = Object.assign(Object.create(clock), { sleep })
    const throttle = yield* after(refusal(1000))
    const wait = (effect: Effect.Effect<unknown>) => fork(Effect.provideService(effect, Clock.Clock, counting))
    const fibers = yield* Effect.replicateEffect(wait(throttle.run(Effect.void)), 3)
    expect(timers).toBe(1)
    yield* Fiber.interruptAll(fibers)
    expect(timers).toBe(0)
    // The last to leave joins the line again at once.
    const again = yield* wait(Effect.replicateEffect(throttle.run(Clock.currentTimeMillis), 3))
    yield* TestClock.adjust(1000)
    expect(timers).toBe(1)
    yield* TestClock.adjust(1000)
    expect([yield* Fiber.join(again), timers]).toEqual([[1000, 1096, 1183], 0])
  })
)

it.effect("a newcomer does not pass those who wait, even when a start is due", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    const order: Array<string> = []
    const note = (name: string) => throttle.run(Effect.sync(() => order.push(name)))
    yield* fork(Effect.delay(note("newcomer"), 1000))
    yield* fork(note("waiter"))
    yield* TestClock.adjust(2000)
    expect(order).toEqual(["waiter", "newcomer"])
  })
)

it.effect("a throttle opens a minute after an attempt last had to wait, however many passed straight through", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    yield* Effect.replicateEffect(startOf(throttle), 2) // the second leaves at 1096
    yield* TestClock.adjust(30_000)
    yield* throttle.run(Effect.void)
    yield* TestClock.adjust(31_095)
    expect((yield* throttle.state).phase).toBe("pacing")
    yield* TestClock.adjust(1)
    expect((yield* throttle.state).phase).toBe("open")
  })
)

it.effect("a long line of quick attempts neither overflows the stack nor loses its order", () =>
  Effect.gen(function* () {
    const throttle = yield* after(refusal(1000))
    const order: Array<number> = []
    const all = Array.from({ length: 20_000 }, (_, n) => n)
    yield* Effect.forEach(all, (n) => fork(throttle.run(Effect.sync(() => order.push(n)))))
    yield* TestClock.adjust("1 minute")
    expect(order).toEqual(all)
  })
)

describe("what counts as throttled", () => {
  const classifier = Classifier.empty.pipe(
    Classifier.add({ tag: "Quota", kind: "throttled", retryAfter: 7000 }),
    Classifier.add({ tag: "Slow", kind: "throttled" }),
    Classifier.add({ tag: "Busy" })
  )
  const dated = { status: 429, headers: { "retry-after": new Date(3000).toUTCString() } }

  it.effect.each<[unknown, Throttle.Options | undefined, number]>([
    [dated, undefined, 3000],
    [{ status: 429 }, undefined, 100],
    [new TransientError({ cause: "down" }), undefined, 0],
    [{ _tag: "Quota" }, undefined, 0],
    [{ _tag: "Quota" }, { classifier }, 7000],
    [{ _tag: "Slow" }, { classifier }, 100],
    [{ _tag: "Busy" }, { classifier }, 0],
    [dated, { classifier }, 0],
    [dated, { classifier: Classifier.defaults }, 3000]
  ])("%j", ([error, options, start]) =>
    Effect.gen(function* () {
      const next = yield* startOf(yield* after(error, options))
      yield* TestClock.adjust(10_000)
      expect(yield* Fiber.join(next)).toBe(start)
    })
  )
})

it.effect("keys have their own throttles, and the one used longest ago is forgotten", () =>
  Effect.gen(function* () {
    const { get } = yield* Throttle.makeKeyed({ maxKeys: 2 })
    const [a, b] = [get("a"), get("b")]
    yield* Effect.replicateEffect(Effect.ignore(get("a").run(Effect.fail(refusal()))), 4)
    expect([(yield* a.state).phase, (yield* b.state).phase]).toEqual(["holding", "open"])
    get("c")
    expect([get("a") === a, get("b") === b]).toEqual([true, false])
    expect((yield* (yield* Throttle.makeKeyed()).get("any").state).phase).toBe("open")
  })
)

it.each<[any, string]>([
  [{ classifier: () => true }, "Throttle classifier must be a Classifier"],
  [{ classifier: null }, "Throttle classifier must be a Classifier"],
  [{ maxKeys: 0 }, "Throttle maxKeys must be"],
  [{ rate: 5 }, "Throttle options key must be one of classifier, maxKeys"]
])("%j is refused", (options, message) => {
  expect(() => Throttle.makeKeyed(options)).toThrow(InvalidPolicyError)
  expect(() => Throttle.makeKeyed(options)).toThrow(message)
})
