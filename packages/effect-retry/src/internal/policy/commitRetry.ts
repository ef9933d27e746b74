/** Carries a decision out: tells the budgets and the observers, and commits the retry. */
import type { Effect } from "effect/Effect"
import type { Decision, FailedAttempt, Offer, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { budgetsAllow, watchersOf, watchersOfOffer } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import type { Steps } from "../decision/steps.ts"
import { monotonicMillis } from "./clock.ts"

/** Calls one observer, and gives the effect to run for it. A driver may put a timeout or a catch around it. */
type Observe = (observer: () => Effect<unknown> | undefined) => Effect<unknown> | undefined

const directly: Observe = (observer) => observer()

interface CommitOptions {
  /** Makes a budget's refusal put the retry off, and not end the call. Gives the longer wait. The budget is not charged. */
  readonly postpone?: (wait: number) => number
  readonly observe?: Observe
}

/** Tells the watchers that a call begins. */
export const notifyStart = (plan: Plan, start?: Start): void => {
  for (const { started } of watchersOf(plan)) started?.(start)
}

const notifyFailure = (plan: Plan, failure: FailedAttempt, decision: Decision): void => {
  if (decision === "Fatal") return
  for (const { failed } of watchersOf(plan, failure)) failed?.(failure, decision)
}

/** The whole milliseconds that have passed since a failure, in guards and observers. */
export const timeSince = ({ monotonic, start }: FailedAttempt): number =>
  start ? Math.floor(monotonicMillis(start.clock) - monotonic) : 0

/** Whether guards and observers have taken so long that the attempt after this wait would start too late. */
const isLate = (failure: FailedAttempt, { latest }: Offer, wait: number): boolean => {
  if (latest === Infinity) return false
  const passed = timeSince(failure)
  return passed > 0 && failure.elapsed + passed + wait > latest
}

/** Turns what a run decided into a wait, or into the reason why there is none. */
export function* commitRetry(
  run: Run,
  failure: FailedAttempt,
  decision: Decision,
  { observe = directly, postpone }: CommitOptions = {}
): Steps<number | Reason> {
  const { plan } = run
  if (typeof decision === "string") {
    notifyFailure(plan, failure, decision)
    return decision
  }
  const watchers = watchersOfOffer(plan, decision)
  // Other calls may have spent a budget since the offer was made.
  let allowed = budgetsAllow(watchers, failure, decision)
  notifyFailure(plan, failure, decision)
  for (const { admit } of watchers) if (allowed && admit) allowed = yield* admit()
  if (!allowed && !postpone) return "Budget"
  if (isLate(failure, decision, Math.max(decision.delay, decision.hint))) return "Time"

  let wait = run.commit(decision, failure.random)
  if (allowed) for (const { retried } of watchers) retried?.(failure, decision)
  else if (postpone) wait = postpone(wait)

  for (const { onRetry } of watchers) {
    const observing = onRetry && observe(() => onRetry(failure, wait, plan))
    if (observing) yield* observing
  }
  return watchers.length > 0 && isLate(failure, decision, wait) ? "Time" : wait
}

/** Tells the observers that the call has ended in failure. */
export function* notifyGiveUp(
  watchers: ReadonlyArray<Watcher>,
  failure: FailedAttempt,
  reason: Reason,
  observe = directly
): Steps<void> {
  for (const { onGiveUp } of watchers) {
    const observing = onGiveUp && observe(() => onGiveUp(failure, reason))
    if (observing) yield* observing
  }
}
