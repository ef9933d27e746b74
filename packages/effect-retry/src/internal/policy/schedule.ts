/** From a plan to a real `Schedule`, with one fused step however many combinators built it, and back. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import * as Schedule from "effect/Schedule"
import type { Probed } from "../contract.ts"
import { PlanId, PolicyId, ProbeId } from "../contract.ts"
import { describe } from "../decision/describe.ts"
import { isPending } from "../decision/pending.ts"
import type { FailedAttempt, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { refuse } from "../validate.ts"
import { CallStart } from "./callStart.ts"
import { measured, monotonicMillis } from "./clock.ts"
import { notifyStart, giveUp, commitRetry, timeSince } from "./commitRetry.ts"
import { whenKnown } from "./soon.ts"
import { HeadStart, OwnError, stockPlan } from "./stock.ts"
import type { AnySchedule, Status, Untyped } from "./types.ts"

export const statusOf = ({ attempt, elapsed }: FailedAttempt, delay: number, reason?: Reason): Status => ({
  attempts: attempt,
  elapsed: measured(elapsed),
  delay: Duration.millis(delay),
  reason
})

type Stepped = Effect.Effect<[Status, Duration.Duration], Cause.Done<Status>>

const conclude = (plan: Plan, failure: FailedAttempt, outcome: number | Reason): Stepped => {
  if (typeof outcome === "string")
    return finish(plan, { ...failure, elapsed: failure.elapsed + timeSince(failure) }, outcome)
  const status = statusOf(failure, outcome)
  return Effect.succeed([status, status.delay])
}

const finish = (plan: Plan, failure: FailedAttempt, reason: Reason): Stepped =>
  whenKnown(giveUp(plan, failure, reason), () => Cause.done(statusOf(failure, 0, reason)))

/** The driver under `Effect.retry` and its kin. It keeps the time, from the `now` that each step is given. */
class Stepper {
  readonly #start: Start
  readonly #plan: Plan
  #run: Run | undefined
  #elapsed = 0
  #now: number
  #monotonic: number

  constructor(plan: Plan, start: CallStart, ago = 0) {
    this.#start = start
    this.#plan = plan
    this.#now = start.clock.currentTimeMillisUnsafe() - ago
    this.#monotonic = start.monotonic - ago
  }

  step(now: number, error: unknown): Stepped {
    return Effect.withFiber((fiber) => {
      const run = (this.#run ??= new Run(this.#plan))
      const { plan, previous, retries } = run
      // `now` may be made up, or may have stepped back. At least as much time has passed as the monotonic clock says,
      // and after a visible step back, at least the last delay.
      const monotonic = monotonicMillis(this.#start.clock)
      const passed = Math.max(now >= this.#now ? now - this.#now : previous, Math.floor(monotonic - this.#monotonic))
      const failure: FailedAttempt = {
        error,
        own: error === fiber.getRef(OwnError),
        attempt: retries + 1,
        elapsed: (this.#elapsed += passed),
        ran: passed - previous,
        now: (this.#now = now),
        monotonic: (this.#monotonic = monotonic),
        // Looked up at each step, because `Activity.retry` seeds each step on its own.
        random: fiber.getRef(Random),
        start: this.#start
      }
      const outcome = commitRetry(run, failure, run.consider(failure))
      return isPending(outcome)
        ? Effect.flatMap(outcome.effect, conclude.bind(undefined, plan, failure))
        : conclude(plan, failure, outcome)
    })
  }
}

/** `begin` is told of each acquisition, which `Effect.retry` makes just before the first attempt. */
export const scheduleOf = (plan: Plan, begin?: typeof notifyStart): Schedule.Schedule<Status> =>
  Schedule.fromStep(
    Effect.withFiberSucceed((fiber) => {
      const ago = fiber.getRef(HeadStart)
      const start = new CallStart(fiber.getRef(Clock), fiber)
      const stepper = new Stepper(plan, start, ago)
      const step = (now: number, error: unknown) => stepper.step(now, error)
      begin?.(plan, start)
      // A head start comes from a policy or driver around this one, which has shown the attempts to the probe already.
      return (ago === undefined && (start.clock as Probed)[ProbeId]?.watch(step)) || step
    })
  )

export const policyOf = (plan: Plan): Untyped =>
  Object.assign(scheduleOf(plan, notifyStart), {
    [PlanId]: plan,
    [PolicyId]: watchersOf(plan).find((watcher) => watcher.forFirstRelease)?.forFirstRelease!(plan) as any,
    toString: () => describe(plan)
  })

export const planOf = (self: AnySchedule): Plan =>
  (self as { [PlanId]?: Plan } | undefined)?.[PlanId] ??
  (Schedule.isSchedule(self) ? stockPlan(self) : refuse("policy", self, "a Policy or a Schedule"))

/** A copy of a policy, or a stock schedule made into one, with some fields changed. */
export const modify = (self: AnySchedule, change: (plan: Plan) => Partial<Plan>): Untyped => {
  const plan = planOf(self)
  return policyOf({ ...plan, ...change(plan) })
}

export const watch = (self: AnySchedule, watcher: Watcher): Untyped =>
  modify(self, ({ watchers }) => ({ watchers: union(watchers, [watcher]) }))
