/** What all of our own drivers share: the clock, the deadline, the history, and the error at the end. */
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type * as Schedule from "effect/Schedule"
import { RetryExhausted } from "../../errors.ts"
import type { Soon } from "../decision/pending.ts"
import { after, isPending } from "../decision/pending.ts"
import type { RandomSource, FailedAttempt, Offer, Plan, Reason, Watcher } from "../decision/plan.ts"
import { union, watchersOf, watchersOfOffer } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import { unmark } from "../markers.ts"
import type { AnyFiber } from "../policy/callStart.ts"
import { CallStart } from "../policy/callStart.ts"
import { measured, monotonicMillis } from "../policy/clock.ts"
import { notifyStart, giveUp, commitRetry } from "../policy/commitRetry.ts"
import { statusOf } from "../policy/schedule.ts"
import { whenKnown } from "../policy/soon.ts"
import { Deadline } from "./current.ts"

const FIRST_KEPT = 10
const MOST_KEPT = 100

/** An attempt that starts on the deadline would be interrupted at once, so the wait must end before it. */
const before =
  (deadline: number, { elapsed, monotonic }: FailedAttempt) =>
  (offer: Offer | Reason): Offer | Reason => {
    if (typeof offer === "string") return offer
    const left = deadline - monotonic
    offer.longestWait = Math.min(offer.longestWait, left)
    offer.latest = Math.min(offer.latest, elapsed + left)
    return Math.max(offer.delay, offer.hint) < left ? offer : "Time"
  }

/** All that a call costs until something fails. */
export const begin = (plan: Plan, clock: Clock, fiber?: AnyFiber): CallStart => {
  const start = new CallStart(clock, fiber)
  notifyStart(plan, start)
  return start
}

export class Call {
  readonly #run: Run
  readonly #start: CallStart
  readonly #random: RandomSource
  /** The start, on the monotonic clock. */
  readonly origin: number
  readonly deadline: number
  #attempt = 0
  /** When the running attempt began. */
  #resumed: number
  #held = 0
  /** The wall clock at the start. It is read once, so that a later jump changes nothing. */
  #wall: number | undefined
  #made: unknown
  #history: Array<{ attempt: number; error: unknown; elapsed: number }> | undefined
  #metadata: Schedule.Metadata | undefined
  #ended: Reason | undefined
  /** The watchers that were told of a retry, and want to hear if the call then succeeds. */
  #awaitingRecovery: ReadonlyArray<Watcher> = []

  constructor(plan: Plan, fiber: AnyFiber, timeLimit: number, start = begin(plan, fiber.getRef(Clock), fiber)) {
    this.#run = new Run(plan)
    this.#start = start
    this.#random = fiber.getRef(Random)
    this.#resumed = this.origin = start.monotonic
    // A deadline that has passed belongs to a run that is over, which this fiber has outlived.
    const inherited = fiber.getRef(Deadline)
    this.deadline = Math.min(this.origin + timeLimit, inherited < this.origin ? Infinity : inherited)
  }

  get clock(): Clock {
    return this.#start.clock
  }

  /** The attempts that have begun. */
  get attempt(): number {
    return this.#attempt
  }

  get hasFailed(): boolean {
    return this.#history !== undefined
  }

  get lastError(): unknown {
    return this.#history?.at(-1)!.error
  }

  /** Another attempt begins: when its wait was due to end, unless the driver knows that it is later. */
  began(monotonic = this.#resumed): void {
    this.#attempt++
    this.#resumed = monotonic
  }

  /** The running attempt was held at a gate. Time limits leave that out, so that a long queue ends no call. */
  held(millis: number): void {
    this.#held += millis
    this.#resumed += millis
  }

