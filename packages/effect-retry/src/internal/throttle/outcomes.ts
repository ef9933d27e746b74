/**
 * Gives the outcomes of attempts in the order in which they started. The order of answers would mislead: refusals come
 * back sooner than successes, so a few scattered ones arrive as a run.
 */
import type { Attempt, Outcome } from "./attempt.ts"
import { LATENESS, SECOND } from "./attempt.ts"

/** An attempt that has run this many times as long as the slowest recent refusal counts as accepted. */
const ROUND_TRIPS = 1.5
/** The slowest refusal is forgotten by this factor with each later one. */
const FADE = 0.95

export class Outcomes {
  readonly #pending = new Map<Attempt, Outcome | undefined>()
  readonly #report: (attempt: Attempt, outcome: Outcome, now: number) => void
  #roundTrip: number | undefined

  constructor(report: (attempt: Attempt, outcome: Outcome, now: number) => void) {
    this.#report = report
  }

  get acceptedAfter(): number {
    return this.#roundTrip === undefined ? SECOND : ROUND_TRIPS * this.#roundTrip + LATENESS
  }

  started(attempt: Attempt): void {
    this.#pending.set(attempt, undefined)
  }

  ended(attempt: Attempt, outcome: Outcome, now: number): void {
    const isRefusal = typeof outcome === "object"
    const took = now - attempt.startedAt
    if (isRefusal) this.#roundTrip = Math.max(took, FADE * (this.#roundTrip ?? 0))
    if (this.#pending.has(attempt)) this.#pending.set(attempt, outcome)
    else if (isRefusal) this.#report(attempt, outcome, now)
  }

  /** Reports what is known by now. `caution` is added to the time after which an attempt counts as accepted. */
  update(now: number, caution: number): void {
    for (const [attempt, outcome] of this.#pending) {
      if (outcome === undefined && now < attempt.startedAt + this.acceptedAfter + caution) return
      this.#pending.delete(attempt)
      this.#report(attempt, outcome ?? "accepted", now)
    }
  }
}
