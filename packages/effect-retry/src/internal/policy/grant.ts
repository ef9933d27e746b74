/** Carries a decision out: tells the budgets and the observers, and commits the retry. */
import * as Effect from "effect/Effect"
import type { Soon } from "../decision/pending.ts"
import { after, isPending } from "../decision/pending.ts"
import type { Failure, Offer, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { ticksOf } from "./clock.ts"
import { pending } from "./soon.ts"

/** Tells the budgets that a call begins. */
export const announce = (plan: Plan, start?: Start): void => {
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
export const timeSince = ({ start, ticks }: Failure): number => (start ? Math.floor(ticksOf(start.clock) - ticks) : 0)

const grantSlowly = (run: Run, failure: Failure, said: Offer | Reason): Soon<number | Reason> => {
  const { plan } = run
  const hear = () => {
    if (said !== "Fatal") for (const { failed } of watchersOf(plan, failure)) failed?.(failure, said)
  }
  if (typeof said === "string") return (hear(), said)
  const granters = union(
    said.branches.flatMap((branch) => branch.plan.watchers),
    plan.watchers
  )
  // Other calls may have spent a budget since the offer was made.
  const spent = granters.some(({ allows }) => allows?.(failure, said) === false)
  hear()
  const isLate = (wait: number) => {
    const passed = timeSince(failure)
    return passed > 0 && failure.elapsed + passed + wait > said.latest
  }
  return after(!spent && tell(granters, ({ admit }) => admit?.()), (admitted): Soon<number | Reason> => {
    if (!admitted) return "Budget"
    if (isLate(Math.max(said.delay, said.hint))) return "Time"
    const delay = run.commit(said, failure.chance)
    for (const { retried } of granters) retried?.(failure, said)
    const told = tell(granters, ({ onRetry }) => heard(onRetry?.(failure, delay, plan)))
    return after(told, () => (isLate(delay) ? "Time" : delay))
  })
}

/** Turns what a run said into a wait, or into the reason why there is none. */
export const grant = (run: Run, failure: Failure, said: Soon<Offer | Reason>): Soon<number | Reason> =>
  isPending(said) || watchersOf(run.plan).length > 0
    ? after(said, grantSlowly.bind(undefined, run, failure))
    : typeof said === "string"
      ? said
      : run.commit(said, failure.chance)

/** Tells the observers that the call has ended in failure. */
export const giveUp = (plan: Plan, failure: Failure, reason: Reason): Soon<unknown> =>
  tell(watchersOf(plan, failure), ({ onGiveUp }) => heard(onGiveUp?.(failure, reason)))
