/** One delivery, from the stored entry to the job's outcome. A stop reaches only what runs under `restore`. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import type { PersistedQueueError } from "effect/persistence/PersistedQueue"
import * as Schedule from "effect/Schedule"
import type { Plan } from "../decision/plan.ts"
import { CallStart } from "../policy/callStart.ts"
import { notifyStart } from "../policy/commitRetry.ts"
import { asFirstAttempt } from "../retry/current.ts"
import { countDeaths, keepDead } from "./deadJobs.ts"
import type { Claim, Entries, Entry } from "./entries.ts"
import type { Job } from "./formats.ts"
import { isMoved, newJob, readJob, writeJob } from "./formats.ts"
import type { Restore } from "./gracefulStop.ts"
import { awaitDespiteStop, finishDespiteStop } from "./gracefulStop.ts"
import type { Death, JobOutcome } from "./jobOutcome.ts"
import { crashed, defect } from "./jobOutcome.ts"
import { logCause, retryOrLog, succeedOrLog, tryObserver } from "./logFailures.ts"
import { move } from "./move.ts"
import { postponeAgain } from "./postponement.ts"
import { outcomeOf } from "./replay.ts"
import type { Delivery, OnFailure } from "./types.ts"

type AnyEffect = Effect.Effect<unknown, unknown>

export interface Worker {
  readonly live: Entries
  readonly dead: Entries
  readonly plan: Plan
  readonly maxAttempts: number
  readonly decode: (payload: unknown) => AnyEffect
  readonly handler: (job: unknown, delivery: Delivery) => AnyEffect
  readonly onFailure: OnFailure<unknown, never> | undefined
}

/** Deliveries beyond the policy's limit that a job gets when workers die on it, before it is taken to be the cause. */
const SPARE_DELIVERIES = 3

/** The least wait of a job whose outcome could not be stored. */
const FALLBACK_WAIT = 5000

/** Tells the policy's watchers of a first attempt, and lets `Retry.current` see the number of any. */
const asAttempt = (plan: Plan, attempt: number, begin: () => AnyEffect): AnyEffect =>
  attempt === 1
    ? Effect.withFiber((fiber) => {
        notifyStart(plan, new CallStart(fiber.getRef(Clock), fiber))
        return asFirstAttempt(begin(), fiber)
      })
    : Effect.provideService(Effect.suspend(begin), Schedule.CurrentMetadata, {
        ...Schedule.CurrentMetadata.defaultValue(),
        attempt: attempt - 1
      })

/**
 * The methods that give a boolean say whether this was the delivery that `take` waits for. One that only moves a job on
 * is not. At every point, the claim says how the entry should end if the rest cannot be done.
 */
class DeliveryRun {
  readonly #worker: Worker
  readonly #claim: Claim
  readonly #restore: Restore

  constructor(worker: Worker, claim: Claim, restore: Restore) {
    this.#worker = worker
    this.#claim = claim
    this.#restore = restore
  }

  open({ deliveries, element, id }: Entry): Effect.Effect<boolean> {
    const plain = newJob(id, element)
    return isMoved(element)
      ? Effect.matchCauseEffect(readJob(element), {
          onFailure: (cause) => this.#undecodable(plain, deliveries, cause),
          onSuccess: (job) => this.#decode(job, deliveries)
        })
      : this.#decode(plain, deliveries)
  }

