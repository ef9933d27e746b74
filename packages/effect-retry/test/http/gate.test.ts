/** What a throttle is shown of each attempt. */
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect } from "effect"
import { Policy, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import { httpStatusOf } from "../../src/internal/classify/response.ts"
import type { Handler } from "../support/server.ts"
import { hang, reset, serve, status } from "../support/server.ts"
import type { Call, Send } from "./senders.ts"
import { ok, policy, viaClient, viaFetch } from "./senders.ts"

const method = "POST"

/** Throttles that hold nobody, and record how each attempt ended. */
const watchedThrottles = () => {
  const real = Effect.runSync(Throttle.makeKeyed())
  const endings: Array<unknown> = []
  const record = (ending: unknown) => Effect.sync(() => void endings.push(ending))
  const run = (attempt: Effect.Effect<unknown, any>) =>
    attempt.pipe(
      Effect.tap(() => record("accepted")),
      Effect.tapError((error) => record([httpStatusOf(error), error.isRetryable, error.headers["retry-after"]])),
      Effect.onInterrupt(() => record("interrupted"))
    )
  const get = (key: string) => ({ state: real.get(key).state, run })
  return { endings, throttles: { ...real, get } as unknown as Throttle.Keyed }
}

describe.each<[string, Send]>([
  ["fetch", viaFetch(fetch)],
  ["HttpClient", viaClient(FetchHttpClient.layer, { before: HttpClient.filterStatusOk })]
])("%s", (_, send) => {
  it.each<[string, Array<Handler>, Call, Array<unknown>]>([
    ["a 429, then a success", [status(429, { "retry-after": "0" }), ok], {}, [[429, true, "0"], "accepted"]],
    ["a 404", [status(404)], {}, ["accepted"]],
    ["a POST that got 503", [status(503, { "retry-after": "7" })], { method }, [[503, true, "7"]]],
    ["a POST that was cut", [reset], { method }, [[undefined, true, undefined]]],
    ["a POST that timed out", [hang], { method, options: { attemptTimeout: 20 } }, [[undefined, true, undefined]]],
    ["a 503 that is not listed", [status(503)], { options: { statuses: [429] } }, [[503, true, undefined]]],
    ["a 429 not to be retried", [status(429, { "x-should-retry": "false" })], {}, [[429, true, undefined]]],
    ["a fatal transport error", [reset], { options: { errors: () => false } }, [[undefined, false, undefined]]],
    ["the last attempt", [status(500)], { policy: Policy.none }, [[500, true, undefined]]]
  ])("the throttle sees %s as it was", async (_, handlers, call, expected) => {
    const { endings, throttles } = watchedThrottles()
    await send((await serve(handlers)).url, { ...call, options: { ...call.options, throttles } }).catch(() => {})
    expect(endings).toEqual(expected)
  })
})

it.each([{}, { attemptTimeout: 60_000 }])("the caller's abort is an interruption, with %j", async (options) => {
  const { endings, throttles } = watchedThrottles()
  const caller = new AbortController()
  const { url } = await serve([() => caller.abort("enough")])
  await expect(RetryHttp.fetch(policy, { ...options, throttles })(url, { signal: caller.signal })).rejects.toBe(
    "enough"
  )
  expect(endings).toEqual(["interrupted"])
})

it("an interrupted HttpClient call is an interruption", async () => {
  const { endings, throttles } = watchedThrottles()
  const { requests, url } = await serve([hang])
  const call = Effect.flatMap(HttpClient.HttpClient, (client) =>
    RetryHttp.client(policy, { throttles })(client).get(url)
  )
  const arrived = Effect.promise(() => vi.waitUntil(() => requests.length > 0, 10_000))
  await Effect.runPromise(Effect.provide(Effect.raceFirst(call, arrived), FetchHttpClient.layer))
  expect(endings).toEqual(["interrupted"])
})
