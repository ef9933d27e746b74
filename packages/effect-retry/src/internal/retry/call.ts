/** What all of our own drivers share: the time, the history, the step from a failure to a retry, and the error at the end. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { Random } from "effect/Random"
import type { Metadata } from "effect/Schedule"
import { RetryExhausted } from "../../errors.ts"
import type { Decision, FailedAttempt, Plan, RandomSource, Reason, Watcher } from "../decision/plan.ts"
import { union, watchersOf, watchersOfOffer } from "../decision/plan.ts"
import { Run } from "../decision/run.ts"
import type { Steps } from "../decision/steps.ts"
import { unmark } from "../markers.ts"
import type { AnyFiber } from "../policy/callStart.ts"
import { CallStart } from "../policy/callStart.ts"
import { hasMissed, measured, monotonicMillis } from "../policy/clock.ts"
import { commitRetry, notifyGiveUp, notifyStart } from "../policy/commitRetry.ts"
import { statusOf } from "../policy/stepper.ts"
import { Deadline } from "./current.ts"
import type { Stop } from "./stop.ts"

export type AnyEffect = Effect.Effect<unknown, unknown>

/** Holds each attempt of one call until it may start, and sees how it ends. */
export type Gate = (attempt: AnyEffect) => AnyEffect

export interface CallSettings {
  /** No wait ends later than this after the start. */
  readonly deadline?: number | undefined
  /** What a call that gives up ends with, in place of the fatal error or `RetryExhausted`. */
  readonly ending?: ((lastError: unknown) => AnyEffect) | undefined
}

export interface WaitSettings {
  readonly stop?: Stop | undefined
  /** Lets go of what a failed attempt left, as soon as a retry is certain. It may be run twice. */
  readonly discard?: Effect.Effect<unknown> | undefined
  /** The caller has a timer of its own, and makes the wait afterwards. */
  readonly callerWaits?: boolean | undefined
}

/** The history keeps the first attempts and the latest. */
const FIRST_KEPT = 10
const MOST_KEPT = 100

/** All that a call costs until something fails. */
export const startCall = (plan: Plan, clock: Clock, fiber?: AnyFiber): CallStart => {
  const start = new CallStart(clock, fiber)
  notifyStart(plan, start)
  return start
}

export class Call {
  readonly #run: Run
  readonly #start: CallStart
  readonly #random: RandomSource
  readonly #ending: CallSettings["ending"]
  /** The start and the deadline, on the monotonic clock. */
  readonly origin: number
  readonly deadline: number
  #attempt = 0
  /** When the running attempt began. */
  #attemptStart: number
  /** The time spent at a gate. */
  #held = 0
  /** How far the wall clock is ahead of the monotonic one. It is read once, so that a later jump changes nothing. */
  #wallOffset: number | undefined
  #hasMissedWait = false
  #ownError: unknown
  readonly #history: Array<{ attempt: number; error: unknown; elapsed: number }> = []
  #metadata: Metadata | undefined
  #reason: Reason | undefined
  /** The watchers that were told of a retry, and want to hear if the call then succeeds. */
  #awaitingRecovery: ReadonlyArray<Watcher> = []

  constructor(
    plan: Plan,
    fiber: AnyFiber,
    { deadline = Infinity, ending }: CallSettings = {},
    start = startCall(plan, fiber.getRef(Clock), fiber)
  ) {
    this.#run = new Run(plan)
    this.#start = start
    this.#random = fiber.getRef(Random)
    this.#ending = ending
    this.#attemptStart = this.origin = start.monotonic
    // A deadline that has passed belongs to a run that is over, which this fiber has outlived.
    const inherited = fiber.getRef(Deadline)
    this.deadline = Math.min(this.origin + deadline, inherited < this.origin ? Infinity : inherited)
  }

  get clock(): Clock {
    return this.#start.clock
  }

  /** The attempts that have begun. */
  get attempt(): number {
    return this.#attempt
  }

  get hasFailed(): boolean {
    return this.#history.length > 0
  }

  get lastError(): unknown {
    return this.#history.at(-1)?.error
  }

