/**
 * The immutable form of a policy. Every combinator copies a plan and sets one field, which is why their order in a
 * pipe does not matter. All times in this folder are milliseconds.
 */
import type { Run, Track } from "./run.ts"

export type Reason = "Fatal" | "Attempts" | "Time" | "Budget" | "RetryAfter" | "Stopped" | "Schedule"

/** A retry that a policy would grant. Enclosing policies adjust it in place. */
export interface Offer {
  delay: number
  /** The least wait that the server accepts. */
  hint: number
  /** How far above the hint callers may be spread. */
  spread: number
  /** The longest wait that the time limits accept. */
  room: number
}

export type Answer = Offer | Reason

/** An answer that needs an Effect to run first, because a stock schedule is involved. */
export interface Later {
  readonly chain: (next: (answer: Answer) => Answer | Later) => Later
}

/** Where delays come from: a curve, a composition or a stock schedule. */
export interface Source {
  readonly kind: string
  readonly text: string
  readonly branches: ReadonlyArray<Plan>
  /** Asking twice without a commit between must not advance the source. */
  readonly offer: (track: Track, run: Run, cap: number) => Answer | Later
  /** The branches that concern the present error, when not all do. */
  readonly concerned?: (run: Run) => ReadonlyArray<Plan>
}

/** Multiplies the delay by, or adds to it, a number drawn from [min, max). */
export interface Shape {
  readonly scales: boolean
  readonly min: number
  readonly max: number
  readonly text: string
}

export interface Verdict {
  readonly kind: "transient" | "throttled" | "fatal"
  readonly hint: number | undefined
}

export interface Guard {
  readonly text: string
  readonly accepts: (error: unknown, run: Run) => boolean
  /** The guard as data, when it has such a form. */
  readonly data?: "transient" | ReadonlyArray<string> | undefined
}

export interface HintRule {
  readonly max: number
  readonly text: string
  /** Puts the error's hint on the offer. False when the hint is too long to honour. */
  readonly apply: (offer: Offer, run: Run, cap: number) => boolean
}

/** A budget or an observer. The decision asks only `allows`; the rest is for whoever drives the run. */
export interface Watcher {
  readonly text: string
  readonly allows?: (run: Run) => boolean
}

export interface Plan {
  readonly source: Source
  readonly guards: ReadonlyArray<Guard>
  readonly shapes: ReadonlyArray<Shape>
  /** The sum of the fixed additions among the shapes. */
  readonly added: number
  readonly floor: number
  readonly cap: number
  readonly hints: HintRule | undefined
  readonly retries: number
  readonly time: number
  readonly total: number
  readonly watchers: ReadonlyArray<Watcher>
}

/** The cap of a plan that has none. It keeps every delay finite. */
export const NO_CAP = 9_007_199_254_740_991

export const planOf = (source: Source): Plan => ({
  source,
  guards: [],
  shapes: [],
  added: 0,
  floor: 0,
  cap: NO_CAP,
  hints: undefined,
  retries: Infinity,
  time: Infinity,
  total: Infinity,
  watchers: []
})

export const offerOf = (delay: number): Offer => ({ delay, hint: 0, spread: 0, room: Infinity })

export const isLater = (answer: Answer | Later): answer is Later => typeof answer !== "string" && "chain" in answer

export const after = (answer: Answer | Later, next: (answer: Answer) => Answer | Later): Answer | Later =>
  isLater(answer) ? answer.chain(next) : next(answer)
