/** The throttle as a user holds it: its options, its line and its keys. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber } from "effect"
import { Classifier, InvalidPolicyError, Throttle, TransientError } from "effect-retry"
import { TestClock } from "effect/testing"
import { fork, holding, now, refusal, refuse, times, within } from "./support.ts"

it.effect("an open throttle passes results, errors and defects on, at once", () =>
  Effect.gen(function* () {
    const { run, state } = yield* Throttle.make()
    for (const exit of [Exit.succeed(1), Exit.fail("no"), Exit.fail(refusal(1000)), Exit.die("bug")]) {
      expect(yield* Effect.exit(run(exit as Effect.Effect<unknown, unknown>))).toEqual(exit)
    }
    expect(yield* state).toEqual({ phase: "open", rate: Infinity, waiting: 0 })
  })
)

it.effect("waiters that are interrupted give their turns up", () =>
  Effect.gen(function* () {
    const throttle = yield* holding()
    const [a, b, c, d] = yield* Effect.replicateEffect(fork(throttle.run(now)), 4)
    expect((yield* throttle.state).waiting).toBe(4)
    yield* Fiber.interruptAll([a!, c!])
    expect((yield* throttle.state).waiting).toBe(2)
    yield* TestClock.adjust(2000)
    expect(yield* Fiber.joinAll([b!, d!])).toEqual([101, 208])
  })
)

it.effect("a waiter whose timer never fires costs the others one turn", () =>
  Effect.gen(function* () {
    const throttle = yield* holding()
    yield* within(100, [throttle.run(now)])
    yield* fork(Effect.provide(Effect.andThen(TestClock.adjust(100), throttle.run(now)), TestClock.layer()))
    yield* Effect.replicateEffect(Effect.yieldNow, 10)
    expect((yield* throttle.state).waiting).toBe(1)
    expect(yield* within(1000, times(2, throttle.run(now)))).toEqual([311, 417])
    expect((yield* throttle.state).waiting).toBe(0)
  })
)

it.effect("a newcomer does not pass those who wait, even when a start is due", () =>
  Effect.gen(function* () {
    const throttle = yield* holding()
    const order: Array<string> = []
    const note = (name: string) => throttle.run(Effect.sync(() => order.push(name)))
    yield* within(2000, [Effect.delay(note("newcomer"), 100), note("waiter")])
    expect(order).toEqual(["waiter", "newcomer"])
  })
)

describe("what counts as throttled", () => {
  const classifier = Classifier.empty.pipe(
    Classifier.add({ tag: "Quota", kind: "throttled", retryAfter: 7000 }),
    Classifier.add({ tag: "Slow", kind: "throttled" }),
    Classifier.add({ tag: "Busy" })
  )
  const dated = { status: 429, headers: { "retry-after": new Date(3000).toUTCString() } }

  // The first probe goes after a second under a hint, and after 100 ms under none.
  it.effect.each<[unknown, Throttle.Options | undefined, number]>([
    [dated, undefined, 1000],
    [{ status: 429 }, undefined, 100],
    [new TransientError({ cause: "down" }), undefined, 0],
    [{ _tag: "Quota" }, undefined, 0],
    [{ _tag: "Quota" }, { classifier }, 1000],
    [{ _tag: "Slow" }, { classifier }, 100],
    [{ _tag: "Busy" }, { classifier }, 0],
    [dated, { classifier }, 0],
    [dated, { classifier: Classifier.defaults }, 1000]
  ])("%j", ([error, options, start]) =>
    Effect.gen(function* () {
      const throttle = yield* holding(options, 8, error)
      expect(yield* within(10_000, [throttle.run(now)])).toEqual([start])
    })
  )
})

it.effect("keys have their own throttles, and the one used longest ago is forgotten", () =>
  Effect.gen(function* () {
    const { get } = yield* Throttle.makeKeyed({ maxKeys: 2 })
    const [a, b] = [get("a"), get("b")]
    yield* refuse(get("a"), 4, refusal())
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
  [{ maxWait: -1 }, "Throttle maxWait must be"],
  [{ maxWait: "soon" }, "Throttle maxWait must be"],
  [{ name: "two\nlines" }, "Throttle name must be"],
  [{ rate: 5 }, "Throttle options key must be one of classifier, maxWait, name, maxKeys"]
])("%j is refused", (options, message) => {
  expect(() => Throttle.makeKeyed(options)).toThrow(InvalidPolicyError)
  expect(() => Throttle.makeKeyed(options)).toThrow(message)
})
