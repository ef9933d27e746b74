/**
 * Where copies of this package meet, as a service and a package of policies each hold their own. These keys, and what is
 * found under them, are kept for good. So is the markers' brand. Only a plan has a version, and may change.
 */
import type { Exit } from "effect/Exit"
import type { Guard } from "./decision/plan.ts"

/** Every policy has this key. A copy that has no `PlanId` reads a plan there unchecked: see `legacyPlan.ts`. */
export const PolicyId = "~effect-retry/Policy"

/** A policy's plan. A policy that lacks this very key is from another version, and runs as a plain schedule. */
export const PlanId = "~effect-retry/Plan/3"

/** A predicate that is more than a function has a `Guard` here. It may read `now`, and add to `verdicts`. */
export const GuardId = "~effect-retry/Guard"

export const guardOf = (predicate: object): Guard | undefined => (predicate as { [GuardId]?: Guard })[GuardId]

/** A budget has an `Account` here. */
export const BudgetId = "~effect-retry/Budget"

/** `ticks` is the monotonic clock in milliseconds, and `guarded` is false for a failure of our own making. */
export interface Account {
  readonly text: string
  /** An older copy gives no time. */
  readonly started: (monotonic?: number) => void
  readonly allows: (at: { readonly ticks: number }) => boolean
  readonly failed: (failure: {
    readonly error: unknown
    readonly guarded: boolean
    readonly ticks: number
    readonly verdicts?: ReadonlyArray<{ readonly kind: string }> | undefined
  }) => void
  readonly retried: () => void
}

/** The test kit's clock has a `Recorder` here. Every driver has the clock in hand, so to look for one costs nothing. */
export const RecorderId = "~effect-retry/Probe"

export interface Recorder {
  /** An attempt begins. Gives the function to call when it ends. */
  readonly begin: () => (exit: Exit<unknown, unknown>) => void
  /** A policy has been acquired by one of Effect's drivers, which make the attempts out of our sight. */
  readonly watch: <Step extends (now: number, input: unknown) => any>(step: Step) => Step
}

export const recorderOn = (clock: object): Recorder | undefined => (clock as { [RecorderId]?: Recorder })[RecorderId]

/** `globalThis` has `Notes` here: the errors that a throttle has dealt with, for budgets to leave alone. */
export const NotesId: unique symbol = /* @__PURE__ */ Symbol.for("~effect-retry/Paced")

export interface Notes {
  readonly objects: WeakSet<object>
  /** The latest error that a weak set cannot hold. */
  plain: ReadonlyArray<unknown>
}
