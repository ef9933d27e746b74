import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { FailedAttempt, Reason } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"

/**
 * Takes a new run through up to `retries` made-up failures that happen at once, without its observers and budgets.
 * Gives the waits and their sum, and the reason if the policy gave up first. A stored wait takes the place of the one
 * that is drawn for its attempt. The draw is still made, so that later draws from the same seed stay as they were.
 */
export const dryRun: (
  run: Run,
  retries: number,
  each: Pick<FailedAttempt, "error" | "own" | "now" | "hint" | "replies">,
  storedWaits?: Readonly<Record<number, number>>
) => Effect.Effect<{ readonly waits: Array<number>; readonly elapsed: number; readonly reason?: Reason }> =
  /* @__PURE__ */ Effect.fnUntraced(function* (run, retries, each, storedWaits) {
    const same = { ...each, random: yield* Random, ran: 0, start: undefined, isDryRun: true }
    const waits: Array<number> = []
    let elapsed = 0
    while (waits.length < retries) {
      const failure = { ...same, attempt: waits.length + 1, elapsed, monotonic: elapsed, now: each.now + elapsed }
      const decision = yield* run.consider(failure)
      if (typeof decision === "string") return { waits, elapsed, reason: decision }
      const delay = storedWaits?.[failure.attempt] ?? decision.delay
      waits.push(run.commit({ ...decision, delay }, same.random))
      elapsed += run.previous
    }
    return { waits, elapsed }
  })
