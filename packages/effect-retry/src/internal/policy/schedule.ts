/** From a plan to a real `Schedule`, with one fused step however many combinators built it, and back. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { PlanId, PolicyId, recorderOn } from "../contract.ts"
import { describe } from "../decision/describe.ts"
import type { Plan, Watcher } from "../decision/plan.ts"
import { union, watchersOf } from "../decision/plan.ts"
import { refuse } from "../validate.ts"
import { CallStart } from "./callStart.ts"
import { notifyStart } from "./commitRetry.ts"
import { Stepper } from "./stepper.ts"
import { HeadStart, stockPlan } from "./stock.ts"
import type { AnySchedule, Status, Untyped } from "./types.ts"

/** `onStart` is told of each acquisition, which `Effect.retry` makes just before the first attempt. */
export const scheduleOf = (plan: Plan, onStart?: typeof notifyStart): Schedule.Schedule<Status> =>
  Schedule.fromStep(
    Effect.withFiberSucceed((fiber) => {
      const headStart = fiber.getRef(HeadStart)
      const start = new CallStart(fiber.getRef(Clock), fiber)
      const stepper = new Stepper(plan, start, headStart)
      const step = (now: number, error: unknown) => stepper.step(now, error)
      onStart?.(plan, start)
      // A head start comes from a policy or driver around this one, which has recorded the attempts already.
      const recorder = headStart === undefined ? recorderOn(start.clock) : undefined
      return recorder ? recorder.watch(step) : step
    })
  )

export const policyOf = (plan: Plan): Untyped => {
  const legacyPlan = watchersOf(plan).find((watcher) => watcher.legacyPlan)?.legacyPlan
  return Object.assign(scheduleOf(plan, notifyStart), {
    [PlanId]: plan,
    [PolicyId]: legacyPlan?.(plan) as any,
    toString: () => describe(plan)
  })
}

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
