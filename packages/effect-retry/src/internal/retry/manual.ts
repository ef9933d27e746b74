/** A call that its caller moves on by hand. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Metadata } from "effect/Schedule"
import { NotReadyError } from "../../errors.ts"
import type { Probe, Probed } from "../contract.ts"
import { ProbeId } from "../contract.ts"
import { after } from "../decision/pending.ts"
import type { FailedAttempt, Plan, Reason } from "../decision/plan.ts"
import { monotonicMillis } from "../policy/clock.ts"
import { toEffect, whenKnown } from "../policy/soon.ts"
import type { AnyFiber } from "../policy/callStart.ts"
import { Call } from "./call.ts"
import type { Attempt } from "./current.ts"
import { attemptOf } from "./current.ts"
import type { Stop } from "./stop.ts"
import { unlessStopped } from "./stop.ts"

/** What the caller says of an attempt: its error, or nothing when the result was merely not good enough. */
export type Report = readonly [error?: unknown]

/** Runs one step of the loop, with whatever may stop it. */
export type Stoppable = <A, E>(step: (stop?: Stop) => Effect.Effect<A, E>) => Effect.Effect<A, E>

export const unstoppable: Stoppable = (step) => Effect.suspend(() => step())

export class ManualCall extends Call {
  readonly #stoppable: Stoppable
  /** One object for the whole call, so that a stock schedule can tell that it is being asked the same thing again. */
  #notReady: NotReadyError<undefined> | undefined
  /** What `hasNext` last looked at, so that guards are not asked about it again. */
  #seen: FailedAttempt | undefined
  #tellProbe: ReturnType<Probe["begin"]> | undefined
  #ended: Effect.Effect<never, unknown> | undefined

  constructor(plan: Plan, fiber: AnyFiber, timeLimit: number, stoppable: Stoppable = unstoppable) {
    super(plan, fiber, timeLimit)
    this.#stoppable = stoppable
    this.began()
  }

  override began(monotonic?: number): void {
    super.began(monotonic)
    this.#tellProbe = (this.clock as Probed)[ProbeId]?.begin()
  }

  get current(): Attempt {
    return attemptOf(this.attempt, this.lastError, this.deadline, this.clock)
  }

  #failureIn(report: Report): FailedAttempt {
    const seen = this.#seen
    const error = report.length > 0 ? report[0] : (this.#notReady ??= this.own(new NotReadyError({ value: undefined })))
    const replies = seen?.attempt === this.attempt && Object.is(seen.error, error) ? seen.replies : new Map()
    return (this.#seen = { ...this.failure(error), replies })
  }

  #report(report: Report): FailedAttempt {
    const failure = this.#failureIn(report)
    this.record(failure)
    this.#tellProbe?.(Exit.fail(failure.error))
    return failure
  }

  #end(reason: Reason): Effect.Effect<never, unknown> {
    return Effect.catch(this.giveUp(reason, this.#seen), (error) => (this.#ended = Effect.fail(error)))
  }

  #step(report: Report, sleeps: boolean): Effect.Effect<Metadata, unknown> {
    return this.#stoppable((stop) => {
      if (this.#ended) return this.#ended
      const failure = this.#report(report)
      const decided = this.commit(failure, unlessStopped(this.consider(failure), stop))
      return whenKnown(decided, (outcome) => {
        if (typeof outcome === "string") return this.#end(outcome)
        const { duration } = outcome
        const wait: Effect.Effect<unknown> = sleeps ? (stop?.wait(duration) ?? Effect.sleep(duration)) : Effect.void
        return Effect.flatMap(wait, (goOn) => {
          if (goOn === false) return this.#end("Stopped")
          // A caller with a timer of its own has the wait still to come.
          this.began(Math.max(monotonicMillis(this.clock), failure.monotonic + Duration.toMillis(duration)))
          return Effect.succeed(outcome)
        })
      })
    })
  }

  next(report: Report): Effect.Effect<Duration.Duration, unknown> {
    return Effect.map(this.#step(report, false), ({ duration }) => duration)
  }

  retry(report: Report): Effect.Effect<Metadata, unknown> {
    return this.#step(report, true)
  }

  /** Ends the call with an error that must not be retried, whatever the policy would say. */
  refuse(report: Report): Effect.Effect<never, unknown> {
    this.#report(report)
    return this.#end("Fatal")
  }

  hasNext(report: Report): Effect.Effect<boolean> {
    return this.#stoppable((stop) =>
      toEffect(
        !this.#ended &&
          after(unlessStopped(this.consider(this.#failureIn(report)), stop), (decision) => typeof decision !== "string")
      )
    )
  }
}
