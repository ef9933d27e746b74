/** A retry that a budget or a fleet's cap refuses waits, and asks again. That is no attempt, and counts toward no limit. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { FailedAttempt, Plan, RandomSource } from "../decision/plan.ts"
import { budgetsAllow, offerOf, watchersOf } from "../decision/plan.ts"
import { monotonicMillis } from "../policy/clock.ts"
import type { Job, Postponed } from "./formats.ts"
import type { Moved } from "./jobOutcome.ts"

const FIRST_PAUSE = 1000
const LONGEST_PAUSE = 150_000

/** 1 to 2 seconds after the first refusal, doubling up to 2.5 to 5 minutes. */
export const pauseAfter = (refusals: number, random: RandomSource): number =>
  Math.floor(Math.min(FIRST_PAUSE * 2 ** (refusals - 1), LONGEST_PAUSE) * (1 + random.nextDoubleUnsafe()))

/** Asks the budgets again. Gives nothing if the job may now run, and then they are charged. */
export const postponeAgain: (plan: Plan, job: Job, postponed: Postponed) => Effect.Effect<Moved | undefined> =
  /* @__PURE__ */ Effect.fnUntraced(function* (plan, job, postponed) {
    const [clock, random] = [yield* Clock, yield* Random]
    // Only a copy of the error is left, which no predicate expects. So the branches are not chosen anew.
    const watchers = watchersOf(plan).filter((_, place) => postponed.watchers.includes(place))
    const times = { elapsed: 0, ran: 0, now: clock.currentTimeMillisUnsafe(), monotonic: monotonicMillis(clock) }
    const { error, hint } = postponed
    const failure: FailedAttempt = { ...times, error, own: false, attempt: job.attempts, random, start: undefined }
    const offer = { ...offerOf(0), hint }
    let allowed = budgetsAllow(watchers, failure, offer)
    for (const { admit } of watchers) if (allowed && admit) allowed = yield* admit()
    if (allowed) {
      for (const { retried } of watchers) retried?.(failure, offer)
      return undefined
    }
    const refusals = postponed.refusals + 1
    return { wait: pauseAfter(refusals, random), moved: { ...job, postponed: { ...postponed, refusals } } }
  })
