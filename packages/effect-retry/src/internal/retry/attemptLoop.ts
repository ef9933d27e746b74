/** The loop behind `Retry.run`, Promise code, HTTP and the dispatcher. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import { NotReadyError } from "../../errors.ts"
import type { Soon } from "../decision/pending.ts"
import { after, isPending } from "../decision/pending.ts"
import type { FailedAttempt, Offer, Plan, Reason } from "../decision/plan.ts"
import { truthOf } from "../policy/predicates.ts"
import { monotonicMillis } from "../policy/clock.ts"
import { whenKnown } from "../policy/soon.ts"
import { showMillis } from "../text.ts"
import type { AnyFiber, CallStart } from "../policy/callStart.ts"
import { begin, Call } from "./call.ts"
import { asFirstAttempt, Deadline } from "./current.ts"
import { fused } from "./fused.ts"
import { probed } from "./probe.ts"
import type { Stop } from "./stop.ts"
import { unlessStopped } from "./stop.ts"

export type AnyEffect = Effect.Effect<unknown, unknown>

/** Holds each attempt of one call until it may start, and sees how it ends. */
export type Gate = (attempt: AnyEffect) => AnyEffect

/** All the ways into the loop, in the order in which an attempt meets them. */
export interface LoopSettings {
  /** Interrupts the whole call. */
  readonly deadline?: number | undefined
  /** Called once for each call. */
  readonly makeGate?: ((plan: Plan) => Gate) | undefined
  readonly scopePerAttempt?: boolean | undefined
  readonly attemptTimeout?: number | undefined
  readonly until?: ((value: never) => unknown) | undefined
  /** Lets go of what a failed attempt left, as soon as a retry is certain. It may be run twice. */
  readonly discard?: Effect.Effect<unknown> | undefined
  readonly stop?: Stop | undefined
  /** Whether a retry that ends the call with this value is a recovery. By default every value is. */
  readonly isRecovery?: ((value: never) => boolean) | undefined
  /** What a call that gives up ends with, in place of the fatal error or `RetryExhausted`. */
  readonly ending?: ((lastError: unknown) => AnyEffect) | undefined
}

export const PLAIN: LoopSettings = {}

const timedOut = (what: string, millis: number) =>
  new Cause.TimeoutError(`${what} took more than ${showMillis(millis)}`)

/** A failed attempt's resources are released at once. Those of one that succeeds stay in the caller's scope. */
const inOwnScope = (attempt: AnyEffect): AnyEffect =>
  Effect.flatMap(Effect.serviceOption(Scope.Scope), (parent) =>
    Option.isNone(parent)
      ? attempt
      : Effect.acquireUseRelease(
          Scope.fork(parent.value),
          (scope) => Effect.provideService(attempt, Scope.Scope, scope),
          (scope, exit) => (exit._tag === "Failure" ? Scope.close(scope, exit) : Effect.void)
        )
  )

const isTimed = ({ backoff, time }: Plan): boolean => time < Infinity || backoff.branches.some(isTimed)

/** Without a time limit a retry is certain before the observers run. With one, they may yet take too long. */
const discarding = (plan: Plan, discard: Effect.Effect<unknown> | undefined, fiber: AnyFiber): Plan =>
  !discard || isTimed(plan) || fiber.getRef(Deadline) < Infinity
    ? plan
    : { ...plan, watchers: [{ text: "", onRetry: () => discard }, ...plan.watchers] }

class AttemptLoop extends Call {
  readonly #settings: LoopSettings
  readonly #task: AnyEffect
  readonly #gate: Gate | undefined
  /** When the time limits need the next attempt to start, on the monotonic clock. */
  #latest: number | undefined

  constructor(operation: AnyEffect, plan: Plan, settings: LoopSettings, fiber: AnyFiber, start?: CallStart) {
    super(discarding(plan, settings.discard, fiber), fiber, settings.deadline ?? Infinity, start)
    this.#settings = settings
    this.#gate = settings.makeGate?.(plan)
    const task = probed(operation, this.clock)
    this.#task = settings === PLAIN ? task : this.#dress(task)
  }