  /** Marks an error as one of our own making, which guards do not judge. */
  own<E extends object>(error: E): E {
    return (this.#made = error)
  }

  /** An error, with all that is known now. */
  failure(error: unknown): FailedAttempt {
    const monotonic = monotonicMillis(this.clock)
    const elapsed = monotonic - this.origin
    return {
      error,
      own: error !== undefined && error === this.#made,
      attempt: this.#attempt,
      elapsed: elapsed - this.#held,
      held: this.#held,
      ran: monotonic - this.#resumed,
      now: (this.#wall ??= this.clock.currentTimeMillisUnsafe() - elapsed) + elapsed,
      monotonic,
      random: this.#random,
      start: this.#start
    }
  }

  record({ error, monotonic }: FailedAttempt, attempt = this.#attempt): void {
    const entry = { attempt, error, elapsed: monotonic - this.origin }
    if (!this.#history) this.#history = [entry]
    else if (this.#history.push(entry) > MOST_KEPT) this.#history.splice(FIRST_KEPT, 1)
  }

  /** Looks ahead: what the policy and the deadline say of a failure. */
  consider(failure: FailedAttempt): Soon<Offer | Reason> {
    const decision = this.#run.consider(failure)
    return this.deadline === Infinity ? decision : after(decision, before(this.deadline, failure))
  }

  /** Commits to a decision. Gives what `Effect.retry` would tell the retry, or the reason why there is none. */
  commit(failure: FailedAttempt, decision: Soon<Offer | Reason>): Soon<Schedule.Metadata | Reason> {
    const { plan } = this.#run
    const outcome = after(decision, (offer) => {
      if (typeof offer !== "string" && watchersOf(plan).some(({ onRecovery }) => onRecovery)) {
        this.#awaitingRecovery = union(this.#awaitingRecovery, watchersOfOffer(plan, offer))
      }
      return commitRetry(this.#run, failure, offer)
    })
    return isPending(outcome) ? outcome.chain(this.#note.bind(this, failure)) : this.#note(failure, outcome)
  }

  #note(failure: FailedAttempt, outcome: number | Reason): Schedule.Metadata | Reason {
    if (typeof outcome === "string") return outcome
    const { attempt, error, now, own } = failure
    const output = statusOf(failure, outcome)
    // The clock of that metadata starts at the first failure.
    const start = this.#metadata?.start ?? now
    this.#resumed = failure.monotonic + outcome
    return (this.#metadata = {
      // An attempt that a hedge finds slow has not failed.
      input: own ? this.lastError : error,
      attempt,
      start,
      now,
      elapsed: now - start,
      elapsedSincePrevious: now - (this.#metadata?.now ?? now),
      output,
      duration: output.delay
    })
  }

  /** Whether a success would have to be reported with `recovered`. */
  get awaitsRecovery(): boolean {
    return this.#awaitingRecovery.length > 0
  }

  /** Tells the watchers that a retry has succeeded. */
  recovered(): Effect.Effect<void> {
    return Effect.forEach(this.#awaitingRecovery, ({ onRecovery }) => onRecovery?.() ?? Effect.void, { discard: true })
  }

  /**
   * Tells the observers, and fails as the call should, or as `instead` says. A call that is cut off while its observers
   * are being told keeps its first reason, and they are not told again.
   */
  giveUp(
    reason: Reason,
    decided?: FailedAttempt,
    instead?: (lastError: unknown) => Effect.Effect<any, unknown>
  ): Effect.Effect<never, unknown> {
    const failure = { ...this.failure(this.lastError), replies: decided?.replies }
    const told = this.#ended !== undefined
    const final = (this.#ended ??= reason)
    const ending = () =>
      (instead?.(failure.error) as Effect.Effect<never> | undefined) ?? Effect.fail(this.#errorFor(final, failure))
    return told ? ending() : whenKnown(giveUp(this.#run.plan, failure, final), ending)
  }

  #errorFor(reason: Reason, { attempt, error, monotonic }: FailedAttempt): unknown {
    const cause = unmark(error)
    if (reason === "Fatal") return cause
    const history = this.#history!.map((entry) => ({
      attempt: entry.attempt,
      error: unmark(entry.error),
      elapsed: measured(entry.elapsed)
    }))
    return new RetryExhausted({ reason, attempts: attempt, elapsed: measured(monotonic - this.origin), cause, history })
  }
}
