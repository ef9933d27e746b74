/** Runs one call's attempts under the rules, whichever client sends them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { Throttle } from "../../Throttle.ts"
import { isLimited, kindOfResponse } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"
import { longestHint } from "../decision/hint.ts"
import type { Plan } from "../decision/plan.ts"
import { union } from "../decision/plan.ts"
import { planOf } from "../policy/schedule.ts"
import { respectRetryAfter } from "../policy/adjustments.ts"
import type { AnySchedule } from "../policy/types.ts"
import { budgetWatcher } from "../policy/withBudget.ts"
import type { AnyEffect } from "../retry/attemptLoop.ts"
import { runAttempts } from "../retry/attemptLoop.ts"
import { showMillis } from "../text.ts"
import type { CallGate } from "../throttle/callGate.ts"
import { gateFor } from "../throttle/callGate.ts"
import { HttpAttemptError } from "./HttpAttemptError.ts"
import { fatalCodeIn } from "./peek.ts"
import { parseUrl } from "./redirects.ts"
import type { Rules } from "./rules.ts"
import type { Sent } from "./safety.ts"
import { maySendAgain, neverArrived, statusesFor, wasTurnedAway } from "./safety.ts"

export interface Reply {
  readonly status: number
  readonly headers: () => Readonly<Record<string, string>>
  readonly redirected: () => boolean
  /** The response as the underlying client gave it. */
  readonly source: () => Loose | undefined
  /** Frees the connection of a response that nobody will read. */
  readonly release: Effect.Effect<void>
}

/** One attempt's request, ready to go. */
export interface Outgoing<A, E> extends Sent {
  readonly send: Effect.Effect<A, E>
  /** The response in a result. A client that filters by status has it in its error. */
  readonly replyIn: (result: Result.Result<A, E>) => Reply | undefined
  /** Whether the client says that a failure is that of a later request, made for a redirect. */
  readonly failedElsewhere?: (failure: unknown) => boolean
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

const errorFor = ({ method, url }: Sent, reply: Reply | undefined, cause: unknown, isRetryable: boolean) =>
  new HttpAttemptError({ method, url, status: reply?.status, headers: reply?.headers() ?? {}, cause, isRetryable })

/** The attempts of one call. Each ends with the result that the caller gets, or fails for the policy to judge. */
class Attempts<A, E> {
  readonly #rules: Rules
  readonly #make: Effect.Effect<Outgoing<A, E>, E>
  #ready: Outgoing<A, E> | undefined
  #count = 0
  #last: Result.Result<A, E> | undefined
  #unreleased: Reply | undefined
  /** What a throttle should see of an attempt that is not retried, and so would pass for fatal or for a success. */
  #lesson: (() => HttpAttemptError) | undefined

  constructor(rules: Rules, make: Effect.Effect<Outgoing<A, E>, E>, first: Outgoing<A, E>) {
    this.#rules = rules
    this.#make = make
    this.#ready = first
  }

  readonly next: AnyEffect = Effect.suspend(() => {
    const ready = this.#ready
    this.#ready = this.#lesson = undefined
    return ready
      ? this.#send(ready)
      : Effect.matchEffect(this.#make, {
          onFailure: (error) => Effect.succeed(Result.fail(error)),
          onSuccess: (request) => this.#send(request)
        })
  })

  readonly last: AnyEffect = Effect.sync(() => this.#last)

  readonly discard: Effect.Effect<void> = Effect.suspend(() => {
    const reply = this.#unreleased
    this.#unreleased = undefined
    return reply?.release ?? Effect.void
  })

  #send(request: Outgoing<A, E>): AnyEffect {
    const { attemptTimeout } = this.#rules
    const judged = (result: Result.Result<A, E>, late = false): AnyEffect => {
      const reply = (this.#unreleased = request.replyIn(result))
      this.#last = result
      this.#count++
      if (!reply) return this.#unanswered(request, Result.merge(result), late)
      if (reply.status !== 429) return this.#answered(request, reply)
      return Effect.flatMap(fatalCodeIn(reply.source()), (code) => this.#answered(request, reply, code))
    }
    const sending = Effect.result(request.send)
    if (attemptTimeout === Infinity) return Effect.flatMap(sending, judged)
    return Effect.flatMap(Effect.timeoutOption(sending, attemptTimeout), (inTime) => {
      if (inTime._tag === "Some") return judged(inTime.value)
      const timeout = new Cause.TimeoutError(`No response came within ${showMillis(attemptTimeout)}`)
      return judged(Result.fail(request.timedOut(timeout)), true)
    })
  }

  #unanswered(request: Outgoing<A, E>, cause: unknown, late: boolean): AnyEffect {
    const untouched = () => neverArrived(cause, request.url) && !request.failedElsewhere?.(cause)
    const retryable = (late || this.#rules.errors(cause)) && maySendAgain(this.#rules, request, untouched)
    return Effect.fail(errorFor(request, undefined, cause, retryable))
  }

  #answered(request: Outgoing<A, E>, reply: Reply, fatalCode?: string): AnyEffect {
    const { status } = reply
    const statuses = statusesFor(this.#rules, request, this.#count)
    if (status < 400 && !statuses.includes(status)) return this.last
    const headers = reply.headers()
    const kind = kindOfResponse(status, headers, fatalCode, statuses)
    const untouched = () => wasTurnedAway(status, headers) && !reply.redirected()
    const retryable = kind !== "fatal" && maySendAgain(this.#rules, request, untouched)
    if (!retryable && (kind !== "fatal" || (isLimited(status, headers) && !fatalCode))) {
      this.#lesson = () => errorFor(request, reply, undefined, true)
    }
    return kind === "fatal" && !statuses.includes(status)
      ? this.last
      : Effect.fail(errorFor(request, reply, undefined, retryable))
  }

  through(throttle: Throttle, gate: CallGate, attempt: AnyEffect): AnyEffect {
    let outcome: AnyEffect
    const shown = Effect.flatMap(Effect.result(attempt), (result) => {
      outcome = Effect.fromResult(result)
      return this.#lesson ? Effect.fail(this.#lesson()) : outcome
    })
    return Effect.flatMap(throttle.state, ({ phase }) => {
      // The first request was made to learn its origin. After a wait at the gate its token or signature may be stale.
      if (phase !== "open") this.#ready = undefined
      return Effect.catch(gate(shown), () => outcome)
    })
  }
}

/** `make` is run for each attempt. Its failure is no attempt's, and ends the call. */
export const exchange = <A, E>(plan: Plan, rules: Rules, make: Effect.Effect<Outgoing<A, E>, E>): Effect.Effect<A, E> =>
  Effect.flatMap(make, (first) => {
    const attempts = new Attempts(rules, make, first)
    const { budgets, throttles } = rules
    const origin = ((budgets ?? throttles) && parseUrl(first.url)?.origin) ?? ""
    const budgeted = budgets ? { ...plan, watchers: union(plan.watchers, [budgetWatcher(budgets.get(origin))]) } : plan
    const run = runAttempts(attempts.next, budgeted, {
      makeGate:
        throttles &&
        (() => {
          const throttle = throttles.get(origin)
          const gate = gateFor(throttle, plan)
          return (attempt) => attempts.through(throttle, gate, attempt)
        }),
      discard: attempts.discard,
      ending: () => attempts.last
    })
    return (run as Effect.Effect<Result.Result<A, E>, E>).pipe(
      Effect.onError(() => attempts.discard),
      Effect.flatMap(Effect.fromResult)
    )
  })
