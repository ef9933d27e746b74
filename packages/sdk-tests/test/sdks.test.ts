/** The default classifier, on what the SDKs of web APIs throw. Each talks to a mock on loopback, with a made-up key. */
import { createAnthropic } from "@ai-sdk/anthropic"
import Anthropic from "@anthropic-ai/sdk"
import { describe, expect, it } from "@effect/vitest"
import { request } from "@octokit/request"
import { LogLevel, WebClient } from "@slack/web-api"
import { generateText, streamText } from "ai"
import { Gaxios } from "gaxios"
import { readFileSync } from "node:fs"
import * as https from "node:https"
import OpenAI from "openai"
import Stripe from "stripe"
import type { Handler } from "../../effect-retry/test/support/server.ts"
import { closedPort, hang, listen, reset, serve, status } from "../../effect-retry/test/support/server.ts"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"

const pem = readFileSync(new URL("../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))

const json = (code: number, body: unknown = { error: {} }, headers = {}) =>
  status(code, { "content-type": "application/json", ...headers }, JSON.stringify(body))

const events = (...all: Array<any>) =>
  status(
    200,
    { "content-type": "text/event-stream" },
    all.map((data) => `${data.type ? `event: ${data.type}\n` : ""}data: ${JSON.stringify(data)}\n\n`).join("")
  )

const drain = async (stream: AsyncIterable<any>) => {
  for await (const part of stream) if (part.type === "error") throw part.error
}

const messages = [{ role: "user" as const, content: "Hello" }]
const settings = (baseURL: string, timeout: number) => ({ baseURL, timeout, apiKey: "test", maxRetries: 0 })
const prompt = (baseURL: string, timeout: number) => ({
  model: createAnthropic({ baseURL, apiKey: "test" })("claude-sonnet-4-5"),
  messages,
  abortSignal: AbortSignal.timeout(timeout),
  maxRetries: 0
})

const anthropicError = (type: string) => ({ type: "error", error: { type, message: "No." } })
const started = {
  type: "message_start",
  message: { id: "m", model: "m", role: "assistant", content: [], usage: { input_tokens: 1 } }
}
const inAnthropicStream: Array<Case> = [
  ["an overload", json(529, anthropicError("overloaded_error")), "throttled"],
  ["an overload as a stream's first event", events(anthropicError("overloaded_error")), "throttled"],
  ["an overload inside a stream", events(started, anthropicError("overloaded_error")), "throttled"],
  ["a fault inside a stream", events(started, anthropicError("api_error")), "transient"],
  ["a bad request inside a stream", events(started, anthropicError("invalid_request_error")), "fatal"]
]
const obeyingTheServer: Array<Case> = [
  ["a rate limit", json(429, undefined, { "retry-after-ms": "120" }), "throttled 120"],
  ["a lock timeout", json(409), "transient"],
  ["told not to retry", json(500, undefined, { "x-should-retry": "false" }), "fatal"],
  ["told to retry", json(400, undefined, { "x-should-retry": "true" }), "transient"]
]
const quota: Case = [
  "a spent quota",
  json(429, { error: { message: "No.", type: "insufficient_quota", code: "insufficient_quota" } }),
  "fatal"
]
const google = (reason: string) => json(403, { error: { code: 403, message: "No.", errors: [{ reason }] } })
const noon = { date: "Thu, 01 Jan 2026 12:00:00 GMT", "x-ratelimit-reset": `${Date.UTC(2026, 0, 1, 12, 0, 9) / 1000}` }

type Case = [name: string, handler: Handler, verdict: string]

const sdks: Array<[string, (url: string, timeout: number) => Promise<unknown>, Array<Case>]> = [
  [
    "OpenAI",
    (url, timeout) =>
      new OpenAI(settings(url, timeout)).chat.completions.create({ model: "m", messages, stream: true }).then(drain),
    [
      ...obeyingTheServer,
      quota,
      ["a fault inside a stream", events({ choices: [] }, { error: { type: "server_error" } }), "transient"],
      ["a rate limit inside a stream", events({ error: { type: "tokens", code: "rate_limit_exceeded" } }), "throttled"],
      ["a bad request inside a stream", events({ error: { type: "invalid_request_error" } }), "fatal"]
    ]
  ],
  [
    "Anthropic",
    (url, timeout) =>
      new Anthropic(settings(url, timeout)).messages
        .create({ model: "m", max_tokens: 1, messages, stream: true })
        .then(drain),
    [...obeyingTheServer, ...inAnthropicStream]
  ],
  [
    "the AI SDK",
    (url, timeout) => generateText(prompt(url, timeout)),
    [...obeyingTheServer, ["a spent quota", json(429, anthropicError("insufficient_quota")), "fatal"]]
  ],
  [
    "Stripe",
    (url, timeout) => {
      const { port, protocol } = new URL(url)
      const options = { host: "127.0.0.1", port, timeout, maxNetworkRetries: 0, telemetry: false }
      return new Stripe("sk_test_0", { ...options, protocol: protocol === "http:" ? "http" : "https" }).customers.list()
    },
    [
      ["a rate limit", json(429), "throttled"],
      ["a rate limit as 400", json(400, { error: { code: "rate_limit" } }), "throttled"],
      ["a key that is in use", json(409, undefined, { "stripe-should-retry": "true" }), "transient"],
      ["a fault that would be replayed", json(500, undefined, { "stripe-should-retry": "false" }), "fatal"],
      ["a declined card", json(402, { error: { type: "card_error", code: "card_declined" } }), "fatal"]
    ]
  ],
  [
    "Octokit",
    (url, timeout) =>
      request("GET /user", { baseUrl: url.slice(0, -1), request: { signal: AbortSignal.timeout(timeout) } }),
    [
      ["a spent limit", json(403, {}, { ...noon, "x-ratelimit-remaining": "0" }), "throttled 9000"],
      [
        "a secondary limit",
        json(403, {}, { ...noon, "x-ratelimit-remaining": "9", "retry-after": "3" }),
        "throttled 3000"
      ],
      ["one with no header", json(403, { message: "You have exceeded a secondary rate limit." }), "throttled"],
      ["a fault, with calls to spare", json(502, {}, { ...noon, "x-ratelimit-remaining": "9" }), "transient"],
      ["no permission", json(403, {}, { ...noon, "x-ratelimit-remaining": "9" }), "fatal"],
      ["a merge conflict", json(409), "fatal"]
    ]
  ],
  [
    "Slack",
    (slackApiUrl, timeout) =>
      new WebClient("xoxb-test", {
        slackApiUrl,
        timeout,
        retryConfig: { retries: 0 },
        rejectRateLimitedCalls: true,
        logLevel: LogLevel.ERROR
      }).auth.test(),
    [
      ["a rate limit", json(429, {}, { "retry-after": "2" }), "throttled 2000"],
      ["a rate limit as 200", json(200, { ok: false, error: "ratelimited" }, { "retry-after": "2" }), "throttled 2000"],
      ["a fault as 200", json(200, { ok: false, error: "internal_error" }), "transient"],
      ["an unknown channel", json(200, { ok: false, error: "channel_not_found" }), "fatal"]
    ]
  ],
  [
    "Google's gaxios",
    (url, timeout) => new Gaxios().request({ url, timeout, noProxy: ["127.0.0.1"] }),
    [
      ["a rate limit", google("rateLimitExceeded"), "throttled"],
      ["a user's rate limit", google("userRateLimitExceeded"), "throttled"],
      ["a daily limit", google("dailyLimitExceeded"), "fatal"]
    ]
  ]
]

describe.each(sdks)("%s", (_, call, cases) => {
  const at = (url: string, timeout = 30_000) => verdictOn(call(url, timeout))

  it.each<Case>([
    ...cases,
    ["503", json(503), "transient"],
    ["401", json(401), "fatal"],
    ["a reset", reset, "transient"]
  ])("%s", async (_, handler, verdict) => expect(await at((await serve([handler])).url)).toBe(verdict))
  it("a timeout", async () => expect(await at((await serve([hang])).url, 50)).toBe("transient"))
  it("refused", async () => expect(await at((await closedPort()).url)).toBe("transient"))
  it("a bad certificate", async () => {
    const { port } = await listen(https.createServer({ key: pem, cert: pem }))
    expect(await at(`https://127.0.0.1:${port}/`)).toBe("fatal")
  })
})

it.each(inAnthropicStream)("the AI SDK, streaming: %s", async (_, handler, verdict) => {
  const { url } = await serve([handler])
  expect(await verdictOn(drain(streamText({ ...prompt(url, 30_000), onError: () => {} }).stream))).toBe(verdict)
})

it("the AI SDK, after retries of its own", async () => {
  const { url } = await serve([json(429, undefined, { "retry-after-ms": "5" })])
  expect(await verdictOn(generateText({ ...prompt(url, 30_000), maxRetries: 1 }))).toBe("throttled 5")
})

it.each([OpenAI, Anthropic])("the caller's abort is fatal: %#", async (Client) => {
  const controller = new AbortController()
  const { url } = await serve([() => controller.abort()])
  expect(await verdictOn(new Client(settings(url, 30_000)).get("/", { signal: controller.signal }))).toBe("fatal")
})
