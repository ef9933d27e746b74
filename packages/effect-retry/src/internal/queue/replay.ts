/** The decision about a job that has failed, by a worker that may not have seen its earlier attempts. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { isCurve } from "../decision/formulas.ts"
import type { Failure, Offer, Plan, Reason } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import { ticksOf } from "../policy/clock.ts"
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
  latest: Failure,
  waits: Job["waits"]
) => Effect.Effect<{ readonly elapsed: number; readonly reason?: Reason }> = /* @__PURE__ */ Effect.fnUntraced(
  function* (run, latest, waits) {
    let elapsed = 0
    for (let attempt = 1; attempt < latest.attempt; attempt++) {
      const earlier = { ...latest, attempt, elapsed, now: latest.now + elapsed, hint: 0, imagined: true }
      const said = yield* toEffect(run.consider(earlier))
      if (typeof said === "string") return { elapsed, reason: said }
      elapsed += run.commit({ ...said, delay: waits[attempt] ?? said.delay }, latest.chance)
    }
    return { elapsed }
  }
)

/** Whether a later replay needs to be told of this wait. Most do not, and then the job keeps its entry. */
const mustRecall = ({ backoff }: Plan, offer: Offer, wait: number): boolean => {
  const [timed, changed] = [offer.room < Infinity, wait !== offer.delay]
  // Any other backoff may answer the next error with other waits, and may hide a branch's time limit.
  return isCurve(backoff) && backoff.kind !== "custom" ? timed && changed : timed || changed
}

/** The job's id seeds the jitter, so that every worker rebuilds the same waits. */
export const decide: (plan: Plan, job: Job, attempt: number, error: unknown) => Effect.Effect<Fate> =
  /* @__PURE__ */ Effect.fnUntraced(
    function* (plan, { id, payload, waits }, attempt, error) {
      const [clock, chance] = [yield* Clock, yield* Random.Random]
      const run = new Run(plan)
      const times = { elapsed: 0, ran: 0, now: clock.currentTimeMillisUnsafe(), ticks: ticksOf(clock) }
      // Every copy of the failure shares these replies, so each predicate is asked once.
      const latest: Failure = { ...times, error, own: false, attempt, chance, start: undefined, replies: new Map() }
      const { elapsed, reason } = yield* catchUp(run, latest, waits)
      const failure = { ...latest, elapsed }
      const said = reason ?? (yield* toEffect(run.consider(failure)))
      const concerned = watchersOf(plan, failure)
      if (said !== "Fatal") for (const { failed } of concerned) failed?.(failure, said)
      const offer = said === "Budget" ? yield* toEffect(run.consider({ ...latest, elapsed, imagined: true })) : said
      if (typeof offer === "string") return yield* abandon(concerned, failure, offer)

      const granters = union(
        offer.branches.flatMap((branch) => branch.plan.watchers),
        plan.watchers
      )
      const granted = said !== "Budget" && (yield* admitted(granters, failure, offer))
      const asked = run.commit(offer, chance)
      const delay = granted ? asked : Math.min(Math.max(asked, pauseAfter(1, chance)), offer.room)

      yield* observe(granters, ({ onRetry }) => onRetry?.(failure, delay, plan))
      // The wait counts from the failure, so guards and observers lengthen it only by outlasting it.
      const spent = Math.floor(ticksOf(clock) - failure.ticks)
      const whole = spent > delay + SLACK ? spent : delay
      if (whole > offer.room) return yield* abandon(concerned, failure, "Time")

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
        room: offer.room < Infinity ? offer.room : null,
        hint: offer.hint,
        watchers: granters.map((watcher) => all.indexOf(watcher)),
        error: errorData(again.error)
      }
      return { ...again, moved: postpone(job, refused, whole) }
    },
    (effect, _, { id }) => Random.withSeed(effect, id)
  )
