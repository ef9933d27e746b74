/** What the `HttpClient` of @effect/platform has that Effect 4's has not. The shared tests have all the rest. */
import * as OtlpTracer from "@effect/opentelemetry/OtlpTracer"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Cause, Effect, Layer } from "effect"
import { Policy } from "effect-retry/effect3"
import { RetryHttp } from "effect-retry/effect3/http"
import { serveTraces } from "../../test/http/traces.ts"
import { endless, hang, serve, status } from "../../test/support/server.ts"
import { describe, expect, it, vi } from "./harness/runner.ts"

const policy = Policy.constant(1).pipe(Policy.maxAttempts(3))

describe.each(
  Object.entries({
    fetch: FetchHttpClient.layer,
    "node:http": NodeHttpClient.layer,
    undici: NodeHttpClient.layerUndici
  })
)("on %s", (_, layer) => {
  const using = <A, E>(use: (client: HttpClient.HttpClient) => Effect.Effect<A, E>) =>
    Effect.runPromise(Effect.provide(Effect.withSpan(Effect.flatMap(HttpClient.HttpClient, use), "call"), layer))

  it("a POST that was redirected is not sent again", async () => {
    const { requests, url } = await serve([status(307, { location: "/next" }), status(429), status(200)])
    const response = await using((client) => RetryHttp.client(policy)(HttpClient.followRedirects(client)).post(url))
    expect([response.status, requests.length]).toEqual([429, 2])
  })

  it("the span of each resent request has its count", async () => {
    const [api, traces] = [await serve([status(503), status(429), status(200)]), await serveTraces()]
    const exporter = OtlpTracer.layer({ url: traces.url, resource: { serviceName: "shop" } })
    await using((client) =>
      Effect.provide(RetryHttp.client(policy)(client).get(api.url), Layer.provide(exporter, FetchHttpClient.layer))
    )
    expect(traces.spans()).toEqual([
      ["http.client GET", 503, undefined],
      ["http.client GET", 429, { intValue: 1 }],
      ["http.client GET", 200, { intValue: 2 }]
    ])
  })

  it("an attempt that times out is a RequestError", async () => {
    const { url } = await serve([hang])
    const error = await using((client) =>
      Effect.flip(RetryHttp.client(policy, { attemptTimeout: 20 })(client).get(url))
    )
    expect(error).toMatchObject({
      _tag: "RequestError",
      reason: "Transport",
      cause: expect.any(Cause.TimeoutException)
    })
  })

  it("a client with a scope lets go of each response that it discards", async () => {
    const { requests, url } = await serve([endless(503), endless(503), status(200, {}, "hello")])
    const text = await using((client) =>
      Effect.gen(function* () {
        const response = yield* RetryHttp.client(policy)(HttpClient.withScope(client)).get(url)
        yield* Effect.promise(() => vi.waitUntil(() => requests.slice(0, 2).every(({ closed }) => closed), 10_000))
        return yield* response.text
      }).pipe(Effect.scoped)
    )
    expect(text).toBe("hello")
  })
})
