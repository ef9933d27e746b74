/** Says when a call stops waiting for its turn, and goes ahead unpaced. */
import type { Call } from "./attempt.ts"
import { MINUTE } from "./attempt.ts"
import type { Hold } from "./pace.ts"

/** While new calls pile up, a hold that no hint backs is worth only this share of their patience. */
const UNHINTED_SHARE = 0.25
/** Callers' timeouts are remembered for this many times their length. */
const TIMEOUT_MEMORY = 5

export class Patience {
  /** The attempts that wait or run. In a batch, a call begins only as another ends, so these never pass their peak. */
  #inside = 0
  #peak = 0
  #grewAt = -Infinity
  /** The least patient call to have had its turn of late. The line moves for calls that are at least as patient. */
  #served = { patience: 0, at: -Infinity }
  /** The callers in a row who were interrupted after waiting, and the longest that they had waited. */
  #interrupted = { count: 0, waited: 0 }
  #timeout = { after: 0, until: -Infinity }

  grewSince(time: number): boolean {
    return this.#grewAt > time
  }

  joined(call: Call, now: number): void {
    if (++this.#inside > this.#peak && call.attempts === 1) this.#grewAt = now
    this.#peak = Math.max(this.#peak, this.#inside)
  }

  started({ patience }: Call, now: number, { hasWaited, isPaced }: { isPaced: boolean; hasWaited: boolean }): void {
    const served = this.#served
    if (isPaced && (patience <= served.patience || now - served.at >= served.patience))
      this.#served = { patience, at: now }
    // An old peak must not hide new growth.
    if (!isPaced || !hasWaited) this.#peak = this.#inside
  }

  /** One interruption may be anything. Several in a row are callers' timeouts. */
  ended({ waited }: Call, wasInterrupted: boolean, now: number): void {
    this.#inside--
    if (!wasInterrupted) this.#interrupted = { count: 0, waited: 0 }
    else if (waited > 0) {
      const after = (this.#interrupted.waited = Math.max(this.#interrupted.waited, waited))
      if (++this.#interrupted.count > 1) this.#timeout = { after, until: now + TIMEOUT_MEMORY * after }
    }
  }

  /** How long the call may wait before it must ask again. It goes ahead if this is not positive. */
  left({ patience }: Call, waited: number, hold: Hold | undefined, now: number): number {
    if (patience === Infinity) return Infinity
    // A call that may have such a timeout keeps half of it for its attempts.
    const { after, until } = this.#timeout
    if (now < until && waited <= after && after / 2 < patience) {
      return Math.min(after / 2 - waited, this.#leftOfHold(after / 2, hold, now))
    }
    const moves = hold !== undefined || (this.#served.patience <= patience && now - this.#served.at < patience)
    const keepsUp = moves && !this.grewSince(now - patience / 2)
    const left = waited >= patience && keepsUp ? patience / 2 : patience - waited
    return Math.min(left, this.#leftOfHold(patience, hold, now))
  }

  /** Patience with a hold is counted from when the hold began. */
  #leftOfHold(patience: number, hold: Hold | undefined, now: number): number {
    if (!hold) return Infinity
    // Windows last up to a minute, so a longer hold needs a hint that asked for it from the start.
    const longest = Math.min(patience, Math.max(MINUTE, hold.firstHint))
    if (hold.hintedUntil !== undefined) return hold.hintedUntil - hold.since < longest ? Infinity : 0
    return hold.since + Math.min(longest, this.grewSince(hold.since) ? UNHINTED_SHARE * patience : Infinity) - now
  }
}
