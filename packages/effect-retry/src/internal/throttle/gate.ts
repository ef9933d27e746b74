/** The line of attempts that wait for a throttle, first come, first served. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { ticksOf } from "../policy/clock.ts"
import type { Start } from "./rate.ts"
import { Rate } from "./rate.ts"

/** The hint of an error that is throttled, 0 if it has none. Other errors give nothing. */
export type Judge = (error: unknown, now: number) => number | undefined

type Waiter = (start: Effect.Effect<Start>) => void

export class Gate {
  readonly rate: Rate = new Rate()
  private readonly judge: Judge
  private readonly line = new Set<Waiter>()
  /** An iterator sees later members, and keeps its place. A new one would search past all who have left. */
  private front = this.line.values()
  /** Runs only while somebody waits. */
  private usher: Fiber<void> | undefined

  constructor(judge: Judge) {
    this.judge = judge
  }

  get waiting(): number {
    return this.line.size
  }

  run<A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return Effect.withFiber((fiber) => {
      const clock = fiber.getRef(Clock)
      const now = ticksOf(clock)
      return this.line.size === 0 && this.rate.wait(now) <= 0
        ? this.attempt(effect, clock, this.rate.start(now))
        : Effect.flatMap(this.queue(fiber, clock), (start) => this.attempt(effect, clock, start))
    })
  }

  private attempt<A, E, R>(effect: Effect.Effect<A, E, R>, clock: Clock, start: Start): Effect.Effect<A, E, R> {
    return Effect.tapError(effect, (error) => {
      const hint = this.judge(error, clock.currentTimeMillisUnsafe())
      if (hint !== undefined) this.rate.refused(start, ticksOf(clock), hint)
      return Effect.void
    })
  }

  private queue(fiber: Fiber<unknown, unknown>, clock: Clock): Effect.Effect<Start> {
    return Effect.callback((waiter) => {
      this.line.add(waiter)
      if (this.line.size === 1) {
        this.front = this.line.values()
        this.usher = Effect.runForkWith(fiber.context)(this.serve(clock, this.front))
      }
      return Effect.sync(() => {
        if (this.line.delete(waiter) && this.line.size === 0) this.usher?.interruptUnsafe()
      })
    })
  }

  /** A timer may fire late, so everyone who is due by then goes at once. */
  private serve(clock: Clock, front: Iterator<Waiter>): Effect.Effect<void> {
    return Effect.suspend(() => {
      // Those let in run at once, and may empty the line and start another, which has an usher of its own.
      while (this.line.size > 0 && front === this.front) {
        const now = ticksOf(clock)
        const wait = this.rate.wait(now)
        if (wait > 0) return Effect.andThen(clock.sleep(Duration.millis(Math.ceil(wait))), this.serve(clock, front))
        const waiter: Waiter = front.next().value
        this.line.delete(waiter)
        waiter(Effect.succeed(this.rate.start(now)))
      }
      return Effect.void
    })
  }
}
