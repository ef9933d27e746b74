import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Budget, InvalidPolicyError, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "effect/http"
import { serve, status } from "../support/server.ts"
import type { Call, Send } from "./senders.ts"
import { ok, policy, viaClient, viaFetch } from "./senders.ts"

const method = "POST"

/** Real throttles, which record the keys that are asked for. */
const watchedThrottles = () => {
  const real = Effect.runSync(Throttle.makeKeyed())
  const keys: Array<string> = []
  const throttles: Throttle.Keyed = { ...real, get: (key) => (keys.push(key), real.get(key)) }
  return { keys, throttles }
}

describe.each<[string, Send]>([
  ["fetch", viaFetch(fetch)],
  ["HttpClient", viaClient(FetchHttpClient.layer, { before: HttpClient.filterStatusOk })]
])("%s", (_, send) => {
  it("the key is given the first request, once", async () => {
    const { url } = await serve([status(429), ok])
    const { keys, throttles } = watchedThrottles()
    const seen: Array<unknown> = []
    const key: RetryHttp.Options["key"] = (request) => (seen.push({ ...request }), JSON.parse(request.body!).model)
    const body = '{"model":"größer"}'
    const call: Call = { method, headers: { "X-Tenant": "a" }, options: { throttles, key } }
    await send(`${url}chat?v=2`, { ...call, body })
    await send(`${url}chat?v=2`, { ...call, body: new TextEncoder().encode(body) })
    const expected = { method, url: `${url}chat?v=2`, headers: { "x-tenant": "a" }, body }
    expect(seen).toMatchObject([expected, expected])
    expect(keys).toEqual(["größer", "größer"])
  })

  it("the key leaves a stream unread", async () => {
    const { requests, url } = await serve([ok])
    const { keys, throttles } = watchedThrottles()
    await send(url, { method, body: new Blob(["once"]).stream(), options: { throttles, key: ({ body }) => `${body}` } })
    expect([keys, requests[0]!.body]).toEqual([["undefined"], "once"])
  })

  it("the default key is the origin", async () => {
    const { url } = await serve([ok])
    const { keys, throttles } = watchedThrottles()
    await send(`${url}a?b`, { options: { throttles } })
    expect(keys).toEqual([url.slice(0, -1)])
  })

  it("each key has a budget of its own", async () => {
    const budgets = Effect.runSync(Budget.makeKeyed({ burst: 2, maxFailureRate: 0 }))
    const { requests, url } = await serve([status(503)])
    for (const tenant of ["a", "a", "b"]) {
      await send(url, { headers: { tenant }, options: { budgets, key: ({ headers }) => headers.tenant! } })
    }
    expect(requests.map(({ headers }) => headers.tenant).join("")).toBe("aaaabbb")
  })

  it("a key that throws or gives no string is named, and nothing is sent", async () => {
    const { requests, url } = await serve([ok])
    const budgets = Effect.runSync(Budget.makeKeyed())
    const using = (key: any) => send(url, { options: { budgets, key } })
    await expect(using(({ headers }: any) => headers.tenant)).rejects.toThrow(
      /^RetryHttp\.\w+ key's result must be a string, but is undefined$/
    )
    await expect(using(async () => "a")).rejects.toThrow(InvalidPolicyError)
    await expect(using(({ body }: any) => JSON.parse(body).model)).rejects.toMatchObject({
      message: expect.stringMatching(/^RetryHttp\.\w+ key must give a string, but threw .*JSON/),
      cause: expect.any(SyntaxError)
    })
    expect(requests).toEqual([])
  })
})

it("the key can read the body of a Request", async () => {
  const { requests, url } = await serve([ok])
  const { keys, throttles } = watchedThrottles()
  await RetryHttp.fetch(policy, { throttles, key: ({ body }) => body! })(new Request(url, { method, body: "small" }))
  expect([keys, requests[0]!.body]).toEqual([["small"], "small"])
})

it("the key sees what the transforms made of the request", async () => {
  const { url } = await serve([ok])
  const { keys, throttles } = watchedThrottles()
  const after = HttpClient.mapRequest((request) =>
    request.pipe(HttpClientRequest.prependUrl(`${url}v1`), HttpClientRequest.setUrlParam("tenant", "a"))
  )
  await viaClient(FetchHttpClient.layer, { after })("/orders", { options: { throttles, key: ({ url }) => url } })
  expect(keys).toEqual([`${url}v1/orders?tenant=a`])
})

it("a key is refused if it is no function, or has nothing to pick", () => {
  const budgets = Effect.runSync(Budget.makeKeyed())
  expect(() => RetryHttp.fetch(policy, { budgets, key: "tenant" as any })).toThrow("key must be a function")
  expect(() => RetryHttp.client(policy, { key: () => "a" })).toThrow("given with budgets or throttles")
})
