import { NodeHttpClient } from "@effect/platform-node"
import { describe, expect, it, vi } from "@effect/vitest"
import { Duration, Effect, Fiber } from "effect"
import { Budget, InvalidPolicyError, isTransient, Policy, Throttle } from "effect-retry"
import { HttpAttemptError, RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient, HttpClientError } from "effect/http"
import { closedPort, endless, hang, reset, serve, serveRedirectToClosedPort, status } from "../support/server.ts"
import { recorder } from "../support/timeline.ts"
import type { Send } from "./senders.ts"
import { ok, outcomeOf, policy, viaClient, viaFetch } from "./senders.ts"

describe.each<[string, Send]>([
  ["fetch", viaFetch(fetch)],
  ["HttpClient on fetch", viaClient(FetchHttpClient.layer)],
  [
    "HttpClient on node:http, filtered before",
    viaClient(NodeHttpClient.layerNodeHttp, { before: HttpClient.filterStatusOk })
  ],
  ["HttpClient on undici, filtered after", viaClient(NodeHttpClient.layerUndici, { after: HttpClient.filterStatusOk })]
])("%s", (name, send) => {
  const outcome = outcomeOf(send)

  it("retries the transient statuses, and no others", async () => {
    for (const code of [408, 429, 500, 502, 503, 504]) expect(await outcome([status(code), ok])).toEqual([200, 2])
    for (const code of [400, 401, 404, 409, 501, 505]) expect(await outcome([status(code), ok])).toEqual([code, 1])
  })

  it("counts statuses and transport failures together, and returns the last response readable", async () => {
    const { requests, url } = await serve([reset, status(503), reset, status(502), ok])
    expect([await send(url), requests.length]).toEqual([{ status: 502, text: "body of 502" }, 4])
  })

  it("fails with the client's own error when the last attempt got no response", async () => {
    const error = await send((await serve([status(503), reset])).url).catch((error) => error)
    const isOwn = name === "fetch" ? error.name === "TypeError" : HttpClientError.isHttpClientError(error)
    expect([isOwn, isTransient(error)]).toEqual([true, true])
  })

  it("repeats only what is safe", async () => {
    for (const method of ["PUT", "DELETE"] as const)
      expect(await outcome([status(503), ok], { method })).toEqual([200, 2])
    for (const method of ["POST", "PATCH"] as const)
      expect(await outcome([status(503), ok], { method })).toEqual([503, 1])
    const method = "POST"
    expect(await outcome([reset, ok], { method })).toEqual(["error", 1])
    expect(await outcome([status(429), ok], { method })).toEqual([200, 2])
    expect(await outcome([reset, ok], { method, headers: { "Idempotency-Key": "k" } })).toEqual([200, 2])
    expect(await outcome([reset, ok], { method, headers: { "Idempotency-Key": "" } })).toEqual(["error", 1])
    expect(await outcome([reset, ok], { method, options: { retryUnsafe: true } })).toEqual([200, 2])
  })

  it("does not repeat a POST whose redirect was throttled", async () => {
    const first = await serve([status(303, { location: (await serve([status(429)])).url })])
    await send(first.url, { method: "POST" })
    expect(first.requests.length).toBe(1)
  })

  it("repeats a POST whose connection was never made", async () => {
    const { port, url } = await closedPort()
    const starting = Policy.onRetry(policy, () => Effect.promise(() => serve([ok], port)))
    expect((await send(url, { method: "POST", body: "once", policy: starting })).status).toBe(200)
  })

  it("makes one key for a call, and keeps the caller's own", async () => {
    const { requests, url } = await serve([status(503), ok, ok])
    const options = { idempotencyKey: true }
    await send(url, { method: "POST", options })
    await send(url, { method: "POST", options })
    await send(url, { method: "POST", options, headers: { "Idempotency-Key": "mine" } })
    await send(url, { options })
    const [first, ...rest] = requests.map(({ headers }) => headers["idempotency-key"])
    expect(first).toMatch(/^[0-9a-f]{32}$/)
    expect(rest).toEqual([first, expect.not.stringContaining(first as string), "mine", undefined])
  })

  it("replays text, bytes and form data whole", async () => {
    const form = new FormData()
    form.append("file", new Blob(["x".repeat(200_000)]), "a.txt")
    for (const [body, part] of [
      ["some text", "some text"],
      [Uint8Array.of(0, 255, 7), "\x00\xff\x07"],
      [form, "x".repeat(200_000)]
    ] as const) {
      const { requests, url } = await serve([status(503), reset, ok])
      await send(url, { method: "PUT", body })
      expect(requests.map((request) => request.body.includes(part))).toEqual([true, true, true])
    }
  })

  it("never replays a stream", async () => {
    expect(
      await outcome([status(429), ok], {
        method: "PUT",
        body: new Blob(["once"]).stream(),
        options: { retryUnsafe: true }
      })
    ).toEqual([429, 1])
  })

  it("releases each discarded response before the wait, and when an observer fails", async () => {
    const { requests, url } = await serve([endless(503), endless(503), ok, endless(503)])
    const checking = Policy.onRetry(policy, () =>
      Effect.promise(() => vi.waitFor(() => expect(requests.at(-1)!.closed).toBe(true)))
    )
    expect((await send(url, { policy: checking })).status).toBe(200)
    await expect(send(url, { policy: Policy.onGiveUp(Policy.none, () => Effect.fail("observer")) })).rejects.toBe(
      "observer"
    )
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true, true, true, true]))
  })

  it("honours Retry-After by default, and gives up at once on a huge one", async () => {
    const planned = async (headers: Record<string, string>, own: Policy.Policy = policy) => {
      const peeking = Policy.onRetry(own, ({ delay }) => Effect.fail(Duration.toMillis(delay)))
      return send((await serve([status(503, headers)])).url, { policy: peeking }).then(
        () => "gave up",
        (millis) => Math.floor(millis / 1000)
      )
    }
    expect(await planned({ "retry-after": "7" })).toBe(7)
    expect(await planned({ "retry-after-ms": "3000" })).toBe(3)
    expect(
      await planned({ "retry-after": "Sun, 06 Nov 1994 08:49:41 GMT", date: "Sun, 06 Nov 1994 08:49:37 GMT" })
    ).toBe(4)
    expect([await planned({ "retry-after": "0" }), await planned({ "retry-after": "soon" })]).toEqual([0, 0])
    expect(await planned({ "retry-after": "86400" })).toBe("gave up")
    expect(await planned({ "retry-after": "7" }, Policy.respectRetryAfter(policy, { max: 5000 }))).toBe("gave up")
    expect(
      await planned(
        { "retry-after": "90" },
        policy.pipe(Policy.respectRetryAfter({ max: 99_000 }), Policy.resetAfter(9000))
      )
    ).toBeGreaterThan(89)
    const { requests, url } = await serve([status(429, { "retry-after-ms": "120" }), ok])
    await send(url)
    expect(requests[1]!.at - requests[0]!.at).toBeGreaterThan(115)
  })

  it("retries an attempt that times out, if it is safe, and closes it", async () => {
    const options = { attemptTimeout: 400, errors: () => false }
    const { requests, url } = await serve([hang, ok, hang])
    expect((await send(url, { options })).status).toBe(200)
    expect(isTransient(await send(url, { method: "POST", options }).catch((error) => error))).toBe(true)
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true, true, true]))
  })

  it("shows the policy one kind of error, and takes other rules", async () => {
    const { events, record } = recorder()
    const watching = policy.pipe(Policy.whileInput(isTransient), Policy.onRetry(record), Policy.onGiveUp(record))
    const handlers = [status(409, { "x-why": "locked" }), reset, status(503), ok]
    expect(await outcome(handlers, { policy: watching, options: { statuses: [409] } })).toEqual([503, 3])
    expect(
      events.map(({ error }) => [error instanceof HttpAttemptError, error.method, error.status, error.headers["x-why"]])
    ).toEqual([
      [true, "GET", 409, "locked"],
      [true, "GET", undefined, undefined]
    ])
    expect(await outcome([reset, ok], { options: { errors: () => false } })).toEqual(["error", 1])
    expect(
      await outcome([status(500), ok], {
        policy: Policy.whileInput(policy, (error: HttpAttemptError) => error.status !== 500)
      })
    ).toEqual([500, 1])
  })

  it("keeps a budget for each origin", async () => {
    const options = { budgets: Effect.runSync(Budget.makeKeyed({ burst: 2, maxFailureRate: 0 })) }
    const [a, b] = [await serve([status(503)]), await serve([status(503)])]
    for (const url of [a.url, `${a.url}other`, b.url]) await send(url, { options })
    expect([a.requests.length, b.requests.length]).toEqual([4, 3])
  })
})

