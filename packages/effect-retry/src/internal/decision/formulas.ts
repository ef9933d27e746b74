/** The formulas of the curves. `n` counts the retries already made, so the first delay has `n = 0`. */
import type { Backoff, FailedAttempt, Propose } from "./plan.ts"
import { offerOf } from "./plan.ts"
import { wholeMillis } from "./jitter.ts"

/** Gives `undefined` when the curve has run out. The result may be infinite: the cap is applied later. */
export type Formula = (
  n: number,
  previous: number,
  cap: number,
  failure: Pick<FailedAttempt, "random" | "error">
) => number | undefined

export interface Curve extends Backoff {
  readonly args: ReadonlyArray<number>
  readonly formula: Formula
}

export const curve = (kind: string, text: string, args: ReadonlyArray<number>, formula: Formula): Curve => {
  const propose: Propose = (failure, cap, { previous, retries }) => {
    const delay = formula(retries, previous, cap, failure)
    return delay === undefined ? "Schedule" : offerOf(delay)
  }
  return { kind, text, args, formula, branches: [], open: () => propose }
}

export const isCurve = (backoff: Backoff): backoff is Curve => "formula" in backoff

export const linear =
  (step: number): Formula =>
  (n) =>
    step * (n + 1)

// A zero base stays zero, also once the power overflows.
export const exponential =
  (base: number, factor: number): Formula =>
  (n) =>
    base && base * factor ** n

/** The 80th Fibonacci number times a millisecond is past any cap, and the 120th times a nanosecond. */
export const fibonacci =
  (base: number): Formula =>
  (n) => {
    let before = 0
    let current = 1
    for (let i = Math.min(n, 120); i > 0; i--) {
      current += before
      before = current - before
    }
    return base * current
  }

/** From buildkite/roko's sub-second strategy. */
export const power =
  (initial: number): Formula =>
  (n) =>
    Math.floor(initial ** (1 + n / 16))

const drawUnder = (cap: number, min: number, max: number, fraction: number): number => {
  const from = min < cap ? min : Math.max(0, cap - (max - min) / 2)
  return wholeMillis(from, Math.min(max, cap) - from, fraction)
}

export const random =
  (min: number, max: number): Formula =>
  (_n, _previous, cap, { random }) =>
    drawUnder(cap, min, max, random.nextDoubleUnsafe())

/** From Marc Brooker, "Exponential Backoff And Jitter": between the base and three times the previous wait. */
export const decorrelated =
  (base: number): Formula =>
  (_n, previous, cap, { random }) =>
    drawUnder(cap, base, Math.max(base, previous) * 3, random.nextDoubleUnsafe())
