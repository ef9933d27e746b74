/** Carries a decision out: tells the budgets and the observers, and counts the retry. */
import * as Effect from "effect/Effect"
import type { Answer, Plan, Reason, Watcher } from "../decision/plan.ts"
import type { Run, Track } from "../decision/run.ts"

/** What a watcher may want to hear, in the order in which it is told. */
export interface Hooks extends Watcher {
  readonly started?: () => void
  /** An attempt failed with an error that is not fatal. */
  readonly failed?: (run: Run) => void
  /** A last veto, for a budget that must ask another process. */
  readonly admit?: (run: Run) => Effect.Effect<boolean>
  readonly retried?: () => void
  readonly onRetry?: (run: Run, delay: number) => Effect.Effect<unknown>
  readonly onGiveUp?: (run: Run, reason: Reason, attempts: number) => Effect.Effect<unknown>
}

/** The watchers of a plan and its branches, each once. With a run, only those that its error concerns. */
export const watchersOf = (plan: Plan, run?: Run): ReadonlyArray<Hooks> => {
  const { branches, concerned } = plan.source
  if (branches.length === 0) return plan.watchers
  const inner = (run && concerned ? concerned(run) : branches).flatMap((branch) => watchersOf(branch, run))
  return [...new Set([...inner, ...plan.watchers])]
}

const grantersOf = (track: Track): ReadonlyArray<Hooks> =>
  track.granting ? [...new Set([...track.granting.flatMap(grantersOf), ...track.plan.watchers])] : track.plan.watchers

const tell = (
  watchers: ReadonlyArray<Hooks>,
  hook: (watcher: Hooks) => Effect.Effect<unknown> | undefined
): Effect.Effect<void> =>
  watchers.reduce(
    (before, watcher) => Effect.flatMap(before, () => hook(watcher) ?? Effect.void),
    Effect.void as Effect.Effect<any>
  )

/** Turns an answer into a wait, or into the reason why there is none. */
export const grant = (run: Run, answer: Answer): Effect.Effect<number | Reason> => {
  const granters = typeof answer === "string" ? [] : grantersOf(run)
  // Other calls may have spent a budget since the offer was made.
  const spent = granters.some((watcher) => watcher.allows?.(run) === false)
  if (answer !== "Fatal") for (const watcher of watchersOf(run.plan, run)) watcher.failed?.(run)
  if (typeof answer === "string" || spent) return Effect.succeed(spent ? "Budget" : (answer as Reason))
  const delay = run.delayOf(answer)
  const admitFrom = (index: number): Effect.Effect<number | Reason> => {
    for (let i = index; i < granters.length; i++) {
      const admitted = granters[i]!.admit?.(run)
      if (admitted) return Effect.flatMap(admitted, (yes) => (yes ? admitFrom(i + 1) : Effect.succeed("Budget")))
    }
    run.commit(delay)
    for (const watcher of granters) watcher.retried?.()
    return Effect.as(
      tell(granters, (watcher) => watcher.onRetry?.(run, delay)),
      delay
    )
  }
  return admitFrom(0)
}

export const giveUp = (run: Run, reason: Reason, attempts: number): Effect.Effect<void> => {
  run.ended = reason
  return tell(watchersOf(run.plan, run), (watcher) => watcher.onGiveUp?.(run, reason, attempts))
}
