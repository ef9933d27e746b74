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

/** The function is held weakly, or it would keep the caller's signal, and so the link, for ever. */
let whenCollected: FinalizationRegistry<WeakRef<() => void>> | undefined

/**
 * A signal that follows `source`, and calls `release` once nobody can see it abort any more. The standard keeps a signal
 * from `AbortSignal.any` while it has a listener, and does not promise that of a controller's own.
 */
const releasedWhenUnused = (source: AbortSignal, release: () => void): AbortSignal => {
  if (!("any" in AbortSignal) || typeof FinalizationRegistry !== "function") return source
  const signal = AbortSignal.any([source])
  // Node 24 follows the source only from the first listener on, and misses an abort if the source is collected first.
  signal.addEventListener("abort", constVoid)
  signal.removeEventListener("abort", constVoid)
  whenCollected ??= new FinalizationRegistry((held) => held.deref()?.())
  whenCollected.register(signal, new WeakRef(release))
  return signal
}

/**
 * A signal that aborts with the caller's, also long after the call has returned, or when `abort` is called. Where nothing
 * else can cut an attempt short, pass on the caller's own signal instead.
 *
 * The caller's signal is not given to `AbortSignal.any`. On Node 20 and 22 it would keep a record of every link, and Node
 * would collect an `AbortSignal.timeout` before it fires.
 */
export const linkedTo = (caller: AbortSignal | undefined): Link => {
  const own = new AbortController()
  if (caller?.aborted) own.abort(abortReason(caller))
  if (!caller || caller.aborted) return { signal: own.signal, abort: (reason) => own.abort(reason) }
  const abort = (reason: unknown) => {
    own.abort(reason)
    unsubscribe()
  }
  const unsubscribe = onAbort(caller, () => abort(abortReason(caller)))
  return { signal: releasedWhenUnused(own.signal, unsubscribe), abort }
}

const signalsInUse = /* @__PURE__ */ new WeakMap<object, AbortSignal>()

/**
 * Keeps a link for as long as an attempt's result lives. The result may listen only to a signal that was made from the
 * link's with `AbortSignal.any`, and that does not keep it.
 */
export const keepLinked = (result: unknown, { signal }: Link): void => {
  if (typeof result === "object" && result !== null) signalsInUse.set(result, signal)
}

/** Why an attempt was cut short: the caller aborted, or else its time ran out. */
export const interruptionReason = (caller: AbortSignal | undefined): unknown =>
  caller?.aborted ? abortReason(caller) : abortError("TimeoutError", "The attempt timed out")
