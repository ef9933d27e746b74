/** The decision about a job that has failed, by a worker that may not have seen its earlier attempts. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { RetryExhausted } from "../../errors.ts"
import { after } from "../decision/pending.ts"
import type { Failure, Plan, Reason } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import { measured, ticksOf } from "../policy/clock.ts"
import { giveUp, grant } from "../policy/grant.ts"
import { rehearse } from "../policy/rehearse.ts"
import { toEffect } from "../policy/soon.ts"

export const failureOf = (reason: Reason, attempt: number, waited: number, marked: unknown): Cause.Cause<unknown> => {
  const error = unmark(marked)
  if (reason === "Fatal") return Cause.fail(error)
  const elapsed = measured(waited)
  return Cause.fail(
    new RetryExhausted({ reason, attempts: attempt, elapsed, cause: error, history: [{ attempt, error, elapsed }] })
  )
}

/**
 * Only the count of attempts is stored, so the run is rebuilt as if the earlier ones had failed in the same way, but
 * with no hint. The job's id seeds the jitter, so that every worker rebuilds the same waits.
 */
export const decide: (
  plan: Plan,
  delivery: { readonly id: string; readonly attempt: number },
  error: unknown
) => Effect.Effect<number | Cause.Cause<unknown>> = Effect.fnUntraced(
  function* (plan, { attempt }, error) {
    const clock = yield* Clock
    const run = new Run(plan)
    const same = { error, own: false, now: clock.currentTimeMillisUnsafe(), replies: [] }
    const { elapsed, reason } = yield* rehearse(run, attempt - 1, { ...same, hint: 0 })
    const chance = yield* Random.Random
    const failure: Failure = { ...same, attempt, elapsed, ran: 0, ticks: ticksOf(clock), chance, start: undefined }
    const outcome = yield* toEffect(after(reason ?? run.consider(failure), (said) => grant(run, failure, said)))
    if (typeof outcome === "number") return outcome
    yield* toEffect(giveUp(plan, failure, outcome))
    return failureOf(outcome, attempt, elapsed, error)
  },
  (effect, _, { id }) => Random.withSeed(effect, id)
)
