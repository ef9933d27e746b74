/** The edge between Effect and Promise code. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"

/** Rejects with errors and defects as they are, and after an abort with the signal's reason. */
export const toPromise = async <A>(effect: Effect.Effect<A, unknown>, signal: AbortSignal | undefined): Promise<A> => {
  signal?.throwIfAborted()
  const exit = await Effect.runPromiseExit(effect, { signal })
  if (exit._tag === "Success") return exit.value
  if (Cause.hasInterrupts(exit.cause)) signal?.throwIfAborted()
  throw Cause.squash(exit.cause)
}

/** One call of a function that may be async. Its signal aborts when the call is interrupted, with the caller's reason. */
export const fromPromise = <A>(
  call: (signal: AbortSignal) => A | PromiseLike<A>,
  caller: AbortSignal | undefined
): Effect.Effect<A, unknown> =>
  Effect.callback((resume) => {
    const controller = new AbortController()
    new Promise<A>((resolve) => resolve(call(controller.signal))).then(
      (value) => resume(Effect.succeed(value)),
      (error: unknown) => resume(Effect.fail(error))
    )
    return Effect.sync(() =>
      controller.abort(caller?.aborted ? caller.reason : new DOMException("The attempt timed out", "TimeoutError"))
    )
  })

/** Waits for the signal, and then interrupts. */
export const aborted = (signal: AbortSignal): Effect.Effect<never> =>
  Effect.callback((resume) => {
    const abort = () => resume(Effect.interrupt)
    if (signal.aborted) return abort()
    signal.addEventListener("abort", abort, { once: true })
    return Effect.sync(() => signal.removeEventListener("abort", abort))
  })
