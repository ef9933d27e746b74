/**
 * The arithmetic of a retry budget: a token bucket, gated by a moving failure rate.
 *
 * The gate answers "do retries help?". It needs a long memory to tell 20% of failures from 33%, so it is slow. The
 * bucket bounds what gets through until the gate has shut. Both move with calls and not with time, so a budget acts
 * the same at any level of traffic.
 */
export interface Settings {
  /** The most tokens, and so the most retries in a burst. */
  readonly burst: number
  /** Tokens earned by each call. */
  readonly ratio: number
  /** The share of attempts failing at which the gate shuts. */
  readonly maxFailureRate: number
  /** This long without a failure, and all is forgiven. */
  readonly quietAfter: number
}

/** The failure rate is an exponential average over about this many attempts. */
const MEMORY = 200

/** A dependency that says "slow down" is believed this much more than one that merely fails. */
const THROTTLED_WEIGHT = 2

export class Ledger {
  readonly settings: Settings
  tokens: number
  failureRate = 0
  private lastFailure = -Infinity

  constructor(settings: Settings) {
    this.settings = settings
    this.tokens = settings.burst
  }

  started(): void {
    this.attempted()
    this.tokens = Math.min(this.settings.burst, this.tokens + this.settings.ratio)
  }

  failed(time: number, throttled: boolean): void {
    this.forgive(time)
    this.lastFailure = time
    // The rate stops a little above the threshold, so a long outage is forgotten as quickly as a short one.
    const ceiling = Math.min(1, this.settings.maxFailureRate * 1.5)
    this.failureRate = Math.min(ceiling, this.failureRate + (throttled ? THROTTLED_WEIGHT : 1) / MEMORY)
  }

  allows(time: number): boolean {
    this.forgive(time)
    return this.tokens >= 1 && this.failureRate <= this.settings.maxFailureRate
  }

  retried(): void {
    this.attempted()
    this.tokens--
  }

  private attempted(): void {
    this.failureRate *= 1 - 1 / MEMORY
  }

  private forgive(time: number): void {
    if (time - this.lastFailure < this.settings.quietAfter) return
    this.tokens = this.settings.burst
    this.failureRate = 0
  }
}
