/**
 * Measures the rate that a dependency accepts. At two refusals its allowance was spent both times, so what it accepted
 * between them is what it grants in that time. An attempt counts as accepted until it is refused: long calls, other
 * errors and interruptions need no word.
 */

/** Fewer accepted attempts than this are no news: they may only be refusals that are still on their way. */
const NEWS = 2

export class Meter {
  #accepted = 0
  #time = 0
  /** The measure covers the attempts before this one, and the paced time until this. */
  #index = 0
  #paced = 0
  /** Refusals of attempts that it does not cover yet. */
  #ahead = 0
  /** Accepted since the earlier measure was last cut down. */
  #news = 0

  get accepted(): number {
    return this.#accepted
  }

  /** Attempts in a millisecond. */
  get rate(): number {
    return this.#accepted / this.#time
  }

  covers(index: number): boolean {
    return index < this.#index
  }

  refused(index: number): void {
    if (this.covers(index)) {
      this.#accepted = Math.max(0, this.#accepted - 1)
      this.#news = Math.max(0, this.#news - 1)
    } else this.#ahead++
  }

  /**
   * Takes in the attempts before `index` and the paced time until `paced`, and gives how many were accepted. If that is
   * news, the earlier measure then weighs at most `memory` attempts: enough to steady a short stretch, and too little to hide
   * a change. A single attempt is news if it is `sure` to have been accepted.
   */
  extend(index: number, paced: number, memory: number, sure = false): number {
    if (index <= this.#index) return 0
    const balance = index - this.#index - this.#ahead
    const accepted = Math.max(0, balance)
    this.#news += accepted
    if (this.#news >= (sure ? 1 : NEWS)) {
      const weight = this.#accepted > memory ? memory / this.#accepted : 1
      this.#time *= weight
      this.#accepted *= weight
      this.#news = 0
    }
    this.#accepted += accepted
    this.#time += paced - this.#paced
    this.#ahead = accepted - balance
    this.#index = index
    this.#paced = paced
    return accepted
  }

  /** Takes in attempts whose time is told through `pass`. */
  skip(index: number, paced: number): void {
    this.extend(index, this.#paced, Infinity)
    this.#paced = paced
  }

  pass(time: number): void {
    this.#time += time
  }
}
