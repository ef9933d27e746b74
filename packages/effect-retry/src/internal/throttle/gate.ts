/** Runs attempts through a throttle: each waits in the line, and its outcome sets the pace. */
import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { monotonicMillis } from "../policy/clock.ts"
import { notePaced } from "../policy/pacedErrors.ts"
import type { Attempt, Call, Outcome } from "./attempt.ts"
import { MINUTE, newCall, SECOND } from "./attempt.ts"
import { Line } from "./line.ts"
import type { OnWait } from "./metrics.ts"
import { Pace } from "./pace.ts"
import type { Judge } from "./refusals.ts"
import type { Throttle } from "./types.ts"
import { Unavailable } from "./unavailable.ts"

const DEFAULT_PATIENCE = 5 * MINUTE

export interface GateSettings {
  readonly judge: Judge
  readonly maxWait: number | undefined
  readonly onWait?: OnWait | undefined
}

export class Gate {
  readonly #settings: GateSettings
  readonly #pace = new Pace()
  readonly #line = new Line(this.#pace)
  readonly #unavailable = new Unavailable()

  constructor(settings: GateSettings) {
    this.#settings = settings
  }

  state(clock: Clock): Effect.Success<Throttle["state"]> {
    this.#pace.update(monotonicMillis(clock))
    const { gap, hold, isOpen } = this.#pace
    const waiting = this.#line.length
    if (hold) return { phase: "holding", rate: 0, waiting }
    return { phase: isOpen ? "open" : "pacing", rate: SECOND / gap, waiting }
  }

  /** `upTo` is the time limit of the call's policy: infinite if it has none, or if it is not known. */
  newCall(upTo: number): Call {
    return newCall(this.#settings.maxWait ?? (upTo < Infinity ? upTo : DEFAULT_PATIENCE))
  }

  run<A, E, R>(call: Call, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return Effect.uninterruptibleMask((restore) =>
      Effect.withFiber((fiber) => {
        const clock = fiber.getRef(Clock)
        const waiter = this.#line.join(call, monotonicMillis(clock))
        let attempt: Attempt | undefined
        let outcome: Outcome = "unknown"

        const ask = (now: number): Effect.Effect<A, E, R> => {
          const turn = this.#line.ask(waiter, now)
          if (typeof turn === "number") {
            return Effect.flatMap(clock.sleep(Duration.millis(Math.ceil(turn))), () => ask(monotonicMillis(clock)))
          }
          attempt = turn
          this.#unavailable.started(turn)
          this.#settings.onWait?.(now - waiter.joinedAt, fiber.context)
          return Effect.tapError(effect, (error) => Effect.sync(() => (outcome = this.#judge(turn, error, clock))))
        }

        return Effect.onExit(restore(Effect.suspend(() => ask(waiter.joinedAt))), (exit) => {
          const now = monotonicMillis(clock)
          const succeeded = exit._tag === "Success"
          const wasInterrupted = !succeeded && Cause.hasInterruptsOnly(exit.cause)
          this.#line.leave(waiter, now, wasInterrupted, attempt !== undefined)
          if (attempt) {
            this.#pace.end(attempt, succeeded ? "accepted" : outcome, now)
            this.#unavailable.ended(attempt)
            if (succeeded) this.#unavailable.succeeded(attempt, now, this.#pace.gap)
          } else this.#settings.onWait?.(now - waiter.joinedAt, fiber.context)
          return Effect.void
        })
      })
    )
  }

  /** Also tells budgets of a refusal that the throttle deals with, so that they leave its retry alone. */
  #judge(attempt: Attempt, error: unknown, clock: Clock): Outcome {
    const refusal = this.#settings.judge(error, clock.currentTimeMillisUnsafe())
    if (refusal === undefined) return "accepted"
    const meaning = refusal.isUnavailable ? this.#unavailable.meaning(attempt, monotonicMillis(clock)) : "limit"
    if (meaning === "outage") this.#pace.open()
    else if (attempt.isPaced) notePaced(error)
    return meaning === "limit" ? refusal : "unknown"
  }
}
