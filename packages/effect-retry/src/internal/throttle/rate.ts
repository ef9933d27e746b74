/**
 * Finds the rate that a dependency accepts, in attempts for each millisecond. A refusal cuts the rate to what was accepted
 * since the one before, as the allowance was spent both times. Between refusals the rate grows, ever faster.
 */
import type { Attempt } from "./attempt.ts"
import { SECOND } from "./attempt.ts"
import { OpenTraffic } from "./openTraffic.ts"

/** The fewest attempts that make a measure. It is the length of a trial, and the weight that an older measure keeps. */
const SAMPLE = 8
/** A cut goes a little under the measure, so that the dependency's allowance can fill. */
const MARGIN = 0.95
/**
 * Refusals that do not depend on the rate would cut it for ever. So before it falls under this share of a rate that
 * worked, a trial as far above that rate takes a new measure. Such refusals then push the rate up.
 */
const LOWEST_SHARE = 0.6
/** The first step of growth adds about half of this to the rate, and each later one this much more than the one before. */
const ACCELERATION = 0.25
/** A limit that accepted many attempts is tested only by many more, so a step of growth takes this share of them. */
const STEP_SHARE = 0.25

export class Rate {
  readonly #openTraffic = new OpenTraffic()
  /** Infinite while the throttle is open. */
  #value = Infinity
  /** The best recent measure. */
  #worked: number
  /** The measure: so many attempts were accepted in so much time. */
  #accepted = 0
  #time = 0
  #acceptedSinceCut = 0
  #steps = 0
  #stepLength = 0
  #lineIsGrowing = false
  #trial: { readonly since: number; left: number } | undefined

  constructor(worked: number) {
    this.#worked = worked
  }

  get worked(): number {
    return this.#worked
  }

  get value(): number {
    return this.#value
  }

  get #measure(): number {
    return Math.min(this.#value, Math.max(1, this.#accepted) / this.#time)
  }

  /** An attempt starts. A step takes a second and some attempts, or only one if the line is growing. */
  grow(lineIsGrowing: boolean): void {
    this.#lineIsGrowing = lineIsGrowing
    const stride = 1 / (Math.max(1, lineIsGrowing ? 0 : this.#stepLength) + SECOND * this.#value)
    this.#value *= Math.exp(ACCELERATION * this.#steps * stride)
    this.#steps += stride
  }

  /** Time passed in which nothing was accepted. */
  addTime(time: number): void {
    this.#time += time
  }

  accepted(attempt: Attempt, now: number): void {
    if (this.#value === Infinity) return this.#openTraffic.accepted(attempt.startedAt)
    if (this.#acceptedSinceCut === 0 && this.#accepted > SAMPLE) this.#weigh(SAMPLE / this.#accepted)
    this.#accepted++
    this.#acceptedSinceCut++
    this.#time += attempt.gap
    this.#countInTrial(attempt, now)
  }

  refused(attempt: Attempt, now: number): void {
    if (this.#trial) return this.#countInTrial(attempt, now)
    if (this.#acceptedSinceCut >= SAMPLE) this.#worked = Math.max(this.#worked, this.#measure)
    if (this.#measure >= LOWEST_SHARE * this.#worked) return this.cut(now)
    // A trial takes from other clients of the same limit, so it goes to twice the rate only when calls pile up.
    this.#value = this.#lineIsGrowing ? 2 * this.#worked : this.#worked / LOWEST_SHARE
    this.#trial = { since: now, left: SAMPLE }
    this.#weigh(0)
  }

  /** Sets the rate by the measure. That ends a trial, which can at most halve the rate that worked. */
  cut(now: number): void {
    const first = this.#value === Infinity ? this.#openTraffic.busiest(now) : undefined
    // The hold alone, with the one attempt that ended it, may give a higher measure than traffic of long ago.
    if (first && (this.#time === 0 || first.accepted / first.time > this.#measure)) {
      this.#accepted = this.#acceptedSinceCut = first.accepted
      this.#time = first.time
    }
    // A burst is no rate that worked, so it is spread over at least a second.
    if (this.#value === Infinity) {
      this.#worked = Math.max(this.#worked, Math.max(1, this.#accepted) / Math.max(SECOND, this.#time))
    }
    if (this.#trial) this.#worked = Math.max(this.#measure, this.#worked / 2)
    this.#trial = undefined
    this.#value = MARGIN * Math.max(this.#measure, LOWEST_SHARE * this.#worked)
    if (this.#acceptedSinceCut > 0) this.#stepLength = STEP_SHARE * this.#acceptedSinceCut
    // A measure that rests on too few attempts is left sooner.
    this.#steps = Math.max(0, SAMPLE - this.#accepted) / 2
    this.#acceptedSinceCut = 0
  }

  #countInTrial({ startedAt }: Attempt, now: number): void {
    if (this.#trial && startedAt >= this.#trial.since && --this.#trial.left === 0) this.cut(now)
  }

  #weigh(weight: number): void {
    this.#accepted *= weight
    this.#time *= weight
  }
}