  /** The time on the monotonic clock, or, if that does not follow the timers, what it ought to show. */
  now(): number {
    const monotonic = monotonicMillis(this.clock)
    if (!this.#hasMissedWait) return monotonic
    return Math.max(monotonic, this.clock.currentTimeMillisUnsafe() - this.#wallOffset!)
  }

  beginAttempt(): void {
    this.#attempt++
  }

  /** Holds an attempt at a gate. Time limits leave that time out, so that a long queue ends no call. */
  behindGate(gate: Gate, attempt: AnyEffect): AnyEffect {
    const arrived = this.now()
    return gate(
      Effect.suspend(() => {
        this.#attemptStart = this.now()
        this.#held += this.#attemptStart - arrived
        return attempt
      })
    )
  }

  /** Marks an error as one of our own making, which guards do not judge. */
  own<E extends object>(error: E): E {
    this.#ownError = error
    return error
  }

  /** An error, with all that is known now. */
  failure(error: unknown): FailedAttempt {
    const monotonic = this.now()
    this.#wallOffset ??= this.clock.currentTimeMillisUnsafe() - monotonic
    return {
      error,
      own: error !== undefined && error === this.#ownError,
      attempt: this.#attempt,
      elapsed: monotonic - this.origin - this.#held,
      held: this.#held,
      ran: monotonic - this.#attemptStart,
      now: monotonic + this.#wallOffset,
      monotonic,
      random: this.#random,
      start: this.#start
    }
  }

  record({ error, monotonic }: FailedAttempt, attempt = this.#attempt): void {
    this.#history.push({ attempt, error, elapsed: monotonic - this.origin })
    if (this.#history.length > MOST_KEPT) this.#history.splice(FIRST_KEPT, 1)
  }

  /** Looks ahead: what the policy, the deadline and a stop say of a failure. A policy that gives up keeps its reason. */
  *consider(failure: FailedAttempt, stop?: Stop): Steps<Decision> {
    const offer = yield* this.#run.consider(failure)
    if (typeof offer === "string") return offer
    const left = this.deadline - failure.monotonic
    offer.longestWait = Math.min(offer.longestWait, left)
    offer.latest = Math.min(offer.latest, failure.elapsed + left)
    // An attempt that starts on the deadline would be interrupted at once, so the wait must end before it.
    if (Math.max(offer.delay, offer.hint) >= left) return "Time"
    return stop?.isStopped() ? "Stopped" : offer
  }

  /** Commits to a decision. Gives what `Effect.retry` would tell the retry, or the reason why there is none. */
  *commit(failure: FailedAttempt, decision: Decision): Steps<Metadata | Reason> {
    const wait = yield* commitRetry(this.#run, failure, decision)
    if (typeof wait === "string") return wait
    const watchers = typeof decision === "string" ? [] : watchersOfOffer(this.#run.plan, decision)
    if (watchers.some(({ onRecovery }) => onRecovery)) this.#awaitingRecovery = union(this.#awaitingRecovery, watchers)

    const { attempt, error, now, own } = failure
    const output = statusOf(failure, wait)
    // The clock of that metadata starts at the first failure.
    const start = this.#metadata?.start ?? now
    this.#metadata = {
      // An attempt that a hedge finds slow has not failed.
      input: own ? this.lastError : error,
      attempt,
      start,
      now,
      elapsed: now - start,
      elapsedSincePrevious: now - (this.#metadata?.now ?? now),
      output,
      duration: output.delay
    }
    return this.#metadata
  }

  /** The step between two attempts that do not overlap. Gives the metadata of the next, or the reason why there is none. */
  *decideAndWait(failure: FailedAttempt, { callerWaits, discard, stop }: WaitSettings): Steps<Metadata | Reason> {
    this.record(failure)
    const decision = yield* this.consider(failure, stop)
    const outcome = yield* this.commit(failure, decision)
    if (typeof outcome === "string" || typeof decision === "string") return outcome
    const wait = Duration.toMillis(outcome.duration)
    if (callerWaits) {
      this.#attemptStart = Math.max(this.now(), failure.monotonic + wait)
      return outcome
    }
    if (discard) yield* discard
    if (!stop) yield* this.clock.sleep(outcome.duration)
    else if (!(yield* stop.wait(outcome.duration))) return "Stopped"
    this.#hasMissedWait ||= hasMissed(wait, this.now() - failure.monotonic)
    this.#attemptStart = this.now()
    // A stop's wait can last longer than it was asked to, as a dispatcher's does when it queues for a slot.
    const overdue = failure.elapsed + (this.#attemptStart - failure.monotonic) - decision.latest
    return stop && overdue >= 1 ? "Time" : outcome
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
   * Tells the observers, and ends the call. A call that is cut off while its observers are being told keeps its first
   * reason, and they are not told again. `decided` is the failure that the guards have answered for.
   */
  giveUp(reason: Reason, decided?: FailedAttempt): Effect.Effect<never, unknown> {
    const failure = { ...this.failure(this.lastError), replies: decided?.replies, isUnknown: decided?.isUnknown }
    const watchers = this.#reason ? [] : watchersOf(this.#run.plan, failure)
    const first = (this.#reason ??= reason)
    return Effect.flatMap(
      Effect.gen(() => notifyGiveUp(watchers, failure, first)),
      () => (this.#ending?.(failure.error) as Effect.Effect<never>) ?? Effect.fail(this.#errorFor(first, failure))
    )
  }

  #errorFor(reason: Reason, { attempt, error, monotonic }: FailedAttempt): unknown {
    const cause = unmark(error)
    if (reason === "Fatal") return cause
    const history = this.#history.map((entry) => ({
      attempt: entry.attempt,
      error: unmark(entry.error),
      elapsed: measured(entry.elapsed)
    }))
    return new RetryExhausted({ reason, attempts: attempt, elapsed: measured(monotonic - this.origin), cause, history })
  }
}
