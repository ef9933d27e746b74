import type { Duration } from "effect/Duration"
import { linkedTo } from "../signals.ts"
import type { Attempt } from "./current.ts"

/** What an operation in Promise code is given. A signal costs microseconds, so it is made only when it is read. */
export class Turn implements Attempt {
  readonly attempt: number
  readonly lastError: unknown
  readonly timeLeft: Duration
  declare readonly signal: AbortSignal
  readonly #caller: AbortSignal | undefined
  #link: ReturnType<typeof linkedTo> | undefined

  /** An own property, so that it survives a spread. */
  static readonly #signal: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: Turn) {
      return (this.#link ??= linkedTo(this.#caller)).signal
    }
  }

  constructor({ attempt, lastError, timeLeft }: Attempt, caller: AbortSignal | undefined) {
    this.attempt = attempt
    this.lastError = lastError
    this.timeLeft = timeLeft
    this.#caller = caller
    Object.defineProperty(this, "signal", Turn.#signal)
  }

  /** Aborts the signal of an attempt that is given up. */
  static cut(turn: Turn): void {
    const caller = turn.#caller
    const reason = caller?.aborted ? caller.reason : new DOMException("The attempt timed out", "TimeoutError")
    ;(turn.#link ??= linkedTo(caller)).abort(reason)
  }
}
