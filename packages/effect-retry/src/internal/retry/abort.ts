/** The edge between Effect and Promise code. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { interruptionReason, linkedTo, onAbort, throwIfAborted } from "../signals.ts"

/** Rejects with errors and defects as they are, and after an abort with the signal's reason. */
export const toPromise = async <A>(effect: Effect.Effect<A, unknown>, signal: AbortSignal | undefined): Promise<A> => {
  throwIfAborted(signal)
  // Given the caller's signal, Effect would add a listener to it for each call.
  const own = signal && new AbortController()
  const unsubscribe = signal && onAbort(signal, () => own?.abort())
  const exit = await Effect.runPromiseExit(effect, { signal: own?.signal })
  unsubscribe?.()
  if (exit._tag === "Success") return exit.value
  if (Cause.hasInterrupts(exit.cause)) throwIfAborted(signal)
  throw Cause.squash(exit.cause)
}

/**
 * One call of a function that may be async. Its signal aborts when the call is interrupted, and with the caller's, also
 * after the call has returned.
 */
export const fromPromise = <A>(
  call: (signal: AbortSignal, abort: (reason: unknown) => void) => A | PromiseLike<A>,
  caller: AbortSignal | undefined
): Effect.Effect<A, unknown> =>
  Effect.callback((resume) => {
    const { abort, signal } = linkedTo(caller)
    new Promise<A>((resolve) => resolve(call(signal, abort))).then(
      (value) => resume(Effect.succeed(value)),
      (error: unknown) => resume(Effect.fail(error))
    )
    return Effect.sync(() => abort(interruptionReason(caller)))
  })

/** Waits for the signal, and then interrupts. */
export const aborted = (signal: AbortSignal): Effect.Effect<never> =>
  Effect.callback((resume) => Effect.sync(onAbort(signal, () => resume(Effect.interrupt))))
