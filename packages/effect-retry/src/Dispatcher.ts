/**
 * Retries in the background, within a scope.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Dispatcher, Policy } from "effect-retry"
 *
 * const program = Effect.gen(function* () {
 *   const policy = Policy.exponential("100 millis").pipe(Policy.maxAttempts(5))
 *   const dispatcher = yield* Dispatcher.make({ policy, concurrency: 4 })
 *   yield* dispatcher.dispatch(Effect.sync(() => console.log("sent"))) // => sent
 *   yield* dispatcher.drain({ timeout: "5 seconds" })
 * })
 *
 * await Effect.runPromise(Effect.scoped(program))
 * ```
 *
 * @module
 */
import type * as Cause from "effect/Cause"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { DispatcherSettings } from "./internal/dispatch/supervisor.ts"
import { logFailure, Supervisor } from "./internal/dispatch/supervisor.ts"
import type { Dispatcher } from "./internal/dispatch/types.ts"
import { planOf } from "./internal/policy/schedule.ts"
import type { PolicyLike } from "./internal/policy/types.ts"
import { settingsOf } from "./internal/retry/options.ts"
import * as check from "./internal/validate.ts"
import type { Throttle } from "./Throttle.ts"

export type { Dispatcher, Handle } from "./internal/dispatch/types.ts"

/** The options of `make`. */
export interface Options<In = unknown, E = never, R = never, G = unknown, R2 = never> {
  readonly policy: PolicyLike<In, E, R, G>
  /** The most attempts at once, and the most reports; 10 by default. A task that is waiting to retry holds no slot. */
  readonly concurrency?: number | undefined
  /** The most tasks that are accepted and have yet to end and be reported; 1,000 by default. */
  readonly capacity?: number | undefined
  /** At capacity, `dispatch` waits for a place, which is the default, or fails with a `DispatchError`. */
  readonly whenFull?: "wait" | "refuse" | undefined
  /** As in `Retry.run`. Time spent waiting for a slot does not count. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** Paces every attempt, during `drain` too. Time at its gate counts toward neither `attemptTimeout` nor `upTo`. */
  readonly throttle?: Throttle | undefined
  /** Told once of each task that fails, dies or is cut off by `close`, but not of one that you cancel. Logs by default. */
  readonly onFailure?:
    | ((failure: { readonly id: number; readonly cause: Cause.Cause<unknown> }) => Effect.Effect<unknown, never, R2>)
    | undefined
}

const settingsFor = (options: Options<never, unknown, unknown, unknown, unknown>): DispatcherSettings => {
  const keys = ["policy", "concurrency", "capacity", "whenFull", "attemptTimeout", "throttle", "onFailure"]
  const run = settingsOf("Dispatcher.make", options, keys)
  const { capacity = 1000, concurrency = 10, onFailure = logFailure, whenFull = "wait" } = options ?? {}
  if (whenFull !== "wait" && whenFull !== "refuse")
    check.refuse("Dispatcher.make whenFull", whenFull, '"wait" or "refuse"')
  return {
    run,
    whenFull,
    throttle: options?.throttle,
    plan: planOf(options?.policy),
    capacity: check.whole("Dispatcher.make capacity", capacity, 1),
    concurrency: check.whole("Dispatcher.make concurrency", concurrency, 1),
    onFailure: check.func("Dispatcher.make onFailure", onFailure) as typeof logFailure
  }
}

/**
 * A dispatcher that closes with its scope.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Dispatcher, Policy, Retry } from "effect-retry"
 *
 * const send = Effect.flatMap(Retry.current, ({ attempt }) =>
 *   attempt < 3 ? Effect.fail("busy") : Effect.succeed(`sent on attempt ${attempt}`)
 * )
 *
 * const program = Effect.gen(function* () {
 *   const dispatcher = yield* Dispatcher.make({ policy: Policy.constant("1 millis").pipe(Policy.maxAttempts(5)) })
 *   const handle = yield* dispatcher.dispatch(send)
 *   console.log(yield* Effect.flatten(handle.await)) // => sent on attempt 3
 * })
 *
 * await Effect.runPromise(Effect.scoped(program))
 * ```
 */
export const make = <In, E, R, G, R2 = never>(
  options: Options<In, E, R, G, R2>
): Effect.Effect<Dispatcher<In, E, G>, never, Scope.Scope | R | R2> => {
  const settings = settingsFor(options)
  return Effect.acquireRelease(
    Effect.map(Effect.context<never>(), (services) => new Supervisor(settings, services).front),
    (dispatcher) => dispatcher.close
  )
}
