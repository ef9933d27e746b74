import type * as Context from "effect/Context"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"
import * as MetricLabel from "effect/MetricLabel"
import { refsIn } from "../bridge/fiberRefs.ts"

export { update } from "effect/Metric"

interface Options {
  readonly description: string
  readonly attributes: Readonly<Record<string, string>>
}

interface Updatable {
  /** Effect 3 has one registry. The context gives the labels of `Effect.tagMetrics`, if it was taken from a fiber. */
  readonly updateUnsafe: (input: number, context: Context.Context<never>) => void
}

export type Counter<_Input extends number> = Metric.Metric.Counter<number> & Updatable
export type Gauge<_Input extends number> = Metric.Metric.Gauge<number> & Updatable
export type Histogram<_Input extends number> = Metric.Metric.Histogram<number> & Updatable

const labelled = <Type, Out>(
  metric: Metric.Metric<Type, number, Out>,
  { attributes }: Options
): Metric.Metric<Type, number, Out> & Updatable => {
  const labels = Object.entries(attributes).map(([key, value]) => MetricLabel.make(key, value))
  const tagged = Metric.taggedWithLabels(metric, labels)
  const updateUnsafe: Updatable["updateUnsafe"] = (input, context) =>
    tagged.unsafeUpdate(input, FiberRefs.getOrDefault(refsIn(context), FiberRef.currentMetricLabels))
  return Object.assign(tagged, { updateUnsafe })
}

export const boundariesFromIterable: (values: Iterable<number>) => MetricBoundaries.MetricBoundaries =
  MetricBoundaries.fromIterable

export const counter = (name: string, options: Options & { readonly incremental: true }): Counter<number> =>
  labelled(Metric.counter(name, { description: options.description, incremental: options.incremental }), options)

export const gauge = (name: string, options: Options): Gauge<number> =>
  labelled(Metric.gauge(name, { description: options.description }), options)

export const histogram = (
  name: string,
  options: Options & { readonly boundaries: MetricBoundaries.MetricBoundaries }
): Histogram<number> => labelled(Metric.histogram(name, options.boundaries, options.description), options)
