/** A gauge that is worked out whenever an exporter reads it. Effect 3 has one registry, which reads each series by its hook. */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Metric from "effect/Metric"
import * as MetricKey from "effect/MetricKey"
import * as MetricLabel from "effect/MetricLabel"
import * as MetricState from "effect/MetricState"
import type { Clock } from "../adapters/Clock.ts"
import { clockWith } from "../adapters/Clock.ts"

/** Gives a function to call at each use. Of two gauges with the same name and attributes, the one used last is shown. */
export const liveGauge = (
  name: string,
  options: { readonly description: string; readonly attributes: Readonly<Record<string, string>> },
  read: (clock: Clock) => number
): Effect.Effect<() => void> =>
  clockWith((clock) =>
    Effect.map(FiberRef.get(FiberRef.currentMetricLabels), (inherited) => {
      const labels = Object.entries(options.attributes).map(([key, value]) => MetricLabel.make(key, value))
      const key = MetricKey.gauge(name, { description: options.description })
      const hook = Metric.globalMetricRegistry.getGauge(MetricKey.taggedWithLabels(key, [...labels, ...inherited]))
      const live = { get: () => MetricState.gauge(read(clock)) }
      const show = () => void Object.assign(hook, live)
      show()
      return show
    })
  )
