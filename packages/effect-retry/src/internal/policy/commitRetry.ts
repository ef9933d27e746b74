/** Carries a decision out: tells the budgets and the observers, and commits the retry. */
import * as Effect from "effect/Effect"
import type { Soon } from "../decision/pending.ts"
import { after, isPending } from "../decision/pending.ts"
import type { FailedAttempt, Offer, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { watchersOf, watchersOfOffer } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { monotonicMillis } from "./clock.ts"
import { pending } from "./soon.ts"

/** Tells the budgets that a call begins. */
export const notifyStart = (plan: Plan, start?: Start): void => {
  for (const { started } of watchersOf(plan)) started?.(start)
}

/** Runs the effects that the watchers have, in order, until one gives `false`. */
const tell = (
  watchers: ReadonlyArray<Watcher>,
  hear: (watcher: Watcher) => Effect.Effect<boolean> | undefined
): Soon<boolean> =>
  watchers.reduce<Soon<boolean>>(
    (before, watcher) =>
      after(before, (goOn) => {
        const effect = goOn && hear(watcher)
        return effect ? pending(effect) : goOn
      }),
    true
  )

const heard = (effect: Effect.Effect<unknown> | undefined) => effect && Effect.as(effect, true)

/** The whole milliseconds that have passed since a failure, in guards and observers. */
export const timeSince = ({ start, monotonic }: FailedAttempt): number =>
  start ? Math.floor(monotonicMillis(start.clock) - monotonic) : 0

const grantSlowly = (run: Run, failure: FailedAttempt, decision: Offer | Reason): Soon<number | Reason> => {
  const { plan } = run
  const hear = () => {
    if (decision !== "Fatal") for (const { failed } of watchersOf(plan, failure)) failed?.(failure, decision)
  }
  if (typeof decision === "string") return (hear(), decision)
  const granters = watchersOfOffer(plan, decision)
  // Other calls may have spent a budget since the offer was made.
  const spent = granters.some(({ allows }) => allows?.(failure, decision) === false)
  hear()
  const isLate = (wait: number) => {
    const passed = timeSince(failure)
    return passed > 0 && failure.elapsed + passed + wait > decision.latest
  }
  return after(!spent && tell(granters, ({ admit }) => admit?.()), (admitted): Soon<number | Reason> => {
    if (!admitted) return "Budget"
    if (isLate(Math.max(decision.delay, decision.hint))) return "Time"
    const delay = run.commit(decision, failure.random)
    for (const { retried } of granters) retried?.(failure, decision)
    const told = tell(granters, ({ onRetry }) => heard(onRetry?.(failure, delay, plan)))
    return after(told, () => (isLate(delay) ? "Time" : delay))
  })
}

/** Turns what a run decided into a wait, or into the reason why there is none. */
export const commitRetry = (run: Run, failure: FailedAttempt, decision: Soon<Offer | Reason>): Soon<number | Reason> =>
  isPending(decision) || watchersOf(run.plan).length > 0
    ? after(decision, grantSlowly.bind(undefined, run, failure))
    : typeof decision === "string"
      ? decision
      : run.commit(decision, failure.random)

/** Tells the observers that the call has ended in failure. */
export const giveUp = (plan: Plan, failure: FailedAttempt, reason: Reason): Soon<unknown> =>
  tell(watchersOf(plan, failure), ({ onGiveUp }) => heard(onGiveUp?.(failure, reason)))
