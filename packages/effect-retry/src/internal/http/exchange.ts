/** Runs one call's attempts under the rules, whichever client sends them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { longestHint } from "../decision/hint.ts"
import { withBudget } from "../policy/withBudget.ts"
import { compile, modify } from "../policy/schedule.ts"
import { respectRetryAfter } from "../policy/shapes.ts"
import type { AnySchedule } from "../policy/types.ts"
import type { Hooks } from "../policy/watchers.ts"
import { runPlain } from "../retry/attemptLoop.ts"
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

/** The responses that the policy is deciding about. */
const unreleased = new WeakMap<object, Reply>()

const release = (error: unknown): Effect.Effect<void> =>
  Effect.suspend(() => {
    const reply = unreleased.get(error as object)
    unreleased.delete(error as object)
    return reply?.release ?? Effect.void
  })

const releasing: Hooks = { text: "releasing responses", onRetry: (run) => release(run.error) }

/** The user's policy, with what HTTP always needs: hints, the rules as a guard, and release before each wait. */
export const forHttp = (policy: AnySchedule): AnySchedule => {
  const longest = longestHint(compile(policy).plan)
  const hinted = compile(policy).plan.hints ? policy : respectRetryAfter(policy, longest < 0 ? {} : { max: longest })
  return modify(hinted, ({ guards, watchers }) => ({
    guards: [{ text: "while retryable", accepts: (error) => (error as HttpAttemptError).isRetryable }, ...guards],
    watchers: [releasing, ...watchers]
  }))
}

export const exchange = <A, E>(
  policy: AnySchedule,
  rules: Rules,
  call: Call,
  transport: Transport<A, E>
): Effect.Effect<A, E> =>
  Effect.suspend(() => {
    let last: { readonly error: HttpAttemptError; readonly result: Result.Result<A, E> } | undefined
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
      if (reply) unreleased.set(error, reply)
      last = { error, result }
      return Effect.fail(error)
    })

    let gaveUp = false
    const noting: Hooks = { text: "noting the end", onGiveUp: () => Effect.sync(() => (gaveUp = true)) }
    const budgeted = rules.budgets ? withBudget(policy, rules.budgets.get(parseUrl(call.url)?.origin ?? "")) : policy
    const watched = modify(budgeted, ({ watchers }) => ({ watchers: [...watchers, noting] }))

    // The last observer runs only if the user's own did not fail, so any other failure is theirs, and is passed on.
    return (runPlain(attempt, compile(watched)) as Effect.Effect<Result.Result<A, E>, E>).pipe(
      Effect.catch((error) => (gaveUp ? Effect.succeed(last!.result) : Effect.fail(error))),
      Effect.onError(() => (last ? release(last.error) : Effect.void)),
      Effect.flatMap(Effect.fromResult)
    )
  })
