/** Effect 4's schedules, which are acquired and then stepped, as Effect 3's, which pass a state along, and back. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule3 from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleInterval from "effect/ScheduleInterval"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type { Covariant } from "effect/Types"
import { refuseBudget } from "../bridge/budgeted.ts"
import { original } from "../bridge/proxies.ts"
import type { Reference } from "../bridge/reference.ts"
import { referenceTo } from "../bridge/reference.ts"
import * as Pull from "./Pull.ts"

export { forever, isSchedule } from "effect/Schedule"

type Stepping<Out, In, E, R> = (
  now: number,
  input: In,
  state: any
) => Effect.Effect<readonly [any, Out, ScheduleDecision.ScheduleDecision], E, R>

/** A schedule of Effect 3, which has no error type, with the errors that it gives under `Retry.run`. */
export interface Schedule<out Out, in In = unknown, out E = never, out R = never> extends Schedule3.Schedule<
  Out,
  In,
  R
> {
  readonly "~effect-retry/Error"?: Covariant<E>
  /** The second signature is where `never` is inferred for the errors of a stock schedule. */
  readonly step: Stepping<Out, In, never, R> & Stepping<Out, In, E, R>
}

export type Error<S> = S extends Schedule<any, any, infer E, any> ? E : never
export type Env<S> = S extends Schedule<any, any, any, infer R> ? R : never

type Step<Out, In> = (now: number, input: In) => Pull.Pull<[Out, Duration.Duration], never, Out>

/** Kept for good, as copies of this package find each other's steps under it. */
const AcquireId = "~effect-retry/Acquire"

/** An interval that began any later would be empty, and Effect 3 would not wait at all. */
const LATEST = Number.MAX_SAFE_INTEGER - 1

const stepResult = <S, Out>(state: S, output: Out, decision: ScheduleDecision.ScheduleDecision) =>
  Effect.succeed([state, output, decision] as const)

/** The state is the acquired step. Effect 3 asks nothing of a schedule until the first failure. */
export const fromStep = <Out, In>(acquire: Effect.Effect<Step<Out, In>>): Schedule<Out, In> => {
  const schedule = Schedule3.makeWithState(undefined, (now, input: In, state: Step<Out, In> | undefined) =>
    Effect.flatMap(state ? Effect.succeed(state) : acquire, (step) =>
      Pull.matchEffect(step(now, original(input)), {
        onSuccess: ([output, delay]) => {
          const interval = ScheduleInterval.after(Math.min(now + Duration.toMillis(delay), LATEST))
          return stepResult(step, output, ScheduleDecision.continueWith(interval))
        },
        onDone: (output) => stepResult(step, output, ScheduleDecision.done),
        // Effect 3 would take an observer's failure for the end of the schedule, and drop it.
        onFailure: (cause) => Effect.failCause(Cause.flatMap(cause, Cause.die))
      })
    )
  )
  // Every driver and combinator of Effect 3 reads the initial state as soon as it is given a schedule.
  return Object.defineProperties(schedule, {
    initial: { enumerable: false, get: () => refuseBudget(schedule as object) },
    [AcquireId]: { value: acquire }
  })
}

/** A policy inside a stock schedule is acquired in the first step, so that step has the services of the acquisition. */
const stepsOf = <Out, In>(schedule: Schedule3.Schedule<Out, In>): Effect.Effect<Step<Out, In>> =>
  Effect.map(Effect.context<never>(), (services) => {
    let [state, first] = [schedule.initial, true]
    return (now, input) => {
      const step = Effect.suspend(() => schedule.step(now, input, state))
      const informed = first
        ? Effect.mapInputContext(step, (own: Context.Context<never>) => Context.merge(services, own))
        : step
      return Effect.flatMap(informed, ([next, output, decision]) => {
        ;[state, first] = [next, false]
        if (ScheduleDecision.isDone(decision)) return Pull.done(output)
        const delay = Duration.millis(ScheduleIntervals.start(decision.intervals) - now)
        return Effect.succeed<[Out, Duration.Duration]>([output, delay])
      })
    }
  })

export const toStep = <Out, In>(schedule: Schedule<Out, In, unknown, unknown>): Effect.Effect<Step<Out, In>> =>
  (schedule as { [AcquireId]?: Effect.Effect<Step<Out, In>> })[AcquireId] ?? stepsOf(schedule as Schedule<Out, In>)

export interface Metadata {
  readonly input: unknown
  readonly output: unknown
  readonly attempt: number
  readonly start: number
  readonly now: number
  readonly elapsed: number
  readonly elapsedSincePrevious: number
  readonly duration: Duration.Duration
}

const metadataOf = (native: Schedule3.IterationMetadata): Metadata => ({
  input: original(native.input),
  output: native.output,
  attempt: native.recurrence,
  start: native.start,
  now: native.now,
  elapsed: Duration.toMillis(native.elapsed),
  elapsedSincePrevious: Duration.toMillis(native.elapsedSincePrevious),
  duration: Duration.zero
})

export const nativeMetadata = (metadata: Metadata): Schedule3.IterationMetadata => ({
  input: metadata.input,
  output: metadata.output,
  recurrence: metadata.attempt,
  start: metadata.start,
  now: metadata.now,
  elapsed: Duration.millis(metadata.elapsed),
  elapsedSincePrevious: Duration.millis(metadata.elapsedSincePrevious)
})

/** Kept where Effect 3 keeps its own, so that each sees the other's attempts. */
export const CurrentMetadata: Reference<Metadata> = /* @__PURE__ */ referenceTo({
  defaultValue: () => metadataOf(Schedule3.CurrentIterationMetadata.defaultValue()),
  read: (fiber) => metadataOf(Context.get(fiber.currentContext, Schedule3.CurrentIterationMetadata)),
  provide: (effect, metadata) =>
    Effect.provideService(effect, Schedule3.CurrentIterationMetadata, nativeMetadata(metadata))
})
