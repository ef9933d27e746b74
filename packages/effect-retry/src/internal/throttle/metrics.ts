/** What a throttle with a name reports. */
import type { Clock } from "effect/Clock"
import type { Context } from "effect/Context"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import { liveGauge } from "../liveGauge.ts"
import { SECOND } from "./attempt.ts"

/** Told how long each attempt waited, with the services of its caller. */
export type OnWait = (millis: number, context: Context<never>) => void

const WAIT_BOUNDARIES = [0.01, 0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

/** Exporters cannot all carry an infinite value. */
const OPEN = -1

/** `rate` is in a second, and infinite while open. */
export const reportAs = (name: string, rate: (clock: Clock) => number): Effect.Effect<OnWait> => {
  const attributes = { throttle: name }
  const waits = Metric.histogram("retry_throttle_wait_seconds", {
    description: "How long attempts waited for a throttle",
    boundaries: Metric.boundariesFromIterable(WAIT_BOUNDARIES),
    attributes
  })
  const gauge = liveGauge(
    "retry_throttle_rate",
    {
      description: "Attempts that a throttle lets start in a second: 0 while it holds, and -1 while it is open",
      attributes
    },
    (clock) => {
      const value = rate(clock)
      return value < Infinity ? value : OPEN
    }
  )
  return Effect.map(gauge, (onUse) => (millis, context) => {
    onUse()
    waits.updateUnsafe(millis / SECOND, context)
  })
}
