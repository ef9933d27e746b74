import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "effect/http"
import { reset, serve, status } from "../support/server.ts"
import type { Step } from "./senders.ts"
import { inBothOrders, ok, viaClient } from "./senders.ts"

const method = "POST"

const counting = (header: string): Step => {
  let count = 0
  return HttpClient.mapRequestEffect((request) =>
    Effect.sync(() => HttpClientRequest.setHeader(request, header, `${++count}`))
  )
}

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
