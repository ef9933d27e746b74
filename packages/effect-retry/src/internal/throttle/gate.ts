/** The line of attempts that wait for a throttle, first come, first served. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { monotonicMillis } from "../policy/clock.ts"
import type { Attempt, Standing } from "./pace.ts"
import { Pace } from "./pace.ts"
import { notePaced } from "../policy/pacedErrors.ts"

/** The hint of an error that is throttled, 0 if it has none. Other errors give nothing. */
export type Judge = (error: unknown, now: number) => number | undefined

type Waiter = (start: Effect.Effect<Attempt>) => void

export class Gate {
  readonly #pace = new Pace()
  readonly #judge: Judge
  readonly #line = new Set<Waiter>()
  /** An iterator sees later members, and keeps its place. A new one would search past all who have left. */
  #front = this.#line.values()
  /** Runs only while somebody waits. */
  #usher: Fiber<void> | undefined

  constructor(judge: Judge) {
    this.#judge = judge
  }

  state(clock: Clock): Standing & { readonly waiting: number } {
    return { ...this.#pace.standing(monotonicMillis(clock)), waiting: this.#line.size }
  }

  run<A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return Effect.withFiber((fiber) => {
      const clock = fiber.getRef(Clock)
      const now = monotonicMillis(clock)
      return this.#line.size === 0 && this.#pace.wait(now) <= 0
        ? this.#attempt(effect, clock, this.#pace.start(now, false))
        : Effect.flatMap(this.#queue(fiber, clock), (start) => this.#attempt(effect, clock, start))
    })
  }

  #attempt<A, E, R>(effect: Effect.Effect<A, E, R>, clock: Clock, start: Attempt): Effect.Effect<A, E, R> {
    return Effect.tapError(effect, (error) => {
      const hint = this.#judge(error, clock.currentTimeMillisUnsafe())
      if (hint !== undefined) {
        this.#pace.refused(start, monotonicMillis(clock), hint)
        notePaced(error)
      }
      return Effect.void
    })
  }

  #queue(fiber: Fiber<unknown, unknown>, clock: Clock): Effect.Effect<Attempt> {
    return Effect.callback((waiter) => {
      this.#line.add(waiter)
      if (this.#line.size === 1) {
        this.#front = this.#line.values()
        this.#usher = Effect.runForkWith(fiber.context)(this.#serve(clock, this.#front))
      }
      return Effect.sync(() => {
        if (this.#line.delete(waiter) && this.#line.size === 0) this.#usher?.interruptUnsafe()
      })
    })
  }

  /** A timer may fire late, so everyone who is due by then goes at once. */
  #serve(clock: Clock, front: Iterator<Waiter>): Effect.Effect<void> {
    return Effect.suspend(() => {
      // The time is read once, so that a long line cannot keep the event loop from hearing refusals.
      const now = monotonicMillis(clock)
      // Those let in run at once, and may empty the line and start another, which has an usher of its own.
      while (this.#line.size > 0 && front === this.#front) {
        const wait = this.#pace.wait(now)
        if (wait > 0) return Effect.andThen(clock.sleep(Duration.millis(Math.ceil(wait))), this.#serve(clock, front))
        const waiter: Waiter = front.next().value
        this.#line.delete(waiter)
        waiter(Effect.succeed(this.#pace.start(now, true)))
      }
      return Effect.void
    })
  }
}