  #dress(operation: AnyEffect): AnyEffect {
    const { attemptTimeout = Infinity, scopePerAttempt, until } = this.#settings
    let task = operation
    if (attemptTimeout < Infinity) {
      const orElse = () => Effect.fail(this.own(timedOut("The attempt", attemptTimeout)))
      task = Effect.timeoutOrElse(task, { duration: attemptTimeout, orElse })
    }
    if (until) {
      task = Effect.flatMap(task, (value) =>
        whenKnown(truthOf("until", until(value as never)), (ready) =>
          ready ? Effect.succeed(value) : Effect.fail(this.own(new NotReadyError({ value })))
        )
      )
    }
    return scopePerAttempt ? inOwnScope(task) : task
  }

  first(fiber: AnyFiber): AnyEffect {
    const attempts = this.#attempt(asFirstAttempt(this.#task, fiber))
    const { deadline = Infinity } = this.#settings
    if (deadline === Infinity) return attempts
    return Effect.timeoutOrElse(Effect.provideService(attempts, Deadline, this.deadline), {
      duration: deadline,
      orElse: () => {
        if (!this.hasFailed) this.record(this.failure(this.own(timedOut("The run", deadline))))
        return this.#end("Time")
      }
    })
  }

  #attempt(task: AnyEffect): AnyEffect {
    const { stop } = this.#settings
    if (this.#gate) return this.#attemptBehind(this.#gate, task)
    this.began(stop && this.hasFailed ? monotonicMillis(this.clock) : undefined)
    return Effect.catch(task, this.failed)
  }

  #attemptBehind(gate: Gate, task: AnyEffect): AnyEffect {
    const { stop } = this.#settings
    const before = this.attempt
    const isHeld = () => this.attempt === before
    const arrived = monotonicMillis(this.clock)
    let gated = gate(
      Effect.suspend(() => {
        const monotonic = monotonicMillis(this.clock)
        this.held(monotonic - arrived)
        this.began(monotonic)
        return task
      })
    )
    if (stop?.awaited && this.hasFailed) {
      gated = Effect.raceFirst(
        Effect.flatMap(stop.awaited, () => (isHeld() ? Effect.fail("Stopped") : Effect.never)),
        gated
      )
    }
    return Effect.catch(gated, (error) => (isHeld() ? this.#end("Stopped") : this.failed(error)))
  }

  readonly failed = (error: unknown): AnyEffect => {
    const failure = this.failure(error)
    this.record(failure)
    const decision = this.consider(failure)
    const { stop } = this.#settings
    const outcome = this.commit(failure, stop ? this.#stoppable(failure, decision, stop) : decision)
    return isPending(outcome)
      ? Effect.flatMap(outcome.effect, this.#goOn.bind(this, failure))
      : this.#goOn(failure, outcome)
  }

  #goOn(failure: FailedAttempt, outcome: Schedule.Metadata | Reason): AnyEffect {
    return typeof outcome === "string" ? this.#end(outcome, failure) : this.#retry(outcome)
  }

  /** A stop's wait can last longer than it was asked to, as a dispatcher's does when it queues for a slot. */
  #stoppable({ elapsed, monotonic }: FailedAttempt, decision: Soon<Offer | Reason>, stop: Stop): Soon<Offer | Reason> {
    return after(unlessStopped(decision, stop), (known) => {
      if (typeof known !== "string") this.#latest = monotonic + known.latest - elapsed
      return known
    })
  }

  #retry(metadata: Schedule.Metadata): AnyEffect {
    const { discard, stop } = this.#settings
    const wait: Effect.Effect<boolean | void> = stop?.wait(metadata.duration) ?? this.clock.sleep(metadata.duration)
    return Effect.flatMap(discard ? Effect.andThen(discard, wait) : wait, (goOn) => {
      if (goOn === false) return this.#end("Stopped")
      if (stop && monotonicMillis(this.clock) - this.#latest! >= 1) return this.#end("Time")
      const task = Effect.provideService(this.#task, Schedule.CurrentMetadata, metadata)
      return this.#attempt(this.awaitsRecovery ? Effect.tap(task, (value) => this.#succeeded(value)) : task)
    })
  }

  #succeeded(value: unknown): Effect.Effect<void> {
    return this.#settings.isRecovery?.(value as never) === false ? Effect.void : this.recovered()
  }

  #end(reason: Reason, decided?: FailedAttempt): AnyEffect {
    return this.giveUp(reason, decided, this.#settings.ending)
  }
}

/** Goes on with a call whose first attempt was made without the loop, and failed. */
export const afterFirstAttempt = (
  operation: AnyEffect,
  plan: Plan,
  settings: LoopSettings,
  fiber: AnyFiber,
  start: CallStart
): ((error: unknown) => AnyEffect) => {
  const loop = new AttemptLoop(operation, plan, settings, fiber, start)
  loop.began()
  return loop.failed
}

/** Nearly every call succeeds at once, so this is one small object that is its own effect. All else waits for a failure. */
const LazyLoop = /* @__PURE__ */ (() => {
  interface LazyLoop extends AnyEffect {
    operation: AnyEffect
    plan: Plan
    settings: LoopSettings
  }
  function LazyLoop(this: LazyLoop, operation: AnyEffect, plan: Plan, settings: LoopSettings) {
    this.operation = operation
    this.plan = plan
    this.settings = settings
  }
  LazyLoop.prototype = fused<LazyLoop>("Retry.run", (self, fiber) => {
    const start = begin(self.plan, fiber.getRef(Clock), fiber)
    // `Effect.catch` decides what is recoverable, but costs more to set up.
    return Effect.catchCauseIf(asFirstAttempt(probed(self.operation, start.clock), fiber), Cause.hasFails, (cause) =>
      Effect.catch(Effect.failCause(cause), afterFirstAttempt(self.operation, self.plan, self.settings, fiber, start))
    )
  })
  return LazyLoop as unknown as new (operation: AnyEffect, plan: Plan, settings: LoopSettings) => AnyEffect
})()

/** Whether the loop has any work to do before the first attempt has failed. */
export const isEager = ({
  attemptTimeout,
  deadline,
  makeGate,
  scopePerAttempt,
  until
}: Omit<LoopSettings, "stop">): boolean =>
  Boolean(makeGate || scopePerAttempt || until) || Math.min(attemptTimeout ?? Infinity, deadline ?? Infinity) < Infinity

export const runAttempts = (operation: AnyEffect, plan: Plan, settings = PLAIN): AnyEffect =>
  settings !== PLAIN && isEager(settings)
    ? Effect.withFiber((fiber) => new AttemptLoop(operation, plan, settings, fiber).first(fiber))
    : new LazyLoop(operation, plan, settings)
