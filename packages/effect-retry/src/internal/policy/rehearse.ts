import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { Reason } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { whenAnswered } from "./pending.ts"

/**
 * Takes a run through up to `retries` failures that happen at once, on made-up time, without its observers and budgets.
 * Gives the waits, and the reason if the policy gave up first.
 */
export const rehearse: (
  run: Run,
  retries: number,
  error: unknown,
  guarded: boolean
) => Effect.Effect<{ readonly waits: Array<number>; readonly reason?: Reason }> = /* @__PURE__ */ Effect.fnUntraced(
  function* (run, retries, error, guarded) {
    const chance = yield* Random
    const waits: Array<number> = []
    run.rehearsal = true
    while (waits.length < retries) {
      const answer = yield* whenAnswered(run.decide(error, guarded, chance), Effect.succeed)
      if (typeof answer === "string") return { waits, reason: answer }
      const delay = run.delayOf(answer)
      run.commit(delay)
      run.advance(run.ticks + delay)
      waits.push(delay)
    }
    run.rehearsal = false
    return { waits }
  }
)
