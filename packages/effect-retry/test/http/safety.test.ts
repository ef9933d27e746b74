import { describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { Policy } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import NodeFormData from "form-data"
import * as net from "node:net"
import * as undici from "undici"
import { closedPort, endless, listen, serve, serveRedirectToClosedPort, status } from "../support/server.ts"
import { recorder } from "../support/timeline.ts"
import type { Send } from "./senders.ts"
import { nodeFetches, ok, onUndici, outcomeOf, policy, sendersWith, viaClient, viaFetch } from "./senders.ts"

const method = "POST"

const redirecting = () => new undici.Agent().compose(undici.interceptors.redirect({ maxRedirections: 3 }))

describe.each<[string, Send]>([
  ...sendersWith("following redirects", HttpClient.followRedirects()),
  ["HttpClient on fetch", viaClient(FetchHttpClient.layer)],
  ["HttpClient on undici's redirect interceptor", viaClient(onUndici(redirecting))],
  [
    "HttpClient on undici, following and filtering before",
    viaClient(
      onUndici(() => new undici.Agent()),
      { before: (client) => HttpClient.filterStatusOk(HttpClient.followRedirects(client)) }
    )
  ]
])("%s", (_, send) => {
  it.each(["/receipt", "/orders?done=1", "/orders"])("a POST redirected to %s is sent once", async (location) => {
    const { requests, url } = await serve([
      (response, request) => (request.method === method ? status(303, { location }) : status(429))(response, request)
    ])
    await send(`${url}orders`, { method, body: "one" }).catch(() => {})
    expect(requests.filter((request) => request.method === method).length).toBe(1)
  })

  it("a POST redirected to a server that is down is sent once", async () => {
    const { requests, url } = await serveRedirectToClosedPort()
    await expect(send(url, { method })).rejects.toThrow()
    expect(requests.length).toBe(1)
  })

  it.each(["", "a b/../é?q=x y&r=%7e+&flag#part"])("a plain 429 on a POST to /%s is retried", async (path) => {
    const { requests, url } = await serve([status(429), ok])
    expect([(await send(url + path, { method })).status, requests.length]).toEqual([200, 2])
  })

  it.each(["127.0.0.1", "localhost"])("a POST that could not connect to %s is retried", async (host) => {
    const { port } = await closedPort()
    const starting = Policy.onRetry(policy, () => Effect.promise(() => serve([ok], port)))
    expect((await send(`http://${host}:${port}/a?b#c`, { method, policy: starting })).status).toBe(200)
  })

  it("a GET is retried after a redirect", async () => {
    expect((await outcomeOf(send)([status(302, { location: "/next" }), status(429), ok]))[0]).toBe(200)
  })
})

describe.each<[string, typeof fetch]>([
  ["copies the response", (...args) => fetch(...args).then((response) => new Response(response.body, response))],
  [
    "follows redirects by itself",
    async (url, init) => {
      const response = await fetch(url, { ...init, redirect: "manual" })
      const location = response.headers.get("location")
      return location && init?.redirect !== "manual" ? fetch(new URL(location, response.url)) : response
    }
  ]
])("a wrapper that %s", (_, wrapper) => {
  const layer = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch)(wrapper))

  it.each([
    ["fetch", viaFetch(wrapper)],
    ["HttpClient", viaClient(layer)]
  ])("does not hide a redirect from %s", async (_, send) => {
    expect(await outcomeOf(send)([status(303, { location: "/receipt" }), status(429), ok], { method })).toEqual([
      429, 2
    ])
  })

  it("has a POST repeated when redirects are manual", async () => {
    expect(await outcomeOf(viaFetch(wrapper))([status(429), ok], { method, redirect: "manual" })).toEqual([200, 2])
  })
})

it("a response that no server sent, such as a mock's, was not redirected", async () => {
  const statuses = [429, 201]
  const send = viaFetch(async () => new Response(null, { status: statuses.shift()! }))
  expect((await send("https://api.example", { method })).status).toBe(201)
})

it("a response from a transport that is not known may have been redirected", async () => {
  const unknown: any = HttpClient.transformResponse(
    Effect.map(({ headers, request, status, stream, text }: any) => ({ headers, request, status, stream, text }) as any)
  )
  const send = viaClient(FetchHttpClient.layer, { before: unknown })
  expect(await outcomeOf(send)([status(429), ok], { method })).toEqual([429, 1])
  expect(await outcomeOf(send)([status(429), ok])).toEqual([200, 2])
})

it("followRedirects shows a refusal after a redirect even at the same port", async () => {
  const server = await serve([status(303, { location: "/", connection: "close" })])
  const closing = HttpClient.tap(() => Effect.promise(server.close))
  const send = viaClient(
    onUndici(() => new undici.Agent()),
    { before: (client) => HttpClient.followRedirects(closing(client)) }
  )
  const { events, record } = recorder()
  await expect(send(server.url, { method, policy: Policy.onGiveUp(policy, record) })).rejects.toThrow()
  expect(events).toMatchObject([{ attempt: 1, reason: "Fatal" }])
})

it("a POST whose connection timed out is retried, unless that was after a redirect", async () => {
  const silent = `https://127.0.0.1:${(await listen(net.createServer())).port}/`
  const dispatcher = new undici.Agent({ connect: { timeout: 100 } })
  onTestFinished(() => dispatcher.destroy())
  const fetch = vi.fn((url: any, init: any) => undici.fetch(url, { ...init, dispatcher }))
  const attemptsAt = async (url: string) => {
    await expect(viaFetch(fetch.mockClear())(url, { method, policy: Policy.maxAttempts(policy, 2) })).rejects.toThrow()
    return fetch.mock.calls.length
  }
  expect(await attemptsAt(silent)).toBe(2)
  expect(await attemptsAt((await serve([status(303, { location: silent })])).url)).toBe(1)
})

describe.each(nodeFetches)("%s", (_, inner) => {
  const fetch = RetryHttp.fetch(policy, { fetch: inner })

  it("retries a 503, and closes its connection", async () => {
    const { requests, url } = await serve([endless(503), status(503), ok])
    expect(await (await fetch(url, { method: "PUT", body: Buffer.from("abc") })).text()).toBe("body of 200")
    expect(requests.map(({ body }) => body)).toEqual(["abc", "abc", "abc"])
    await vi.waitFor(() => expect(requests[0]!.closed).toBe(true), 10_000)
  })

  it("sends a body that has only `pipe` once", async () => {
    const { requests, url } = await serve([status(503), ok])
    const body = new NodeFormData()
    body.append("a", "the value")
    expect((await fetch(url, { method: "PUT", body: body as any })).status).toBe(503)
    expect(requests).toMatchObject([{ body: expect.stringContaining("the value") }])
  })

  it("takes its own Request, and sends one with a body once", async () => {
    const { Request } = inner.Request ? inner : await import("node-fetch")
    const { requests, url } = await serve([status(503), ok, status(503), ok])
    expect((await fetch(new Request(url))).status).toBe(200)
    expect((await fetch(new Request(url, { method: "PUT", body: "abc" }))).status).toBe(503)
    expect(requests.map(({ body }) => body)).toEqual(["", "", "abc"])
  })
})
