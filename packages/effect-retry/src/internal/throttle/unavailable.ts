/** Tells a 503 that is a rate limit, as nginx gives by default, from one that is an outage. */
import type { Attempt } from "./attempt.ts"
import { MINUTE, SECOND } from "./attempt.ts"

/** With no success for this long, beyond the time that the pace itself leaves between two, 503s are an outage. */
const OUTAGE_AFTER = 2 * SECOND

export class Unavailable {
  /** In the order in which they started. */
  readonly #running = new Set<Attempt>()
  #servingUntil = -Infinity
  /** When the first 503 came that no success has followed. */
  #unavailableSince = Infinity
  /** When an attempt last succeeded that had started after a 503. */
  #mixedAt = -Infinity

  started(attempt: Attempt): void {
    this.#running.add(attempt)
  }

  ended(attempt: Attempt): void {
    this.#running.delete(attempt)
  }

  succeeded({ startedAt }: Attempt, now: number, gap: number): void {
    this.#servingUntil = now + OUTAGE_AFTER + 2 * gap
    if (startedAt < this.#unavailableSince) return
    this.#mixedAt = now
    this.#unavailableSince = Infinity
  }

  /**
   * What a 503 means. It is a limit once other attempts are seen to get through between 503s. It is too early to say
   * just after a success, or while an attempt that started before the 503s is still running.
   */
  meaning(attempt: Attempt, now: number): "limit" | "tooEarly" | "outage" {
    this.#unavailableSince = Math.min(this.#unavailableSince, now)
    if (now < this.#servingUntil) return now - this.#mixedAt < MINUTE ? "limit" : "tooEarly"
    for (const oldest of this.#running) {
      if (now - oldest.startedAt >= MINUTE) this.#running.delete(oldest)
      else return oldest !== attempt && oldest.startedAt <= this.#unavailableSince ? "tooEarly" : "outage"
    }
    return "outage"
  }
}
