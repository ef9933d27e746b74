/** What a throttle knows of calls and their attempts. All times in this folder are milliseconds. */

export const SECOND = 1000
export const MINUTE = 60_000
/** Timers and event loops run late by about this much. */
export const LATENESS = 10

/** One call, over all its attempts. */
export interface Call {
  /** How long it may wait at the gate, in all. */
  readonly patience: number
  waited: number
  attempts: number
  /** It was refused while others passed. Its route may be dead, so its retries say nothing about the limit. */
  isSuspect: boolean
}

export const newCall = (patience: number): Call => ({ patience, waited: 0, attempts: 0, isSuspect: false })

export interface Refusal {
  /** 0 if there is none. */
  readonly hint: number
  /** It was a 503. */
  readonly isUnavailable: boolean
}

/** An attempt that was interrupted, or met an outage, is `"unknown"`. Any other error is an answer, and so `"accepted"`. */
export type Outcome = "accepted" | "unknown" | Refusal

export interface Attempt {
  readonly call: Call
  /** Attempts are numbered as they start. */
  readonly number: number
  readonly startedAt: number
  /** False if it went ahead without waiting for its turn. */
  readonly isPaced: boolean
  /** It went alone, to see whether a hold may end. */
  readonly isProbe: boolean
  /** The time that it stands for in the measure of the rate. */
  readonly gap: number
}

/** Whether a refusal of the attempt says anything about the limit. */
export const isEvidence = ({ call, isPaced, isProbe }: Attempt): boolean => isProbe || (isPaced && !call.isSuspect)
