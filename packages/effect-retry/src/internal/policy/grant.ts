/** Carries a decision out: tells the budgets and the observers, and commits the retry. */
import * as Effect from "effect/Effect"
import type { Soon } from "../decision/pending.ts"
import { after } from "../decision/pending.ts"
import type { Failure, Offer, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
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

/** Turns what a run said into a wait, or into the reason why there is none. */
export const grant = (run: Run, failure: Failure, said: Offer | Reason): Soon<number | Reason> => {
  const { plan } = run
  const watchers = watchersOf(plan, failure)
  if (watchers.length === 0) return typeof said === "string" ? said : run.commit(said, failure.chance)
  const offer = typeof said === "string" ? undefined : said
  const granters = union(offer?.branches.flatMap((branch) => branch.plan.watchers) ?? [], plan.watchers)
  // Other calls may have spent a budget since the offer was made.
  const spent = offer && granters.some(({ allows }) => allows?.(failure, offer) === false)
  if (said !== "Fatal") for (const { failed } of watchers) failed?.(failure, said)
  if (!offer) return said as Reason
  return after(!spent && tell(granters, ({ admit }) => admit?.()), (admitted): Soon<number | Reason> => {
    if (!admitted) return "Budget"
    const delay = run.commit(offer, failure.chance)
    for (const { retried } of granters) retried?.(failure, offer)
    return after(
      tell(granters, ({ onRetry }) => heard(onRetry?.(failure, delay, plan))),
      () => delay
    )
  })
}

/** Tells the observers that the call has ended in failure. */
export const giveUp = (plan: Plan, failure: Failure, reason: Reason): Soon<unknown> =>
  tell(watchersOf(plan, failure), ({ onGiveUp }) => heard(onGiveUp?.(failure, reason)))
