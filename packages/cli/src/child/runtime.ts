/** What it takes to run a schedule, whichever version of Effect made it. */
import type { JumpingClock } from "./clock.ts"

export interface Conditions {
  readonly clock: JumpingClock
  /** Every random number is this one, from 0 to 1. */
  readonly draw: number
  readonly error: unknown
}

/** Tells a schedule of a failure at the clock's time. Gives the wait, or nothing if the schedule gives up. */
export type Step = () => Promise<number | undefined>

/** Begins a new run of one schedule. */
export type Begin = (conditions: Conditions) => Promise<Step>

export interface Runtime {
  readonly isSchedule: (value: unknown) => boolean
  readonly begin: (schedule: unknown, conditions: Conditions) => Promise<Step>
  /** Runs an Effect that gives Durations, and gives their milliseconds. */
  readonly runWaits: (effect: unknown, conditions: Conditions) => Promise<Array<number>>
}
