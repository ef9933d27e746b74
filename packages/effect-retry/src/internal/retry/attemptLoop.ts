/** The loop behind `Retry.run`, Promise code, HTTP and the dispatcher. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import { NotReadyError } from "../../errors.ts"
import type { Plan } from "../decision/plan.ts"
import type { AnyFiber, CallStart } from "../policy/callStart.ts"
import { truthOf } from "../policy/predicates.ts"
import { showMillis } from "../text.ts"
import type { AnyEffect, CallSettings, Gate, WaitSettings } from "./call.ts"
import { Call, startCall } from "./call.ts"
import { asFirstAttempt, Deadline } from "./current.ts"
import { recorded } from "./recorded.ts"

export type { AnyEffect, Gate }

/** Here a `deadline` also interrupts the attempt that is running. */
export interface LoopSettings extends CallSettings, Pick<WaitSettings, "stop" | "discard"> {
  /** Called once for each call. */
  readonly makeGate?: ((plan: Plan) => Gate) | undefined
  readonly scopePerAttempt?: boolean | undefined
  readonly attemptTimeout?: number | undefined
  readonly until?: ((value: never) => unknown) | undefined
  /** Whether a retry that ends the call with this value is a recovery. By default every value is. */
  readonly isRecovery?: ((value: never) => boolean) | undefined
}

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

export class AttemptLoop extends Call {
  readonly #settings: LoopSettings
  readonly #gate: Gate | undefined
  /** The operation, with what the settings put around each attempt. */
  readonly #operation: AnyEffect

  constructor(operation: AnyEffect, plan: Plan, settings: LoopSettings, fiber: AnyFiber, start?: CallStart) {
    super(discarding(plan, settings.discard, fiber), fiber, settings, start)
    this.#settings = settings
    this.#gate = settings.makeGate?.(plan)
    this.#operation = this.#wrap(recorded(operation, this.clock))
  }

  #wrap(operation: AnyEffect): AnyEffect {
    const { attemptTimeout = Infinity, scopePerAttempt, until } = this.#settings
    let attempt = operation
    if (attemptTimeout < Infinity) {
      const orElse = () => Effect.fail(this.own(timedOut("The attempt", attemptTimeout)))
      attempt = Effect.timeoutOrElse(attempt, { duration: attemptTimeout, orElse })
    }
    if (until) {
      attempt = Effect.flatMap(attempt, (value) =>
        Effect.flatMap(truthOf("until", until(value as never)), (ready) =>
          ready ? Effect.succeed(value) : Effect.fail(this.own(new NotReadyError({ value })))
        )
      )
    }
    return scopePerAttempt ? inOwnScope(attempt) : attempt
  }

  /** Makes the whole call. */
  run(fiber: AnyFiber): AnyEffect {
    const attempts = this.#attempt(asFirstAttempt(this.#operation, fiber))
    const { deadline = Infinity } = this.#settings
    if (deadline === Infinity) return attempts
    return Effect.timeoutOrElse(Effect.provideService(attempts, Deadline, this.deadline), {
      duration: deadline,
      orElse: () => {
        if (!this.hasFailed) this.record(this.failure(this.own(timedOut("The run", deadline))))
        return this.giveUp("Time")
      }
    })
  }

  /** Goes on with a call whose first attempt was made without the loop, and failed. */
  runAfter(firstError: unknown): AnyEffect {
    this.beginAttempt()
    return this.#retry(firstError)
  }

  #attempt(operation: AnyEffect): AnyEffect {
    if (this.#gate) return this.#gatedAttempt(this.#gate, operation)
    this.beginAttempt()
    return Effect.catch(operation, (error) => this.#retry(error))
  }

  #gatedAttempt(gate: Gate, operation: AnyEffect): AnyEffect {
    let isHeld = true
    let gated = this.behindGate(
      gate,
      Effect.suspend(() => {
        isHeld = false
        this.beginAttempt()
        return operation
      })
    )
    // A stop gives up a retry that is held, but lets one that has begun finish.
    const stopped = this.#settings.stop?.awaited
    if (stopped && this.hasFailed) {
      gated = Effect.raceFirst(
        Effect.flatMap(stopped, () => (isHeld ? Effect.fail("Stopped") : Effect.never)),
        gated
      )
    }
    return Effect.catch(gated, (error) => (isHeld ? this.giveUp("Stopped") : this.#retry(error)))
  }

  #retry(error: unknown): AnyEffect {
    const failure = this.failure(error)
    const step = Effect.gen(() => this.decideAndWait(failure, this.#settings))
    return Effect.flatMap(step, (outcome) => {
      if (typeof outcome === "string") return this.giveUp(outcome, failure)
      const retry = Effect.provideService(this.#operation, Schedule.CurrentMetadata, outcome)
      return this.#attempt(this.awaitsRecovery ? Effect.tap(retry, (value) => this.#succeeded(value)) : retry)
    })
  }

  #succeeded(value: unknown): Effect.Effect<void> {
    return this.#settings.isRecovery?.(value as never) === false ? Effect.void : this.recovered()
  }
}

export const runAttempts = (operation: AnyEffect, plan: Plan, settings?: LoopSettings): AnyEffect =>
  Effect.withFiber((fiber) => {
    if (settings) return new AttemptLoop(operation, plan, settings, fiber).run(fiber)
    // Nearly every call succeeds at once, and without settings the loop has nothing to do until one fails.
    const start = startCall(plan, fiber.getRef(Clock), fiber)
    return Effect.catch(asFirstAttempt(recorded(operation, start.clock), fiber), (error) =>
      new AttemptLoop(operation, plan, {}, fiber, start).runAfter(error)
    )
  })
