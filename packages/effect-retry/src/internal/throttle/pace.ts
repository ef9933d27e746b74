/**
 * The decisions of a throttle: when the next attempt may start, given which earlier ones were refused. A refusal cuts
 * the rate to what was accepted; several in a row hold all attempts, until one that goes alone as a probe gets through.
 * Times are milliseconds, and rates are attempts in a millisecond.
 */
import { Climb } from "./climb.ts"
import type { Hold, Refusal } from "./hold.ts"
import { holdAfter, shuts, through, wasRoundedUp } from "./hold.ts"
import { Meter } from "./meter.ts"
import { Noise } from "./noise.ts"
import type { Place } from "./sequence.ts"
import { markRefused, Sequence } from "./sequence.ts"

/** The first measure is too low if others had spent the allowance, so the first rate is at least this. */
const FIRST_GUESS = 0.01
/** The probe has this many round trips to itself. Those after it have a half, a third and so on of that. */
const PROBE_TRIPS = 1.15
/** The ramp is this much steeper when the throttle was already pacing, and so knows the rate roughly. */
const KNOWN_RAMP = 5

/**
 * A limit that allows no burst makes the measure too low. So a cut leaves at least this share of the rate for each refusal
 * nearby, of which this many count.
 */
const CUT = 0.8
const DEEPEST = 3
/** The earlier measure keeps the weight of this many attempts, or of those in this time or share of a round trip. */
const MEMORY = 6
const MEMORY_TIME = 130
const MEMORY_TRIPS = 0.5

/** The highest limit of late fades by this factor with each attempt. */
const PEAK_FADE = 0.99

/** A throttle opens when nobody waits at this many times the last limit, or when nobody has for this long. */
const OUTGROWN = 8
const QUIET = 60_000

/** Timers are coarse, so starts that are up to this late are made up for. */
const LATENESS = 10

/** An attempt that has started. */
export interface Attempt {
  readonly place: Place
  readonly time: number
  /** If it did not wait, the throttle's rate was not what held the traffic down. */
  readonly waited: boolean
  /** The time kept free after it; 0 if the throttle was open. */
  readonly gap: number
  /** The sum of the gaps before it: a clock that stands still while there is nothing to send. */
  readonly paced: number
}

export interface Standing {
  readonly phase: "open" | "holding" | "pacing"
  /** In a second. */
  readonly rate: number
}

export class Pace {
  readonly #sequence = new Sequence()
  readonly #meter = new Meter()
  readonly #noise = new Noise()
  /** None while the throttle is open. */
  #climb: Climb | undefined
  /** The hold that the climb began with, over or not. */
  #hold: Hold | undefined
  /** The first attempt to start after the latest hold, and after the latest cut. */
  #probe = 0
  #afterCut = 0
  /** When the next attempt may start. */
  #next = -Infinity
  #paced = 0
  /** How long a refusal takes to come back. */
  #roundTrip = 0
  /** The rate to go back to after a hold, which may have been an outage and not a lower limit. */
  #fallback = 0
  #peak = 0
  /** When an attempt last waited or was refused, or a hold ends. */
  #needed = 0

  /** How long the next attempt must wait; none if this is not positive. */
  wait(now: number): number {
    return this.#next - now
  }

