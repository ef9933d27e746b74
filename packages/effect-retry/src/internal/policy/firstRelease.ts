/**
 * The first release runs a later policy as a stock schedule, which it acquires only once a call has failed. A budget
 * inside would never hear of the calls that succeed, and would refuse healthy retries. So a policy with a budget also
 * carries a plan in that release's form: the same stock schedule, and a watcher that passes each call's start on.
 */
import { describe } from "../decision/describe.ts"
import type { Failure, Plan, Progress, Propose } from "../decision/plan.ts"
import { barePlan } from "../decision/plan.ts"
import { announce } from "./grant.ts"
import { scheduleOf } from "./schedule.ts"
import { stockPlan } from "./stock.ts"

interface Track {
  readonly start: number
  readonly retries: number
  memory?: Propose
}

export const forFirstRelease = (plan: Plan): unknown => {
  const { backoff } = stockPlan(scheduleOf(plan))
  const watchers = [{ text: "", started: () => announce(plan) }]
  const offer = (track: Track, run: Failure & { readonly guarded: boolean }, cap: number) => {
    const progress: Progress = Object.create(track, { since: { value: track.start } })
    return (track.memory ??= backoff.open(progress))({ ...run, own: !run.guarded, start: undefined }, cap, progress)
  }
  const source = { kind: "schedule", text: describe(plan), branches: [], offer }
  return { plan: { ...barePlan(backoff), source, watchers }, watchers }
}
