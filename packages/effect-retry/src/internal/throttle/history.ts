/** The share of attempts that were refused of late, which says how long a run of refusals can come by chance. */

/** How many attempts are "of late". */
export const RECENT = 100
/** With no history, one attempt in this many is expected to be refused. */
const PRIOR = 10
/** A run of refusals is no accident when chance would give it this rarely. */
const UNLIKELY = 1e-4
/** Refusals above this share are never put down to chance. */
const MOST_BY_CHANCE = 0.5

export class History {
  #attempts = 0
  #refusals = 0

  get #share(): number {
    return (this.#refusals + 1) / (this.#attempts + PRIOR)
  }

  get isMostlyRefused(): boolean {
    return this.#share > MOST_BY_CHANCE
  }

  /** The length of an unlikely run: 4 at first, 2 after no refusals, and 13 at most. */
  get unlikelyRun(): number {
    return Math.round(Math.log(UNLIKELY) / Math.log(Math.min(this.#share, MOST_BY_CHANCE)))
  }

  add(attempts: number, refusals: number): void {
    const weight = (1 - 1 / RECENT) ** attempts
    this.#attempts = this.#attempts * weight + attempts
    this.#refusals = this.#refusals * weight + refusals
  }
}
