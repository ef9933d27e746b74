/** When a throttle stops all attempts, and for how long. Times are milliseconds. */
import { LONGEST_GAP } from "./climb.ts"
import type { Cluster } from "./sequence.ts"

/** Refusals that shut a throttle: in a row, or, while it is open, among 32. One in twenty at random all but never does. */
const ROW = 4
const CROWD = 10
/** At high rates attempts leave in bunches, so the row must also span this long, up to the longest that can be seen. */
const ROW_TIME = 10
const LONGEST_ROW = 16

/** `Retry-After` is rounded up to seconds. A longer hint than that is no rounding, and two in a row are believed. */
const ROUNDING = 1000
const HINTED_ROW = 2
/** A wrong hint must not stop a process for days. After this long, one attempt asks again. */
const LONGEST_HINT = 900_000

/** A pause is at least this share of the time shut so far, and without a hint at least this long. */
const PAUSE_SHARE = 0.3
const LEAST_PAUSE = 100
/** A hold first lasts this many round trips, for the refusals that are still on their way. */
const SETTLING = 1.75
/** The dependency opened at some time before a pause ended, so this share of it is not held against the rate. */
const OVERSLEPT = 0.6

/** After a hold the rate is this much above the measure, as the allowance has filled. A long hint means a whole window. */
const REFILLED = 1.1
const WINDOWED = 1.5

/** A refusal, and the attempt that met it. */
export interface Refusal {
  readonly started: number
  /** The time that was kept free after the attempt; 0 if the throttle was open. */
  readonly gap: number
  readonly now: number
  /** 0 if there is none. */
  readonly hint: number
}

export interface Hold {
  /** The refusal that shut the throttle. */
  readonly cause: Refusal
  readonly until: number
  /** How long the dependency is thought to have been shut by then. */
  readonly length: number
  readonly boost: number
}

export const shuts = ({ inBlock, inRow }: Cluster, { gap, hint }: Refusal): boolean => {
  if (gap === 0) return inRow >= ROW || inBlock >= CROWD
  if (hint > ROUNDING) return inRow >= HINTED_ROW
  return inRow >= Math.max(ROW, Math.min(LONGEST_ROW, ROW_TIME / gap))
}

/** A hold through a hint that was rounded up is far longer than the dependency was shut, so its measure is too low. */
export const wasRoundedUp = ({ hint }: Refusal): boolean => hint > 0 && hint <= ROUNDING

/** The hold, made to last through a refusal's hint too. */
export const through = (hold: Hold, { hint, now }: Refusal): Hold => {
  const until = Math.max(hold.until, now + Math.min(hint, LONGEST_HINT))
  return { ...hold, until, length: hold.length + until - hold.until }
}

/** The hold after a refusal, which is its cause or that of a probe. */
export const holdAfter = (refusal: Refusal, cause: Refusal, roundTrip: number): Hold => {
  const { hint, now, started } = refusal
  const patience = Math.min((started - cause.started) * PAUSE_SHARE, LONGEST_GAP)
  const pause = Math.max(patience, hint > 0 ? 0 : Math.max(LEAST_PAUSE, cause.gap))
  const until = Math.max(started + pause, now + (refusal === cause ? SETTLING * roundTrip : 0))
  const overslept = hint > 0 ? Math.min(hint * OVERSLEPT, ROUNDING / 2) : pause > LEAST_PAUSE ? pause * OVERSLEPT : 0
  const boost = hint > ROUNDING ? WINDOWED : REFILLED
  return through({ cause, until, length: until - cause.started - overslept, boost }, refusal)
}
