/** Every real client behind one function, so that each case runs on all of them. */
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, Layer, Stream } from "effect"
import { Policy } from "effect-retry"
import type { HttpAttemptError } from "effect-retry/http"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpBody, HttpClient, HttpClientRequest } from "effect/http"
import { createRequire } from "node:module"
import nodeFetch3 from "node-fetch"
import * as undici from "undici"
import type { Handler } from "../support/server.ts"
import { serve, status } from "../support/server.ts"

export const policy = Policy.constant(1).pipe(Policy.maxAttempts(4))
export const ok = status(200)

export interface Call {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE"
  headers?: Record<string, string>
  /** Only for `fetch`. */
  redirect?: "manual"
  body?: string | Uint8Array<ArrayBuffer> | FormData | ReadableStream<Uint8Array>
  policy?: Policy.PolicyLike<HttpAttemptError, unknown>
  options?: RetryHttp.Options
}

export type Send = (url: string, call?: Call) => Promise<{ status: number; text: string }>

export const viaFetch =
  (fetch: any): Send =>
  async (url, { options, policy: own = policy, ...init } = {}) => {
    const response = await RetryHttp.fetch(own, { ...options, fetch })(url, { ...init, duplex: "half" } as RequestInit)
    return { status: response.status, text: await response.text() }
  }

const bodyOf = (body: Call["body"]) => {
  if (body === undefined) return HttpBody.empty
  if (body instanceof ReadableStream)
    return HttpBody.stream(Stream.fromReadableStream({ evaluate: () => body, onError: String }))
  return typeof body === "string"
    ? HttpBody.text(body)
    : body instanceof FormData
      ? HttpBody.formData(body)
      : HttpBody.uint8Array(body)
}

export type Step = (client: HttpClient.HttpClient.With<any>) => HttpClient.HttpClient.With<any>

export const viaClient =
  (layer: Layer.Layer<HttpClient.HttpClient>, steps: { before?: Step; after?: Step } = {}): Send =>
  (url, { body, headers, method = "GET", options, policy: own = policy } = {}) =>
    Effect.gen(function* () {
      const { after = (client) => client, before = (client) => client } = steps
      const response = yield* after(RetryHttp.client(own, options)(before(yield* HttpClient.HttpClient)))
        .execute(HttpClientRequest.make(method)(url, { headers, body: bodyOf(body) }))
        .pipe(
          Effect.catch((error: any) =>
            String(error.reason?._tag ?? error.reason).startsWith("StatusCode")
              ? Effect.succeed(error.response)
              : Effect.fail(error)
          )
        )
      return { status: response.status, text: yield* response.text as Effect.Effect<string> }
    }).pipe(Effect.provide(layer), Effect.runPromise)

export const onUndici = (make: () => undici.Dispatcher) =>
  Layer.provide(
    NodeHttpClient.layerUndiciNoDispatcher,
    Layer.effect(NodeHttpClient.Dispatcher)(
      Effect.acquireRelease(Effect.sync(make), (dispatcher) => Effect.promise(() => dispatcher.destroy()))
    )
  )

export const layers = Object.entries({
  fetch: FetchHttpClient.layer,
  "node:http": NodeHttpClient.layerNodeHttp,
  undici: NodeHttpClient.layerUndici
})

export const nodeFetches = Object.entries<any>({
  "node-fetch 3": nodeFetch3,
  "node-fetch 2": createRequire(import.meta.url)("node-fetch-2")
})

export const fetches: Array<[string, any]> = [["fetch", fetch], ["undici's fetch", undici.fetch], ...nodeFetches]

/** Each of Effect's clients, with the step before `RetryHttp.client` and with it after. */
export const inBothOrders = (what: string) =>
  layers.flatMap(([name, layer]) =>
    ["before", "after"].map(
      (order) =>
        [`HttpClient on ${name}, ${what} ${order}`, (step: Step) => viaClient(layer, { [order]: step })] as const
    )
  )

export const sendersWith = (what: string, step: Step): Array<[string, Send]> => [
  ...fetches.map(([name, fetch]): [string, Send] => [name, viaFetch(fetch)]),
  ...inBothOrders(what).map(([name, make]): [string, Send] => [name, make(step)])
]

/** The final status, or "error", and the number of requests. */
export const outcomeOf = (send: Send) => async (handlers: Array<Handler>, call?: Call) => {
  const { requests, url } = await serve(handlers)
  const status = await send(url, call).then(
    ({ status }) => status,
    () => "error"
  )
  return [status, requests.length]
}
