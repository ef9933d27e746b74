/** The second queue, in which dead jobs are kept, and the count of deaths. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import type { Claim, Entries } from "./entries.ts"
import { errorData } from "./errorData.ts"
import type { Job } from "./formats.ts"
import { writeDead } from "./formats.ts"
import type { Death } from "./jobOutcome.ts"
import { logCause, succeedOrLog } from "./logFailures.ts"
import { move } from "./move.ts"

export const countDeaths = (queue: string, deaths: number): Effect.Effect<void> =>
  Metric.update(
    Metric.counter("retry_dead_jobs_total", {
      description: "Jobs that failed for good",
      incremental: true,
      attributes: { queue }
    }),
    deaths
  )

/** Moves the claimed job to the dead ones, and gives whether it is now there. */
export const keepDead: (claim: Claim, dead: Entries, job: Job, death: Death) => Effect.Effect<boolean> =
  /* @__PURE__ */ Effect.fnUntraced(function* (claim, dead, { id, payload }, { attempts, cause, error, reason }) {
    const diedAt = yield* Clock.currentTimeMillis
    const record = writeDead({ id, payload, attempts, reason, error: errorData(error), diedAt })
    yield* logCause(`A job is dead (${reason}), and goes to the queue's dead jobs`, cause)
    return yield* succeedOrLog("A dead job could not be kept, and will come back", move(claim, dead, record))
  })
