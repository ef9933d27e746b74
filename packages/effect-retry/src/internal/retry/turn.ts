import { linkedTo } from "../signals.ts"
import type { Attempt } from "./current.ts"

type View = Attempt & { signal: AbortSignal }

/**
 * One attempt in Promise code. A signal costs microseconds, so it is made only when it is read. It must also be an own
 * property, to survive a spread, and a proxy gives both at a third of the cost of defining a getter.
 */
export class Turn implements ProxyHandler<View> {
  readonly #caller: AbortSignal | undefined
  #link: ReturnType<typeof linkedTo> | undefined

  constructor(caller: AbortSignal | undefined) {
    this.#caller = caller
  }

  /** What the operation is given. */
  view({ attempt, lastError, timeLeft }: Attempt): View {
    return new Proxy({ attempt, lastError, timeLeft, signal: undefined! }, this)
  }

  /** Aborts the signal of an attempt that is given up. */
  cut(): void {
    const caller = this.#caller
    this.#linked().abort(caller?.aborted ? caller.reason : new DOMException("The attempt timed out", "TimeoutError"))
  }

  #linked(): ReturnType<typeof linkedTo> {
    return (this.#link ??= linkedTo(this.#caller))
  }

  get(view: View, key: keyof View): unknown {
    return key === "signal" ? (view.signal ??= this.#linked().signal) : view[key]
  }

  getOwnPropertyDescriptor(view: View, key: keyof View): PropertyDescriptor | undefined {
    this.get(view, key)
    return Reflect.getOwnPropertyDescriptor(view, key)
  }
}
