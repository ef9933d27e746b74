/** The options of a run, and their check. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Plan } from "../decision/plan.ts"
import * as check from "../validate.ts"
import type { Settings, Task } from "./attemptLoop.ts"
import { runAttempts } from "./attemptLoop.ts"
import { withStop } from "./stop.ts"

/** The options of `Retry.run`. */
export interface Options<A = unknown, R = never> {
  /** Interrupts an attempt that takes longer. It fails with a `TimeoutError`, which is retried whatever the guards say. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** Interrupts the whole run after this long, with the reason `"Time"`. Nested runs inherit it. */
  readonly deadline?: Duration.Input | undefined
  /** When this effect completes, the running attempt may finish but no other starts. The reason is `"Stopped"`. */
  readonly stop?: Effect.Effect<unknown, never, R> | undefined
  /** A value that this refuses becomes a `NotReadyError`, which is retried whatever the guards say. */
  readonly until?: ((value: A) => boolean) | undefined
}

export const RUN_KEYS: ReadonlyArray<string> = ["attemptTimeout", "deadline", "stop", "until"]

/** The loop's settings, but for `stop`, which has yet to be started. */
export type Checked = Omit<Settings, "stop"> & { readonly stop: Effect.Effect<unknown> | undefined }

export const settingsOf = (
  owner: string,
  options: Options<never, unknown> | undefined,
  keys: ReadonlyArray<string>
): Checked => {
  check.keys(`${owner} options`, options, keys)
  const { attemptTimeout = Infinity, deadline = Infinity, stop, until } = options ?? {}
  if (stop !== undefined && !Effect.isEffect(stop)) check.refuse(`${owner} stop`, stop, "an Effect")
  if (until !== undefined) check.func(`${owner} until`, until)
  return {
    attemptTimeout: check.limit(`${owner} attemptTimeout`, attemptTimeout),
    deadline: check.limit(`${owner} deadline`, deadline),
    stop: stop as Checked["stop"],
    until: until as Checked["until"]
  }
}

export const runChecked = (operation: Task, plan: Plan, settings: Checked): Task =>
  settings.stop
    ? withStop(settings.stop, (stop) => runAttempts(operation, plan, { ...settings, stop }))
    : runAttempts(operation, plan, settings as Settings)

export const signalOf = (owner: string, signal: AbortSignal | undefined): AbortSignal | undefined =>
  signal === undefined || typeof signal?.addEventListener === "function"
    ? signal
    : check.refuse(`${owner} signal`, signal, "an AbortSignal")
