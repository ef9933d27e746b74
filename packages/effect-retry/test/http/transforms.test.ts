import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "effect/http"
import { reset, serve, status } from "../support/server.ts"
import type { Step } from "./senders.ts"
import { inBothOrders, ok, policy, viaClient } from "./senders.ts"

const method = "POST"

const counting = (header: string): Step => {
  let count = 0
  return HttpClient.mapRequestEffect((request) =>
    Effect.sync(() => HttpClientRequest.setHeader(request, header, `${++count}`))
  )
}

const addKeyIfAbsent = (): Step => {
  let count = 0
  return HttpClient.mapRequest((request) =>
    request.headers["idempotency-key"] ? request : HttpClientRequest.setHeader(request, "idempotency-key", `${++count}`)
  )
}

const signKey: Step = HttpClient.mapRequest((request) =>
  HttpClientRequest.setHeader(request, "signature", `of ${request.headers["idempotency-key"]}`)
)

/** Like `HttpClient.timeout`, a rate limiter and a circuit breaker, this runs the transforms once and passes on the result. */
const timeout: Step = HttpClient.transform((response) => Effect.timeout(response, "1 minute"))

describe.each(inBothOrders("transformed"))("%s", (_, senderWith) => {
  it("each attempt gets a new nonce, under one generated key", async () => {
    const { requests, url } = await serve([status(503), reset, ok])
    await senderWith(counting("nonce"))(url, { method, options: { idempotencyKey: true } })
    const key = requests[0]!.headers["idempotency-key"]
    expect(key).toHaveLength(32)
    expect(requests.map(({ headers }) => [headers.nonce, headers["idempotency-key"]])).toEqual([
      ["1", key],
      ["2", key],
      ["3", key]
    ])
  })

  it("a key that a transform makes stays the same for the call", async () => {
    const { requests, url } = await serve([status(503), ok])
    const send = senderWith(counting("idempotency-key"))
    await send(url, { method })
    await send(url, { method })
    expect(requests.map(({ headers }) => headers["idempotency-key"])).toEqual(["1", "1", "3"])
  })

  it("a transform signs the key that is sent", async () => {
    const { requests, url } = await serve([status(503), status(503), ok])
    await senderWith((client) => signKey(addKeyIfAbsent()(client)))(url, { method })
    expect(requests.map(({ headers }) => [headers["idempotency-key"], headers.signature])).toEqual(
      Array.from({ length: 3 }, () => ["1", "of 1"])
    )
  })

  it("a URL is prepended once, and is no redirect", async () => {
    const paths: Array<unknown> = []
    const { url } = await serve([
      (response, request) => status(paths.push(request.url) < 3 ? 429 : 200)(response, request)
    ])
    await senderWith(HttpClient.mapRequest(HttpClientRequest.prependUrl(`${url}v1`)))("/orders", { method })
    expect(paths).toEqual(["/v1/orders", "/v1/orders", "/v1/orders"])
  })

  it.each([0, 1])("a transform that fails after %i attempts ends the call with its error", async (attempts) => {
    const { requests, url } = await serve([status(503)])
    const failing = HttpClient.mapRequestEffect((request) =>
      requests.length < attempts ? Effect.succeed(request) : Effect.fail("no token")
    )
    await expect(senderWith(failing)(url)).rejects.toBe("no token")
    expect(requests.length).toBe(attempts)
  })
})

it("an inner layer that sends again runs the transforms again", async () => {
  const { requests, url } = await serve([status(401), status(429), ok])
  const reauthorizing = HttpClient.transformResponse(
    Effect.repeat({ while: (response: any) => response.status === 401 })
  )
  const send = viaClient(FetchHttpClient.layer, { before: reauthorizing as unknown as Step, after: counting("token") })
  expect((await send(url, { method })).status).toBe(200)
  expect(requests.map(({ headers }) => headers.token)).toEqual(["1", "2", "3"])
})

describe.each<[string, Step]>([
  ["a timeout", timeout],
  ["two timeouts and a filter", (client) => timeout(HttpClient.filterStatusOk(timeout(client)))],
  ["followRedirects", HttpClient.followRedirects()],
  [
    "a timeout and a transform of the input",
    (client) => HttpClient.mapRequestInput(timeout(client), HttpClientRequest.acceptJson)
  ]
])("inside %s", (_, after) => {
  it("each attempt gets a new nonce, and the key that it signs", async () => {
    const { requests, url } = await serve([status(503), reset, ok])
    const before: Step = (client) => counting("nonce")(signKey(addKeyIfAbsent()(client)))
    await viaClient(FetchHttpClient.layer, { before, after })(url, { method })
    expect(requests.map(({ headers }) => [headers.nonce, headers["idempotency-key"], headers.signature])).toEqual([
      ["1", "1", "of 1"],
      ["2", "1", "of 1"],
      ["3", "1", "of 1"]
    ])
  })
})

it.each<[string, Step]>([
  ["alone", (client) => client],
  ["inside a timeout", timeout]
])("a transform that changes nothing runs once for each attempt, %s", async (_, after) => {
  let runs = 0
  const before: Step = HttpClient.tapRequest(() => Effect.sync(() => runs++))
  await viaClient(FetchHttpClient.layer, { before, after })((await serve([status(503), status(503), ok])).url)
  expect(runs).toBe(3)
})

it("what a transform outside a timeout added is on every attempt", async () => {
  const { requests, url } = await serve([status(503), ok])
  const after: Step = (client) => counting("token")(timeout(client))
  await viaClient(FetchHttpClient.layer, { before: HttpClient.mapRequest(HttpClientRequest.acceptJson), after })(url)
  expect(requests.map(({ headers }) => [headers.token, headers.accept])).toEqual([
    ["1", "application/json"],
    ["1", "application/json"]
  ])
})

it.each<[string, Step]>([
  ["the same client", (client) => client],
  ["that client inside a timeout", timeout]
])("a transform that fetches a token with %s does not give it the call's key", async (_, wrap) => {
  const [api, tokens] = [await serve([status(503), ok]), await serve([ok])]
  const call = Effect.flatMap(HttpClient.HttpClient, (plain) => {
    const client = RetryHttp.client(policy)(plain)
    const authorized = HttpClient.tapRequest(client, () => wrap(client).post(tokens.url))
    return authorized.post(api.url, { headers: { "idempotency-key": "order" } })
  })
  await Effect.runPromise(Effect.provide(call, FetchHttpClient.layer))
  expect(tokens.requests.map(({ headers }) => headers["idempotency-key"])).toEqual([undefined, undefined])
})
