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
  /** The attempts that have not been reported, by their numbers. */
  readonly #pending = new Map<number, { readonly attempt: Attempt; outcome?: Outcome }>()
  readonly #report: (attempt: Attempt, outcome: Outcome, now: number) => void
  #reported = 0
  #roundTrip: number | undefined

  constructor(report: (attempt: Attempt, outcome: Outcome, now: number) => void) {
    this.#report = report
  }

  get acceptedAfter(): number {
    return this.#roundTrip === undefined ? SECOND : ROUND_TRIPS * this.#roundTrip + LATENESS
  }

  started(attempt: Attempt): void {
    this.#pending.set(attempt.number, { attempt })
  }

  ended(attempt: Attempt, outcome: Outcome, now: number): void {
    const isRefusal = typeof outcome === "object"
    if (isRefusal) this.#roundTrip = Math.max(now - attempt.startedAt, FADE * (this.#roundTrip ?? 0))
    const entry = this.#pending.get(attempt.number)
    if (entry) entry.outcome = outcome
    else if (isRefusal) this.#report(attempt, outcome, now)
  }

  /** Whether the attempt ends a run of this many refused calls, which earlier attempts have kept from being reported. */
  endsRun({ number }: Attempt, length: number): boolean {
    const run = Array.from({ length }, (_, back) => this.#pending.get(number - back))
    return run.every((entry) => typeof entry?.outcome === "object" && entry.attempt.call.attempts === 1)
  }

  /** Reports what is known by now. `caution` is added to the time after which an attempt counts as accepted. */
  update(now: number, caution: number): void {
    for (let entry; (entry = this.#pending.get(this.#reported));) {
      const { attempt, outcome } = entry
      if (outcome === undefined && now < attempt.startedAt + this.acceptedAfter + caution) return
      this.#pending.delete(this.#reported++)
      this.#report(attempt, outcome ?? "accepted", now)
    }
  }
}
