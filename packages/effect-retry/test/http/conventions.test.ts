import { describe, expect, it, vi } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { InvalidPolicyError, Policy } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import type { Handler } from "../support/server.ts"
import { closedPort, endless, hang, reset, serve, stalled, status } from "../support/server.ts"
import { fetches, layers, ok, outcomeOf, policy, sendersWith, viaClient, viaFetch } from "./senders.ts"

const method = "POST"
const quota = JSON.stringify({ error: { message: "Dépassé", type: "insufficient_quota", code: "insufficient_quota" } })
const inPieces =
  (text: string): Handler =>
  (response) =>
    response.writeHead(429).write(text.slice(0, 40), () => setTimeout(() => response.end(text.slice(40)), 10))

describe.each(sendersWith("filtered", HttpClient.filterStatusOk))("%s", (_, send) => {
  const outcome = outcomeOf(send)

  it("retries 520 to 524, 529, and a 403 that is a rate limit", async () => {
    for (const code of [520, 524, 529]) expect(await outcome([status(code), ok])).toEqual([200, 2])
    for (const code of [403, 525]) expect(await outcome([status(code), ok])).toEqual([code, 1])
    expect(await outcome([status(403, { "retry-after": "0" }), ok])).toEqual([200, 2])
    expect(await outcome([status(403, { "x-ratelimit-remaining": "0" }), ok])).toEqual([200, 2])
    expect(await outcome([status(403, { "x-ratelimit-remaining": "9" }), ok])).toEqual([403, 1])
  })

  it("repeats a POST after a rate limit, but not after an overload", async () => {
    expect(await outcome([status(429), ok], { method })).toEqual([200, 2])
    expect(await outcome([status(403, { "retry-after": "0" }), ok], { method })).toEqual([200, 2])
    expect(await outcome([status(529), ok], { method })).toEqual([529, 1])
  })

  it.each(["x-should-retry", "stripe-should-retry"])("%s outranks the status, but makes nothing safe", async (name) => {
    const [yes, no] = [{ [name]: "true" }, { [name]: "false" }]
    expect(await outcome([status(400, yes), ok])).toEqual([200, 2])
    expect(await outcome([status(503, no), ok])).toEqual([503, 1])
    expect(await outcome([status(429, no), ok], { method })).toEqual([429, 1])
    expect(await outcome([status(201, yes), ok])).toEqual([201, 1])
    expect(await outcome([status(500, yes), ok], { method })).toEqual([500, 1])
    expect(await outcome([status(409, yes), ok], { method, options: { idempotencyKey: true } })).toEqual([200, 2])
  })

  it("retries a 409 only after its own repeat of a keyed request", async () => {
    const keyed = { method, headers: { "idempotency-key": "k" } } as const
    expect(await outcome([reset, status(409), status(409), status(201)], keyed)).toEqual([201, 4])
    expect(await outcome([reset, status(409)], { method, options: { idempotencyKey: true } })).toEqual([409, 4])
    expect(await outcome([status(409), ok], keyed)).toEqual([409, 1])
    expect(await outcome([reset, status(409), ok], { method: "PUT" })).toEqual([409, 2])
    expect(await outcome([reset, status(409, { "stripe-should-retry": "false" }), ok], keyed)).toEqual([409, 2])
  })

  it("takes a 409 as final when every earlier attempt was turned away", async () => {
    const keyed = { method, headers: { "idempotency-key": "k" } } as const
    expect(await outcome([status(429), status(409), ok], keyed)).toEqual([409, 2])
    expect(await outcome([status(429), status(429), status(409), ok], keyed)).toEqual([409, 3])
    expect(await outcome([status(503), status(429), status(409), ok], keyed)).toEqual([200, 4])

    const { port, url } = await closedPort()
    const starting = Policy.onRetry(policy, () => Effect.promise(() => serve([status(409), ok], port)))
    expect((await send(url, { ...keyed, policy: starting })).status).toBe(409)
  })

  it("retries a 429 whatever its body says, and gives the last one whole", async () => {
    for (const text of ["", quota, quota + " ".repeat(300_000)]) {
      const { requests, url } = await serve([status(429, {}, text)])
      expect([await send(url), requests.length]).toEqual([{ status: 429, text }, 4])
    }
  })

  it("is not held by a 429 whose body is endless, stalled or cut, and closes it", async () => {
    const cut: Handler = (response) => response.writeHead(429).write("part", () => response.destroy())
    const { requests, url } = await serve([endless(429), stalled(429), cut, ok])
    const checking = Policy.onRetry(policy, () =>
      Effect.promise(() => vi.waitFor(() => expect(requests.at(-1)!.closed).toBe(true), 10_000))
    )
    expect([(await send(url, { policy: checking })).status, requests.length]).toEqual([200, 4])
  })

  it("never takes a promise or an Effect from `errors` for true", async () => {
    for (const errors of [async () => false, () => Effect.succeed(false)] as Array<any>) {
      const { requests, url } = await serve([reset, ok])
      await expect(send(url, { options: { errors } })).rejects.toThrow(InvalidPolicyError)
      expect(requests.length).toBe(1)
    }
  })
})

it.each([
  ["fetch", viaFetch(fetch)],
  ["HttpClient", viaClient(FetchHttpClient.layer)]
])("under a time limit, %s gives a readable response even when an observer ran past it", async (_, send) => {
  const slow = policy.pipe(
    Policy.upTo("300 millis"),
    Policy.onRetry(() => Effect.sleep(310))
  )
  expect(await send((await serve([status(503)])).url, { policy: slow })).toEqual({ status: 503, text: "body of 503" })
})

it.each(layers)("the body of a 429 can still be streamed, on %s", async (_, layer) => {
  const { url } = await serve([inPieces(quota)])
  const text = Effect.flatMap(HttpClient.HttpClient, (client) => RetryHttp.client(policy)(client).get(url)).pipe(
    Effect.flatMap((response) => Stream.mkString(Stream.decodeText(response.stream)))
  )
  expect(await Effect.runPromise(Effect.provide(text, layer))).toBe(quota)
})

describe.each(fetches)("%s", (_, fetch) => {
  it("a keyed POST that timed out gets the result of the work that went on", async () => {
    const { requests, url } = await serve([hang, status(409), status(201)])
    const options = { fetch, attemptTimeout: 500, idempotencyKey: true }
    expect((await RetryHttp.fetch(policy, options)(url, { method })).status).toBe(201)
    expect(new Set(requests.map(({ headers }) => headers["idempotency-key"])).size).toBe(1)
  })

  it.each([{}, { attemptTimeout: 60_000 }])("the caller's abort reaches the last body, with %j", async (options) => {
    const { requests, url } = await serve([stalled(429), endless(429)])
    const caller = new AbortController()
    const retrying = RetryHttp.fetch(Policy.maxAttempts(policy, 2), { ...options, fetch })
    const text = (await retrying(url, { signal: caller.signal })).text()
    caller.abort()
    await expect(text).rejects.toThrow(/abort/i)
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true, true]), 10_000)
  })
})
