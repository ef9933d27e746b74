/** A call that its caller moves on by hand. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Metadata } from "effect/Schedule"
import { NotReadyError } from "../../errors.ts"
import { recorderOn } from "../contract.ts"
import type { FailedAttempt, Plan, Reason } from "../decision/plan.ts"
import type { AnyFiber } from "../policy/callStart.ts"
import type { CallSettings } from "./call.ts"
import { Call } from "./call.ts"
import type { Attempt } from "./current.ts"
import { attemptOf } from "./current.ts"
import type { Stop } from "./stop.ts"

/** What the caller says of an attempt: its error, or nothing when the result was merely not good enough. */
export type Report = readonly [error?: unknown]

/** Runs one step of the loop, with whatever may stop it. */
export type Stoppable = <A, E>(step: (stop?: Stop) => Effect.Effect<A, E>) => Effect.Effect<A, E>

export const unstoppable: Stoppable = (step) => Effect.suspend(() => step())

export class ManualCall extends Call {
  readonly #stoppable: Stoppable
  /** One object for the whole call, so that a stock schedule can tell that it is being asked the same thing again. */
  #notReady: NotReadyError<undefined> | undefined
  /** The failure that was last looked at, so that guards are not asked about it again. */
  #seen: FailedAttempt | undefined
  /** Tells the test kit how the running attempt ended. */
  #recordEnd: ((exit: Exit.Exit<unknown, unknown>) => void) | undefined
  /** How the call failed, which every later step repeats. */
  #ended: Effect.Effect<never, unknown> | undefined

  constructor(plan: Plan, fiber: AnyFiber, settings: CallSettings, stoppable: Stoppable = unstoppable) {
    super(plan, fiber, settings)
    this.#stoppable = stoppable
    this.beginAttempt()
  }

  override beginAttempt(): void {
    super.beginAttempt()
    this.#recordEnd = recorderOn(this.clock)?.begin()
  }

  get current(): Attempt {
    return attemptOf(this.attempt, this.lastError, this.deadline - this.now())
  }

  #failureIn(report: Report): FailedAttempt {
    const seen = this.#seen
    const error = report.length > 0 ? report[0] : (this.#notReady ??= this.own(new NotReadyError({ value: undefined })))
    const replies = seen?.attempt === this.attempt && Object.is(seen.error, error) ? seen.replies : new Map()
    this.#seen = { ...this.failure(error), replies }
    return this.#seen
  }

  #endAttempt(report: Report): FailedAttempt {
    const failure = this.#failureIn(report)
    this.#recordEnd?.(Exit.fail(failure.error))
    return failure
  }

  #end(reason: Reason): Effect.Effect<never, unknown> {
    return Effect.catch(this.giveUp(reason, this.#seen), (error) => (this.#ended = Effect.fail(error)))
  }

  #step(report: Report, callerWaits: boolean): Effect.Effect<Metadata, unknown> {
    return this.#stoppable((stop) => {
      if (this.#ended) return this.#ended
      const step = Effect.gen(() => this.decideAndWait(this.#endAttempt(report), { stop, callerWaits }))
      return Effect.flatMap(step, (outcome) => {
        if (typeof outcome === "string") return this.#end(outcome)
        this.beginAttempt()
        return Effect.succeed(outcome)
      })
    })
  }

  next(report: Report): Effect.Effect<Duration.Duration, unknown> {
    return Effect.map(this.#step(report, true), ({ duration }) => duration)
  }

  retry(report: Report): Effect.Effect<Metadata, unknown> {
    return this.#step(report, false)
  }

  /** Ends the call with an error that must not be retried, whatever the policy would say. */
  refuse(report: Report): Effect.Effect<never, unknown> {
    this.record(this.#endAttempt(report))
    return this.#end("Fatal")
  }

  hasNext(report: Report): Effect.Effect<boolean> {
    return this.#stoppable((stop) => {
      if (this.#ended) return Effect.succeed(false)
      const considered = Effect.gen(() => this.consider(this.#failureIn(report), stop))
      return Effect.map(considered, (decision) => typeof decision !== "string")
    })
  }
}