describe("fetch alone", () => {
  const fetch = RetryHttp.fetch(policy)

  it("replays a Request with its method, headers and body", async () => {
    const { requests, url } = await serve([status(503), ok])
    const request = new Request(url, { method: "PUT", headers: { "x-a": "1" }, body: new URLSearchParams({ a: "b" }) })
    expect([(await fetch(request)).status, request.bodyUsed]).toEqual([200, true])
    const expected = {
      method: "PUT",
      body: "a=b",
      headers: { "x-a": "1", "content-type": expect.stringContaining("urlencoded") }
    }
    expect(requests).toMatchObject([expected, expected])
    await expect(fetch(request)).rejects.toThrow(TypeError)
  })

  it("sends a Request's stream as it comes, and once", async () => {
    const { requests, url } = await serve([status(503), ok])
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from("first")),
      // The stream ends only once the server has its start, so buffering it would hang.
      pull: (controller) => vi.waitFor(() => expect(requests[0]?.body).toBe("first")).then(() => controller.close())
    })
    expect([
      (await fetch(new Request(url, { method: "PUT", body, duplex: "half" } as RequestInit))).status,
      requests.length
    ]).toEqual([503, 1])
  })

  it("takes a Request as its options, as a proxy gives it", async () => {
    const { requests, url } = await serve([ok])
    await fetch(url, new Request(url, { method: "POST", body: "pay", headers: { "x-a": "1" } }))
    expect(requests).toMatchObject([{ method: "POST", body: "pay", headers: { "x-a": "1" } }])
  })

  it("sends the bytes as they were at the call", async () => {
    const { requests, url } = await serve([status(503), ok])
    const bytes = new TextEncoder().encode("-abc")
    const response = fetch(new URL(url), { method: "put", body: bytes.subarray(1) })
    bytes.fill(0)
    await response
    expect(requests.map(({ body }) => body)).toEqual(["abc", "abc"])
  })

  it("does not repeat a POST that was redirected to a server that is down", async () => {
    const { requests, url } = await serveRedirectToClosedPort()
    await expect(fetch(url, { method: "POST" })).rejects.toThrow("fetch failed")
    expect(requests.length).toBe(1)
  })

  it("never retries the caller's own timeout, in an attempt or a wait", async () => {
    for (const handler of [hang, status(503, { "retry-after": "30" })]) {
      const { requests, url } = await serve([handler])
      const signal = AbortSignal.timeout(400)
      const error = await fetch(new Request(url, { signal })).catch((error) => error)
      expect([error === signal.reason, requests.length]).toEqual([true, 1])
      await vi.waitFor(() => expect(requests[0]!.closed).toBe(true))
    }
  })

  it("the caller's abort reaches the body, but an attempt's timeout does not", async () => {
    const { requests, url } = await serve([endless(200)])
    const controller = new AbortController()
    const response = await RetryHttp.fetch(policy, { attemptTimeout: 300 })(url, { signal: controller.signal })
    setTimeout(() => controller.abort(new Error("enough")), 400)
    await expect(response.text()).rejects.toThrow("enough")
    await vi.waitFor(() => expect(requests[0]!.closed).toBe(true))
  })

  it("rejects as fetch does for a bad URL, after one try", async () => {
    const inner = vi.fn(globalThis.fetch)
    await expect(RetryHttp.fetch(policy, { fetch: inner })("not a url")).rejects.toThrow(TypeError)
    expect(inner).toHaveBeenCalledOnce()
  })

  it.each<any>([
    { statuses: ["503"] },
    { retryUnsafe: "no" },
    { timeout: 5 },
    { budgets: Budget.makeKeyed() },
    { throttles: Effect.runSync(Throttle.make()) }
  ])("%j is refused", (options) => {
    expect(() => RetryHttp.fetch(policy, options)).toThrow(InvalidPolicyError)
  })
})

it("an inner layer may read the body and wrap the error", async () => {
  const { requests, url } = await serve([status(503), status(503), status(500)])
  const call = Effect.flatMap(HttpClient.HttpClient, (client) =>
    client
      .pipe(
        HttpClient.tap((response) => response.text),
        HttpClient.filterStatusOk,
        HttpClient.transformResponse(Effect.mapError((cause) => new Error("wrapped", { cause }))),
        RetryHttp.client(policy, { statuses: [503] })
      )
      .get(url)
  )
  await expect(Effect.runPromise(Effect.provide(call, FetchHttpClient.layer))).rejects.toThrow("wrapped")
  expect(requests.length).toBe(3)
})

it("interrupting a client's call closes its request, and retries nothing", async () => {
  const { requests, url } = await serve([hang])
  const call = Effect.flatMap(HttpClient.HttpClient, (client) => RetryHttp.client(policy)(client).get(url))
  const fiber = Effect.runFork(Effect.provide(call, FetchHttpClient.layer))
  await vi.waitFor(() => expect(requests.length).toBe(1))
  await Effect.runPromise(Fiber.interrupt(fiber))
  await vi.waitFor(() => expect(requests).toMatchObject([{ closed: true }]))
})
