/** What exporters send, as a value for each series. A series is named as in Prometheus, with its labels in order. */
export type Series = Record<string, number>

type Sample = readonly [name: string, labels: Record<string, string>, value: number]

/** Effect 3 keeps a bucket's bound in 32 bits, and so sends 0.01 as 0.009999999776482582. */
const tidy = (key: string, text: string) =>
  key === "le" && text !== "+Inf" ? String(Number(Number(text).toPrecision(6))) : text

/** The samples that have `subject` as the value of a label. */
const seriesOf = (samples: Array<Sample>, subject: string): Series =>
  Object.fromEntries(
    samples
      .filter(([, labels]) => Object.values(labels).includes(subject))
      .map(([name, labels, value]) => {
        const pairs = Object.entries(labels).map(([key, text]) => `${key}=${JSON.stringify(tidy(key, text))}`)
        return [`${name}{${pairs.toSorted().join()}}`, value]
      })
  )

/** OpenTelemetry's exporter adds labels of its own, which are left out. */
const labelsIn = (text: string) =>
  Object.fromEntries(
    [...text.matchAll(/(\w+)=("(?:\\.|[^"\\])*")/g)]
      .filter(([, key]) => !key!.startsWith("otel_"))
      .map(([, key, quoted]) => [key!, JSON.parse(quoted!)])
  )

export const fromPrometheus = (text: string, subject: string): Series =>
  seriesOf(
    Array.from(text.matchAll(/^(\w+)\{(.*)\} (\S+)/gm), ([, name, labels, value]) => [
      name!,
      labelsIn(labels!),
      Number(value)
    ]),
    subject
  )

const samplesOf = (name: string, point: any): Array<Sample> => {
  const labels = Object.fromEntries(point.attributes.map(({ key, value }: any) => [key, value.stringValue]))
  if (!point.bucketCounts) return [[name, labels, Number(point.asDouble ?? point.asInt)]]
  let total = 0
  const buckets = [...point.explicitBounds, "+Inf"].map((bound, index): Sample => [
    `${name}_bucket`,
    { ...labels, le: `${bound}` },
    (total += point.bucketCounts[index])
  ])
  return [...buckets, [`${name}_sum`, labels, point.sum], [`${name}_count`, labels, point.count]]
}

export const fromOtlp = (json: string, subject: string): Series =>
  seriesOf(
    JSON.parse(json).resourceMetrics[0].scopeMetrics[0].metrics.flatMap(({ gauge, histogram, name, sum }: any) =>
      (sum ?? gauge ?? histogram).dataPoints.flatMap((point: unknown) => samplesOf(name, point))
    ),
    subject
  )
