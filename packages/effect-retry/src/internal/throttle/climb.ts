/**
 * How a throttle's rate grows between refusals. As in TCP's CUBIC (RFC 9438), it starts under the rate that was last
 * accepted, lingers near it, and then grows ever faster, until it is exponential. Rates are attempts in a millisecond.
 */

/** A unit of progress takes this many attempts and this much time, so that slow and fast limits both draw few refusals. */
const UNIT_ATTEMPTS = 7
const UNIT_TIME = 850
/** It also takes this many round trips, as the rate must not outrun the news of a refusal. */
const UNIT_TRIPS = 3
/** A limit that took many attempts at once is tested only by as many more, so a unit is also this share of them. */
const UNIT_SHARE = 0.25

/** Under this rate every refusal costs seconds, so a limit is never left in a hurry. */
const CRAWL = 0.0003

/** The growth of the rate's logarithm in a unit: at the plateau, with the square of the distance from it, and at most. */
const FLAT = 0.01
const CURVE = 0.24
const STEEPEST = 1.2

/** The rate starts a little low, so that the dependency's allowance can fill. */
const MARGIN = 0.95

/** The progress at which the rate is back at the limit, at which it has left it behind, and from which it grows briskly. */
const PLATEAU = 1
const PAST = 2
const BRISK = 3

/** Hints can hold attempts for longer, but a rate alone never does. */
export const LONGEST_GAP = 60_000

/** How well a limit is known. */
interface Footing {
  /** How many accepted attempts it was measured over. A limit that rests on few is left sooner. */
  readonly evidence: number
  /** The dependency took them and then shut, as a window does. */
  readonly atOnce?: boolean
  /** The limit is only a guess, so the rate does not linger near it. */
  readonly brisk?: boolean
  /** The limit is likely to be higher, so the rate starts past the plateau. */
  readonly low?: boolean
  /** The highest limit of late. A client that is far under it may have been crowded out by others, and asks again sooner. */
  readonly peak?: number
}

export class Climb {
  readonly limit: number
  readonly #attempts: number
  #rate: number
  #progress: number

  constructor(limit: number, { atOnce, brisk, evidence, low, peak = limit }: Footing) {
    this.limit = limit
    const share = limit < CRAWL ? 1 : Math.min(1, limit / peak)
    this.#attempts = Math.max(1, Math.min(UNIT_ATTEMPTS * share, evidence), atOnce ? evidence * UNIT_SHARE : 0)
    this.#rate = Math.max(limit * MARGIN, 1 / LONGEST_GAP)
    this.#progress = brisk ? BRISK : low ? PAST : 0
  }

  get rate(): number {
    return this.#rate
  }

  /** One more attempt starts. */
  step(roundTrip: number): void {
    const stride = 1 / (this.#attempts + Math.max(UNIT_TIME, UNIT_TRIPS * roundTrip) * this.#rate)
    this.#rate *= Math.exp(Math.min(STEEPEST, FLAT + CURVE * (this.#progress - PLATEAU) ** 2) * stride)
    this.#progress += stride
  }
}
