import { expect, it } from "@effect/vitest"
import { Clock, Effect, Exit } from "effect"
import { Dispatcher, Policy, Throttle, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy } from "../support/timeline.ts"
import { failureOf, scenario } from "./scenario.ts"

const quiet = { policy: Policy.constant(100).pipe(Policy.maxAttempts(3)), onFailure: () => Effect.void }
const now = Clock.currentTimeMillis
const refusal = new TransientError({ cause: busy, throttled: true, retryAfter: 5000 })
const refusedOnce = () => RetryTest.script(Effect.fail(refusal), now)

it.effect("a retry that gets its slot after upTo gives up, and passes the slot on", () =>
  Effect.gen(function* () {
    const { starts } = yield* scenario(function* () {
      for (const throttle of [undefined, yield* Throttle.make()]) {
        const policy = Policy.upTo(quiet.policy, "1 second")
        const { dispatch } = yield* Dispatcher.make({ ...quiet, policy, throttle, concurrency: 1 })
        const late = yield* dispatch(RetryTest.script(Effect.fail(busy)))
        yield* dispatch(Effect.sleep(2000))
        expect(yield* failureOf(late)).toMatchObject({ reason: "Time", attempts: 1, cause: busy })
        expect(yield* (yield* dispatch(Effect.void)).await).toEqual(Exit.void)
      }
    })
    expect(starts.at(-1)).toBe(4000)
  })
)

it.effect("time at the gate, and in the queue behind it, counts toward neither upTo nor attemptTimeout", () =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make({
      ...quiet,
      policy: Policy.upTo(quiet.policy, "1 second"),
      attemptTimeout: 50,
      concurrency: 2,
      throttle: yield* Throttle.make()
    })
    const handles = yield* Effect.forEach([refusedOnce(), now, now, now], dispatch)
    for (const handle of handles) expect(yield* Effect.flatten(handle.await)).toBeGreaterThanOrEqual(5000)
  })
)

it.effect("drain leaves tasks at the gate to wait their turn", () =>
  scenario(function* () {
    const { dispatch, drain } = yield* Dispatcher.make({ ...quiet, throttle: yield* Throttle.make() })
    const handles = yield* Effect.forEach([refusedOnce(), now], dispatch)
    yield* Effect.delay(drain(), 50)
    for (const handle of handles) expect(yield* Effect.flatten(handle.await)).toBeGreaterThanOrEqual(5000)
  })
)

it.effect.each([1, 10])("close empties the gate at once, and a retry keeps its last error (%i slots)", (concurrency) =>
  scenario(function* () {
    const throttle = yield* Throttle.make()
    const { dispatch, drain } = yield* Dispatcher.make({ ...quiet, concurrency, throttle })
    const handles = yield* Effect.forEach([refusedOnce(), now], dispatch)
    yield* Effect.sleep(200)
    expect((yield* throttle.state).waiting).toBe(Math.min(concurrency, 2))
    yield* Effect.flip(drain({ timeout: 100 }))
    expect(yield* Effect.forEach(handles, failureOf)).toMatchObject([
      { reason: "Stopped", attempts: 1, cause: busy },
      { reason: "Closed" }
    ])
    expect([yield* now, (yield* throttle.state).waiting]).toEqual([300, 0])
  })
)

it.effect("a batch gets through a rate limit whole", () =>
  scenario(function* () {
    const taken = new Map<number, number>()
    let refused = 0
    const send = Effect.flatMap(Effect.delay(now, 5), (millis) => {
      const second = Math.floor(millis / 1000)
      taken.set(second, (taken.get(second) ?? 0) + 1)
      if (taken.get(second)! <= 50) return Effect.void
      refused++
      return Effect.fail(new TransientError({ cause: busy, throttled: true, retryAfter: 1000 - (millis % 1000) }))
    })
    const policy = Policy.constant(100).pipe(Policy.upTo("2 seconds"))
    const { dispatch } = yield* Dispatcher.make({ ...quiet, policy, throttle: yield* Throttle.make() })
    const handles = yield* Effect.replicateEffect(dispatch(send), 500)
    expect((yield* Effect.forEach(handles, (handle) => handle.await)).filter(Exit.isFailure)).toEqual([])
    expect(refused).toBeLessThan(50)
  })
)
