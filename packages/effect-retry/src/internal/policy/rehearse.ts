import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { Failure, Reason } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { toEffect } from "./soon.ts"

/**
 * Takes a new run through up to `retries` imagined failures that happen at once, without its observers and budgets.
 * Gives the waits and their sum, and the reason if the policy gave up first.
 */
export const rehearse: (
  run: Run,
  retries: number,
  each: Pick<Failure, "error" | "own" | "now" | "hint" | "replies">
) => Effect.Effect<{ readonly waits: Array<number>; readonly elapsed: number; readonly reason?: Reason }> =
  /* @__PURE__ */ Effect.fnUntraced(function* (run, retries, each) {
    const same = { ...each, chance: yield* Random, ran: 0, start: undefined, imagined: true }
    const waits: Array<number> = []
    let elapsed = 0
    while (waits.length < retries) {
      const failure = { ...same, attempt: waits.length + 1, elapsed, ticks: elapsed, now: each.now + elapsed }
      const said = yield* toEffect(run.consider(failure))
      if (typeof said === "string") return { waits, elapsed, reason: said }
      waits.push(run.commit(said, same.chance))
      elapsed += run.previous
    }
    return { waits, elapsed }
  })
