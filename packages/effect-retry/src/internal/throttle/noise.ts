/**
 * Notices refusals that have nothing to do with our rate, which would otherwise slow a throttle without end. Under a
 * limit, slowing down leaves the accepted rate as it was. Under noise, the accepted rate falls with ours.
 */
import type { Cluster } from "./sequence.ts"
import { BLOCK } from "./sequence.ts"

/** The accepted rate is compared between spells of this many cuts. */
const SPELL = 6
const FALL = 0.9
/** A limit that drops makes two spells fall at most: the one that it drops in, and the next. */
const FALLS = 3
/**
 * Rival clients look like noise too, and one that stopped yielding would crowd the others out. So the rate must also have
 * fallen by this factor. Less will do for a share near this slight one, as little is then ignored.
 */
const DEPTH = 6
const SLIGHT = 0.07
/** With fewer refusals than this, a throttle keeps its rate anyway. With more, a spell says nothing either way. */
const LEAST_SHARE = 0.03
const MOST_SHARE = 0.7
const MOST_NOISE = 0.5
/** Refusals stand out from the noise by this many standard deviations in a block, or by a run as unlikely as this. */
const DEVIATIONS = 3.5
const UNLIKELY = 1e-4
/** Belief in the noise fades with each refusal that stands out from it, and with each attempt. */
const DOUBT = 0.95
const FADE = 0.9995

export class Noise {
  /** The share of attempts that are refused whatever the rate. */
  #share = 0
  #falls = 0
  #lastRate = 0
  /** The accepted rate after the first fall. Before it, a full allowance may have swelled the rate. */
  #top = 0
  #spell = { index: 0, time: 0, cuts: 0, refusals: 0 }

  get share(): number {
    return this.#share
  }

  started(): void {
    this.#share = this.#share < LEAST_SHARE ? 0 : this.#share * FADE
  }

  /** Hears of a refusal, and says whether noise accounts for it. */
  explains({ inBlock, inRow }: Cluster): boolean {
    this.#spell.refusals++
    const share = this.#share
    const expected = BLOCK * share
    if (inBlock - 1 < expected + DEVIATIONS * Math.sqrt(expected * (1 - share)) && share ** inRow > UNLIKELY)
      return true
    this.#share *= DOUBT
    return false
  }

  /** Hears that the attempt `index`, at `time`, was refused although the rate had been cut. True if that shows noise. */
  cut(index: number, time: number): boolean {
    const spell = this.#spell
    if (++spell.cuts < SPELL) return false
    const attempts = index - spell.index
    const share = spell.refusals / attempts
    const rate = (attempts - spell.refusals) / (time - spell.time)
    const fell = rate < this.#lastRate * FALL && share >= LEAST_SHARE
    if (share <= MOST_SHARE) this.#falls = Math.max(0, this.#falls + (fell ? 1 : -1))
    if (this.#falls <= 1) this.#top = rate
    this.#lastRate = rate
    this.#spell = { index, time, cuts: 0, refusals: 0 }
    if (this.#falls < FALLS || this.#top / rate < Math.min(DEPTH, 1 + (share / SLIGHT) ** 2)) return false
    this.#falls = 0
    this.#share = Math.min(share, MOST_NOISE)
    return true
  }
}
