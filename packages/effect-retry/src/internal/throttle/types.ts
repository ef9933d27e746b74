/** The public types of a throttle. `Throttle` re-exports them. */
import type { Effect } from "effect/Effect"

/** A gate that many calls share. */
export interface Throttle {
  /** Waits its turn, runs one attempt, and learns from its error. Retry around it, so that each attempt is paced. */
  readonly run: <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, R>
  /** Where the throttle stands now. */
  readonly state: Effect<{
    /** Attempts start at once, not at all for now, or evenly spaced. */
    readonly phase: "open" | "holding" | "pacing"
    /** The attempts that may start in a second: `Infinity` while open, and 0 while holding. */
    readonly rate: number
    /** The attempts at the gate. */
    readonly waiting: number
  }>
}

/** A throttle for each key, such as a host or an API key. */
export interface Keyed {
  /** The key's throttle. Ask on each call: when there are too many keys, the one asked for longest ago is forgotten. */
  readonly get: (key: string) => Throttle
}
