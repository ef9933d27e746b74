import { describe, expect, it } from "@effect/vitest"
import { Clock, Effect, Fiber } from "effect"
import { Budget, Classifier, Policy, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { HttpClient, HttpClientRequest, HttpClientResponse } from "effect/http"
import { TestClock } from "effect/testing"
import type { Handler } from "../support/server.ts"
import { serve, status } from "../support/server.ts"
import { refusal, refuse } from "../throttle/support.ts"
import type { Call } from "./senders.ts"
import { ok, policy, sendersWith } from "./senders.ts"

describe.each(sendersWith("filtered", HttpClient.filterStatusOk))("%s", (_, send) => {
  /** Calls until the throttle of the server's origin has closed, or would have long since. */
  const closes = async (handler: Handler, call: Call = {}, options?: Throttle.Options) => {
    const throttles = Effect.runSync(Throttle.makeKeyed(options))
    const { url } = await serve([handler])
    const isOpen = (key: string) => Effect.runSync(throttles.get(key).state).phase === "open"
    for (let count = 0; count < 12 && isOpen(new URL(url).origin); count++) {
      await send(`${url}${count}`, { policy: Policy.none, ...call, options: { ...call.options, throttles } })
    }
    expect(isOpen("http://127.0.0.1")).toBe(true)
    return !isOpen(new URL(url).origin)
  }
  const wait = { "retry-after": "30" }

  it("an origin's throttle learns from a rate limit, also when the request is not retried", async () => {
    expect(await closes(status(429, wait))).toBe(true)
    expect(await closes(status(529, wait), { method: "POST" })).toBe(true)
    expect(await closes(status(403, wait))).toBe(true)
    expect(await closes(status(429, wait), { options: { statuses: [503] } })).toBe(true)
    expect(await closes(status(429, { ...wait, "x-should-retry": "false" }))).toBe(true)
  })

  it("it learns nothing from other answers", async () => {
    expect(await closes(ok)).toBe(false)
    expect(await closes(status(403))).toBe(false)
    expect(await closes(status(500), { method: "POST" })).toBe(false)
  })

  it("a budget leaves alone the retries that it paces", async () => {
    const [throttles, budgets] = [Effect.runSync(Throttle.makeKeyed()), Effect.runSync(Budget.makeKeyed({ burst: 1 }))]
    const { requests, url } = await serve([status(429)])
    await send(url, { policy: Policy.maxAttempts(Policy.constant(1), 6), options: { budgets, throttles } })
    expect(requests).toHaveLength(6)
  })

  it("its own classifier says what is throttled", async () => {
    const classifier = Classifier.add(Classifier.defaults, {
      name: "busy",
      when: (error: any) => error.status === 503,
      kind: "throttled"
    })
    expect(await closes(status(503, wait), { method: "POST" }, { classifier })).toBe(true)
  })
})

it.effect("time at the gate is no part of an attempt, and the request is made after it", () =>
  Effect.gen(function* () {
    const throttles = yield* Throttle.makeKeyed({ maxWait: "5 minutes" })
    const sent: Array<[at: number, signedAt: number]> = []
    const client = HttpClient.make((request) =>
      Effect.map(Clock.currentTimeMillis, (now) => {
        sent.push([now, Number(request.headers.signed)])
        const response = new Response(null, { status: 201 })
        return HttpClientResponse.fromWeb(request, response)
      })
    ).pipe(
      HttpClient.mapRequest(HttpClientRequest.prependUrl("https://api.example")),
      RetryHttp.client(Policy.upTo(policy, "500 millis"), { throttles, attemptTimeout: 200 }),
      HttpClient.mapRequestEffect((request) =>
        Effect.map(Clock.currentTimeMillis, (now) => HttpClientRequest.setHeader(request, "signed", `${now}`))
      )
    )
    yield* refuse(throttles.get("https://api.example"), 8, refusal(100_000))
    const fiber = yield* Effect.forkChild(client.post("/orders"))
    yield* TestClock.adjust("1 minute")
    expect((yield* Fiber.join(fiber)).status).toBe(201)
    expect(sent).toEqual([[1000, 1000]])
  })
)
