/** What an operation in Promise code is given. */
import type { Attempt } from "./current.ts"

type PromiseAttempt = Attempt & { readonly signal: AbortSignal }

export type Operation<A> = (attempt: Attempt & { readonly signal: AbortSignal }) => A | PromiseLike<A>

type Draft = Attempt & { signal: AbortSignal | undefined }

/** Fills `signal` in when it is read, as a spread reads it too. */
class LazySignal implements ProxyHandler<Draft> {
  readonly #getSignal: () => AbortSignal

  constructor(getSignal: () => AbortSignal) {
    this.#getSignal = getSignal
  }

  get(draft: Draft, key: keyof Draft): unknown {
    if (key === "signal") draft.signal ??= this.#getSignal()
    return draft[key]
  }

  getOwnPropertyDescriptor(draft: Draft, key: keyof Draft): PropertyDescriptor | undefined {
    this.get(draft, key)
    return Reflect.getOwnPropertyDescriptor(draft, key)
  }
}

/**
 * A new signal costs microseconds on Node 20, so `getSignal` is called only if the operation reads it. A getter on a
 * prototype would not survive a spread, and one on each object makes a call that succeeds over twice as slow.
 */
export const withSignal = ({ attempt, lastError, timeLeft }: Attempt, getSignal: () => AbortSignal): PromiseAttempt =>
  new Proxy<Draft>({ attempt, lastError, timeLeft, signal: undefined }, new LazySignal(getSignal)) as PromiseAttempt

const newSignal = () => new AbortController().signal

/** What an attempt is given when only the caller can cut it short: the caller's own signal, or one that never aborts. */
export const withCallerSignal = (attempt: Attempt, caller: AbortSignal | undefined): PromiseAttempt =>
  caller ? { ...attempt, signal: caller } : withSignal(attempt, newSignal)
