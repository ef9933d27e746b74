/** A stock schedule as the source of a plan. */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"
import type { Answer, Source } from "../decision/plan.ts"
import { offerOf } from "../decision/plan.ts"
import { pending } from "./pending.ts"
import type { AnySchedule, Status } from "./types.ts"

/**
 * A stock schedule is acquired only when it is first needed, which is after the first attempt. This tells a policy
 * inside it how long its run has already lasted.
 */
export const HeadStart: Context.Reference<number> = /* @__PURE__ */ Context.Reference("effect-retry/HeadStart", {
  defaultValue: () => 0
})

/** Tells a policy inside a stock schedule which error is of our own making, and not for its guards to judge. */
export const Unjudged: Context.Reference<unknown> = /* @__PURE__ */ Context.Reference<unknown>(
  "effect-retry/Unjudged",
  {
    defaultValue: () => Symbol()
  }
)

type Step = (now: number, input: unknown) => Pull.Pull<[unknown, Duration.Duration], never, unknown>

interface Memory {
  readonly step: Step
  /** The last question and its answer. A stock schedule counts every step, so the same one is not asked twice. */
  readonly retries: number
  readonly error: unknown
  readonly said: number | Extract<Answer, string>
}

/** A policy inside stock combinators still gets to say why it ended. */
const reasonIn = (output: unknown): Memory["said"] =>
  (Duration.isDuration((output as Status | undefined)?.elapsed) && (output as Status).reason) || "Schedule"

const answerOf = ({ said }: Memory): Answer => (typeof said === "string" ? said : offerOf(said))

export const foreign = (schedule: AnySchedule): Source => ({
  kind: "schedule",
  text: "a stock schedule",
  branches: [],
  offer: (track, run) => {
    const memory = track.memory as Memory | undefined
    if (memory?.retries === track.retries && Object.is(memory.error, run.error)) return answerOf(memory)
    const acquire = memory
      ? Effect.succeed(memory.step)
      : (Effect.provideService(Schedule.toStep(schedule), HeadStart, run.elapsed - track.start) as Effect.Effect<Step>)
    return pending(
      Effect.flatMap(acquire, (step) => {
        const remember = (said: Memory["said"]) =>
          Effect.succeed(answerOf((track.memory = { step, retries: track.retries, error: run.error, said })))
        const stepped = step(run.now, run.error)
        return Pull.matchEffect(run.guarded ? stepped : Effect.provideService(stepped, Unjudged, run.error), {
          onSuccess: ([, delay]) => remember(Math.max(0, Duration.toMillis(delay))),
          onDone: (output) => remember(reasonIn(output)),
          onFailure: Effect.failCause
        })
      })
    )
  }
})
