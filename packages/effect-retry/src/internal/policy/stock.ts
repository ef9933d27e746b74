/** A stock schedule, or a policy from another version, as a plan. */
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"
import { PolicyId } from "../contract.ts"
import type { FailedAttempt, Plan, Reason, Start } from "../decision/plan.ts"
import { barePlan, offerOf } from "../decision/plan.ts"
import { pending } from "./soon.ts"
import type { AnySchedule, Status } from "./types.ts"

// A step takes only a time and an error. The rest of a failure reaches a policy inside a stock schedule through these
// references, whose keys every version shares.

/** How long the call had lasted when the schedule was acquired, which is at the first failure. */
export const HeadStart: Context.Reference<number | undefined> = /* @__PURE__ */ Context.Reference<number | undefined>(
  "effect-retry/HeadStart",
  {
    defaultValue: () => undefined
  }
)

/** The failure's error, if that is of our own making. */
export const OwnError: Context.Reference<unknown> = /* @__PURE__ */ Context.Reference<unknown>(
  "effect-retry/Unjudged",
  { defaultValue: Symbol }
)

type Step = (now: number, input: unknown) => Pull.Pull<[unknown, Duration.Duration], never, unknown>

/** A policy inside stock combinators still gets to say why it ended. */
const reasonIn = (output: unknown): Reason =>
  (Duration.isDuration((output as Status | undefined)?.elapsed) && (output as Status).reason) || "Schedule"

const ask = (step: Step, { error, now, own }: FailedAttempt): Effect.Effect<number | Reason> =>
  Pull.matchEffect(own ? Effect.provideService(step(now, error), OwnError, error) : step(now, error), {
    onSuccess: ([, delay]) => Effect.succeed(Math.max(0, Duration.toMillis(delay))),
    onDone: (output) => Effect.succeed(reasonIn(output)),
    onFailure: Effect.failCause
  })

export const stockPlan = (schedule: AnySchedule): Plan => {
  const acquire = Schedule.toStep(schedule) as Effect.Effect<Step>
  // A policy tells its budgets of a call when it is acquired. So it is acquired for the calls that succeed too, which
  // takes no waiting.
  const early = PolicyId in schedule ? new WeakMap<Start, Step>() : undefined
  const text = early ? `${schedule as unknown as string}` : "a stock schedule"
  const started = (start?: Start) =>
    start &&
    Effect.runForkWith(start.context)(
      Effect.map(Effect.provideService(acquire, Clock, start.clock), (step) => early!.set(start, step))
    )
  const watchers = early ? [{ text, started }] : []
  return barePlan({
    kind: "schedule",
    text,
    branches: [],
    watchers: () => watchers,
    open: (progress) => {
      let step: Step | undefined
      /** A schedule counts every step, so it is not asked the same thing twice. */
      let last: readonly [retries: number, error: unknown, decision: number | Reason] | undefined
      const recall = () => (typeof last![2] === "string" ? last![2] : offerOf(last![2]))
      return (failure) => {
        if (last?.[0] === progress.retries && Object.is(last[1], failure.error)) return recall()
        if (!step && progress.since === 0) {
          step = early?.get(failure.start!)
          early?.delete(failure.start!)
        }
        return pending(
          Effect.flatMap(
            step ? Effect.succeed(step) : Effect.provideService(acquire, HeadStart, failure.elapsed - progress.since),
            (acquired) => ask((step = acquired), failure)
          )
        ).chain((decision) => ((last = [progress.retries, failure.error, decision]), recall()))
      }
    }
  })
}
