/** The decision about a job that has failed, by a worker that may not have seen its earlier attempts. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { isCurve } from "../decision/formulas.ts"
import type { FailedAttempt, Offer, Plan, Reason } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import { monotonicMillis } from "../policy/clock.ts"
import { toEffect } from "../policy/soon.ts"
import { errorData } from "./errorData.ts"
import type { Fate } from "./fate.ts"
import { abandon, observe } from "./fate.ts"
import type { Job } from "./formats.ts"
import { admitted, pauseAfter, postpone } from "./postponement.ts"

/** A wait that ends this little late counts as punctual, so that a pause of the process moves no job. */
const SLACK = 100

/**
 * Earlier errors are not stored, so the run is rebuilt as if the earlier attempts had failed like the latest, with no
 * hint, and had waited as the job recalls. Gives the sum of the waits, and the reason if the policy gave up on the way.
 */
const catchUp: (
  run: Run,
  latest: FailedAttempt,
  waits: Job["waits"]
) => Effect.Effect<{ readonly elapsed: number; readonly reason?: Reason }> = /* @__PURE__ */ Effect.fnUntraced(
  function* (run, latest, waits) {
    let elapsed = 0
    for (let attempt = 1; attempt < latest.attempt; attempt++) {
      const earlier = { ...latest, attempt, elapsed, now: latest.now + elapsed, hint: 0, isDryRun: true }
      const decision = yield* toEffect(run.consider(earlier))
      if (typeof decision === "string") return { elapsed, reason: decision }
      elapsed += run.commit({ ...decision, delay: waits[attempt] ?? decision.delay }, latest.random)
    }
    return { elapsed }
  }
)

/** Whether a later replay needs to be told of this wait. Most do not, and then the job keeps its entry. */
const mustRecall = ({ backoff }: Plan, offer: Offer, wait: number): boolean => {
  const [timed, changed] = [offer.longestWait < Infinity, wait !== offer.delay]
  // Any other backoff may answer the next error with other waits, and may hide a branch's time limit.
  return isCurve(backoff) && backoff.kind !== "custom" ? timed && changed : timed || changed
}

/** The job's id seeds the jitter, so that every worker rebuilds the same waits. */
export const decide: (plan: Plan, job: Job, attempt: number, error: unknown) => Effect.Effect<Fate> =
  /* @__PURE__ */ Effect.fnUntraced(
    function* (plan, { id, payload, waits }, attempt, error) {
      const [clock, random] = [yield* Clock, yield* Random.Random]
      const run = new Run(plan)
      const times = { elapsed: 0, ran: 0, now: clock.currentTimeMillisUnsafe(), monotonic: monotonicMillis(clock) }
      // Every copy of the failure shares these replies, so each predicate is asked once.
      const latest: FailedAttempt = {
        ...times,
        error,
        own: false,
        attempt,
        random,
        start: undefined,
        replies: new Map()
      }
      const { elapsed, reason } = yield* catchUp(run, latest, waits)
      const failure = { ...latest, elapsed }
      const decision = reason ?? (yield* toEffect(run.consider(failure)))
      const concerned = watchersOf(plan, failure)
      if (decision !== "Fatal") for (const { failed } of concerned) failed?.(failure, decision)
      const offer =
        decision === "Budget" ? yield* toEffect(run.consider({ ...latest, elapsed, isDryRun: true })) : decision
      if (typeof offer === "string") return yield* abandon(concerned, failure, offer)

      const granters = union(
        offer.branches.flatMap((branch) => branch.plan.watchers),
        plan.watchers
      )
      const granted = decision !== "Budget" && (yield* admitted(granters, failure, offer))
      const asked = run.commit(offer, random)
      const delay = granted ? asked : Math.min(Math.max(asked, pauseAfter(1, random)), offer.longestWait)

      yield* observe(granters, ({ onRetry }) => onRetry?.(failure, delay, plan))
      // The wait counts from the failure, so guards and observers lengthen it only by outlasting it.
      const spent = Math.floor(monotonicMillis(clock) - failure.monotonic)
      const whole = spent > delay + SLACK ? spent : delay
      if (whole > offer.longestWait) return yield* abandon(concerned, failure, "Time")

      const again = { wait: Math.max(0, whole - spent), error: unmark(error) }
      const job = { id, payload, attempts: attempt, waits }
      if (granted) {
        return mustRecall(plan, offer, whole)
          ? { ...again, moved: { ...job, waits: { ...waits, [attempt]: whole } } }
          : again
      }
      const all = watchersOf(plan)
      const refused = {
        refusals: 1,
        elapsed,
        room: offer.longestWait < Infinity ? offer.longestWait : null,
        hint: offer.hint,
        watchers: granters.map((watcher) => all.indexOf(watcher)),
        error: errorData(again.error)
      }
      return { ...again, moved: postpone(job, refused, whole) }
    },
    (effect, _, { id }) => Random.withSeed(effect, id)
  )
