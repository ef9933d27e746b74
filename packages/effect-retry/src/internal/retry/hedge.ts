/** `Retry.hedge`. */
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { hintOf } from "../classify/askedWait.ts"
import { hintIn, longestHint } from "../decision/hint.ts"
import type { Answer, Reason } from "../decision/plan.ts"
import { ticksOf } from "../policy/clock.ts"
import { whenAnswered } from "../policy/pending.ts"
import type { Compiled } from "../policy/schedule.ts"
import { compile } from "../policy/schedule.ts"
import type { AnySchedule, PolicyLike } from "../policy/types.ts"
import { grant } from "../policy/watchers.ts"
import { asFirstAttempt } from "./current.ts"
import type { AnyFiber } from "./call.ts"
import { begin, Session } from "./call.ts"
import type { Failure } from "./outcome.ts"

type Task = Effect.Effect<unknown, unknown>

/** What the policy sees as the error when an attempt is merely slow. */
const slow = /* @__PURE__ */ new Cause.TimeoutError("The attempt is still running")

/** The next attempt: when it is due on the monotonic clock, and the policy's offer unless that is granted already. */
interface Next {
  readonly due: number
  readonly offer?: Answer
}

/** Starts attempts until the run has failed. A success or a defect goes straight to `result`, whatever this is doing. */
const conduct = /* @__PURE__ */ Effect.fnUntraced(function* (
  task: Task,
  policy: Compiled,
  fiber: AnyFiber,
  scope: Scope.Scope,
  result: Deferred.Deferred<unknown>
) {
  const session = new Session(policy, fiber, begin(policy, fiber), Infinity)
  const failures = yield* Queue.unbounded<readonly [attempt: number, error: unknown]>()
  let running = 0
  let refusal: Reason | undefined
  let meta: Schedule.Metadata | undefined

  let launchedAt = 0

  /**
   * Asks as of the latest start, which is what a hedge is timed from. An attempt that starts early still uses its delay
   * up, or quick failures under a time limit would be repeated without pause and without end.
   */
  const ask = Effect.fnUntraced(function* (error: unknown, guarded: boolean) {
    const run = session.present()
    const real = run.elapsed
    const nominal = (run.elapsed = Math.max(launchedAt, run.waited))
    const answer = yield* whenAnswered(session.ask(run, error, guarded, fiber), Effect.succeed)
    run.elapsed = real
    if (typeof answer === "string") return answer
    answer.room -= Math.max(0, real - nominal)
    return answer.hint <= answer.room ? answer : "Time"
  })

  const launch = Effect.gen(function* () {
    const { attempt } = session
    launchedAt = attempt === 1 ? 0 : session.present().elapsed
    running++
    yield* (meta ? Effect.provideService(task, Schedule.CurrentMetadata, meta) : asFirstAttempt(task, fiber)).pipe(
      Effect.flatMap((value) => Deferred.succeed(result, value)),
      Effect.catch((error) => Queue.offer(failures, [attempt, error])),
      Effect.onError((cause) => Deferred.failCause(result, cause)),
      Effect.forkIn(scope, { startImmediately: true })
    )
    // The budget is asked when the hedge falls due, as most never do.
    const run = session.present()
    run.rehearsal = true
    const offer = yield* ask(slow, false)
    run.rehearsal = false
    return typeof offer === "string" ? undefined : { due: run.ticks + offer.delay, offer }
  })

  const request = (answer: Answer): Effect.Effect<boolean> =>
    Effect.map(grant(session.present(), answer), (outcome) => {
      if (typeof outcome === "string") refusal = outcome
      else meta = session.metadata(session.present(), outcome)
      return typeof outcome === "number"
    })

  /** An attempt that is granted and waits out one hint must wait out a later, longer one too. */
  const postpone = (due: number, now: number): Next | undefined => {
    const later = Math.max(due, now + (longestHint(policy.plan) < 0 ? 0 : hintIn(session.present(), hintOf)))
    return later <= session.start + policy.plan.time && later < session.deadline
      ? { due: later }
      : void (refusal = "Time")
  }

  /** A failure leaves nothing to wait for but a server's hint. */
  const afterFailure = Effect.fnUntraced(function* (attempt: number, error: unknown, next: Next | undefined) {
    running--
    session.record(session.present(), attempt, error)
    const answer = yield* ask(error, true)
    if (answer === "Fatal") return yield* session.abandon(answer)
    if (answer === "RetryAfter" || refusal === "RetryAfter") {
      yield* request("RetryAfter")
      return undefined
    }
    const now = ticksOf(session.clock)
    if (next && !next.offer) return postpone(next.due, now)
    const granted = yield* request(answer)
    return granted && typeof answer !== "string"
      ? { due: now + session.present().delayOf({ ...answer, delay: 0 }) }
      : undefined
  })

  let next: Next | undefined = yield* launch
  while (next || running > 0) {
    const failed = next
      ? Option.isSome(yield* Effect.timeoutOption(Queue.peek(failures), Math.max(0, next.due - ticksOf(session.clock))))
      : true
    if (failed) next = yield* afterFailure(...(yield* Queue.take(failures)), next)
    else if (next?.offer && !(yield* request(next.offer))) next = undefined
    else {
      session.attempt++
      next = yield* launch
    }
  }
  return yield* session.abandon(refusal!)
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
} = /* @__PURE__ */ dual(2, (task: Task, policy: AnySchedule) => {
  const compiled = compile(policy)
  return Effect.scopedWith((scope) =>
    Effect.withFiber((fiber) => {
      const result = Deferred.makeUnsafe<unknown>()
      return Effect.raceFirst(Deferred.await(result), conduct(task, compiled, fiber, scope, result))
    })
  )
})
