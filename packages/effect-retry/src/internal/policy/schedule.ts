/** A plan as a real `Schedule`: one fused step, however many combinators built it. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import * as Schedule from "effect/Schedule"
import { describe } from "../decision/describe.ts"
import type { Answer, Later, Plan, Reason } from "../decision/plan.ts"
import { isLater, planOf } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { refuse } from "../validate.ts"
import { measured, ticksOf } from "./clock.ts"
import { foreign, HeadStart, Unjudged } from "./stock.ts"
import { whenAnswered } from "./pending.ts"
import type { AnySchedule, Status, Untyped } from "./types.ts"
import { PolicyId } from "./types.ts"
import type { Hooks } from "./watchers.ts"
import { giveUp, grant, watchersOf } from "./watchers.ts"

/** What a policy carries under its id: the plan, and what would otherwise be worked out for every call. */
export interface Compiled {
  readonly plan: Plan
  readonly watchers: ReadonlyArray<Hooks>
}

export const statusOf = (run: Run, outcome: number | Reason): Status =>
  typeof outcome === "number"
    ? { attempts: run.retries, elapsed: measured(run.elapsed), delay: Duration.millis(outcome), reason: undefined }
    : { attempts: run.retries + 1, elapsed: measured(run.elapsed), delay: Duration.zero, reason: outcome }

interface Driver<A, E> {
  /** Goes on with the wait, or with the reason for giving up. */
  proceed(run: Run, outcome: number | Reason): Effect.Effect<A, E>
}

/** Carries an answer out. A policy without watchers or stock schedules needs no Effect for that. */
export const settle = <A, E>(
  { watchers }: Compiled,
  run: Run,
  answer: Answer | Later,
  driver: Driver<A, E>
): Effect.Effect<A, E> => {
  if (watchers.length > 0 || isLater(answer)) return settleWatched(run, answer, driver)
  if (typeof answer === "string") return driver.proceed(run, answer)
  const delay = run.delayOf(answer)
  run.commit(delay)
  return driver.proceed(run, delay)
}

const settleWatched = <A, E>(run: Run, answer: Answer | Later, driver: Driver<A, E>): Effect.Effect<A, E> =>
  Effect.flatMap(
    whenAnswered(answer, (known) => grant(run, known)),
    (outcome) =>
      typeof outcome === "number"
        ? driver.proceed(run, outcome)
        : Effect.flatMap(giveUp(run, outcome, run.retries + 1), () => driver.proceed(run, outcome))
  )

const stepper: Driver<[Status, Duration.Duration], Cause.Done<Status>> = {
  proceed: (run, outcome) => {
    const status = statusOf(run, outcome)
    return status.reason ? Cause.done(status) : Effect.succeed([status, status.delay])
  }
}

export const fromPlan = (plan: Plan): Untyped => {
  const compiled: Compiled = { plan, watchers: watchersOf(plan) }
  // `Random` is looked up at each step, because `Activity.retry` seeds each step on its own.
  function step(this: Run, now: number, error: unknown) {
    return Effect.withFiber((fiber) => {
      this.advanceTo(now, ticksOf(fiber.getRef(Clock)))
      return settle(compiled, this, this.decide(error, error !== fiber.getRef(Unjudged), fiber.getRef(Random)), stepper)
    })
  }
  const acquire = Effect.withFiberSucceed((fiber) => {
    const clock = fiber.getRef(Clock)
    const ago = fiber.getRef(HeadStart)
    for (const watcher of compiled.watchers) watcher.started?.()
    return step.bind(new Run(plan, clock.currentTimeMillisUnsafe() - ago, ticksOf(clock) - ago))
  })
  return Object.assign(Schedule.fromStep(acquire), { [PolicyId]: compiled as any, toString: () => describe(plan) })
}

export const compile = (self: AnySchedule): Compiled =>
  (self?.[PolicyId] as Compiled | undefined) ??
  (Schedule.isSchedule(self)
    ? { plan: planOf(foreign(self)), watchers: [] }
    : refuse("policy", self, "a Policy or a Schedule"))

/** A copy of a policy, or a stock schedule made into one, with some fields changed. */
export const modify = (self: AnySchedule, change: (plan: Plan) => Partial<Plan>): Untyped => {
  const { plan } = compile(self)
  return fromPlan({ ...plan, ...change(plan) })
}

export const watch = (self: AnySchedule, hooks: Hooks): Untyped =>
  modify(self, ({ watchers }) => ({ watchers: watchers.includes(hooks) ? watchers : [...watchers, hooks] }))
