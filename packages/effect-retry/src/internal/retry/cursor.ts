/** A run that its caller moves on by hand. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { NotReadyError } from "../../errors.ts"
import type { Answer } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { ticksOf } from "../policy/clock.ts"
import { whenAnswered } from "../policy/pending.ts"
import type { Compiled } from "../policy/schedule.ts"
import { settle } from "../policy/schedule.ts"
import type { Attempt } from "./current.ts"
import { attemptOf } from "./current.ts"
import type { Pacing } from "./pacing.ts"
import { unlessStopped } from "./pacing.ts"
import type { AnyFiber } from "./call.ts"
import { begin, Session } from "./call.ts"

/** What the caller says of an attempt: its error, or nothing when the result was merely not good enough. */
export type Report = readonly [error?: unknown]

export type Paced = <A, E>(use: (pacing: Pacing) => Effect.Effect<A, E>) => Effect.Effect<A, E>

export class Cursor extends Session {
  private readonly paced: Paced
  /** One object for the whole run, so that a stock schedule can tell that it is being asked the same thing again. */
  private notReady: NotReadyError<undefined> | undefined
  private ended: { readonly failure: unknown } | undefined

  constructor(policy: Compiled, fiber: AnyFiber, timeLimit: number, paced: Paced) {
    super(policy, fiber, begin(policy, fiber), timeLimit)
    this.paced = paced
    this.resumed = this.start
  }

  get current(): Attempt {
    return attemptOf(this.attempt, this.lastError, this.deadline, this.clock)
  }

  private look(run: Run, report: Report, pacing: Pacing): Effect.Effect<Answer> {
    return Effect.withFiber((fiber) => {
      const guarded = report.length > 0
      const error = guarded ? report[0] : (this.notReady ??= new NotReadyError({ value: undefined }))
      return whenAnswered(unlessStopped(this.ask(run, error, guarded, fiber), pacing), Effect.succeed)
    })
  }

  private take(run: Run, answer: Answer): Effect.Effect<Duration.Duration, unknown> {
    this.record(run, this.attempt, run.error)
    return settle(this.policy, run, answer, {
      proceed: (_, outcome) => {
        if (typeof outcome === "number") return Effect.succeed(Duration.millis(outcome))
        this.ended = { failure: this.failure(run, outcome) }
        return Effect.fail(this.ended.failure)
      }
    })
  }

  private step(
    report: Report,
    wait: (pacing: Pacing, delay: Duration.Duration) => Effect.Effect<boolean>
  ): Effect.Effect<Duration.Duration, unknown> {
    return this.paced((pacing) => {
      if (this.ended) return Effect.fail(this.ended.failure)
      const run = this.present()
      return this.look(run, report, pacing).pipe(
        Effect.flatMap((answer) => this.take(run, answer)),
        Effect.tap((delay) =>
          Effect.flatMap(wait(pacing, delay), (goOn) => (goOn ? this.resume(run, delay) : this.stop()))
        )
      )
    })
  }

  private resume(run: Run, delay: Duration.Duration): Effect.Effect<void> {
    this.attempt++
    // A caller with a timer of its own has the wait still to come.
    this.resumed = Math.max(ticksOf(this.clock), run.ticks + Duration.toMillis(delay))
    return Effect.void
  }

  private stop(): Effect.Effect<never, unknown> {
    return Effect.tapError(this.abandon("Stopped"), (failure) => Effect.sync(() => (this.ended = { failure })))
  }

  next(report: Report): Effect.Effect<Duration.Duration, unknown> {
    return this.step(report, () => Effect.succeed(true))
  }

  retry(report: Report): Effect.Effect<void, unknown> {
    return Effect.asVoid(this.step(report, (pacing, delay) => pacing.wait(delay)))
  }

  hasNext(report: Report): Effect.Effect<boolean> {
    return this.paced((pacing) =>
      this.ended
        ? Effect.succeed(false)
        : Effect.map(this.look(this.present(), report, pacing), (answer) => typeof answer !== "string")
    )
  }
}
