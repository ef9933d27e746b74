/** `Retry.promise`. The operation is always called from an async function, so that a stack leads back to its caller. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { NotReadyError, RetryExhausted } from "../../errors.ts"
import { unmark } from "../markers.ts"
import { planOf } from "../policy/schedule.ts"
import type { PolicyLike, RetryEvent } from "../policy/types.ts"
import * as check from "../validate.ts"
import { toPromise } from "./abort.ts"
import type { LoopSettings, AnyEffect } from "./attemptLoop.ts"
import { afterFirstAttempt, isEager, PLAIN } from "./attemptLoop.ts"
import { begin } from "./call.ts"
import type { Attempt } from "./current.ts"
import { current } from "./current.ts"
import type { AnyOptions, Checked, Options } from "./options.ts"
import { planWith, RUN_KEYS, runChecked, settingsOf, signalOf } from "./options.ts"
import { Turn } from "./turn.ts"

type Operation<A> = (attempt: Attempt & { readonly signal: AbortSignal }) => A | PromiseLike<A>

type PromiseOptions<A> = Omit<Options<A>, "until" | "scopePerAttempt"> & {
  /** A value that this refuses becomes a `NotReadyError`, which is retried whatever the guards say. */
  readonly until?: ((value: A) => boolean | PromiseLike<boolean>) | undefined
  /** One more guard. */
  readonly while?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined
  /** One more observer. A promise is awaited before the wait. */
  readonly onRetry?: ((event: RetryEvent) => unknown) | undefined
  /** `"lastError"` rejects with the last error, and never with `RetryExhausted`. */
  readonly exhausted?: "lastError" | undefined
  /** Ends a wait at once, and reaches the running attempt, or what it has returned, through its own signal. */
  readonly signal?: AbortSignal | undefined
}

const OWNER = "Retry.promise"
const KEYS = /* @__PURE__ */ (() => [...RUN_KEYS.filter((key) => key !== "scopePerAttempt"), "signal"])()
const FIRST: Attempt = /* @__PURE__ */ (() => ({ attempt: 1, lastError: undefined, timeLeft: Duration.infinity }))()

let liveClock: Clock | undefined

/** A function that may be async, as one that gives an Effect. If it rejects, so does the call. */
const awaiting = <F>(option: F): F =>
  typeof option === "function"
    ? (((input: unknown) => {
        const result: unknown = option(input)
        if (Effect.isEffect(result)) return result
        return check.isPromise(result) ? Effect.promise(() => result) : Effect.succeed(result)
      }) as F)
    : option

/** Settles as the attempt does, or rejects as soon as the caller aborts. */
const unlessAborted = async <A>(attempt: () => A | PromiseLike<A>, caller: AbortSignal): Promise<A> => {
  let abort!: () => void
  const aborted = new Promise<never>((_, reject) => (abort = () => reject(caller.reason)))
  caller.addEventListener("abort", abort)
  try {
    return await Promise.race([aborted, (async () => await attempt())()])
  } finally {
    caller.removeEventListener("abort", abort)
  }
}

/** Runs the attempt loop as an Effect, and makes each attempt that it asks for. */
const serve = async <A>(
  operation: Operation<A>,
  caller: AbortSignal | undefined,
  loop: (task: AnyEffect) => AnyEffect,
  thrown?: unknown
): Promise<A> => {
  let asked: { readonly view: Parameters<Operation<A>>[0]; readonly resume: (outcome: AnyEffect) => void } | undefined
  let ended = false
  let wake: (() => void) | undefined
  const task = Effect.flatMap(current, (attempt) =>
    Effect.callback<unknown, unknown>((resume) => {
      const turn = new Turn(caller)
      asked = { view: turn.view(attempt), resume }
      wake?.()
      return Effect.sync(() => {
        asked = undefined
        turn.cut()
      })
    })
  )
  const result = toPromise(loop(task), caller) as Promise<A>
  const end = () => ((ended = true), wake?.())
  result.then(end, end)
  const attempt = async ({ resume, view }: NonNullable<typeof asked>) => {
    try {
      resume(Effect.succeed(await operation(view)))
    } catch (error) {
      resume(Effect.fail((thrown = error)))
    }
  }
  while (!ended) {
    const next = asked
    asked = undefined
    // The loop may give an attempt up and ask for another, so the attempt is only raced.
    const woken = new Promise<void>((resolve) => (wake = resolve))
    await (next ? Promise.race([attempt(next), woken]) : woken)
  }
  try {
    return await result
  } catch (error) {
    const isOurs = error instanceof RetryExhausted || error instanceof NotReadyError || Cause.isTimeoutError(error)
    if (isOurs && error !== unmark(thrown))
      (Error as { captureStackTrace?: (of: object) => void }).captureStackTrace?.(error)
    throw error
  }
}

/**
 * `Retry.run` for Promise code. It rejects with a fatal error as it was thrown, with `RetryExhausted`, or, once `signal`
 * aborts, with the signal's reason. The operation's own signal aborts when its attempt is cut short. The options `until`,
 * `while` and `onRetry` may be async.
 *
 * ```ts
 * import { Policy, Retry } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(3))
 *
 * const result = await Retry.promise(async ({ attempt }) => {
 *   if (attempt < 3) throw new Error("busy")
 *   return `done on attempt ${attempt}`
 * }, policy)
 *
 * console.log(result) // => done on attempt 3
 * ```
 */
export const promise: {
  <A, Ready extends A>(
    operation: Operation<A>,
    policy: PolicyLike<unknown, unknown>,
    options: Omit<PromiseOptions<NoInfer<A>>, "until"> & { readonly until: (value: NoInfer<A>) => value is Ready }
  ): Promise<Ready>
  <A>(operation: Operation<A>, policy: PolicyLike<unknown, unknown>, options?: PromiseOptions<NoInfer<A>>): Promise<A>
} = async <A>(operation: Operation<A>, policy: PolicyLike<unknown, unknown>, options?: PromiseOptions<A>) => {
  check.func("Retry.promise operation", operation)
  let plan = planOf(policy)
  let settings = PLAIN as Checked
  let caller: AbortSignal | undefined
  if (options !== undefined) {
    const { exhausted, onRetry, until, while: guard } = Object(options) as AnyOptions
    settings = {
      ...settingsOf(OWNER, options as AnyOptions, KEYS),
      until: awaiting(until),
      // Nothing is typed here, so the markers come off as they do from any other rejection.
      ending: exhausted && ((error) => Effect.fail(unmark(error)))
    }
    plan = planWith(OWNER, plan, { while: awaiting(guard), onRetry: awaiting(onRetry) })
    caller = signalOf(OWNER, options.signal)
    caller?.throwIfAborted()
    if (settings.stop || isEager(settings)) {
      return await serve(operation, caller, (task) => runChecked(task, plan, settings))
    }
  }
  // Nearly every call succeeds at once, and that needs no fiber.
  const start = begin(plan, (liveClock ??= Clock.defaultValue()))
  const view = new Turn(caller).view(FIRST)
  try {
    return await (caller ? unlessAborted(() => operation(view), caller) : operation(view))
  } catch (error) {
    const loop = (task: AnyEffect) =>
      Effect.withFiber((fiber) => afterFirstAttempt(task, plan, settings as LoopSettings, fiber, start)(error))
    return await serve(operation, caller, loop, error)
  }
}
