/** The options of a run, and their check. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Plan } from "../decision/plan.ts"
import { guardFrom } from "../policy/predicates.ts"
import { retryWatcher } from "../policy/observers.ts"
import type { RetryEvent } from "../policy/types.ts"
import { gateFor } from "../throttle/callGate.ts"
import type { Throttle } from "../throttle/types.ts"
import * as check from "../validate.ts"
import type { LoopSettings, AnyEffect } from "./attemptLoop.ts"
import { runAttempts } from "./attemptLoop.ts"
import { withStop } from "./stop.ts"

/**
 * The options of `Retry.run` that can be shared between programs. `while`, `onRetry` and `exhausted` decide the type of
 * the result, so they are written at the call.
 */
export interface Options<A = unknown, R = never> {
  /** Interrupts an attempt that takes longer. It fails with a `TimeoutError`, which is retried whatever the guards say. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** Interrupts the whole run after this long, with the reason `"Time"`. Nested runs inherit it. */
  readonly deadline?: Duration.Input | undefined
  /** When this effect completes, the running attempt may finish but no other starts. The reason is `"Stopped"`. */
  readonly stop?: Effect.Effect<unknown, never, R> | undefined
  /** A value that this refuses becomes a `NotReadyError`, which is retried whatever the guards say. */
  readonly until?: ((value: A) => boolean) | undefined
  /** Releases a failed attempt's resources before the wait. Those of the one that succeeds join the caller's scope. */
  readonly scopePerAttempt?: boolean | undefined
  /** Paces every attempt. Time at its gate counts toward `deadline`, but not toward `attemptTimeout` or `upTo`. */
  readonly throttle?: Throttle | undefined
}

/** What is typed from the program: it fails with `E`, of which the guards take `Accepted`, and the other options add `Own`. */
export interface CallOptions<A, E, Own, Accepted = E> extends Options<A, unknown> {
  /** One more guard. It does not see the errors of `attemptTimeout` and `until`. */
  readonly while?: ((error: E) => boolean | Effect.Effect<boolean, unknown, unknown>) | undefined
  /** One more observer. It sees the errors that the policy's guards take, and those of `attemptTimeout` and `until`. */
  readonly onRetry?: ((event: RetryEvent<Accepted | Own>) => Effect.Effect<unknown, unknown, unknown>) | undefined
  /** `"lastError"` fails with the last error just as it was, as `Effect.retry` does, and never with `RetryExhausted`. */
  readonly exhausted?: "lastError" | undefined
}

export type AnyOptions = CallOptions<never, never, never>

export const RUN_KEYS: ReadonlyArray<string> = [
  "attemptTimeout",
  "deadline",
  "stop",
  "until",
  "while",
  "onRetry",
  "exhausted",
  "scopePerAttempt",
  "throttle"
]

/** The loop's settings, but for `stop`, which has yet to be started. */
export type CheckedOptions = Omit<LoopSettings, "stop"> & { readonly stop: Effect.Effect<unknown> | undefined }

export const settingsOf = (
  owner: string,
  options: AnyOptions | undefined,
  keys: ReadonlyArray<string>
): CheckedOptions => {
  check.keys(`${owner} options`, options, keys)
  const { attemptTimeout, deadline, exhausted, scopePerAttempt, stop, throttle, until } = options ?? {}
  if (stop !== undefined && !Effect.isEffect(stop)) check.refuse(`${owner} stop`, stop, "an Effect")
  if (until !== undefined) check.func(`${owner} until`, until)
  if (exhausted !== undefined && exhausted !== "lastError") check.refuse(`${owner} exhausted`, exhausted, '"lastError"')
  if (scopePerAttempt !== undefined && typeof scopePerAttempt !== "boolean") {
    check.refuse(`${owner} scopePerAttempt`, scopePerAttempt, "true or false")
  }
  if (throttle !== undefined && typeof throttle?.run !== "function") {
    check.refuse(`${owner} throttle`, throttle, "the result of running Throttle.make")
  }
  return {
    deadline: deadline === undefined ? undefined : check.limit(`${owner} deadline`, deadline),
    makeGate: throttle && ((plan) => gateFor(throttle, plan)),
    scopePerAttempt,
    attemptTimeout: attemptTimeout === undefined ? undefined : check.limit(`${owner} attemptTimeout`, attemptTimeout),
    until,
    stop: stop as CheckedOptions["stop"],
    ending: exhausted && Effect.fail
  }
}

/** A plan with the guard and the observer that the options add. */
export const planWith = (owner: string, plan: Plan, { onRetry, while: guard }: AnyOptions): Plan =>
  guard === undefined && onRetry === undefined
    ? plan
    : {
        ...plan,
        guards: guard === undefined ? plan.guards : [...plan.guards, guardFrom(`${owner} while`, guard, true)],
        watchers: onRetry === undefined ? plan.watchers : [...plan.watchers, retryWatcher(`${owner} onRetry`, onRetry)]
      }

export const runChecked = (operation: AnyEffect, plan: Plan, settings: CheckedOptions): AnyEffect =>
  settings.stop
    ? withStop(settings.stop, (stop) => runAttempts(operation, plan, { ...settings, stop }))
    : runAttempts(operation, plan, settings as LoopSettings)

export const signalOf = (owner: string, signal: AbortSignal | undefined): AbortSignal | undefined =>
  signal === undefined || typeof signal?.addEventListener === "function"
    ? signal
    : check.refuse(`${owner} signal`, signal, "an AbortSignal")
