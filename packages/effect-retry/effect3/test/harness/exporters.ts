/** The twin of the shared tests' support/exporters.ts, with the exporters that programs on Effect 3 use. */
import * as Metrics from "@effect/opentelemetry/Metrics"
import * as OtlpMetrics from "@effect/opentelemetry/OtlpMetrics"
import * as Resource from "@effect/opentelemetry/Resource"
import { FetchHttpClient } from "@effect/platform"
import { PrometheusExporter } from "@opentelemetry/exporter-prometheus"
import { Effect, Layer } from "effect"
import { expect } from "vitest"
import type { Series } from "../../../test/support/series.ts"
import { fromOtlp, fromPrometheus } from "../../../test/support/series.ts"
import { serve, status } from "../../../test/support/server.ts"

const resource = { serviceName: "test" }

const pushed = Effect.gen(function* () {
  const { requests, url } = yield* Effect.promise(() => serve([status(200, {}, "{}")]))
  const exporter = OtlpMetrics.layer({ url, resource, shutdownTimeout: "1 minute" })
  yield* Effect.provide(Effect.void, Layer.provide(exporter, FetchHttpClient.layer))
  return Buffer.from(requests.at(-1)!.body, "latin1").toString()
})

const scraped = Effect.suspend(() => {
  const exporter = new PrometheusExporter({ preventServerStart: true })
  const scrape = Effect.promise(async () => {
    const { url } = await serve([(response, request) => exporter.getMetricsRequestHandler(request, response)])
    return (await fetch(url)).text()
  })
  // The exporter brings its own copy of the SDK, whose classes have private members.
  const reader = Metrics.layer(() => exporter as never)
  return Effect.provide(scrape, Layer.provide(reader, Resource.layer(resource)))
})

export const exported = (subject: string): Effect.Effect<Series> =>
  Effect.gen(function* () {
    const series = fromPrometheus(yield* scraped, subject)
    expect(fromOtlp(yield* pushed, subject)).toEqual(series)
    return series
  })
