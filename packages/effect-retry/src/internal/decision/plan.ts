/**
 * The immutable form of a policy, and what a decision takes and gives. Every combinator copies a plan and sets one field,
 * which is why their order in a pipe does not matter. All times in this folder are milliseconds.
 *
 * Other copies of this package read these types. After a change to one, raise the version in `PlanId`.
 */
import type { Clock } from "effect/Clock"
import type { Context } from "effect/Context"
import type { Effect } from "effect/Effect"
import type { Steps } from "./steps.ts"

export type Reason = "Fatal" | "Attempts" | "Time" | "Budget" | "RetryAfter" | "Stopped" | "Schedule"

/** The part of Effect's `Random` service that decisions use. */
export interface RandomSource {
  readonly nextDoubleUnsafe: () => number
}

/** What a classifier says of an error. */
export interface Verdict {
  readonly kind: "transient" | "throttled" | "fatal"
  readonly hint: number | undefined
}

/** The beginning of one call. */
export interface Start {
  readonly clock: Clock
  /** The caller's services, such as its registry of metrics. Read it in `started`. It is empty in Promise code. */
  readonly context: Context<never>
}

/** All that a driver knows of an attempt that failed. */
export interface FailedAttempt {
  readonly error: unknown
  /** The error is of our own making, such as an attempt's timeout. Guards do not judge it. */
  readonly own: boolean
  /** The latest attempt that has begun, counted from 1. */
  readonly attempt: number
  /** Since the start of the first attempt, as time limits count it. */
  readonly elapsed: number
  /** The time at a gate, which `elapsed` leaves out. */
  readonly held?: number
  /** How long the attempt ran. */
  readonly ran: number
  /** The wall clock, for dates in hints and for stock schedules. */
  readonly now: number
  /** The monotonic clock. */
  readonly monotonic: number
  readonly random: RandomSource
  readonly start: Start | undefined
  /** The driver only asks what the policy would do, so budgets have no say. */
  readonly isDryRun?: boolean
  /** The server's hint, when the driver knows better than the error. */
  readonly hint?: number
  /** Noted by the classifiers among the guards. */
  verdicts?: Array<Verdict>
  /** Noted by a classifier among the guards that refused the error because none of its rules knew it. */
  isUnknown?: boolean | undefined
  /** What the user's predicates have answered, where branches or a driver might ask one again. */
  replies?: Map<unknown, boolean> | undefined
}

/** Where a plan stands in one call. */
export interface Progress {
  readonly plan: Plan
  /** The call's elapsed time when the plan took over. */
  readonly since: number
  readonly retries: number
  /** The wait that was really made before the latest retry. */
  readonly previous: number
}

/** A retry that a policy would allow. Enclosing policies adjust it in place. */
export interface Offer {
  delay: number
  /** The least wait that the server accepts. */
  hint: number
  /** How far above the hint callers may be spread. */
  spread: number
  /** The longest wait that the limits accept. */
  longestWait: number
  /** The elapsed time by which the time limits need the next attempt to start. */
  latest: number
  /** The branches that made it, innermost first. */
  branches: ReadonlyArray<{ readonly plan: Plan; readonly count: (delay: number) => void }>
}

/** A retry that is offered, or the reason why there is none. */
export type Decision = Offer | Reason

/** Asking twice without a retry between must give the backoff no reason to move on. */
export type Propose = (failure: FailedAttempt, cap: number, progress: Progress) => Decision | Steps<Decision>

/** Where delays come from: a curve, a composition or a stock schedule. */
export interface Backoff {
  readonly kind: string
  readonly text: string
  readonly branches: ReadonlyArray<Plan>
  /** Whatever the backoff remembers in one call belongs to the function that this gives. */
  readonly open: (progress: Progress) => Propose
  /** The watchers inside the branches. With a failure, only those that it concerns. */
  readonly watchers?: (failure?: FailedAttempt) => ReadonlyArray<Watcher>
}

/** Multiplies the delay by, or adds to it, a number drawn from [min, max). */
export interface Adjustment {
  readonly scales: boolean
  readonly min: number
  readonly max: number
  readonly text: string
}

export interface Guard {
  readonly text: string
  readonly accepts: (error: unknown, failure: FailedAttempt) => boolean | Effect<boolean>
  /** The guard as data, when it has such a form. */
  readonly data?: "transient" | ReadonlyArray<string> | undefined
}

export interface HintRule {
  readonly max: number
  readonly text: string
  /** Puts the error's hint on the offer. False when the hint is too long to honour. */
  readonly apply: (offer: Offer, failure: FailedAttempt, cap: number) => boolean
}

/** A budget or an observer, with what it may want to hear in the order in which it is told. */
export interface Watcher {
  readonly text: string
  /** There is no `start` from an older copy that says only that a call begins. */
  readonly started?: (start?: Start) => void
  /** The only part of a watcher that a decision asks. It must change nothing. */
  readonly allows?: (failure: FailedAttempt, offer: Offer) => boolean
  /** An attempt failed with an error that is not fatal. */
  readonly failed?: (failure: FailedAttempt, decision: Decision) => void
  /** A last veto, for a budget that must ask another process. */
  readonly admit?: () => Effect<boolean>
  readonly retried?: (failure: FailedAttempt, offer: Offer) => void
  readonly onRetry?: (failure: FailedAttempt, delay: number, whole: Plan) => Effect<unknown> | undefined
  readonly onGiveUp?: (failure: FailedAttempt, reason: Reason) => Effect<unknown> | undefined
  /** The call has succeeded in a retry that this watcher was told of. Effect's own drivers never say so. */
  readonly onRecovery?: () => Effect<unknown>
  /** A policy with this watcher, in the form that an older copy reads: see `legacyPlan.ts`. */
  readonly legacyPlan?: (whole: Plan) => unknown
}

export interface Plan {
  readonly backoff: Backoff
  readonly guards: ReadonlyArray<Guard>
  readonly adjustments: ReadonlyArray<Adjustment>
  /** The sum of the fixed additions among the adjustments. */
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

const NONE: ReadonlyArray<never> = []

export const barePlan = (backoff: Backoff): Plan => ({
  backoff,
  guards: NONE,
  adjustments: NONE,
  added: 0,
  floor: 0,
  cap: NO_CAP,
  hints: undefined,
  retries: Infinity,
  time: Infinity,
  total: Infinity,
  watchers: NONE
})

export const offerOf = (delay: number): Offer => ({
  delay,
  hint: 0,
  spread: 0,
  longestWait: Infinity,
  latest: Infinity,
  branches: NONE
})

/** Both lists, with nothing twice. */
export const union = <A>(first: ReadonlyArray<A>, second: ReadonlyArray<A>): ReadonlyArray<A> =>
  first.length > 0 ? [...new Set([...first, ...second])] : second

/** The watchers of a plan and its branches. With a failure, only those that it concerns. */
export const watchersOf = (plan: Plan, failure?: FailedAttempt): ReadonlyArray<Watcher> =>
  plan.backoff.watchers ? union(plan.backoff.watchers(failure), plan.watchers) : plan.watchers

/** The watchers of a plan, and of the branches that made its offer. */
export const watchersOfOffer = (plan: Plan, offer: Offer): ReadonlyArray<Watcher> =>
  offer.branches.reduceRight((outer, branch) => union(branch.plan.watchers, outer), plan.watchers)

export const budgetsAllow = (watchers: ReadonlyArray<Watcher>, failure: FailedAttempt, offer: Offer): boolean =>
  watchers.every(({ allows }) => allows?.(failure, offer) !== false)
