/** Reads metrics as a team does: through Effect's own exporters, over loopback. Effect 3 has a twin in its harness. */
import { NodeHttpServer } from "@effect/platform-node"
import { expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { FetchHttpClient, HttpClient, HttpRouter, HttpServer } from "effect/http"
import { OtlpMetrics, OtlpSerialization, PrometheusMetrics } from "effect/observability"
import { createServer } from "node:http"
import type { Series } from "./series.ts"
import { fromOtlp, fromPrometheus } from "./series.ts"
import { serve, status } from "./server.ts"

/** The exporter sends once more as it shuts down. */
const pushed = Effect.gen(function* () {
  const { requests, url } = yield* Effect.promise(() => serve([status(200, {}, "{}")]))
  const exporter = OtlpMetrics.layer({ url, resource: { serviceName: "test" }, shutdownTimeout: "1 minute" })
  yield* Effect.provide(Effect.void, Layer.provide(exporter, [OtlpSerialization.layerJson, FetchHttpClient.layer]))
  return Buffer.from(requests.at(-1)!.body, "latin1").toString()
})

const scraped = Effect.gen(function* () {
  const { address } = yield* HttpServer.HttpServer
  const response = yield* HttpClient.get(`${HttpServer.formatAddress(address)}/metrics`)
  return yield* response.text
}).pipe(
  Effect.provide([
    HttpRouter.serve(PrometheusMetrics.layerHttp(), { disableListenLog: true, disableLogger: true }).pipe(
      Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }))
    ),
    FetchHttpClient.layer
  ]),
  Effect.orDie
)

/**
 * The series that have a label with the value `subject`, on which the OTLP and the Prometheus exporter must agree. Tests
 * share a registry, so each needs a subject of its own.
 */
export const exported = (subject: string): Effect.Effect<Series> =>
  Effect.gen(function* () {
    const series = fromPrometheus(yield* scraped, subject)
    expect(fromOtlp(yield* pushed, subject)).toEqual(series)
    return series
  })
