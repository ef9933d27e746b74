/**
 * The first release runs a later policy as a stock schedule, which it acquires only once a call has failed. A budget
 * inside would never hear of the calls that succeed, and would refuse healthy retries. So a policy with a budget also
 * carries a plan in that release's form: the same stock schedule, and a watcher that passes each call's start on.
 */
import { describe } from "../decision/describe.ts"
import { after } from "../decision/pending.ts"
import type { FailedAttempt, Plan, Progress, Propose } from "../decision/plan.ts"
import { barePlan } from "../decision/plan.ts"
import { notifyStart } from "./commitRetry.ts"
import { scheduleOf } from "./schedule.ts"
import { stockPlan } from "./stock.ts"

interface Track {
  readonly start: number
  readonly retries: number
  memory?: Propose
}

export const forFirstRelease = (plan: Plan): unknown => {
  const { backoff } = stockPlan(scheduleOf(plan))
  const watchers = [{ text: "", started: () => notifyStart(plan) }]
  const offer = (track: Track, run: FailedAttempt & { readonly guarded: boolean }, cap: number) => {
    const progress: Progress = Object.create(track, { since: { value: track.start } })
    const propose = (track.memory ??= backoff.open(progress))
    return after(propose({ ...run, own: !run.guarded, start: undefined }, cap, progress), (decision) =>
      typeof decision === "string" ? decision : { ...decision, room: decision.longestWait }
    )
  }
  const source = { kind: "schedule", text: describe(plan), branches: [], offer }
  return { plan: { ...barePlan(backoff), shapes: [], source, watchers }, watchers }
}
