/** How the drivers put one call's attempts through a throttle. */
import type * as Effect from "effect/Effect"
import type { Throttle } from "./types.ts"
import type { Plan } from "../decision/plan.ts"

/** Holds each attempt of one call until it may start, and sees how it ends. */
export type CallGate = <A, E>(attempt: Effect.Effect<A, E>) => Effect.Effect<A, E>

/** Make one for each call, as the call begins. */
export const gateFor =
  (throttle: Throttle, _plan: Plan): CallGate =>
  (attempt) =>
    throttle.run(attempt)
