/** A gauge that is worked out whenever an exporter reads it, so it follows the passing of time and needs no timer. */
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Metric from "effect/Metric"

/**
 * Puts the gauge in the registry of the fiber that runs this, and gives a function to call at each use of what is measured.
 * That adds it to the registry of the calling fiber, which may be another. Of two gauges with the same name and
 * attributes, the one that was used last is shown.
 */
export const liveGauge = (
  name: string,
  options: { readonly description: string; readonly attributes: Readonly<Record<string, string>> },
  read: (clock: Clock) => number
): Effect.Effect<() => void> =>
  Effect.withFiberSucceed((maker) => {
    // A registry's keys are Effect's to choose, so an ordinary gauge makes the entry, in a registry of its own.
    const entries: Metric.MetricRegistry = new Map()
    Metric.gauge(name, options).updateUnsafe(0, Context.add(maker.context, Metric.MetricRegistry, entries))
    const [key, entry] = [...entries][0]!
    const get = (reader: Context.Context<never>) => ({ value: read(Context.get(reader, Clock)) })
    const live = { ...entry, hooks: { ...entry.hooks, get } }
    const registry = maker.getRef(Metric.MetricRegistry).set(key, live)
    return () => void (Fiber.getCurrent()?.getRef(Metric.MetricRegistry) ?? registry).set(key, live)
  })
