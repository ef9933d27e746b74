/** What is stored besides plain jobs. Each format has its version under a key of its own, and is read for good. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"

const MOVED = "~effect-retry/MovedJob"
const DEAD = "~effect-retry/DeadJob"
const MARKER = "~effect-retry/ReviewMarker"
const LOCK = "~effect-retry/ReviewLock"

const Count = Schema.Int.check(Schema.isGreaterThanOrEqualTo(0))
const Millis = Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0))

const Postponed = Schema.Struct({
  /** How often this retry has been refused. */
  refusals: Count,
  /** Copies that count postponements toward time limits need these two. 0 and null tell them that no limit is near. */
  elapsed: Millis,
  room: Schema.NullOr(Millis),
  hint: Millis,
  /** The places, among the policy's watchers, of those that the retry concerns. */
  watchers: Schema.Array(Count),
  error: Schema.Any
})

/**
 * A store keeps a count of deliveries beside a payload, and changes nothing else. So a job with more to remember moves
 * to a new entry, which holds this.
 */
const MovedJob = Schema.Struct({
  [MOVED]: Schema.Literal(1),
  id: Schema.String,
  payload: Schema.optional(Schema.Any),
  /** Those made before this entry. */
  attempts: Count,
  /** By the attempt that they followed: the waits that a replay of the policy would not give. */
  waits: Schema.Record(Schema.String, Millis),
  /** The entry's first delivery must ask the budgets before it runs. */
  postponed: Schema.optional(Postponed),
  /** The job is past its limit, so a second delivery of this entry means that a worker died. */
  last: Schema.optional(Schema.Boolean)
})

const DeadRecord = Schema.Struct({
  [DEAD]: Schema.Literal(1),
  id: Schema.String,
  payload: Schema.optional(Schema.Any),
  attempts: Count,
  reason: Schema.Literals([
    "Fatal",
    "Attempts",
    "Time",
    "Budget",
    "RetryAfter",
    "Stopped",
    "Schedule",
    "Defect",
    "Crashed",
    "Undecodable"
  ]),
  error: Schema.Any,
  diedAt: Schema.Finite
})

type StoredJob = typeof MovedJob.Type

export type Postponed = Omit<typeof Postponed.Type, "elapsed" | "room">
export type Job = Omit<StoredJob, typeof MOVED | "postponed"> & { readonly postponed?: Postponed | undefined }
export type DeadRecord = Omit<typeof DeadRecord.Type, typeof DEAD>

const NO_WAITS = {}

export const newJob = (id: string, payload: unknown): Job => ({ id, payload, attempts: 0, waits: NO_WAITS })

export const isMoved = (element: unknown): boolean => Predicate.hasProperty(element, MOVED)

export const writeJob = ({ postponed, ...job }: Job): unknown => ({
  [MOVED]: 1,
  ...job,
  ...(postponed && { postponed: { ...postponed, elapsed: 0, room: null } })
})

/** A copy that counts postponements has added them to the job's latest wait. Only a hint among that time is kept. */
const withoutPostponedTime = (job: StoredJob): Job => {
  if (!job.postponed?.elapsed) return job
  const { [job.attempts]: _, ...earlier } = job.waits
  return { ...job, waits: job.postponed.hint > 0 ? { ...earlier, [job.attempts]: job.postponed.hint } : earlier }
}

const decodeJob = /* @__PURE__ */ Schema.decodeUnknownEffect(MovedJob)

export const readJob = (element: unknown): Effect.Effect<Job, Schema.SchemaError> =>
  Effect.map(decodeJob(element), withoutPostponedTime)

export const writeDead = (record: DeadRecord): unknown => ({ [DEAD]: 1, ...record })
export const readDead = /* @__PURE__ */ Schema.decodeUnknownEffect(DeadRecord)

/** Marks a place among the dead jobs. A review knows its own markers by the ids of their entries. */
export const REVIEW_MARKER: unknown = { [MARKER]: 1 }
export const isReviewMarker = (element: unknown): boolean =>
  Predicate.hasProperty(element, MARKER) && element[MARKER] === 1

/** The one entry of the queue `NAME~review`. */
export const REVIEW_LOCK: unknown = { [LOCK]: 1 }
