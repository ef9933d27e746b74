/**
 * A copy of this package that has no `PlanId` runs a later policy as a stock schedule, which it acquires only once a call
 * has failed. A budget inside would never hear of the calls that succeed, and would refuse healthy retries. So a policy
 * with a budget also carries a plan in that copy's form: the same stock schedule, and a watcher that passes each call's
 * start on. The names of the fields here are that copy's.
 */
import * as Effect from "effect/Effect"
import { describe } from "../decision/describe.ts"
import type { FailedAttempt, Plan, Progress, Propose } from "../decision/plan.ts"
import { barePlan } from "../decision/plan.ts"
import { finish } from "../decision/run.ts"
import { notifyStart } from "./commitRetry.ts"
import { scheduleOf } from "./schedule.ts"
import { stockPlan } from "./stock.ts"

interface LegacyProgress {
  readonly start: number
  readonly retries: number
  memory?: Propose
}

/** How that copy takes a decision that has an Effect to run. `next` gives a decision, or another of these. */
interface Pending {
  readonly effect: Effect.Effect<unknown>
  readonly chain: (next: (decision: unknown) => unknown) => Pending
}

const effectOf = (decision: unknown): Effect.Effect<unknown> =>
  (decision as Partial<Pending>).effect ?? Effect.succeed(decision)

const pending = (effect: Effect.Effect<unknown>): Pending => ({
  effect,
  chain: (next) => pending(Effect.flatMap(effect, (decision) => effectOf(next(decision))))
})

export const legacyPlan = (plan: Plan): unknown => {
  const { backoff } = stockPlan(scheduleOf(plan))
  const watchers = [{ text: "", started: () => notifyStart(plan) }]
  const offer = (legacy: LegacyProgress, failure: FailedAttempt & { readonly guarded: boolean }, cap: number) =>
    pending(
      Effect.gen(function* () {
        const progress: Progress = Object.create(legacy, { since: { value: legacy.start } })
        legacy.memory ??= backoff.open(progress)
        const decision = yield* finish(
          legacy.memory({ ...failure, own: !failure.guarded, start: undefined }, cap, progress)
        )
        return typeof decision === "string" ? decision : { ...decision, room: decision.longestWait }
      })
    )
  const source = { kind: "schedule", text: describe(plan), branches: [], offer }
  return { plan: { ...barePlan(backoff), shapes: [], source, watchers }, watchers }
}
