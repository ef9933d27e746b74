/** What every way of retrying shares: the clock, the deadline, the history, and the error at the end. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { Random } from "effect/Random"
import type * as Schedule from "effect/Schedule"
import { RetryExhausted } from "../../errors.ts"
import type { Answer, Later, Reason } from "../decision/plan.ts"
import { after } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import { measured, ticksOf, toTicks } from "../policy/clock.ts"
import type { Compiled } from "../policy/schedule.ts"
import { statusOf } from "../policy/schedule.ts"
import { giveUp } from "../policy/watchers.ts"
import { Deadline } from "./current.ts"

export type AnyFiber = Fiber<unknown, unknown>

const FIRST_KEPT = 10
const MOST_KEPT = 100

/** An attempt that starts on the deadline would be interrupted at once, so the wait must end before it. */
const before = (left: number) => (answer: Answer) => {
  if (typeof answer === "string") return answer
  answer.room = Math.min(answer.room, left)
  return Math.max(answer.delay, answer.hint) < left ? answer : "Time"
}

/** Tells the budgets that a call begins, and gives its start on the monotonic clock. */
export const begin = ({ watchers }: Compiled, fiber: AnyFiber): bigint => {
  for (const watcher of watchers) watcher.started?.()
  return fiber.getRef(Clock).monotonicTimeNanosUnsafe()
}

export class Session {
  readonly policy: Compiled
  readonly clock: Clock
  readonly start: number
  readonly deadline: number
  attempt = 1
  lastError: unknown = undefined
  /** Both are made at the first failure. */
  private state: Run | undefined = undefined
  private history: Array<{ attempt: number; error: unknown; elapsed: number }> | undefined = undefined
  /** When the running attempt began, where that is not simply the end of the policy's delay. */
  protected resumed: number | undefined = undefined
  private meta: Schedule.Metadata | undefined = undefined

  constructor(policy: Compiled, fiber: AnyFiber, start: bigint, timeLimit: number) {
    this.policy = policy
    this.clock = fiber.getRef(Clock)
    this.start = toTicks(start)
    // A deadline that has passed belongs to a run that is over, which this fiber has outlived.
    const inherited = fiber.getRef(Deadline)
    this.deadline = Math.min(this.start + timeLimit, inherited < this.start ? Infinity : inherited)
  }

  /** The policy's state, brought up to the present. */
  present(): Run {
    const ticks = ticksOf(this.clock)
    this.state ??= new Run(this.policy.plan, this.clock.currentTimeMillisUnsafe() - (ticks - this.start), this.start)
    this.state.advance(ticks)
    if (this.resumed !== undefined) this.state.ran = ticks - this.resumed
    return this.state
  }

  /** What the policy says of an error. Nothing counts until the answer is settled. */
  ask(run: Run, error: unknown, guarded: boolean, fiber: AnyFiber): Answer | Later {
    const answer = run.decide(error, guarded, fiber.getRef(Random))
    return this.deadline === Infinity ? answer : after(answer, before(this.deadline - run.ticks))
  }

  record(run: Run, attempt: number, error: unknown): void {
    this.lastError = error
    const entry = { attempt, error, elapsed: run.elapsed }
    if (!this.history) this.history = [entry]
    else if (this.history.push(entry) > MOST_KEPT) this.history.splice(FIRST_KEPT, 1)
  }

  /** What `Effect.retry` would tell the retry that has just been granted. Its clock starts at the first failure. */
  metadata(run: Run, delay: number): Schedule.Metadata {
    const { now } = run
    const output = statusOf(run, delay)
    const { now: previous, start } = this.meta ?? { now, start: now }
    return (this.meta = {
      input: this.lastError,
      attempt: run.retries,
      start,
      now,
      elapsed: now - start,
      elapsedSincePrevious: now - previous,
      output,
      duration: output.delay
    })
  }

  get hasFailed(): boolean {
    return this.history !== undefined
  }

  /** The error that the run ends with. */
  failure(run: Run, reason: Reason): unknown {
    const cause = unmark(this.lastError)
    if (reason === "Fatal") return cause
    const history = this.history!.map(({ attempt, elapsed, error }) => ({
      attempt,
      error: unmark(error),
      elapsed: measured(elapsed)
    }))
    return new RetryExhausted({ reason, attempts: this.attempt, elapsed: measured(run.elapsed), cause, history })
  }

  /** Ends the run at a moment that is not a decision of the policy's, and tells its observers. */
  abandon(reason: Reason): Effect.Effect<never, unknown> {
    const run = this.present()
    run.error = this.lastError
    const failure = this.failure(run, reason)
    return Effect.flatMap(giveUp(run, reason, this.attempt), () => Effect.fail(failure))
  }
}
