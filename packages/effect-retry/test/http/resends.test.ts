import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import { OtlpSerialization, OtlpTracer } from "effect/observability"
import { reset, serve, status } from "../support/server.ts"
import { layers, ok, policy } from "./senders.ts"
import { serveTraces } from "./traces.ts"

it.each(layers)("on %s, the span of each resent request has its count, and no other span", async (_, layer) => {
  const [api, traces] = [await serve([status(503), reset, ok]), await serveTraces()]
  const exporter = OtlpTracer.layer({ url: traces.url, resource: { serviceName: "shop" } }).pipe(
    Layer.provide([OtlpSerialization.layerJson, FetchHttpClient.layer])
  )
  await Effect.gen(function* () {
    const client = (yield* HttpClient.HttpClient).pipe(
      HttpClient.tapRequest(() => Effect.withSpan(Effect.void, "sign")),
      RetryHttp.client(policy)
    )
    yield* client.get(api.url)
    yield* client.get(api.url)
  }).pipe(Effect.withSpan("calls"), Effect.provide(layer), Effect.provide(exporter), Effect.runPromise)

  const sign = ["sign", undefined, undefined]
  expect(traces.spans()).toEqual([
    sign,
    ["GET", 503, undefined],
    sign,
    ["GET", undefined, { intValue: 1 }],
    sign,
    ["GET", 200, { intValue: 2 }],
    sign,
    ["GET", 200, undefined],
    ["calls", undefined, undefined]
  ])
})
