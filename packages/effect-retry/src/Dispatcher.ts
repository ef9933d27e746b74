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
import type { Dispatcher, Handle, Settings } from "./internal/dispatch/tasks.ts"
import { logFailure, open } from "./internal/dispatch/tasks.ts"
import { planOf } from "./internal/policy/schedule.ts"
import type { PolicyLike } from "./internal/policy/types.ts"
import { settingsOf } from "./internal/retry/options.ts"
import * as check from "./internal/validate.ts"

export type { Dispatcher, Handle }

/** The options of `make`. */
export interface Options<In = unknown, E = never, R = never, G = unknown, R2 = never> {
  readonly policy: PolicyLike<In, E, R, G>
  /** The most attempts at once; 10 by default. A task that is waiting to retry holds no slot. */
  readonly concurrency?: number | undefined
  /** The most tasks that are accepted and not finished; 1,000 by default. */
  readonly capacity?: number | undefined
  /** At capacity, `dispatch` waits for room, which is the default, or fails with a `DispatchError`. */
  readonly whenFull?: "wait" | "refuse" | undefined
  /** As in `Retry.run`. Time spent waiting for a slot does not count. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** Told once of each task that fails, dies or is cut off by `close`, but not of one that you cancel. Logs by default. */
  readonly onFailure?:
    | ((failure: { readonly id: number; readonly cause: Cause.Cause<unknown> }) => Effect.Effect<unknown, never, R2>)
    | undefined
}

const settingsFor = (options: Options<never, unknown, unknown, unknown, unknown>): Settings => {
  const keys = ["policy", "concurrency", "capacity", "whenFull", "attemptTimeout", "onFailure"]
  const run = settingsOf("Dispatcher.make", options, keys)
  const { capacity = 1000, concurrency = 10, onFailure = logFailure, whenFull = "wait" } = options ?? {}
  if (whenFull !== "wait" && whenFull !== "refuse")
    check.refuse("Dispatcher.make whenFull", whenFull, '"wait" or "refuse"')
  return {
    run,
    whenFull,
    plan: planOf(options?.policy),
    capacity: check.whole("Dispatcher.make capacity", capacity, 1),
    concurrency: check.whole("Dispatcher.make concurrency", concurrency, 1),
    onFailure: check.func("Dispatcher.make onFailure", onFailure) as typeof logFailure
  }
}

/** A dispatcher that closes with its scope. */
export const make = <In, E, R, G, R2 = never>(
  options: Options<In, E, R, G, R2>
): Effect.Effect<Dispatcher<In, E, G>, never, Scope.Scope | R | R2> => {
  const settings = settingsFor(options)
  return Effect.acquireRelease(
    Effect.map(Effect.context<never>(), (services) => open(settings, services)),
    (dispatcher) => dispatcher.close
  )
}
