/** A stock schedule, or a policy from another version, as a plan. */
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"
import { PolicyId } from "../contract.ts"
import type { FailedAttempt, Plan, Progress, Propose, Reason, Start } from "../decision/plan.ts"
import { barePlan, offerOf } from "../decision/plan.ts"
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

const delayFrom = (step: Step, { error, now, own }: FailedAttempt): Effect.Effect<number | Reason> =>
  Pull.matchEffect(own ? Effect.provideService(step(now, error), OwnError, error) : step(now, error), {
    onSuccess: ([, delay]) => Effect.succeed(Math.max(0, Duration.toMillis(delay))),
    onDone: (output) => Effect.succeed(reasonIn(output)),
    onFailure: Effect.failCause
  })

export const stockPlan = (schedule: AnySchedule): Plan => {
  const acquire = Schedule.toStep(schedule) as Effect.Effect<Step>
  const isPolicy = PolicyId in schedule
  const text = isPolicy ? `${schedule as unknown as string}` : "a stock schedule"

  // A policy tells its budgets of a call when it is acquired. So it is acquired for the calls that succeed too, which
  // takes no waiting.
  const acquiredAtStart = new WeakMap<Start, Step>()
  const started = (start?: Start): void => {
    if (!start) return
    const acquiring = Effect.provideService(acquire, Clock, start.clock)
    Effect.runForkWith(start.context)(Effect.map(acquiring, (step) => acquiredAtStart.set(start, step)))
  }
  const watchers = isPolicy ? [{ text, started }] : []

  const open = (progress: Progress): Propose => {
    let step: Step | undefined
    /** A schedule counts every step, so it is not asked the same thing twice. */
    let last: { readonly retries: number; readonly error: unknown; readonly outcome: number | Reason } | undefined
    return function* (failure) {
      const { elapsed, error, start } = failure
      if (!step && start && progress.since === 0) {
        step = acquiredAtStart.get(start)
        acquiredAtStart.delete(start)
      }
      step ??= yield* Effect.provideService(acquire, HeadStart, elapsed - progress.since)
      if (last?.retries !== progress.retries || !Object.is(last.error, error)) {
        last = { outcome: yield* delayFrom(step, failure), retries: progress.retries, error }
      }
      return typeof last.outcome === "string" ? last.outcome : offerOf(last.outcome)
    }
  }
  return barePlan({ kind: "schedule", text, branches: [], watchers: () => watchers, open })
}
