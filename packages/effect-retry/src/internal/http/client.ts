/** `RetryHttp.client`. */
import * as Effect from "effect/Effect"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpClientError from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { search } from "../classify/search.ts"
import type { PolicyLike } from "../policy/types.ts"
import { isOneShot } from "./bodies.ts"
import type { Reply } from "./exchange.ts"
import { exchange, forHttp } from "./exchange.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import type { Options } from "./rules.ts"
import { KEY_HEADER, newKey, parseUrl, rulesOf } from "./rules.ts"

const placeOf = (url: string): string | undefined => parseUrl(url)?.href.replace(/[?#].*/, "")

const replyOf = (response: HttpClientResponse): Reply => ({
  status: response.status,
  redirected: Boolean(response.url) && placeOf(response.url) !== placeOf(response.request.url),
  headers: () => response.headers,
  // A response has no `close`. It aborts its request when a reader of its body is interrupted. If an inner
  // layer has read the body already, reading it again is a defect, and there is nothing left to release.
  release: Effect.raceFirst(Effect.ignoreCause(Stream.runDrain(response.stream)), Effect.yieldNow)
})

const replyIn = (result: Result.Result<HttpClientResponse, unknown>): Reply | undefined => {
  if (Result.isSuccess(result)) return replyOf(result.success)
  return search(result.failure, (error) =>
    HttpClientError.isHttpClientError(error) && error.reason._tag === "StatusCodeError"
      ? replyOf(error.reason.response)
      : undefined
  )[0]
}

/**
 * Makes an `HttpClient` retry what is transient and safe to repeat. It gives the last response or error just as the
 * client did, so it can go before or after `HttpClient.filterStatusOk`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { FetchHttpClient, HttpClient } from "effect/http"
 * import { Presets } from "effect-retry"
 * import { RetryHttp } from "effect-retry/http"
 *
 * const program = Effect.gen(function* () {
 *   const client = (yield* HttpClient.HttpClient).pipe(RetryHttp.client(Presets.service), HttpClient.filterStatusOk)
 *   return yield* (yield* client.get("data:,hello")).text
 * })
 *
 * console.log(await Effect.runPromise(Effect.provide(program, FetchHttpClient.layer))) // => hello
 * ```
 */
export const client = <PE, PR>(
  policy: PolicyLike<HttpAttemptError, PE, PR>,
  options?: Options
): (<E, R>(
  self: HttpClient.HttpClient.With<E, R>
) => HttpClient.HttpClient.With<E | PE | HttpClientError.HttpClientError, R | PR>) => {
  const rules = rulesOf("RetryHttp.client", options)
  const prepared = forHttp(policy)
  return <E, R>(self: HttpClient.HttpClient.With<E, R>) =>
    HttpClient.makeWith(
      Effect.flatMap((given: HttpClientRequest.HttpClientRequest) => {
        const key = newKey(rules, given.method, KEY_HEADER in given.headers)
        const request = key ? HttpClientRequest.setHeader(given, KEY_HEADER, key) : given
        const { body, headers, method, url } = request
        // An Effect stream may wrap a source that can be read only once, and nothing says whether it does.
        const replayable = body._tag !== "Stream" && !(body._tag === "Raw" && isOneShot(body.body))
        return exchange<HttpClientResponse, E | HttpClientError.HttpClientError>(
          prepared,
          rules,
          { method, url, hasKey: Boolean(headers[KEY_HEADER]), replayable },
          {
            send: self.postprocess(Effect.succeed(request)) as Effect.Effect<HttpClientResponse, E>,
            replyIn,
            timedOut: (cause) =>
              new HttpClientError.HttpClientError({
                reason: new HttpClientError.TransportError({ request, cause, description: cause.message })
              })
          }
        )
      }),
      self.preprocess as HttpClient.HttpClient.Preprocess<E | HttpClientError.HttpClientError, R>
    ) as HttpClient.HttpClient.With<any, any>
}
