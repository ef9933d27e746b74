/** The edge between Effect and Promise code. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { abortReason, onAbort, throwIfAborted } from "../signals.ts"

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

/** Settles as the attempt does, or rejects as soon as the caller aborts. */
export const unlessAborted = async <A>(attempt: () => Promise<A>, caller: AbortSignal): Promise<A> => {
  let unsubscribe!: () => void
  const aborted = new Promise<never>((_, reject) => {
    unsubscribe = onAbort(caller, () => reject(abortReason(caller)))
  })
  try {
    return await Promise.race([aborted, attempt()])
  } finally {
    unsubscribe()
  }
}

/** Waits for the signal, and then interrupts. */
export const aborted = (signal: AbortSignal): Effect.Effect<never> =>
  Effect.callback((resume) => Effect.sync(onAbort(signal, () => resume(Effect.interrupt))))
