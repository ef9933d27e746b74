/** Runs one call under its policy, its budget and its throttle. */
import * as Effect from "effect/Effect"
import type * as Result from "effect/Result"
import { longestHint } from "../decision/hint.ts"
import type { Plan } from "../decision/plan.ts"
import { union } from "../decision/plan.ts"
import { planOf } from "../policy/schedule.ts"
import { respectRetryAfter } from "../policy/adjustments.ts"
import type { AnySchedule } from "../policy/types.ts"
import { budgetWatcher } from "../policy/withBudget.ts"
import type { LoopSettings } from "../retry/attemptLoop.ts"
import { runAttempts } from "../retry/attemptLoop.ts"
import { gateFor } from "../throttle/callGate.ts"
import type { Outgoing } from "./attempts.ts"
import { Attempts } from "./attempts.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import { originOf } from "./key.ts"
import type { Rules } from "./rules.ts"

/** The user's policy, with what HTTP always needs: hints, and the rules as a guard. */
export const forHttp = (policy: AnySchedule): Plan => {
  const given = planOf(policy)
  const longest = longestHint(given)
  const plan = given.hints ? given : planOf(respectRetryAfter(policy, longest < 0 ? {} : { max: longest }))
  const retryable = { text: "while retryable", accepts: (error: unknown) => (error as HttpAttemptError).isRetryable }
  return { ...plan, guards: [retryable, ...plan.guards] }
}

/** `make` is run for each attempt. Its failure is no attempt's, and ends the call. */
export const exchange = <A, E>(plan: Plan, rules: Rules, make: Effect.Effect<Outgoing<A, E>, E>): Effect.Effect<A, E> =>
  Effect.flatMap(make, (first) => {
    const attempts = new Attempts(rules, make, first)
    const { budgets, throttles } = rules
    const key = budgets || throttles ? (rules.key ?? originOf)(first.info()) : ""
    const budgeted = budgets ? { ...plan, watchers: union(plan.watchers, [budgetWatcher(budgets.get(key))]) } : plan
    const settings: LoopSettings = {
      makeGate:
        throttles &&
        (() => {
          const throttle = throttles.get(key)
          const gate = gateFor(throttle, plan)
          return (attempt) => attempts.through(throttle, gate, attempt)
        }),
      discard: attempts.discard,
      isRecovery: attempts.succeeded,
      ending: () => attempts.last
    }
    return (runAttempts(attempts.next, budgeted, settings) as Effect.Effect<Result.Result<A, E>, E>).pipe(
      Effect.onError(() => attempts.discard),
      Effect.flatMap(Effect.fromResult)
    )
  })
