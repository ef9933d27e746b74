/** A retry that a budget or a fleet's cap refuses waits, and asks again. Asking is no attempt. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { RandomSource, FailedAttempt, Offer, Plan, Watcher } from "../decision/plan.ts"
import { offerOf, watchersOf } from "../decision/plan.ts"
import { monotonicMillis } from "../policy/clock.ts"
import type { Fate } from "./fate.ts"
import { abandon } from "./fate.ts"
import type { Job, Postponed } from "./formats.ts"

const FIRST_PAUSE = 1000
const LONGEST_PAUSE = 150_000

/** 1 to 2 seconds after the first refusal, doubling up to 2.5 to 5 minutes. */
export const pauseAfter = (refusals: number, random: RandomSource): number =>
  Math.floor(Math.min(FIRST_PAUSE * 2 ** (refusals - 1), LONGEST_PAUSE) * (1 + random.nextDoubleUnsafe()))

/** The job with one more wait before its next attempt. `before` is where it stands as that wait begins. */
export const postpone = (job: Job, before: Postponed, wait: number): Job => ({
  ...job,
  waits: { ...job.waits, [job.attempts]: (job.waits[job.attempts] ?? 0) + wait },
  postponed: { ...before, elapsed: before.elapsed + wait, room: before.room === null ? null : before.room - wait }
})

/** Asks the budgets that other processes share, and charges all budgets for a retry that they let through. */
export const admitted: (
  watchers: ReadonlyArray<Watcher>,
  failure: FailedAttempt,
  offer: Offer
) => Effect.Effect<boolean> = /* @__PURE__ */ Effect.fnUntraced(function* (watchers, failure, offer) {
  for (const { admit } of watchers) if (admit && !(yield* admit())) return false
  for (const { retried } of watchers) retried?.(failure, offer)
  return true
})

/** Nothing, if the job may now run. */
export const askAgain: (plan: Plan, job: Job, postponed: Postponed) => Effect.Effect<Fate | undefined> =
  /* @__PURE__ */ Effect.fnUntraced(function* (plan, job, postponed) {
    const { elapsed, error, hint, room } = postponed
    const [clock, random] = [yield* Clock, yield* Random]
    // Only a copy of the error is left, which no predicate expects. So the branches are not chosen anew.
    const watchers = watchersOf(plan).filter((_, place) => postponed.watchers.includes(place))
    const times = { elapsed, ran: 0, now: clock.currentTimeMillisUnsafe(), monotonic: monotonicMillis(clock) }
    const failure: FailedAttempt = { ...times, error, own: false, attempt: job.attempts, random, start: undefined }
    const offer = { ...offerOf(0), hint }
    const allowed = watchers.every(({ allows }) => allows?.(failure, offer) !== false)
    if (allowed && (yield* admitted(watchers, failure, offer))) return undefined
    if (room === 0) return yield* abandon(watchers, failure, "Time")
    const refusals = postponed.refusals + 1
    const wait = Math.min(pauseAfter(refusals, random), room ?? Infinity)
    return { wait, error, moved: postpone(job, { ...postponed, refusals }, wait) }
  })
