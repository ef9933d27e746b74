/** The decision about a job that has failed, by a worker that may not have seen its earlier attempts. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { isCurve } from "../decision/formulas.ts"
import type { FailedAttempt, Offer, Plan, Reason } from "../decision/plan.ts"
import { watchersOf, watchersOfOffer } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import { monotonicMillis } from "../policy/clock.ts"
import { commitRetry, notifyGiveUp } from "../policy/commitRetry.ts"
import { dryRun } from "../policy/dryRun.ts"
import { errorData } from "./errorData.ts"
import type { Job } from "./formats.ts"
import type { JobOutcome } from "./jobOutcome.ts"
import { deathBy, defect } from "./jobOutcome.ts"
import { logCause, tryObserver } from "./logFailures.ts"
import { pauseAfter } from "./postponement.ts"

/** A wait that ends this little late counts as punctual, so that a pause of the process moves no job. */
const SLACK = 100

/** Hears the least wait as far as it is known, in case a stop cuts the guards or the observers short. */
type OnWait = (wait: number, error: unknown) => void

type Latest = Omit<FailedAttempt, "elapsed" | "random">

/**
 * Earlier errors are not stored, so the run is rebuilt as if the earlier attempts had failed like the latest, with no
 * hint, and had waited as the job recalls. The job's id seeds the jitter, so that every worker rebuilds the same waits.
 */
const replay = (plan: Plan, { id, waits }: Job, latest: Latest, ignoreBudgets: boolean) =>
  Effect.gen(function* () {
    const run = new Run(plan)
    const { elapsed, reason } = yield* dryRun(run, latest.attempt - 1, { ...latest, hint: 0 }, waits)
    const failure: FailedAttempt = { ...latest, elapsed, random: yield* Random.Random, isDryRun: ignoreBudgets }
    const decision = reason ?? (yield* run.consider(failure))
    return { run, decision, failure: { ...failure, isDryRun: false } }
  }).pipe(Random.withSeed(id))

/** Whether a later replay needs to be told of this wait. Most do not, and then the job keeps its entry. */
const mustRecall = ({ backoff }: Plan, offer: Offer, wait: number): boolean => {
  const [timed, changed] = [offer.longestWait < Infinity, wait !== offer.delay]
  // Any other backoff may answer the next error with other waits, and may hide a branch's time limit.
  return isCurve(backoff) && backoff.kind !== "custom" ? timed && changed : timed || changed
}

const giveUp = /* @__PURE__ */ Effect.fnUntraced(function* (plan: Plan, failure: FailedAttempt, reason: Reason) {
  yield* notifyGiveUp(watchersOf(plan, failure), failure, reason, tryObserver)
  return deathBy(reason, failure)
})

const decide: (plan: Plan, job: Job, attempt: number, error: unknown, onWait: OnWait) => Effect.Effect<JobOutcome> =
  /* @__PURE__ */ Effect.fnUntraced(function* (plan, job, attempt, marked, onWait) {
    const [clock, error] = [yield* Clock, unmark(marked)]
    const since = (start: number) => monotonicMillis(clock) - start
    const times = { ran: 0, now: clock.currentTimeMillisUnsafe(), monotonic: monotonicMillis(clock) }
    // Every copy of the failure shares these replies, so each predicate is asked once.
    const latest: Latest = { ...times, error: marked, own: false, attempt, start: undefined, replies: new Map() }
    onWait(0, error)
    const first = yield* replay(plan, job, latest, false)
    // From the same seed, so that a refusal changes neither the policy's wait nor whether it fits a limit.
    const { decision, failure, run } = first.decision === "Budget" ? yield* replay(plan, job, latest, true) : first
    if (typeof decision !== "string") onWait(Math.max(decision.delay, decision.hint), error)

    // The time in guards and observers. The time that a fleet's cap takes to answer is a postponement too.
    let spent = since(latest.monotonic)
    let isPostponed = false
    const delay = yield* commitRetry(run, failure, decision, {
      postpone: (wait) => {
        isPostponed = true
        return Math.max(wait, pauseAfter(1, failure.random))
      },
      observe: (observer) => {
        const start = monotonicMillis(clock)
        return Effect.map(tryObserver(observer), () => (spent += since(start)))
      }
    })
    if (typeof delay === "string") return yield* giveUp(plan, failure, delay)
    const offer = decision as Offer

    // The wait counts from the failure, so guards and observers lengthen it only by outlasting it.
    const counted = spent > delay + SLACK ? Math.floor(spent) : run.previous
    if (counted > offer.longestWait) return yield* giveUp(plan, failure, "Time")
    const wait = Math.max(0, delay - Math.floor(spent))
    const recall = mustRecall(plan, offer, counted)
    if (!recall && !isPostponed) return { wait, error }

    const waits = recall ? { ...job.waits, [attempt]: counted } : job.waits
    const moved = { id: job.id, payload: job.payload, attempts: attempt, waits }
    if (!isPostponed) return { wait, moved }
    const watchers = watchersOfOffer(plan, offer).map((watcher) => watchersOf(plan).indexOf(watcher))
    return {
      wait,
      moved: { ...moved, postponed: { refusals: 1, hint: offer.hint, watchers, error: errorData(error) } }
    }
  })

/** What becomes of a job whose handler ended with this cause. */
export const outcomeOf = (
  plan: Plan,
  job: Job,
  attempt: number,
  cause: Cause.Cause<unknown>,
  onWait: OnWait
): Effect.Effect<JobOutcome> => {
  if (Cause.hasDies(cause)) return Effect.succeed(defect(attempt, cause))
  const failed = cause.reasons.find(Cause.isFailReason)
  if (!failed) {
    const died = Cause.die(new Error("The handler ended interrupted, though its worker was not"))
    return Effect.as(logCause("A job's handler ended interrupted", died), defect(attempt, died))
  }
  return Effect.catchCause(decide(plan, job, attempt, failed.error, onWait), (broken) =>
    Effect.as(logCause("The policy failed on a job's error", broken), defect(attempt, Cause.combine(cause, broken)))
  )
}
