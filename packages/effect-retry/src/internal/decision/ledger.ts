/**
 * The arithmetic of a retry budget. Each attempt earns `maxFailureRate` of a token and each failure costs a whole one,
 * so the balance rises while fewer attempts fail than that, and falls while more do. Retries need a token in hand.
 *
 * This is a cumulative-sum test of the failure rate, the quickest way to notice that a rate has changed (Page, 1954).
 * It needs no word of successes, and moves with calls and not with time, so it acts alike at any level of traffic.
 */
export interface Settings {
  /** The tokens of a healthy budget, and the debt of a spent one. */
  readonly burst: number
  readonly maxFailureRate: number
  /** This long without a failure, and the debt is forgiven. */
  readonly quietAfter: number
}

/** A dependency that says "slow down" is believed this much more than one that merely fails. */
const THROTTLED_COST = 2

/**
 * Calls made in a batch start together and then fail together, with nothing earned between the failures. So the
 * balance may grow to this many bursts, for as long as no new call follows a failure.
 */
const BATCH_BURSTS = 10

export class Ledger {
  private readonly settings: Settings
  tokens: number
  private lastFailure = -Infinity
  private failedSinceStart = false

  constructor(settings: Settings) {
    this.settings = settings
    this.tokens = settings.burst
  }

  started(): void {
    if (this.failedSinceStart) this.tokens = Math.min(this.tokens, this.settings.burst)
    this.failedSinceStart = false
    this.attempted()
  }

  attempted(): void {
    this.tokens = Math.min(this.tokens + this.settings.maxFailureRate, this.settings.burst * BATCH_BURSTS)
  }

  failed(time: number, throttled: boolean): void {
    this.forgive(time)
    this.lastFailure = time
    this.failedSinceStart = true
    // The debt keeps retries off through a run of luck in an overload. It is bounded, so a long outage is soon forgotten.
    this.tokens = Math.max(this.tokens - (throttled ? THROTTLED_COST : 1), -this.settings.burst)
  }

  allows(time: number): boolean {
    this.forgive(time)
    return this.tokens >= 1
  }

  private forgive(time: number): void {
    if (time - this.lastFailure >= this.settings.quietAfter) this.tokens = Math.max(this.tokens, this.settings.burst)
  }
}
