/** The attempt loop for an operation in Promise code. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { NotReadyError, RetryExhausted } from "../../errors.ts"
import { unmark } from "../markers.ts"
import type { Link } from "../signals.ts"
import { interruptionReason, keepLinked, linkedTo } from "../signals.ts"
import { toPromise } from "./abort.ts"
import type { AnyEffect } from "./call.ts"
import type { Attempt } from "./current.ts"
import { current } from "./current.ts"
import type { Operation } from "./promiseAttempt.ts"
import { withCallerSignal, withSignal } from "./promiseAttempt.ts"

/** An error that the attempt loop made has the stack of a fiber, which does not lead to the caller. */
const restack = (error: unknown): void => {
  if (error instanceof RetryExhausted || error instanceof NotReadyError || Cause.isTimeoutError(error)) {
    const { captureStackTrace } = Error as { captureStackTrace?: (target: object) => void }
    captureStackTrace?.(error)
  }
}

/**
 * Runs the attempt loop in a fiber, which hands each attempt back to be made here. So the operation has the stack and the
 * async context of the caller. `thrown` is what the operation threw last.
 */
export const runInFiber = async <A>(
  operation: Operation<A>,
  loop: (attempt: AnyEffect) => AnyEffect,
  { caller, hasTimeout }: { readonly caller: AbortSignal | undefined; readonly hasTimeout: boolean },
  thrown?: unknown
): Promise<A> => {
  let makeAttempt: (() => Promise<void>) | undefined
  let ended = false
  let wake: (() => void) | undefined

  const handBack = (attempt: Attempt): AnyEffect =>
    Effect.callback<unknown, unknown>((resume) => {
      let link: Link | undefined
      const getLink = () => (link ??= linkedTo(caller))
      const argument = hasTimeout ? withSignal(attempt, () => getLink().signal) : withCallerSignal(attempt, caller)
      makeAttempt = async () => {
        try {
          const value = await operation(argument)
          if (link) keepLinked(value, link)
          resume(Effect.succeed(value))
        } catch (error) {
          thrown = error
          resume(Effect.fail(error))
        }
      }
      wake?.()
      return Effect.sync(() => {
        makeAttempt = undefined
        if (hasTimeout) getLink().abort(interruptionReason(caller))
      })
    })

  const result = toPromise(loop(Effect.flatMap(current, handBack)), caller) as Promise<A>
  const end = () => {
    ended = true
    wake?.()
  }
  result.then(end, end)
  while (!ended) {
    const next = makeAttempt
    makeAttempt = undefined
    // The loop may give an attempt up and hand back another, so the attempt is only raced.
    const woken = new Promise<void>((resolve) => (wake = resolve))
    await (next ? Promise.race([next(), woken]) : woken)
  }
  try {
    return await result
  } catch (error) {
    if (error !== unmark(thrown)) restack(error)
    throw error
  }
}
