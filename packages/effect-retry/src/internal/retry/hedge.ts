/** `Retry.hedge`. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { hintOf } from "../classify/serverHint.ts"
import { hintIn, longestHint } from "../decision/hint.ts"
import type { Decision, FailedAttempt, Offer, Plan, Reason } from "../decision/plan.ts"
import { delayOf } from "../decision/run.ts"
import { monotonicMillis } from "../policy/clock.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule, PolicyLike } from "../policy/types.ts"
import type { AnyEffect } from "./attemptLoop.ts"
import type { AnyFiber } from "../policy/callStart.ts"
import { Call } from "./call.ts"
import { asFirstAttempt } from "./current.ts"
import type { Failure } from "./outcome.ts"
import { recorded } from "./recorded.ts"

/** What the policy sees as the error when an attempt is merely slow. */
const slow = /* @__PURE__ */ new Cause.TimeoutError("The attempt is still running")

/** The next attempt: when it is due on the monotonic clock, and the policy's offer unless that is committed already. */
interface Next {
  readonly due: number
  readonly offer?: Offer
}

/**
 * Starts attempts until the call has failed. A success or a defect goes straight to `result`, whatever this is doing. A
 * success goes as the effect that ends the call, so that only the winner reports a recovery.
 */
const launchAll = /* @__PURE__ */ Effect.fnUntraced(function* (
  operation: AnyEffect,
  plan: Plan,
  fiber: AnyFiber,
  scope: Scope.Scope,
  result: Deferred.Deferred<Effect.Effect<unknown>>
) {
  const call = new Call(plan, fiber)
  call.own(slow)
  const failures = yield* Queue.unbounded<readonly [attempt: number, error: unknown]>()
  let running = 0
  let refusal: Reason | undefined
  let metadata: Schedule.Metadata | undefined
  let launchedAt = 0
  let waited = 0

  /**
   * Asks as of the latest start, which is what a hedge is timed from. An attempt that starts early still uses its delay
   * up, or quick failures under a time limit would be repeated without pause and without end. Attempts overlap, so none
   * counts as having run long enough for a `resetAfter`.
   */
  const consider = Effect.fnUntraced(function* (real: FailedAttempt) {
    const nominal = { ...real, elapsed: Math.max(launchedAt, waited), ran: 0 }
    const decision = yield* call.consider(nominal)
    const failure = { ...nominal, elapsed: real.elapsed }
    if (typeof decision === "string") return { failure, decision }
    // Only a hint is waited out once an attempt has been committed.
    decision.latest += Math.max(0, decision.delay - decision.hint)
    decision.longestWait -= Math.max(0, real.elapsed - nominal.elapsed)
    return { failure, decision: decision.hint <= decision.longestWait ? decision : ("Time" as const) }
  })

  const launch = Effect.gen(function* () {
    if (call.attempt > 0) launchedAt = monotonicMillis(call.clock) - call.origin
    call.beginAttempt()
    const { attempt } = call
    running++
    const informed = metadata && Effect.provideService(operation, Schedule.CurrentMetadata, metadata)
    yield* (informed ?? asFirstAttempt(operation, fiber)).pipe(
      Effect.flatMap((value) =>
        Deferred.succeed(result, attempt > 1 ? Effect.as(call.recovered(), value) : Effect.succeed(value))
      ),
      Effect.catch((error) => Queue.offer(failures, [attempt, error])),
      Effect.onError((cause) => Deferred.failCause(result, cause)),
      Effect.forkIn(scope, { startImmediately: true })
    )
    // The budget is asked when the hedge falls due, as most never do.
    const { failure, decision } = yield* consider({ ...call.failure(slow), isDryRun: true })
    return typeof decision === "string" ? undefined : { due: failure.monotonic + decision.delay, offer: decision }
  })

  /** Whether there is to be another attempt. */
  const commit = Effect.fnUntraced(function* (failure: FailedAttempt, decision: Decision) {
    const outcome = yield* call.commit(failure, decision)
    if (typeof outcome === "string") {
      refusal = outcome
      return false
    }
    metadata = outcome
    waited += Duration.toMillis(outcome.duration)
    return true
  })

  /** An attempt that is committed and waits out one hint must wait out a later, longer one too. */
  const postpone = (due: number, now: number, failure: FailedAttempt): Next | undefined => {
    const later = Math.max(due, now + (longestHint(plan) < 0 ? 0 : hintIn(failure, hintOf)))
    if (later <= call.origin + plan.time && later < call.deadline) return { due: later }
    refusal = "Time"
    return undefined
  }

  /** A failure leaves nothing to wait for but a server's hint. */
  const afterFailure = Effect.fnUntraced(function* (attempt: number, error: unknown, next: Next | undefined) {
    running--
    const real = call.failure(error)
    call.record(real, attempt)
    const { failure, decision } = yield* consider(real)
    if (decision === "Fatal") return yield* call.giveUp(decision, failure)
    if (decision === "RetryAfter" || refusal === "RetryAfter") {
      yield* commit(failure, "RetryAfter")
      return undefined
    }
    const now = monotonicMillis(call.clock)
    if (next && !next.offer) return postpone(next.due, now, failure)
    const isCommitted = yield* commit(failure, decision)
    return isCommitted && typeof decision !== "string"
      ? { due: now + delayOf({ ...decision, delay: 0 }, failure.random) }
      : undefined
  })

  let next: Next | undefined = yield* launch
  while (next || running > 0) {
    const failed = next
      ? Option.isSome(
          yield* Effect.timeoutOption(Queue.peek(failures), Math.max(0, next.due - monotonicMillis(call.clock)))
        )
      : true
    // A hedge with no delay falls due before the race has noticed that an attempt has won.
    if (Deferred.isDoneUnsafe(result)) return yield* Effect.never
    if (failed) next = yield* afterFailure(...(yield* Queue.take(failures)), next)
    else if (next?.offer && !(yield* commit(call.failure(slow), next.offer))) next = undefined
    else next = yield* launch
  }
  return yield* call.giveUp(refusal!)
})

/**
 * Overlaps attempts to cut tail latency: each of the policy's delays starts one more, and the first success wins. The
 * losers are interrupted and finalized before this returns. A transient failure starts the next attempt at once, a
 * fatal one ends them all, and a budget that is spent only skips the hedge. The operation must be safe to run twice.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * const lookup = Effect.flatMap(Retry.current, ({ attempt }) => (attempt === 1 ? Effect.never : Effect.succeed(attempt)))
 * const policy = Policy.constant("10 millis").pipe(Policy.maxAttempts(2)) // a second attempt after 10ms
 *
 * console.log(await Effect.runPromise(Retry.hedge(lookup, policy))) // => 2
 * ```
 */
export const hedge: {
  <In, PE, PR, G>(
    policy: PolicyLike<In, PE, PR, G>
  ): <A, E extends In, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, Failure<E, G> | PE, R | PR>
  <A, E, R, PE, PR, G>(
    self: Effect.Effect<A, E, R>,
    policy: PolicyLike<NoInfer<E>, PE, PR, G>
  ): Effect.Effect<A, Failure<E, G> | PE, R | PR>
} = /* @__PURE__ */ dual(2, (operation: AnyEffect, policy: AnySchedule) => {
  const plan = planOf(policy)
  return Effect.scopedWith((scope) =>
    Effect.withFiber((fiber) => {
      const result = Deferred.makeUnsafe<Effect.Effect<unknown>>()
      const attempts = launchAll(recorded(operation, fiber.getRef(Clock)), plan, fiber, scope, result)
      return Effect.flatten(Effect.raceFirst(Deferred.await(result), attempts))
    })
  )
})
