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
import type { AnyFiber } from "./session.ts"
import { begin, Session } from "./session.ts"

/** What the caller says of an attempt: its error, or nothing when the result was merely not good enough. */
export type Report = readonly [error?: unknown]

interface Ahead {
  readonly report: Report
  readonly run: Run
  readonly answer: Answer
}

export type Paced = <A, E>(use: (pacing: Pacing) => Effect.Effect<A, E>) => Effect.Effect<A, E>

export class Cursor extends Session {
  private readonly paced: Paced
  /** The answer that `hasNext` looked at. The next step keeps its word. */
  private ahead: Ahead | undefined
  private ended: { readonly failure: unknown } | undefined

  constructor(policy: Compiled, fiber: AnyFiber, timeLimit: number, paced: Paced) {
    super(policy, fiber, begin(policy, fiber), timeLimit)
    this.paced = paced
  }

  get current(): Attempt {
    return attemptOf(this.attempt, this.lastError, this.deadline, this.clock)
  }

  private look(report: Report, pacing: Pacing): Effect.Effect<Ahead> {
    return Effect.withFiber((fiber) => {
      const { ahead } = this
      if (ahead?.report.length === report.length && Object.is(ahead.report[0], report[0])) return Effect.succeed(ahead)
      const run = this.present()
      const guarded = report.length > 0
      const error = guarded ? report[0] : new NotReadyError({ value: undefined })
      return whenAnswered(unlessStopped(this.ask(run, error, guarded, fiber), pacing), (answer) =>
        Effect.succeed((this.ahead = { report, run, answer }))
      )
    })
  }

  /** Gives what is left of the wait, which began when the answer was made. */
  private take({ answer, run }: Ahead): Effect.Effect<Duration.Duration, unknown> {
    const late = Math.floor(ticksOf(this.clock) - run.ticks)
    this.ahead = undefined
    this.record(run, this.attempt, run.error)
    return settle(this.policy, run, answer, {
      proceed: (_, outcome) => {
        if (typeof outcome === "number") return Effect.succeed(Duration.millis(Math.max(0, outcome - late)))
        this.ended = { failure: this.failure(run, outcome) }
        return Effect.fail(this.ended.failure)
      }
    })
  }

  private step(
    report: Report,
    wait: (pacing: Pacing, delay: Duration.Duration) => Effect.Effect<boolean>
  ): Effect.Effect<Duration.Duration, unknown> {
    return this.paced(
      Effect.fnUntraced({ self: this }, function* (this: Cursor, pacing: Pacing) {
        if (this.ended) return yield* Effect.fail(this.ended.failure)
        const delay = yield* this.take(yield* this.look(report, pacing))
        if (!(yield* wait(pacing, delay))) {
          return yield* Effect.tapError(this.abandon("Stopped"), (failure) =>
            Effect.sync(() => (this.ended = { failure }))
          )
        }
        this.attempt++
        return delay
      })
    )
  }

  next(report: Report): Effect.Effect<Duration.Duration, unknown> {
    return this.step(report, () => Effect.succeed(true))
  }

  retry(report: Report): Effect.Effect<void, unknown> {
    return Effect.asVoid(this.step(report, (pacing, delay) => pacing.wait(delay)))
  }

  hasNext(report: Report): Effect.Effect<boolean, unknown> {
    return this.paced((pacing) =>
      this.ended
        ? Effect.succeed(false)
        : Effect.flatMap(this.look(report, pacing), (ahead) =>
            typeof ahead.answer !== "string"
              ? Effect.succeed(true)
              : // The caller will stop here, so this is the moment for `onGiveUp`. Only its own errors get through.
                Effect.catch(Effect.as(this.take(ahead), false), (error) =>
                  this.ended ? Effect.succeed(false) : Effect.fail(error)
                )
          )
    )
  }
}