  standing(now: number): Standing {
    if (this.#hold && now < this.#hold.until) return { phase: "holding", rate: 0 }
    return this.#climb && now - this.#needed < QUIET
      ? { phase: "pacing", rate: this.#climb.rate * 1000 }
      : { phase: "open", rate: Infinity }
  }

  start(now: number, waited: boolean): Attempt {
    const climb = this.#climb
    if (waited) this.#needed = now
    else if (climb && (now - this.#needed >= QUIET || climb.rate > climb.limit * OUTGROWN)) {
      this.#climb = this.#hold = undefined
    }
    const place = this.#sequence.next()
    const gap = this.#climb ? this.#gapAfter(place.index, this.#climb) : 0
    const attempt = { place, time: now, waited, gap, paced: this.#paced }
    this.#noise.started()
    this.#peak = Math.max(this.#peak * PEAK_FADE, this.#climb?.limit ?? 0)
    this.#paced += gap
    this.#next = Math.max(this.#next, now - LATENESS) + gap
    return attempt
  }

  /** The attempt was throttled, with a hint or 0. */
  refused(attempt: Attempt, now: number, hint: number): void {
    const { gap, paced, place, time } = attempt
    const refusal: Refusal = { started: time, gap, now, hint }
    const cluster = markRefused(place)
    const hold = this.#hold
    this.#meter.refused(place.index)
    this.#needed = Math.max(this.#needed, now)
    this.#roundTrip += (now - time - this.#roundTrip) / (this.#climb ? 4 : 1)

    if (place.index < this.#probe) {
      // It left before the latest hold began, and can only add to what is known of that.
      if (hold && this.#sequence.length === this.#probe) this.#keep(through(hold, refusal))
      return
    }
    const probed = hold && place.index === this.#probe
    if (this.#climb && attempt.waited && !probed && place.index >= this.#afterCut) {
      this.#afterCut = this.#sequence.length
      if (this.#noise.cut(place.index, paced)) this.#climb = new Climb(this.#climb.rate, { evidence: 0, brisk: true })
    }
    if (this.#noise.explains(cluster)) return

    if (probed || shuts(cluster, refusal)) {
      this.#measure(place.index, paced)
      this.#meter.skip(this.#sequence.length, this.#paced)
      this.#probe = this.#sequence.length
      this.#keep(holdAfter(refusal, probed ? hold.cause : refusal, this.#roundTrip))
    } else if (this.#climb && gap > 0 && !this.#meter.covers(place.index)) {
      this.#measure(place.index, paced + gap)
      this.#hold = undefined
      const least = CUT ** Math.min(cluster.inBlock, DEEPEST) / gap
      const limit = Math.min(1 / gap, Math.max(least, this.#accepted))
      this.#climb = new Climb(limit, { evidence: this.#meter.accepted, peak: this.#peak })
    }
  }

  get #accepted(): number {
    return this.#meter.rate / (1 - this.#noise.share)
  }

  #gapAfter(index: number, climb: Climb): number {
    const gap = 1 / climb.rate
    if (this.#hold) {
      const steepness = this.#hold.cause.gap > 0 ? KNOWN_RAMP : 1
      const ramp = (PROBE_TRIPS * this.#roundTrip) / (1 + (index - this.#probe) * steepness)
      if (ramp > gap) return ramp
    }
    climb.step(this.#roundTrip)
    return gap
  }

  /** Brings the measure up to a refused attempt. */
  #measure(index: number, paced: number): void {
    const climb = this.#climb
    const memory = climb ? Math.max(MEMORY, Math.max(MEMORY_TIME, MEMORY_TRIPS * this.#roundTrip) * climb.rate) : 0
    const accepted = this.#meter.extend(index + 1, paced, memory, this.#hold !== undefined)
    if (!climb) this.#fallback = FIRST_GUESS
    else if (this.#hold && accepted > 0) this.#fallback = 0
    else if (accepted >= MEMORY) this.#fallback = climb.limit
  }

  /** Begins a hold or prolongs it, and sets the rate that follows it. */
  #keep(hold: Hold): void {
    this.#meter.pass(hold.length - (hold.cause === this.#hold?.cause ? this.#hold.length : 0))
    this.#hold = hold
    this.#next = this.#needed = hold.until
    const wasOpen = hold.cause.gap === 0
    const guessing = wasOpen && this.#accepted < this.#fallback
    const limit = Math.max(this.#accepted, this.#fallback) * hold.boost
    this.#climb = new Climb(limit, {
      evidence: this.#meter.accepted,
      atOnce: true,
      brisk: guessing,
      low: wasOpen && wasRoundedUp(hold.cause),
      peak: this.#peak
    })
  }
}
