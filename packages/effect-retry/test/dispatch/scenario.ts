import { Effect } from "effect"
import type { Scope } from "effect"
import type { Dispatcher } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { errorOf } from "../support/timeline.ts"

/** Runs a scenario to its end, and fails if the scenario did. One that deadlocks is a defect. */
export const scenario = (body: () => Generator<Effect.Effect<any, any, Scope.Scope>, void, any>) =>
  Effect.tap(
    RetryTest.run(Effect.scoped(Effect.gen(body)), { maxSteps: 100_000, patience: "20 seconds" }),
    ({ exit }) => exit
  )

export const failureOf = (handle: Dispatcher.Handle<unknown, unknown>) =>
  Effect.map(handle.await, (exit) => errorOf({ exit }))

/** Counts how many of the effects that it wraps run at once. */
export const gauge = () => {
  const count = { now: 0, most: 0 }
  const around = <A, E>(effect: Effect.Effect<A, E>) =>
    Effect.acquireUseRelease(
      Effect.sync(() => (count.most = Math.max(count.most, ++count.now))),
      () => effect,
      () => Effect.sync(() => count.now--)
    )
  return { count, around }
}
