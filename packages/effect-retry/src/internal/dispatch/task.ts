/** One accepted task: its attempts, the slot that they run in, and how they are cut short. */
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import { DispatchError } from "../../errors.ts"
import type { Plan } from "../decision/plan.ts"
import type { Gate, LoopSettings } from "../retry/attemptLoop.ts"
import { runAttempts } from "../retry/attemptLoop.ts"
import type { Stop } from "../retry/stop.ts"
import type { Slots, Ticket } from "../slots.ts"
import type { Throttle } from "../throttle/types.ts"

type Work = Effect.Effect<unknown, unknown>

export type Outcome = Exit.Exit<unknown, unknown>

export type State = "Open" | "Draining" | "Closed"

export interface Rules {
  readonly plan: Plan
  readonly run: Omit<LoopSettings, "stop">
  readonly throttle: Throttle | undefined
}

/** What a task knows of its dispatcher. */
export interface Host {
  readonly rules: Rules
  readonly slots: Slots
  readonly state: () => State
}

export class Task {
  readonly id: number
  readonly host: Host
  /** Before the first attempt; in one; in the policy's guards and observers; before a retry; or past them all. */
  #phase: "queued" | "attempting" | "deciding" | "waiting" | "settled" = "queued"
  #slot: Ticket = {}
  /** The places in the queue of fibers that want the lent slot back. */
  #claims: Set<Ticket> | undefined
  #fiber: Fiber<unknown, unknown> | undefined
  #cutOff: "cancelled" | "closed" | undefined
  #outcome: Outcome | undefined
  /** Ends the sleep before a retry. */
  #alarm: Deferred.Deferred<void> | undefined
  /** Ends a retry that is held at the gate. */
  #dismissed: Deferred.Deferred<void> | undefined

  constructor(id: number, host: Host) {
    this.id = id
    this.host = host
  }

  get outcome(): Outcome | undefined {
    return this.#outcome
  }

  get isDeciding(): boolean {
    return this.#phase === "deciding"
  }

  get #isActive(): boolean {
    return this.#phase === "attempting" || this.#phase === "deciding"
  }

  runsOn(fiber: Fiber<unknown, unknown>): boolean {
    return fiber === this.#fiber
  }

  /** Starts on the next tick. `settled` is called once, however early the task is cut off. */
  start(
    operation: Work,
    context: Context.Context<never>,
    settled: (outcome: Outcome, wasCancelled: boolean) => void
  ): void {
    this.#fiber = Effect.runForkWith(context)(Effect.flatMap(Effect.yieldNow, () => this.#attempts(operation)))
    this.#fiber.addObserver((exit) => {
      const cutOff = exit._tag === "Failure" && Cause.hasInterruptsOnly(exit.cause) ? this.#cutOff : undefined
      this.#outcome = cutOff === "closed" ? Exit.fail(new DispatchError({ reason: "Closed" })) : exit
      this.#phase = "settled"
      this.#fiber = undefined
      this.host.slots.leave(this.#slot)
      settled(this.#outcome, cutOff === "cancelled")
    })
  }

  wake(): void {
    if (this.#alarm) Deferred.doneUnsafe(this.#alarm, Effect.void)
  }

  cancel(): void {
    this.#cutOff ??= "cancelled"
    this.#fiber?.interruptUnsafe()
  }

  /** A task that is waiting to retry is left to give up, so that its outcome keeps the last error. */
  close(): void {
    if (this.#phase === "waiting") {
      this.wake()
      if (this.#dismissed) Deferred.doneUnsafe(this.#dismissed, Effect.void)
    } else {
      this.#cutOff ??= "closed"
      this.#fiber?.interruptUnsafe()
    }
  }

  lendSlot(): void {
    if (this.#isActive) this.host.slots.leave(this.#slot)
  }

  /**
   * Takes a slot back after `wait`, ahead of the queue, unless another of the task's fibers is still waiting. A wait
   * that is interrupted, as by a timeout, cannot queue, and takes one at once.
   */
  resumeAfter(wait: Effect.Effect<void>, isWaiting: () => boolean): Effect.Effect<void> {
    const { slots } = this.host
    const claim: Ticket = {}
    const needsSlot = () => this.#isActive && !this.#slot.held && !isWaiting()
    const queue = Effect.suspend(() => {
      if (!needsSlot()) return Effect.void
      this.#claims ??= new Set()
      this.#claims.add(claim)
      return slots.enter(claim, "front")
    })
    const take = Effect.sync(() => {
      this.#claims?.delete(claim)
      if (!needsSlot()) return slots.leave(claim)
      this.#slot = claim
      slots.admit(claim)
      this.#admitClaims()
    })
    return Effect.ensuring(Effect.andThen(wait, queue), take)
  }

  /** One slot serves all of a task's fibers, so none may go on queueing behind it. */
  #admitClaims(): void {
    this.#claims?.forEach((claim) => this.host.slots.admit(claim))
    this.#claims = undefined
  }

  #attempts(operation: Work): Work {
    const { rules, slots, state } = this.host
    const attempt = Effect.suspend(() => {
      // The gate may let a retry through between `close` and the end of its wait.
      if (state() === "Closed") {
        this.#cutOff ??= "closed"
        return Effect.interrupt
      }
      this.#phase = "attempting"
      this.#admitClaims()
      return Effect.onExit(operation, this.#attempted)
    })
    const stop: Stop = { isStopped: () => state() !== "Open", wait: (delay) => this.#wait(delay) }
    const { makeGate } = rules.run
    let settings: LoopSettings = { ...rules.run, stop }
    if (makeGate) {
      this.#dismissed = Deferred.makeUnsafe()
      settings = {
        ...rules.run,
        makeGate: (plan) => this.#withSlotFirst(makeGate(plan)),
        stop: { ...stop, awaited: Deferred.await(this.#dismissed) }
      }
    }
    return Effect.andThen(slots.enter(this.#slot), runAttempts(attempt, rules.plan, settings))
  }

  readonly #attempted = (): Effect.Effect<void> => {
    this.#phase = "deciding"
    return Effect.void
  }

  /** The slot comes before the gate, so that an attempt starts at the moment that the throttle chose for it. */
  #withSlotFirst(gate: Gate): Gate {
    return (attempt) =>
      Effect.suspend(() => {
        if (this.#phase !== "queued") this.#phase = "waiting"
        return Effect.andThen(this.host.slots.enter(this.#slot), gate(attempt))
      })
  }

  #wait(delay: Duration.Duration): Effect.Effect<boolean> {
    const { rules, slots, state } = this.host
    const sleep = Effect.suspend(() => {
      this.#phase = "waiting"
      slots.leave(this.#slot)
      if (state() !== "Open") return Effect.void
      this.#alarm = Deferred.makeUnsafe()
      return Effect.raceFirst(Deferred.await(this.#alarm), Effect.sleep(delay))
    })
    const enter = Effect.suspend(() => slots.enter(this.#slot))
    // Behind a throttle that is not open, the queue for a slot is the line at its gate, and `upTo` must not count it.
    const queue = rules.throttle
      ? Effect.flatMap(rules.throttle.state, ({ phase }) => (phase === "open" ? enter : Effect.void))
      : enter
    return Effect.map(Effect.andThen(sleep, queue), () => {
      this.#phase = "deciding"
      this.#alarm = undefined
      return state() !== "Closed"
    })
  }
}
