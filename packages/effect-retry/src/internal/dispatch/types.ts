/** The public types of a dispatcher. `Dispatcher` re-exports them. */
import type * as Cause from "effect/Cause"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type { DispatchError } from "../../errors.ts"
import type { Failure } from "../retry/outcome.ts"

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
