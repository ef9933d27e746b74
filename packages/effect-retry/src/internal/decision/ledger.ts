/**
 * The arithmetic of a retry budget. Each attempt earns `maxFailureRate` of a token and each failure costs a whole one,
 * so the balance rises while fewer attempts fail than that, and falls while more do. Retries need a token in hand.
 *
 * This is a cumulative-sum test of the failure rate, the quickest way to notice that a rate has changed (Page, 1954).
 * It needs no word of successes, and moves with calls and not with time, so it acts alike at any level of traffic.
 */
export interface LedgerSettings {
  /** The tokens of a healthy budget, and the debt of a spent one. Without it, the tokens follow the traffic. */
  readonly burst: number | undefined
  readonly maxFailureRate: number
  /** This long without a failure, and the budget is as new. Without it, tokens come back by degrees. */
  readonly quietAfter: number | undefined
}

/** A dependency that says "slow down" is believed this much more than one that merely fails. */
const THROTTLED_COST = 2

/** A blip fails every call for a moment, so a healthy budget has a token for each call of this many milliseconds. */
const BLIP = 240
const LEAST_BURST = 12
const DEBT = 13
/** Calls count for less toward the traffic as they age, by a factor of e in this long. */
const TRAFFIC_SPAN = 1500

/**
 * Calls made in a batch start together and then fail together, with nothing earned between the failures. So the
 * balance may grow to this many bursts, or by all that recent calls earned, for as long as no new call follows a failure.
 */
const BATCH_BURSTS = 10

/** After a quiet spell one retry may test the dependency. Each long spell gives one token, up to the burst. */
const QUIET = 30_000
const LONG_QUIET = 120_000

export class Ledger {
  readonly #settings: LedgerSettings
  /** The burst when there is little traffic. */
  readonly #least: number
  #tokens: number
  #lastFailure = -Infinity
  #failedSinceStart = false
  /** About the calls of the last `TRAFFIC_SPAN`. */
  #recent = 0
  #lastStart = 0

  constructor(settings: LedgerSettings) {
    this.#settings = settings
    this.#tokens = this.#least = settings.burst ?? LEAST_BURST
  }

  /** A call begins. An older copy of this package does not say when, and so gets the least burst. */
  started(time?: number): void {
    if (time !== undefined) this.#tokens = this.tokens(time)
    if (time !== undefined && this.#settings.burst === undefined) {
      this.#recent = this.#recent * Math.exp(-Math.abs(time - this.#lastStart) / TRAFFIC_SPAN) + 1
      this.#lastStart = time
    }
    if (this.#failedSinceStart)
      this.#tokens = Math.min(this.#tokens, Math.max(this.#least, (this.#recent * BLIP) / TRAFFIC_SPAN))
    this.#failedSinceStart = false
    this.attempted()
  }

  attempted(): void {
    const { maxFailureRate } = this.#settings
    const most = Math.max(this.#least * BATCH_BURSTS, this.#least + this.#recent * maxFailureRate)
    this.#tokens = Math.min(this.#tokens + maxFailureRate, most)
  }

  failed(time: number, throttled: boolean): void {
    // The debt keeps retries off through a run of luck in an overload. It is bounded, so a long outage is soon forgotten.
    const debt = this.#settings.burst ?? DEBT
    this.#tokens = Math.max(this.tokens(time) - (throttled ? THROTTLED_COST : 1), -debt)
    this.#lastFailure = time
    this.#failedSinceStart = true
  }

  allows(time: number): boolean {
    return this.tokens(time) >= 1
  }

  tokens(time: number): number {
    const { quietAfter } = this.#settings
    const quiet = time - this.#lastFailure
    if (quiet < (quietAfter ?? QUIET)) return this.#tokens
    const forgiven = quietAfter === undefined ? Math.max(1, Math.floor(quiet / LONG_QUIET)) : Infinity
    return Math.max(this.#tokens, Math.min(forgiven, this.#least))
  }
}
