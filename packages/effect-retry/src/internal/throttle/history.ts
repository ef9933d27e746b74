/** The share of attempts that were refused of late, which says how long a run of refusals can come by chance. */

/** How many attempts are "of late". */
export const RECENT = 100
/** With no history, one attempt in this many is expected to be refused. */
const PRIOR = 10
/** A run of refusals is no accident when chance would give it this rarely. */
const UNLIKELY = 1e-4
/** Refusals above this share are not put down to chance, until pacing has failed to cure them. */
const MOST_BY_CHANCE = 0.5
/** Pacing leaves fewer refusals than this where it helps. */
const MOST_WHEN_PACED = 0.25

export class History {
  #total = 0
  /** Older attempts weigh less in these two. */
  #attempts = 0
  #refusals = 0
  #mostByChance = MOST_BY_CHANCE

  get #share(): number {
    return (this.#refusals + 1) / (this.#attempts + PRIOR)
  }

  get isMostlyRefused(): boolean {
    return this.#share > this.#mostByChance
  }

  /** For attempts that were paced: whether that has failed to cure the refusals. */
  get showsNoCure(): boolean {
    return this.#total >= RECENT && this.#share > MOST_WHEN_PACED
  }

  /** The length of an unlikely run: 4 at first, 2 after no refusals, and 13 when half are refused. */
  get unlikelyRun(): number {
    return Math.round(Math.log(UNLIKELY) / Math.log(Math.min(this.#share, this.#mostByChance)))
  }

  add(attempts: number, refusals: number): void {
    const weight = (1 - 1 / RECENT) ** attempts
    this.#attempts = this.#attempts * weight + attempts
    this.#refusals = this.#refusals * weight + refusals
    this.#total += attempts
    if (this.#share <= MOST_WHEN_PACED) this.#mostByChance = MOST_BY_CHANCE
  }

  /** Pacing did not cure the refusals of these attempts, so only a clearly higher share counts from now on. */
  tolerate(paced: History): void {
    if (paced.isMostlyRefused) this.#mostByChance = (1 + paced.#share) / 2
  }
}
