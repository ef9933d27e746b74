/** A signal for one attempt, which follows the caller's for as long as anything listens to it. */

// Node 20 holds the sources of a composite weakly, and so loses an `AbortSignal.timeout` to garbage collection.
const sources = new WeakMap<AbortSignal, AbortSignal>()

/** Aborts with the caller's reason, also long after the call has returned, or when `abort` is called. */
export const linkedTo = (
  caller: AbortSignal | undefined
): { readonly signal: AbortSignal; readonly abort: (reason: unknown) => void } => {
  const own = new AbortController()
  const signal = caller ? AbortSignal.any([caller, own.signal]) : own.signal
  if (caller) sources.set(signal, caller)
  return { signal, abort: (reason) => own.abort(reason) }
}
