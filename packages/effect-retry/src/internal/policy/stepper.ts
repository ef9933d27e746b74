/** The driver under `Effect.retry` and its kin, which make the attempts and the waits themselves. */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { Decision, FailedAttempt, Plan, Reason } from "../decision/plan.ts"
import { watchersOf } from "../decision/plan.ts"
import { finish, isUnfinished, Run } from "../decision/run.ts"
import type { Steps } from "../decision/steps.ts"
import type { CallStart } from "./callStart.ts"
import { hasMissed, measured, monotonicMillis } from "./clock.ts"
import { commitRetry, notifyGiveUp, timeSince } from "./commitRetry.ts"
import { OwnError } from "./stock.ts"
import type { Status } from "./types.ts"

export const statusOf = ({ attempt, elapsed }: FailedAttempt, delay: number, reason?: Reason): Status => ({
  attempts: attempt,
  elapsed: measured(elapsed),
  delay: Duration.millis(delay),
  reason
})

/** What a step gives for a retry: the schedule's output, and the wait. */
type Retry = [Status, Duration.Duration]

const retryAfter = (wait: number, failure: FailedAttempt): Retry => {
  const status = statusOf(failure, wait)
  return [status, status.delay]
}

/** A wall clock that gains this much on the monotonic one between two steps has been set forward. */
const LEAST_JUMP = 1000

/** It keeps the time, from the `now` that each step is given. */
export class Stepper {
  readonly #plan: Plan
  readonly #start: CallStart
  #run: Run | undefined
  #elapsed = 0
  /** At the last step: the `now` that it was given, and the monotonic clock. */
  #now: number
  #monotonic: number
  /** How far the wall clock was ahead of the monotonic one when it was last read. */
  #wallOffset: number

  constructor(plan: Plan, start: CallStart, headStart = 0) {
    this.#plan = plan
    this.#start = start
    this.#now = start.clock.currentTimeMillisUnsafe() - headStart
    this.#monotonic = start.monotonic - headStart
    this.#wallOffset = this.#now - this.#monotonic
  }

  step(now: number, error: unknown): Effect.Effect<Retry, Cause.Done<Status>> {
    return Effect.withFiber((fiber) => {
      const run = (this.#run ??= new Run(this.#plan))
      const passed = this.#advance(now, run.previous)
      const failure: FailedAttempt = {
        error,
        own: error === fiber.getRef(OwnError),
        attempt: run.retries + 1,
        elapsed: this.#elapsed,
        ran: passed - run.previous,
        now,
        monotonic: this.#monotonic,
        // Looked up at each step, because `Activity.retry` seeds each step on its own.
        random: fiber.getRef(Random),
        start: this.#start
      }
      const decision = run.tryConsider(failure)
      // Most retries have no Effect to run and no watcher to tell. Generators would double what a policy adds to those.
      if (typeof decision === "object" && !isUnfinished(decision) && watchersOf(run.plan).length === 0) {
        return Effect.succeed(retryAfter(run.commit(decision, failure.random), failure))
      }
      return Effect.gen(() => carryOut(run, failure, decision))
    })
  }

  /**
   * Gives the time since the last step. `now` may be made up, as in a replay, so it is believed, but for what it owes to a
   * wall clock that was set. At least as much time has passed as the monotonic clock says.
   */
  #advance(now: number, lastWait: number): number {
    const monotonic = monotonicMillis(this.#start.clock)
    const byMonotonic = monotonic - this.#monotonic
    let byNow = now - this.#now
    if (Math.abs(byNow - byMonotonic) >= LEAST_JUMP) {
      const jump = this.#wallJump(monotonic)
      if (jump >= LEAST_JUMP && !hasMissed(lastWait, byMonotonic)) byNow -= jump
    }
    const passed = Math.max(now < this.#now ? lastWait : byNow, Math.floor(byMonotonic))
    this.#elapsed += passed
    this.#now = now
    this.#monotonic = monotonic
    return passed
  }

  /** What the wall clock has gained on the monotonic one since it was last read. */
  #wallJump(monotonic: number): number {
    const before = this.#wallOffset
    this.#wallOffset = this.#start.clock.currentTimeMillisUnsafe() - monotonic
    return Math.round(this.#wallOffset - before)
  }
}

function* carryOut(
  run: Run,
  failure: FailedAttempt,
  decision: Decision | Steps<Decision>
): Steps<Retry, Cause.Done<Status>> {
  const outcome = yield* commitRetry(run, failure, yield* finish(decision))
  if (typeof outcome === "number") return retryAfter(outcome, failure)
  const last = { ...failure, elapsed: failure.elapsed + timeSince(failure) }
  yield* notifyGiveUp(watchersOf(run.plan, last), last, outcome)
  return yield* Cause.done(statusOf(last, 0, outcome))
}
