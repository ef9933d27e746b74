/** Listening to a caller's `AbortSignal`, which many calls may share, and which may be a polyfill's. */
import { constVoid } from "effect/Function"

/** React Native has no `DOMException`. */
export const abortError = (name: "AbortError" | "TimeoutError", message: string): Error =>
  typeof DOMException === "function" ? new DOMException(message, name) : Object.assign(new Error(message), { name })

/** Why a signal has aborted. A polyfill's signal has no `reason`, and gets the standard's default. */
export const abortReason = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? abortError("AbortError", "This operation was aborted") : signal.reason

/** A polyfill's signal has no method of this name. */
export const throwIfAborted = (signal: AbortSignal | undefined): void => {
  if (signal?.aborted) throw abortReason(signal)
}

interface Subscribers {
  readonly callbacks: Set<() => void>
  readonly notify: () => void
}

const subscribers = /* @__PURE__ */ new WeakMap<AbortSignal, Subscribers>()

const subscribersOf = (signal: AbortSignal): Subscribers => {
  let found = subscribers.get(signal)
  if (!found) {
    const callbacks = new Set<() => void>()
    subscribers.set(signal, (found = { callbacks, notify: () => callbacks.forEach((callback) => callback()) }))
  }
  return found
}

/**
 * Calls back when the signal aborts, or at once if it has, and gives the function that unsubscribes. All callbacks share
 * one listener, because Node 20 warns of a leak at the eleventh. So each must be a function of its own, and not throw.
 */
export const onAbort = (signal: AbortSignal, callback: () => void): (() => void) => {
  if (signal.aborted) {
    callback()
    return constVoid
  }
  const { callbacks, notify } = subscribersOf(signal)
  if (callbacks.size === 0) signal.addEventListener("abort", notify)
  callbacks.add(callback)
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener("abort", notify)
  }
}

/** A signal for one attempt, and the way to abort it. */
export interface Link {
  readonly signal: AbortSignal
  readonly abort: (reason: unknown) => void
}

const nativeCopies = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>()

/** `AbortSignal.any` takes only the runtime's own signals. */
const toNative = (signal: AbortSignal): AbortSignal => {
  if ((signal as object) instanceof AbortSignal) return signal
  if (!nativeCopies.has(signal)) {
    const copy = new AbortController()
    onAbort(signal, () => copy.abort(abortReason(signal)))
    nativeCopies.set(signal, copy.signal)
  }
  return nativeCopies.get(signal)!
}

/** The callback is held weakly: it refers to the caller's signal, and a linked signal may live as long as that does. */
let whenCollected: FinalizationRegistry<WeakRef<() => void>> | undefined

const linkNatively = (caller: AbortSignal): Link => {
  const own = new AbortController()
  const signal = AbortSignal.any([caller, own.signal])
  if (signal.aborted) return { signal, abort: constVoid }
  const linked = new WeakRef(signal)
  const finish = () => {
    // On Node 24 a signal without listeners learns of an abort only when it is read, so read it while its source lives.
    if (linked.deref()?.aborted ?? true) unsubscribe()
  }
  // Node collects an `AbortSignal.timeout` that has no listener, even while another signal depends on it.
  const unsubscribe = onAbort(caller, finish)
  whenCollected ??= new FinalizationRegistry((callback) => callback.deref()?.())
  whenCollected.register(signal, new WeakRef(finish))
  return {
    signal,
    abort: (reason) => {
      own.abort(reason)
      finish()
    }
  }
}

/** For older runtimes. The caller's signal holds the link until one of the two aborts. */
const linkByListener = (caller: AbortSignal | undefined): Link => {
  const own = new AbortController()
  const unsubscribe = caller ? onAbort(caller, () => own.abort(abortReason(caller))) : constVoid
  return {
    signal: own.signal,
    abort: (reason) => {
      own.abort(reason)
      unsubscribe()
    }
  }
}

/**
 * A signal that aborts with the caller's, also long after the call has returned, or when `abort` is called. On Node 20
 * the caller's signal keeps a few bytes for each, so pass that on itself where nothing else can cut an attempt short.
 */
export const linkedTo = (caller: AbortSignal | undefined): Link =>
  caller && "any" in AbortSignal && typeof FinalizationRegistry === "function"
    ? linkNatively(toNative(caller))
    : linkByListener(caller)

/** Why an attempt was cut short: the caller aborted, or else its time ran out. */
export const interruptionReason = (caller: AbortSignal | undefined): unknown =>
  caller?.aborted ? abortReason(caller) : abortError("TimeoutError", "The attempt timed out")
