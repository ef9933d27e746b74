/** `RetryHttp.client`: all that depends on Effect's `HttpClient`. */
import * as Effect from "effect/Effect"
import * as HttpClient from "effect/http/HttpClient"
import type * as HttpClientError from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import type { Loose } from "../classify/search.ts"
import { search } from "../classify/search.ts"
import type { PolicyLike } from "../policy/types.ts"
import type { Outgoing, Reply } from "./attempts.ts"
import { isOneShot, textOf } from "./bodies.ts"
import { partsOfError, stagesOf, timeoutFor, webResponseOf } from "./clientAccess.ts"
import { exchange, forHttp } from "./exchange.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import type { Target } from "./redirects.ts"
import { hasMoved, mayBeRedirected } from "./redirects.ts"
import type { Options } from "./rules.ts"
import { rulesOf } from "./rules.ts"
import { KEY_HEADER, neverArrived } from "./safety.ts"
import { repeatableTransforms } from "./transforms.ts"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

const targetOf = (request: Request): Target => ({
  method: request.method,
  url: Option.getOrUndefined(HttpClientRequest.toUrl(request))?.href
})

const partsIn = (failure: unknown) => search(failure, partsOfError)[0]

const responseIn = (result: Result.Result<Response, unknown>): Response | undefined =>
  Result.isSuccess(result) ? result.success : partsIn(result.failure)?.refused

/**
 * No public API says whether node:http or undici followed a redirect, nor on Effect 3 whether `fetch` did. So this reads
 * the transport's response from a private field. If it is not found there, a redirect is assumed, which is safe.
 */
const transportMayHaveRedirected = (response: Response): boolean => {
  const source: Loose | undefined = webResponseOf(response) ?? ((response as Loose).original ?? response).source
  if (!source) return true
  // node:http follows no redirects, and undici only with its interceptor, which keeps a history.
  if (typeof source.statusCode === "number") return source.context?.history?.length > 1
  return mayBeRedirected(source, targetOf(response.request).url)
}

/** `fetch` is known by the `TypeError` that it fails with. Other transports follow no redirects unless told to. */
const isFromFetch = (failure: unknown): boolean =>
  search(failure, (error) => ((error as Loose | undefined)?.name === "TypeError" ? true : undefined)).length > 0

const replyOf = (response: Response, sent: Request): Reply => ({
  status: response.status,
  headers: () => response.headers,
  mayBeRedirected: () => hasMoved(targetOf(sent), targetOf(response.request)) || transportMayHaveRedirected(response),
  // A response has no `close`. It aborts its request when a reader of its body is interrupted. If an inner
  // layer has read the body already, reading it again is a defect, and there is nothing left to release.
  release: Effect.suspend(() => Effect.raceFirst(Effect.ignoreCause(Stream.runDrain(response.stream)), Effect.yieldNow))
})

const outgoing = <E>(
  request: Request,
  remake: Effect.Effect<Request, E>,
  postprocess: (request: Effect.Effect<Request, E>) => Effect.Effect<Response, E>
): Outgoing<Response, E | HttpClientError.HttpClientError> => {
  const { body, headers, method, url } = request
  let sent: Request | undefined
  // An inner layer that sends again, as after a 401, expects the transforms to run again too.
  const send = postprocess(
    Effect.suspend(() => Effect.map(sent ? remake : Effect.succeed(request), (made) => (sent = made)))
  )
  return {
    method,
    url,
    hasKey: Boolean(headers[KEY_HEADER]),
    // An Effect stream may wrap a source that can be read only once, and nothing says whether it does.
    replayable: body._tag !== "Stream" && !(body._tag === "Raw" && isOneShot(body.body)),
    info: () => ({
      method,
      url: targetOf(request).url ?? url,
      headers,
      get body() {
        return "body" in body ? textOf(body.body) : undefined
      }
    }),
    // The name is from OpenTelemetry's conventions for HTTP spans, which leave it off a first request.
    send: (resends) => (resends > 0 ? Effect.annotateSpans(send, "http.request.resend_count", resends) : send),
    replyIn: (result) => {
      const response = responseIn(result)
      return response && replyOf(response, sent ?? request)
    },
    neverArrived: (failure) =>
      neverArrived(failure, url, isFromFetch(failure)) &&
      !hasMoved(targetOf(sent ?? request), targetOf(partsIn(failure)?.request ?? request)),
    timedOut: (cause) => timeoutFor(request, cause)
  }
}

/**
 * Makes an `HttpClient` retry what is transient and safe to repeat. It gives the last response or error just as the
 * client did, so it can go before or after `HttpClient.filterStatusOk`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { HttpClient, HttpClientResponse } from "effect/http"
 * import { Policy } from "effect-retry"
 * import { RetryHttp } from "effect-retry/http"
 *
 * // This stands in for the client of a server that is unavailable twice.
 * const statuses = [503, 503, 200]
 * const plain = HttpClient.make((request) =>
 *   Effect.sync(() => HttpClientResponse.fromWeb(request, new Response(null, { status: statuses.shift()! })))
 * )
 *
 * const client = plain.pipe(RetryHttp.client(Policy.constant("1 millis").pipe(Policy.maxAttempts(3))))
 *
 * console.log((await Effect.runPromise(client.get("https://api.example/orders"))).status) // => 200
 * ```
 */
export const client = <PE, PR>(
  policy: PolicyLike<HttpAttemptError, PE, PR>,
  options?: Options
): (<E, R>(
  self: HttpClient.HttpClient.With<E, R>
) => HttpClient.HttpClient.With<E | PE | HttpClientError.HttpClientError, R | PR>) => {
  const rules = rulesOf("RetryHttp.client", options)
  const plan = forHttp(policy)
  return (self: HttpClient.HttpClient.With<any, any>) => {
    const { postprocess, preprocess } = stagesOf(self)
    const transforms = repeatableTransforms(rules, preprocess)
    const retrying = (transformed: Effect.Effect<Request, unknown>) =>
      Effect.suspend(() => {
        const make = transforms.forCall(transformed)
        const next = Effect.map(make, (request) => outgoing(request, make, postprocess))
        return exchange(plan, rules, next)
      })
    return HttpClient.makeWith(retrying, transforms.preprocess) as unknown as HttpClient.HttpClient.With<any, any>
  }
}
