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
import type { Failure, Plan, Reason, Start, Watcher } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { refuse } from "../validate.ts"
import { measured, ticksOf } from "./clock.ts"
import { announce, giveUp, grant, timeSince } from "./grant.ts"
import { whenKnown } from "./soon.ts"
import { HeadStart, OwnError, stockPlan } from "./stock.ts"
import type { AnySchedule, Status, Untyped } from "./types.ts"

export const statusOf = ({ attempt, elapsed }: Failure, delay: number, reason?: Reason): Status => ({
  attempts: attempt,
  elapsed: measured(elapsed),
  delay: Duration.millis(delay),
  reason
})

/** The driver under `Effect.retry` and its kin. It keeps the time, from the `now` that each step is given. */
class Stepper extends Run implements Start {
  readonly clock: Clock
  #elapsed = 0
  #now: number
  #ticks: number

  constructor(plan: Plan, clock: Clock, ago = 0) {
    super(plan)
    this.clock = clock
    this.#now = clock.currentTimeMillisUnsafe() - ago
    this.#ticks = ticksOf(clock) - ago
  }

  step(now: number, error: unknown): Effect.Effect<[Status, Duration.Duration], Cause.Done<Status>> {
    return Effect.withFiber((fiber) => {
      // `now` may be made up, or may have stepped back. At least as much time has passed as the monotonic clock says,
      // and after a visible step back, at least the last delay.
      const ticks = ticksOf(this.clock)
      const passed = Math.max(now >= this.#now ? now - this.#now : this.previous, Math.floor(ticks - this.#ticks))
      const failure: Failure = {
        error,
        own: error === fiber.getRef(OwnError),
        attempt: this.retries + 1,
        elapsed: (this.#elapsed += passed),
        ran: passed - this.previous,
        now: (this.#now = now),
        ticks: (this.#ticks = ticks),
        // Looked up at each step, because `Activity.retry` seeds each step on its own.
        chance: fiber.getRef(Random),
        start: this
      }
      return whenKnown(grant(this, failure, this.consider(failure)), (outcome) => {
        if (typeof outcome === "string") {
          const last = { ...failure, elapsed: failure.elapsed + timeSince(failure) }
          return whenKnown(giveUp(this.plan, last, outcome), () => Cause.done(statusOf(last, 0, outcome)))
        }
        const status = statusOf(failure, outcome)
        return Effect.succeed<[Status, Duration.Duration]>([status, status.delay])
      })
    })
  }
}

/** `begin` is told of each acquisition, which `Effect.retry` makes just before the first attempt. */
export const scheduleOf = (plan: Plan, begin?: typeof announce): Schedule.Schedule<Status> =>
  Schedule.fromStep(
    Effect.withFiberSucceed((fiber) => {
      const ago = fiber.getRef(HeadStart)
      const stepper = new Stepper(plan, fiber.getRef(Clock), ago)
      const step = stepper.step.bind(stepper)
      begin?.(plan, stepper)
      // A head start comes from a policy or driver around this one, which has shown the attempts to the probe already.
      return (ago === undefined && (stepper.clock as Probed)[ProbeId]?.watch(step)) || step
    })
  )

export const policyOf = (plan: Plan): Untyped =>
  Object.assign(scheduleOf(plan, announce), {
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
