import { expect, it } from "@effect/vitest"
import { Clock, Context, Effect, Exit } from "effect"
import { Dispatcher, Policy, Throttle, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { Supervisor } from "../../src/internal/dispatch/supervisor.ts"
import { planOf } from "../../src/internal/policy/schedule.ts"
import type { LoopSettings } from "../../src/internal/retry/attemptLoop.ts"
import { busy } from "../support/timeline.ts"
import { refusal, refuse } from "../throttle/support.ts"
import { failureOf, scenario } from "./scenario.ts"

const quiet = { policy: Policy.constant(100).pipe(Policy.maxAttempts(3)), onFailure: () => Effect.void }
const now = Clock.currentTimeMillis

/** A retry that is due at 100 ms and some new tasks, behind a throttle that holds from 1 ms for over a second. */
const held = Effect.fnUntraced(function* (options: Partial<Dispatcher.Options>, fresh = 1) {
  const throttle = yield* Throttle.make({ maxWait: "1 minute" })
  const dispatcher = yield* Dispatcher.make({ ...quiet, ...options, throttle })
  const retry = yield* dispatcher.dispatch(RetryTest.script(Effect.fail(busy), now))
  yield* Effect.delay(refuse(throttle, 8, refusal(5000)), 1)
  return {
    ...dispatcher,
    throttle,
    handles: [retry, ...(yield* Effect.replicateEffect(dispatcher.dispatch(now), fresh))]
  }
})

it.effect.each([false, true])("a retry that gets its slot after upTo gives up (with an open throttle: %s)", (paced) =>
  scenario(function* () {
    const { dispatch } = yield* Dispatcher.make({
      ...quiet,
      policy: Policy.upTo(quiet.policy, "1 second"),
      throttle: paced ? yield* Throttle.make() : undefined,
      concurrency: 1
    })
    const late = yield* dispatch(Effect.fail(busy))
    yield* dispatch(Effect.sleep(2000))
    expect(yield* failureOf(late)).toMatchObject({ reason: "Time", attempts: 1, cause: busy })
    expect(yield* (yield* dispatch(now)).await).toEqual(Exit.succeed(2000))
  })
)

it.effect.each([2, 10])("time at the gate counts toward neither upTo nor attemptTimeout (%i slots)", (concurrency) =>
  scenario(function* () {
    const policy = Policy.upTo(quiet.policy, "1 second")
    const { handles } = yield* held({ policy, concurrency, attemptTimeout: 50 }, 3)
    for (const handle of handles) expect(yield* Effect.flatten(handle.await)).toBeGreaterThan(1000)
  })
)

it.effect("a task has one gate for all its attempts, which is made from its policy", () =>
  scenario(function* () {
    const gates: Array<{ upTo: number; attempts: number }> = []
    const makeGate: LoopSettings["makeGate"] = ({ time }) => {
      const gate = { upTo: time, attempts: 0 }
      gates.push(gate)
      return (attempt) =>
        Effect.andThen(
          Effect.sync(() => gate.attempts++),
          attempt
        )
    }
    const rules = { plan: planOf(Policy.upTo(quiet.policy, "1 second")), run: { makeGate }, throttle: undefined }
    const limits = { capacity: 2, concurrency: 1, whenFull: "wait", onFailure: quiet.onFailure } as const
    const { dispatch } = new Supervisor({ ...rules, ...limits }, Context.empty()).front
    for (const handle of [yield* dispatch(Effect.fail(busy)), yield* dispatch(Effect.void)]) yield* handle.await
    expect(gates).toEqual([
      { upTo: 1000, attempts: 3 },
      { upTo: 1000, attempts: 1 }
    ])
  })
)

it.effect("drain leaves tasks at the gate until it lets them through", () =>
  scenario(function* () {
    const { drain, handles } = yield* held({})
    yield* drain()
    for (const handle of handles) expect(yield* Effect.flatten(handle.await)).toBeGreaterThan(1000)
  })
)

it.effect.each([1, 10])(
  "closing empties the gate at once, and a retry keeps its last error (%i slots)",
  (concurrency) =>
    scenario(function* () {
      const { drain, handles, throttle } = yield* held({ concurrency })
      yield* Effect.sleep(199)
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
    expect(refused).toBeLessThan(250)
  })
)
