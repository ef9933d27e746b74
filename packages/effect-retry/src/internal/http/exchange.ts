/** Runs one call's attempts under the rules, whichever client sends them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { longestHint } from "../decision/hint.ts"
import type { Plan } from "../decision/plan.ts"
import { union } from "../decision/plan.ts"
import { planOf } from "../policy/schedule.ts"
import { respectRetryAfter } from "../policy/shapes.ts"
import type { AnySchedule } from "../policy/types.ts"
import { budgetWatcher } from "../policy/withBudget.ts"
import { runAttempts } from "../retry/attemptLoop.ts"
import { showMillis } from "../text.ts"
import { HttpAttemptError } from "./HttpAttemptError.ts"
import type { Call, Rules } from "./rules.ts"
import { maySendAgain, parseUrl } from "./rules.ts"

export interface Reply {
  readonly status: number
  readonly redirected: boolean
  readonly headers: () => Readonly<Record<string, string>>
  /** Frees the connection of a response that nobody will read. */
  readonly release: Effect.Effect<void>
}

export interface Transport<A, E> {
  readonly send: Effect.Effect<A, E>
  /** The response in a result. A client that filters by status has it in its error. */
  readonly replyIn: (result: Result.Result<A, E>) => Reply | undefined
  /** An attempt's timeout, as the client's own kind of error. */
  readonly timedOut: (timeout: Cause.TimeoutError) => E
}

/** The user's policy, with what HTTP always needs: hints, and the rules as a guard. */
export const forHttp = (policy: AnySchedule): Plan => {
  const given = planOf(policy)
  const longest = longestHint(given)
  const plan = given.hints ? given : planOf(respectRetryAfter(policy, longest < 0 ? {} : { max: longest }))
  const retryable = { text: "while retryable", accepts: (error: unknown) => (error as HttpAttemptError).isRetryable }
  return { ...plan, guards: [retryable, ...plan.guards] }
}

export const exchange = <A, E>(plan: Plan, rules: Rules, call: Call, transport: Transport<A, E>): Effect.Effect<A, E> =>
  Effect.suspend(() => {
    let last: Result.Result<A, E> | undefined
    let unreleased: Reply | undefined
    let late = false

    const send =
      rules.attemptTimeout === Infinity
        ? transport.send
        : Effect.timeoutOrElse(transport.send, {
            duration: rules.attemptTimeout,
            orElse: () => {
              late = true
              const message = `No response came within ${showMillis(rules.attemptTimeout)}`
              return Effect.fail(transport.timedOut(new Cause.TimeoutError(message)))
            }
          })

    const attempt = Effect.flatMap(Effect.result(send), (result) => {
      const reply = transport.replyIn(result)
      if (reply && !rules.statuses.includes(reply.status)) return Effect.succeed(result)
      const cause = reply ? undefined : Result.merge(result)
      const transient = reply !== undefined || late || rules.errors(cause)
      late = false
      const error = new HttpAttemptError({
        method: call.method,
        url: call.url,
        status: reply?.status,
        headers: reply?.headers() ?? {},
        cause,
        isRetryable: transient && maySendAgain(rules, call, reply, cause)
      })
      unreleased = reply
      last = result
      return Effect.fail(error)
    })

    const discard = Effect.suspend(() => {
      const reply = unreleased
      unreleased = undefined
      return reply?.release ?? Effect.void
    })

    const budget = rules.budgets?.get(parseUrl(call.url)?.origin ?? "")
    const budgeted = budget ? { ...plan, watchers: union(plan.watchers, [budgetWatcher(budget)]) } : plan
    const attempts = runAttempts(attempt, budgeted, { discard, ending: () => Effect.succeed(last) })
    return (attempts as Effect.Effect<Result.Result<A, E>, E>).pipe(
      Effect.onError(() => discard),
      Effect.flatMap(Effect.fromResult)
    )
  })
