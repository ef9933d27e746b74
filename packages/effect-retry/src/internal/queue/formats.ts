/** What is stored besides plain jobs. Each format has its version under a key of its own, and is read for good. */
import * as Schema from "effect/Schema"

const MOVED = "~effect-retry/MovedJob"
const DEAD = "~effect-retry/DeadJob"

const Count = Schema.Int.check(Schema.isGreaterThanOrEqualTo(0))
const Millis = Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0))

const Postponed = Schema.Struct({
  /** How often this retry has been refused. */
  refusals: Count,
  /** All the job's waits, and what its time limits leave, once the present wait is over. */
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

export type Postponed = typeof Postponed.Type
export type Job = Omit<typeof MovedJob.Type, typeof MOVED>
export type DeadRecord = Omit<typeof DeadRecord.Type, typeof DEAD>

const NO_WAITS = {}

export const newJob = (id: string, payload: unknown): Job => ({ id, payload, attempts: 0, waits: NO_WAITS })

export const isMoved = (element: unknown): boolean =>
  typeof element === "object" && element !== null && MOVED in element

export const writeJob = (job: Job): unknown => ({ [MOVED]: 1, ...job })
export const readJob = /* @__PURE__ */ Schema.decodeUnknownEffect(MovedJob)

export const writeDead = (record: DeadRecord): unknown => ({ [DEAD]: 1, ...record })
export const readDead = /* @__PURE__ */ Schema.decodeUnknownEffect(DeadRecord)
