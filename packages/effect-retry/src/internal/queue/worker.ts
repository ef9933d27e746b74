/** One delivery, from the stored entry to the job's fate. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Delivery } from "../../RetryQueue.ts"
import type { Plan } from "../decision/plan.ts"
import { notifyStart } from "../policy/commitRetry.ts"
import { asFirstAttempt } from "../retry/current.ts"
import { insist, logCause } from "./contain.ts"
import type { Storage } from "./deadJobs.ts"
import { keep } from "./deadJobs.ts"
import type { Claim } from "./entries.ts"
import { FALLBACK_WAIT } from "./entries.ts"
import type { Death, Fate } from "./fate.ts"
import { deathBy } from "./fate.ts"
import type { Job } from "./formats.ts"
import { isMoved, newJob, readJob, writeJob } from "./formats.ts"
import { askAgain } from "./postponement.ts"
import { decide } from "./replay.ts"

type AnyEffect = Effect.Effect<unknown, unknown>

export interface Work extends Storage {
  readonly name: string
  readonly plan: Plan
  readonly maxAttempts: number
  readonly handler: (job: unknown, delivery: Delivery) => AnyEffect
  readonly onFailure:
    | ((job: unknown, failure: Delivery & { readonly cause: Cause.Cause<unknown> }) => AnyEffect)
    | undefined
}

/** Deliveries beyond the policy's limit that a job gets when workers die on it, before it is taken to be the cause. */
const SPARE_DELIVERIES = 3

const defect = (attempts: number, cause: Cause.Cause<unknown>): Death => ({
  reason: "Defect",
  attempts,
  error: Cause.squash(cause),
  cause
})

const crashed = (attempt: number): Death => {
  const error = new Error("The job was delivered again and again, and no worker finished with it")
  return { ...deathBy("Attempts", { attempt, elapsed: 0, error }), reason: "Crashed" }
}

/** A fiber that has been interrupted runs no handlers, so an interruption that gets here is the job's own. */
const fateOf = (plan: Plan, job: Job, attempt: number, cause: Cause.Cause<unknown>): Effect.Effect<Fate> => {
  if (Cause.hasDies(cause)) return Effect.succeed(defect(attempt, cause))
  const failed = cause.reasons.find(Cause.isFailReason)
  if (!failed) {
    const died = Cause.die(new Error("The handler ended interrupted, though its worker was not"))
    return Effect.as(logCause("A job's handler ended interrupted", died), defect(attempt, died))
  }
  return Effect.catchCause(
    Effect.suspend(() => decide(plan, job, attempt, failed.error)),
    (broken) =>
      Effect.as(logCause("The policy failed on a job's error", broken), defect(attempt, Cause.combine(cause, broken)))
  )
}

/** Lets `Retry.current` see the attempt. */
const numbered = (begin: () => AnyEffect, attempt: number): AnyEffect =>
  attempt === 1
    ? Effect.withFiber((fiber) => asFirstAttempt(begin(), fiber))
    : Effect.provideService(Effect.suspend(begin), Schedule.CurrentMetadata, {
        ...Schedule.CurrentMetadata.defaultValue(),
        attempt: attempt - 1
      })

class Turn {
  readonly #work: Work
  readonly #claim: Claim

  constructor(work: Work, claim: Claim) {
    this.#work = work
    this.#claim = claim
  }

  open(element: unknown): AnyEffect {
    const plain = newJob(this.#claim.id, element)
    return isMoved(element)
      ? Effect.matchCauseEffect(readJob(element), {
          onFailure: (cause) => this.#undecodable(plain, cause),
          onSuccess: (job) => this.#decode(job)
        })
      : this.#decode(plain)
  }

  #decode(job: Job): AnyEffect {
    return Effect.matchCauseEffectEager(this.#work.decode(job.payload), {
      onFailure: (cause) => this.#undecodable(job, cause),
      onSuccess: (value) => this.#admit(job, value)
    })
  }

  #admit(job: Job, value: unknown): AnyEffect {
    const { maxAttempts, plan } = this.#work
    const deliveries = this.#claim.deliveries
    const attempt = job.attempts + deliveries
    if (job.postponed && deliveries === 1) {
      return Effect.matchCauseEffect(askAgain(plan, job, job.postponed), {
        onFailure: (cause) => this.#settle(job, value, defect(job.attempts, cause)),
        onSuccess: (fate) => (fate ? this.#skip(job, value, fate) : this.#run(job, value, attempt))
      })
    }
    if (job.last && deliveries > 1) return this.#settle(job, value, crashed(attempt - 1))
    if (job.last || attempt < maxAttempts + SPARE_DELIVERIES) return this.#run(job, value, attempt)
    // Workers died on it, or the limit was lowered while it waited. An entry with a count of its own tells which.
    const moved = { id: job.id, payload: job.payload, waits: job.waits, attempts: attempt - 1, last: true }
    return this.#skip(job, value, { wait: 0, error: "The job is past its limit", moved })
  }

  #run(job: Job, value: unknown, attempt: number): AnyEffect {
    const { handler, plan } = this.#work
    if (attempt === 1) notifyStart(plan)
    const task = numbered(() => handler(value, { id: job.id, attempt }), attempt)
    return Effect.catchCause(task, (cause) =>
      Effect.flatMap(this.#logged(job, fateOf(plan, job, attempt, cause)), (fate) => this.#settle(job, value, fate))
    )
  }

  /** A delivery that only moves a job on is not the attempt that `take` waits for. */
  #skip(job: Job, value: unknown, fate: Fate): AnyEffect {
    if ("wait" in fate) this.#claim.takeAnother()
    return this.#settle(job, value, fate)
  }

  #settle(job: Job, value: unknown, fate: Fate): AnyEffect {
    const { dead, live, onFailure } = this.#work
    if ("wait" in fate) {
      const { error, moved, wait } = fate
      if (!moved) return this.#claim.requeue(wait, error)
      const move = insist("A job could not be stored anew", () => live.offer(writeJob(moved), { delay: wait }))
      return this.#orBack(job, move, Math.max(wait, FALLBACK_WAIT), error)
    }
    const failure = { id: job.id, attempt: fate.attempts, cause: fate.cause }
    const reported = onFailure ? insist("onFailure failed", () => onFailure(value, failure)) : Effect.succeed(false)
    const safe = Effect.flatMap(reported, (done) => (done ? Effect.succeed(true) : keep(dead, job, fate)))
    return this.#orBack(job, safe, FALLBACK_WAIT, fate.error)
  }

  #undecodable(job: Job, cause: Cause.Cause<unknown>): AnyEffect {
    this.#claim.takeAnother()
    const death: Death = { ...defect(job.attempts + this.#claim.deliveries - 1, cause), reason: "Undecodable" }
    return this.#orBack(job, keep(this.#work.dead, job, death), FALLBACK_WAIT, death.error)
  }

  /** An entry is let go only once its job is safe somewhere else. */
  #orBack(job: Job, safe: Effect.Effect<boolean>, wait: number, error: unknown): AnyEffect {
    return Effect.flatMap(this.#logged(job, safe), (is) => (is ? Effect.void : this.#claim.requeue(wait, error)))
  }

  #logged<A>({ id }: Job, effect: Effect.Effect<A>): Effect.Effect<A> {
    return Effect.annotateLogs(effect, { "retry.queue": this.#work.name, "retry.job": id })
  }
}

export const deliver = (work: Work, element: unknown, claim: Claim): AnyEffect => new Turn(work, claim).open(element)
