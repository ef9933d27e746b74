import type { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import type { Fiber } from "effect/Fiber"
import type { Start } from "../decision/plan.ts"
import { monotonicMillis } from "./clock.ts"

export type AnyFiber = Fiber<unknown, unknown>

/** The beginning of a call. It is all that a call keeps until something fails. */
export class CallStart implements Start {
  readonly clock: Clock
  /** The time, on the monotonic clock. */
  readonly monotonic: number
  readonly #fiber: AnyFiber | undefined

  constructor(clock: Clock, fiber?: AnyFiber) {
    this.clock = clock
    this.monotonic = monotonicMillis(clock)
    this.#fiber = fiber
  }

  get context(): Context.Context<never> {
    return this.#fiber?.context ?? Context.empty()
  }
}
