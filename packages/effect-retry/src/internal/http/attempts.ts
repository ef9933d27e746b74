/** Sends the attempts of one call and judges each, whichever client sends them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { isLimited, kindOfResponse, TRANSIENT_STATUSES } from "../classify/response.ts"
import type { AnyEffect } from "../retry/attemptLoop.ts"
import { showMillis } from "../text.ts"
import type { CallGate } from "../throttle/callGate.ts"
import type { Throttle } from "../throttle/types.ts"
import { HttpAttemptError } from "./HttpAttemptError.ts"
import type { KeyRequest } from "./key.ts"
import type { Rules } from "./rules.ts"
import type { Sent } from "./safety.ts"
import { isAlwaysSafe, wasTurnedAway } from "./safety.ts"

export interface Reply {
  readonly status: number
  readonly headers: () => Readonly<Record<string, string>>
  /** False only if the response is known to answer the request that was sent. */
  readonly mayBeRedirected: () => boolean
  /** Frees the connection of a response that nobody will read. */
  readonly release: Effect.Effect<void>
}

/** One attempt's request, ready to go. */
export interface Outgoing<A, E> extends Sent {
  readonly info: () => KeyRequest
  /** `resends` is the number of attempts before this one. */
  readonly send: (resends: number) => Effect.Effect<A, E>
  /** The response in a result. A client that filters by status has it in its error. */
  readonly replyIn: (result: Result.Result<A, E>) => Reply | undefined
  /** Whether a failure shows that no server has had the request. */
  readonly neverArrived: (failure: unknown) => boolean
  /** An attempt's timeout, as the client's own kind of error. */
  readonly timedOut: (timeout: Cause.TimeoutError) => E
}

const errorFor = ({ method, url }: Sent, reply: Reply | undefined, cause: unknown, isRetryable: boolean) =>
  new HttpAttemptError({ method, url, status: reply?.status, headers: reply?.headers() ?? {}, cause, isRetryable })

/** Each attempt ends with the result that the caller gets, or fails with an `HttpAttemptError` for the policy to judge. */
export class Attempts<A, E> {
  readonly #rules: Rules
  readonly #make: Effect.Effect<Outgoing<A, E>, E>
  readonly #first: Sent
  #ready: Outgoing<A, E> | undefined
  #sent = 0
  /** Whether the server may have begun work under the request's Idempotency-Key. */
  #mayHaveActed = false
  #last: Result.Result<A, E> | undefined
  #isSuccess = false
  #unreleased: Reply | undefined
  /** How the latest attempt failed, if it did, apart from whether its request may be repeated. A throttle sees this. */
  #failure: (() => HttpAttemptError) | undefined

  constructor(rules: Rules, make: Effect.Effect<Outgoing<A, E>, E>, first: Outgoing<A, E>) {
    this.#rules = rules
    this.#make = make
    this.#first = this.#ready = first
  }

  readonly next: AnyEffect = Effect.suspend(() => {
    const ready = this.#ready
    this.#ready = this.#failure = undefined
    this.#isSuccess = false
    if (ready) return this.#send(ready)
    return Effect.matchEffect(this.#make, {
      onSuccess: (request) => this.#send(request),
      onFailure: (error) => {
        this.#failure = () => errorFor(this.#first, undefined, error, false)
        return Effect.succeed(Result.fail(error))
      }
    })
  })

  readonly last: AnyEffect = Effect.sync(() => this.#last)

  /** Whether the latest attempt got a status under 400. */
  readonly succeeded = (): boolean => this.#isSuccess

  readonly discard: Effect.Effect<void> = Effect.suspend(() => {
    const reply = this.#unreleased
    this.#unreleased = undefined
    return reply?.release ?? Effect.void
  })

  #send(request: Outgoing<A, E>): AnyEffect {
    const { attemptTimeout } = this.#rules
    const judge = (result: Result.Result<A, E>, timedOut = false): AnyEffect => {
      const reply = (this.#unreleased = request.replyIn(result))
      this.#last = result
      return reply ? this.#answered(request, reply) : this.#unanswered(request, Result.merge(result), timedOut)
    }
    const sending = Effect.result(request.send(this.#sent++))
    if (attemptTimeout === Infinity) return Effect.flatMap(sending, judge)
    return Effect.flatMap(Effect.timeoutOption(sending, attemptTimeout), (inTime) => {
      if (inTime._tag === "Some") return judge(inTime.value)
      const timeout = new Cause.TimeoutError(`No response came within ${showMillis(attemptTimeout)}`)
      return judge(Result.fail(request.timedOut(timeout)), true)
    })
  }

  #unanswered(request: Outgoing<A, E>, cause: unknown, timedOut: boolean): AnyEffect {
    const isTransient = timedOut || this.#rules.errors(cause)
    this.#failure = () => errorFor(request, undefined, cause, isTransient)
    const isRetryable = isTransient && this.#maySendAgain(request, () => request.neverArrived(cause))
    return Effect.fail(errorFor(request, undefined, cause, isRetryable))
  }

  #answered(request: Outgoing<A, E>, reply: Reply): AnyEffect {
    const { status } = reply
    // A server answers 409 to a key whose earlier request it is still working on, and that request may be our own.
    const statuses = this.#mayHaveActed ? [...this.#rules.statuses, 409] : this.#rules.statuses
    this.#isSuccess = status < 400 && !statuses.includes(status)
    if (this.#isSuccess) return this.last

    const headers = reply.headers()
    const isTransient = kindOfResponse(status, headers, undefined, statuses) !== "fatal"
    if (isTransient || isLimited(status, headers) || TRANSIENT_STATUSES.includes(status)) {
      this.#failure = () => errorFor(request, reply, undefined, true)
    }
    if (!isTransient && !statuses.includes(status)) return this.last
    const isRetryable =
      isTransient && this.#maySendAgain(request, () => wasTurnedAway(status, headers) && !reply.mayBeRedirected())
    return Effect.fail(errorFor(request, reply, undefined, isRetryable))
  }

  /** `untouched` says whether the server is known not to have acted on this attempt. */
  #maySendAgain(request: Sent, untouched: () => boolean): boolean {
    if (request.hasKey) this.#mayHaveActed ||= !untouched()
    return request.replayable && (isAlwaysSafe(this.#rules, request) || untouched())
  }

  /** Puts an attempt through the gate, which sees what the server did. The policy still sees the attempt's own ending. */
  through(throttle: Throttle, gate: CallGate, attempt: AnyEffect): AnyEffect {
    let ending: AnyEffect
    const shown = Effect.flatMap(Effect.result(attempt), (result) => {
      ending = Effect.fromResult(result)
      // A budget knows a paced retry by its error, so one that may be retried must be the very error that the gate saw.
      if (Result.isFailure(result) && (result.failure as HttpAttemptError).isRetryable) return ending
      return this.#failure ? Effect.fail(this.#failure()) : Effect.void
    })
    return Effect.flatMap(throttle.state, ({ phase }) => {
      // The first request was made to learn its key. After a wait at the gate its token or signature may be stale.
      if (phase !== "open") this.#ready = undefined
      return Effect.flatMap(Effect.result(gate(shown)), () => ending)
    })
  }
}
