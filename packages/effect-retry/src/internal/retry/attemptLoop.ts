/** The loop behind `Retry.run`. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import * as Schedule from "effect/Schedule"
import { NotReadyError } from "../../errors.ts"
import type { Reason } from "../decision/plan.ts"
import type { Run } from "../decision/run.ts"
import { ticksOf } from "../policy/clock.ts"
import type { Compiled } from "../policy/schedule.ts"
import { settle } from "../policy/schedule.ts"
import { showMillis } from "../text.ts"
import { asFirstAttempt, Deadline } from "./current.ts"
import type { Pacing } from "./pacing.ts"
import { unlessStopped, withStop } from "./pacing.ts"
import type { AnyFiber } from "./call.ts"
import { begin, Session } from "./call.ts"

type Task = Effect.Effect<unknown, unknown>

export interface Settings {
  readonly attemptTimeout: number
  readonly deadline: number
  readonly until: ((value: unknown) => boolean) | undefined
  readonly stop: Effect.Effect<unknown> | undefined
}

/** A failure of our own making. Guards do not judge it. */
class Own {
  readonly error: unknown
  constructor(error: unknown) {
    this.error = error
  }
}

const timedOut = (what: string, millis: number) =>
  new Cause.TimeoutError(`${what} took more than ${showMillis(millis)}`)

class Runner extends Session {
  private readonly task: Task
  private readonly fiber: AnyFiber
  private readonly pacing: Pacing | undefined

  constructor(task: Task, policy: Compiled, fiber: AnyFiber, start: bigint, timeLimit: number, pacing?: Pacing) {
    super(policy, fiber, start, timeLimit)
    this.task = task
    this.fiber = fiber
    this.pacing = pacing
  }

  readonly failed = (failure: unknown): Task => {
    const guarded = !(failure instanceof Own)
    const error = guarded ? failure : failure.error
    const run = this.present()
    this.record(run, this.attempt, error)
    const answer = this.ask(run, error, guarded, this.fiber)
    return settle(this.policy, run, this.pacing ? unlessStopped(answer, this.pacing) : answer, this)
  }

  proceed(run: Run, outcome: number | Reason): Task {
    if (typeof outcome === "string") return Effect.fail(this.failure(run, outcome))
    const meta = this.metadata(run, outcome)
    const wait: Effect.Effect<boolean | void> = this.pacing?.wait(meta.duration) ?? this.clock.sleep(meta.duration)
    return Effect.flatMap(wait, (goOn) => {
      if (goOn === false) return this.abandon("Stopped")
      this.attempt++
      if (this.pacing) this.resumed = ticksOf(this.clock)
      return Effect.catch(Effect.provideService(this.task, Schedule.CurrentMetadata, meta), this.failed)
    })
  }

  expire(timeLimit: number): Task {
    const run = this.present()
    // The deadline came during `onGiveUp`, and does not change how the run ended.
    if (run.ended) return Effect.fail(this.failure(run, run.ended))
    if (!this.hasFailed) this.record(run, this.attempt, timedOut("The run", timeLimit))
    return this.abandon("Time")
  }
}

/**
 * A run with no deadline of its own. Nearly every call succeeds at once, so this is one small object that is its own
 * effect, and all else waits for a failure.
 */
const LazyRun = /* @__PURE__ */ (() => {
  interface LazyRun extends Task {
    task: Task
    policy: Compiled
    pacing: Pacing | undefined
  }
  function LazyRun(this: LazyRun, task: Task, policy: Compiled, pacing: Pacing | undefined) {
    this.task = task
    this.policy = policy
    this.pacing = pacing
  }
  LazyRun.prototype = Effectable.Prototype<LazyRun>({
    label: "Retry.run",
    evaluate(fiber) {
      const start = begin(this.policy, fiber)
      // `Effect.catch` decides what is recoverable, but costs more to set up than `catchCause`.
      return Effect.catchCause(asFirstAttempt(this.task, fiber), (cause) =>
        Effect.catch(
          Effect.failCause(cause),
          new Runner(this.task, this.policy, fiber, start, Infinity, this.pacing).failed
        )
      )
    }
  })
  return LazyRun as unknown as new (task: Task, policy: Compiled, pacing: Pacing | undefined) => Task
})()

export const runPlain = (task: Task, policy: Compiled, pacing?: Pacing): Task => new LazyRun(task, policy, pacing)

const runWithin = (task: Task, policy: Compiled, timeLimit: number, pacing: Pacing | undefined): Task =>
  timeLimit === Infinity
    ? runPlain(task, policy, pacing)
    : Effect.withFiber((fiber) => {
        const runner = new Runner(task, policy, fiber, begin(policy, fiber), timeLimit, pacing)
        return Effect.catch(asFirstAttempt(task, fiber), runner.failed).pipe(
          Effect.provideService(Deadline, runner.deadline),
          Effect.timeoutOrElse({ duration: timeLimit, orElse: () => runner.expire(timeLimit) })
        )
      })

const attemptOf = (task: Task, { attemptTimeout, until }: Settings): Task => {
  const timed =
    attemptTimeout === Infinity
      ? task
      : Effect.timeoutOrElse(task, {
          duration: attemptTimeout,
          orElse: () => Effect.fail(new Own(timedOut("The attempt", attemptTimeout)))
        })
  return until
    ? Effect.flatMap(timed, (value) =>
        until(value) ? Effect.succeed(value) : Effect.fail(new Own(new NotReadyError({ value })))
      )
    : timed
}

export const runWith = (task: Task, policy: Compiled, settings: Settings, pacing?: Pacing): Task => {
  const attempt = attemptOf(task, settings)
  return settings.stop
    ? withStop(settings.stop, (stopping) => runWithin(attempt, policy, settings.deadline, stopping))
    : runWithin(attempt, policy, settings.deadline, pacing)
}
