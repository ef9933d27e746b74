import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"

export { update } from "effect/Metric"

interface Options {
  readonly description: string
  readonly attributes: Readonly<Record<string, string>>
}

const labelled = <Type, In, Out>(metric: Metric.Metric<Type, In, Out>, { attributes }: Options) =>
  Object.entries(attributes).reduce((tagged, [key, value]) => Metric.tagged(tagged, key, value), metric)

export const boundariesFromIterable: (values: Iterable<number>) => MetricBoundaries.MetricBoundaries =
  MetricBoundaries.fromIterable

export const counter = (
  name: string,
  options: Options & { readonly incremental: true }
): Metric.Metric.Counter<number> =>
  labelled(Metric.counter(name, { description: options.description, incremental: options.incremental }), options)

export const histogram = (
  name: string,
  options: Options & { readonly boundaries: MetricBoundaries.MetricBoundaries }
): Metric.Metric.Histogram<number> => labelled(Metric.histogram(name, options.boundaries, options.description), options)