  #decode(job: Job, deliveries: number): Effect.Effect<boolean> {
    return Effect.flatMap(this.#restore(Effect.exit(this.#worker.decode(job.payload))), (exit) =>
      exit._tag === "Success"
        ? this.#admit(job, deliveries, exit.value)
        : this.#undecodable(job, deliveries, exit.cause)
    )
  }

  #undecodable(job: Job, deliveries: number, cause: Cause.Cause<unknown>): Effect.Effect<boolean> {
    const death: Death = { ...defect(job.attempts + deliveries - 1, cause), reason: "Undecodable" }
    return Effect.as(this.#finish(job, this.#storeDeath(job, undefined, death)), false)
  }

  #admit(job: Job, deliveries: number, value: unknown): Effect.Effect<boolean> {
    const { maxAttempts, plan } = this.#worker
    const attempt = job.attempts + deliveries
    if (job.postponed && deliveries === 1) {
      const refusal = Effect.catchCause(postponeAgain(plan, job, job.postponed), (cause) =>
        Effect.succeed(defect(job.attempts, cause))
      )
      return Effect.flatMap(this.#restore(refusal), (outcome) =>
        outcome ? this.#skip(job, value, outcome) : this.#run(job, value, attempt)
      )
    }
    if (job.last && deliveries > 1) return this.#skip(job, value, crashed(attempt - 1))
    if (job.last || attempt < maxAttempts + SPARE_DELIVERIES) return this.#run(job, value, attempt)
    // Workers died on it, or the limit was lowered while it waited. An entry with a count of its own tells which.
    const moved = { id: job.id, payload: job.payload, waits: job.waits, attempts: attempt - 1, last: true }
    return this.#skip(job, value, { wait: 0, moved })
  }

  /** No attempt is made, so a job that cannot be moved goes back uncounted. */
  #skip(job: Job, value: unknown, outcome: JobOutcome): Effect.Effect<boolean> {
    return Effect.as(this.#finish(job, this.#store(job, value, outcome)), "reason" in outcome)
  }

  #run(job: Job, value: unknown, attempt: number): Effect.Effect<boolean> {
    const { handler, plan } = this.#worker
    const running = asAttempt(plan, attempt, () => handler(value, { id: job.id, attempt }))
    // A fiber that has been interrupted catches nothing here, so an interruption in the exit is the job's own.
    const settling = Effect.flatMap(this.#restore(Effect.exit(running)), (exit) =>
      exit._tag === "Success" ? this.#succeeded(job, attempt) : this.#failed(job, value, attempt, exit.cause)
    )
    return Effect.as(settling, true)
  }

  #succeeded(job: Job, attempt: number): Effect.Effect<unknown> {
    this.#claim.remove()
    if (attempt === 1) return Effect.void
    const recoveries = this.#worker.plan.watchers.flatMap(({ onRecovery }) => onRecovery ?? [])
    return this.#finish(job, Effect.forEach(recoveries, tryObserver))
  }

  #failed(job: Job, value: unknown, attempt: number, cause: Cause.Cause<unknown>): Effect.Effect<unknown> {
    const deciding = outcomeOf(this.#worker.plan, job, attempt, cause, (wait, error) => this.#fallBackTo(wait, error))
    const storing = Effect.flatMap(deciding, (outcome) => this.#store(job, value, outcome))
    return this.#finish(job, storing)
  }

  #store(job: Job, value: unknown, outcome: JobOutcome): Effect.Effect<unknown> {
    if ("reason" in outcome) return this.#storeDeath(job, value, outcome)
    if (!("moved" in outcome)) return Effect.sync(() => this.#claim.requeue(outcome.wait, outcome.error))
    const moving = move(this.#claim, this.#worker.live, writeJob(outcome.moved), outcome.wait)
    return succeedOrLog("A job could not be stored anew, and will come back", moving)
  }

  /** A job that is neither reported nor kept comes back, so its death is not counted yet. */
  #storeDeath(job: Job, value: unknown, death: Death): Effect.Effect<unknown> {
    const { dead, live, onFailure } = this.#worker
    return Effect.gen({ self: this }, function* () {
      this.#fallBackTo(0, death.error)
      const failure = { id: job.id, attempt: death.attempts, cause: death.cause }
      const canReport = onFailure && death.reason !== "Undecodable"
      if (canReport && (yield* retryOrLog("onFailure failed", () => onFailure(value, failure)))) this.#claim.remove()
      else if (!(yield* keepDead(this.#claim, dead, job, death))) return
      yield* countDeaths(live.name, 1)
    })
  }

  #fallBackTo(wait: number, error: unknown): void {
    this.#claim.requeue(Math.max(wait, FALLBACK_WAIT), error)
  }

  #finish({ id }: Job, effect: Effect.Effect<unknown>): Effect.Effect<unknown> {
    return Effect.annotateLogs(finishDespiteStop(this.#restore, effect), {
      "retry.queue": this.#worker.live.name,
      "retry.job": id
    })
  }
}

const release = (restore: Restore, claim: Claim): Effect.Effect<void> => {
  claim.close()
  return Effect.catch(awaitDespiteStop(restore, claim.settled), (error) =>
    logCause("A job could not be settled, and will come back", Cause.fail(error))
  )
}

/** Waits for a job and makes one attempt at it. */
export const takeJob = (worker: Worker): Effect.Effect<void, PersistedQueueError> => {
  const deliver = Effect.uninterruptibleMask((restore) =>
    Effect.acquireUseRelease(
      worker.live.claim,
      (claim) => Effect.flatMap(restore(claim.entry), (entry) => new DeliveryRun(worker, claim, restore).open(entry)),
      (claim) => release(restore, claim)
    )
  )
  const take: Effect.Effect<void, PersistedQueueError> = Effect.flatMap(deliver, (done) => (done ? Effect.void : take))
  return take
}
