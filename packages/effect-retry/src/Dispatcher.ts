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
import type * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import type { DispatchError } from "./errors.ts"
import type { Settings } from "./internal/dispatch/supervisor.ts"
import { logFailure, Supervisor } from "./internal/dispatch/supervisor.ts"
import { planOf } from "./internal/policy/schedule.ts"
import type { PolicyLike } from "./internal/policy/types.ts"
import { settingsOf } from "./internal/retry/options.ts"
import type { Failure } from "./internal/retry/outcome.ts"
import * as check from "./internal/validate.ts"
import type { Throttle } from "./Throttle.ts"

/** An accepted task. */
export interface Handle<A, E> {
  /** Counted from 1, in the order of acceptance. */
  readonly id: number
  /** How the task ended. A cancelled task is interrupted. */
  readonly await: Effect.Effect<Exit.Exit<A, E | DispatchError>>
  /** Interrupts the task, and waits until it has ended. */
  readonly cancel: Effect.Effect<void>
}

/**
 * Runs tasks under one policy. A task, an observer of the policy and `onFailure` may all call it. Such a call waits
 * neither for its own task nor for any report.
 */
export interface Dispatcher<In = unknown, PE = never, G = unknown> {
  /** Accepts a task, and returns at once. The task runs with the services of the caller, but outlives it. */
  readonly dispatch: <A, E extends In, R>(
    task: Effect.Effect<A, E, R>
  ) => Effect.Effect<Handle<A, Failure<E, G, Cause.TimeoutError> | PE>, DispatchError, R>
  /**
   * Refuses new tasks, lets running attempts finish, gives each waiting task one last attempt at once, and waits for
   * them all. When `timeout` passes first, it closes the dispatcher and fails on time: what is left to report is
   * reported in the background.
   */
  readonly drain: (options?: {
    readonly timeout?: Duration.Input | undefined
  }) => Effect.Effect<void, Cause.TimeoutError>
  /**
   * Refuses new tasks, stops all retries, and waits for the reports. Tasks that are waiting to retry end as `"Stopped"`,
   * and the others are interrupted and fail with a `DispatchError`. Closing the scope does this too.
   */
  readonly close: Effect.Effect<void>
}

/** The options of `make`. */
export interface Options<In = unknown, E = never, R = never, G = unknown, R2 = never> {
  readonly policy: PolicyLike<In, E, R, G>
  /** The most attempts at once, and the most reports; 10 by default. A task that is waiting to retry holds no slot. */
  readonly concurrency?: number | undefined
  /** The most tasks that are accepted and have yet to end and be reported; 1,000 by default. */
  readonly capacity?: number | undefined
  /** At capacity, `dispatch` waits for room, which is the default, or fails with a `DispatchError`. */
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

const settingsFor = (options: Options<never, unknown, unknown, unknown, unknown>): Settings => {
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

/** A dispatcher that closes with its scope. */
export const make = <In, E, R, G, R2 = never>(
  options: Options<In, E, R, G, R2>
): Effect.Effect<Dispatcher<In, E, G>, never, Scope.Scope | R | R2> => {
  const settings = settingsFor(options)
  return Effect.acquireRelease(
    Effect.map(Effect.context<never>(), (services) => new Supervisor(settings, services).front),
    (dispatcher) => dispatcher.close
  )
}
