/** How a throttle learns which attempts belong to one call. */
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { isObject } from "../classify/search.ts"
import type { Plan } from "../decision/plan.ts"
import type { Call } from "./attempt.ts"
import type { Gate } from "./gate.ts"
import type { Throttle } from "./types.ts"

/** Holds each attempt of one call until it may start, and sees how it ends. */
export type CallGate = <A, E>(attempt: Effect.Effect<A, E>) => Effect.Effect<A, E>

const gates = /* @__PURE__ */ new WeakMap<Throttle["run"], Gate>()

/** The plan's time limit, or that of its branches: the shorter for `both`, and otherwise the longest. */
const upToOf = ({ backoff, time }: Plan): number => {
  const limits = backoff.branches.map(upToOf).filter(Number.isFinite)
  return backoff.kind === "both" || limits.length === 0
    ? Math.min(time, ...limits)
    : Math.min(time, Math.max(...limits))
}

/** For our own drivers, which make one for each call. A throttle from another copy of this package has only its `run`. */
export const gateFor = (throttle: Throttle, plan: Plan): CallGate => {
  const gate = gates.get(throttle.run)
  if (!gate) return (attempt) => throttle.run(attempt)
  const call = gate.newCall(upToOf(plan))
  return (attempt) => gate.run(call, attempt)
}

/**
 * `throttle.run`, which sees one attempt at a time. `Effect.retry` says which retry that is, and of what error. So a
 * failed attempt leaves its call under its fiber, and under its error for when each attempt has a fiber of its own.
 */
export const runOf = (gate: Gate): Throttle["run"] => {
  const failed = new WeakMap<object, { readonly call: Call; readonly error: unknown; readonly nextRetry: number }>()
  const callOf = (fiber: object, retry: number, lastError: unknown): Call | undefined => {
    const own = failed.get(fiber)
    // `Effect.repeat` counts its runs in the same place, but gives a result for the error.
    if (own?.nextRetry === retry && (lastError === own.error || lastError instanceof Error)) return own.call
    // A copy, as many calls may fail with one and the same error.
    const shared = isObject(lastError) ? failed.get(lastError) : undefined
    return shared && { ...shared.call }
  }
  const run: Throttle["run"] = (effect) =>
    Effect.withFiber((fiber) => {
      const { attempt: retry, input } = fiber.getRef(Schedule.CurrentMetadata)
      const call = (retry > 0 ? callOf(fiber, retry, input) : undefined) ?? gate.newCall(Infinity)
      return Effect.tapError(gate.run(call, effect), (error) => {
        for (const key of isObject(error) ? [fiber, error] : [fiber])
          failed.set(key, { call, error, nextRetry: retry + 1 })
        return Effect.void
      })
    })
  gates.set(run, gate)
  return run
}
