/** `RetryHttp.client`: all that depends on Effect's `HttpClient`. */
import * as Effect from "effect/Effect"
import * as HttpClient from "effect/http/HttpClient"
import type * as HttpClientError from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { search } from "../classify/search.ts"
import type { PolicyLike } from "../policy/types.ts"
import { isOneShot } from "./bodies.ts"
import { finalUrlOf, partsOfError, stagesOf, timeoutFor, webResponseOf } from "./clientShapes.ts"
import type { Outgoing, Reply } from "./exchange.ts"
import { exchange, forHttp } from "./exchange.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import { sourceOf } from "./peek.ts"
import type { Target } from "./redirects.ts"
import { hasFollowed, hasMoved } from "./redirects.ts"
import type { Options } from "./rules.ts"
import { rulesOf } from "./rules.ts"
import { KEY_HEADER, keyKeeper } from "./safety.ts"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

const targetOf = (request: Request): Target => ({
  method: request.method,
  url: Option.getOrUndefined(HttpClientRequest.toUrl(request))?.href
})

const partsIn = (failure: unknown) => search(failure, partsOfError)[0]

const responseIn = (result: Result.Result<Response, unknown>): Response | undefined =>
  Result.isSuccess(result) ? result.success : partsIn(result.failure)?.refused

const replyOf = (response: Response, sent: Request): Reply => {
  const source = () => webResponseOf(response) ?? sourceOf(response)
  return {
    status: response.status,
    headers: () => response.headers,
    redirected: () => {
      const answered = targetOf(response.request)
      return hasMoved(targetOf(sent), answered) || hasFollowed(source(), answered, finalUrlOf(response))
    },
    source,
    // A response has no `close`. It aborts its request when a reader of its body is interrupted. If an inner
    // layer has read the body already, reading it again is a defect, and there is nothing left to release.
    release: Effect.suspend(() =>
      Effect.raceFirst(Effect.ignoreCause(Stream.runDrain(response.stream)), Effect.yieldNow)
    )
  }
}

const outgoing = <E>(
  request: Request,
  remake: Effect.Effect<Request, E>,
  postprocess: (request: Effect.Effect<Request, E>) => Effect.Effect<Response, E>
): Outgoing<Response, E | HttpClientError.HttpClientError> => {
  const { body, headers, method, url } = request
  let sent: Request | undefined
  return {
    method,
    url,
    hasKey: Boolean(headers[KEY_HEADER]),
    // An Effect stream may wrap a source that can be read only once, and nothing says whether it does.
    replayable: body._tag !== "Stream" && !(body._tag === "Raw" && isOneShot(body.body)),
    // An inner layer that sends again, as after a 401, expects the transforms to run again too.
    send: postprocess(
      Effect.suspend(() => Effect.map(sent ? remake : Effect.succeed(request), (made) => (sent = made)))
    ),
    replyIn: (result) => {
      const response = responseIn(result)
      return response && replyOf(response, sent ?? request)
    },
    failedElsewhere: (failure) => hasMoved(targetOf(sent ?? request), targetOf(partsIn(failure)?.request ?? request)),
    timedOut: (cause) => timeoutFor(request, cause)
  }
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
  return (self: HttpClient.HttpClient.With<any, any>) => {
    const { postprocess, preprocess } = stagesOf(self)
    return HttpClient.makeWith(
      (transformed: Effect.Effect<Request, unknown>) =>
        Effect.suspend(() => {
          const keyFor = keyKeeper(rules)
          const make = Effect.map(transformed, (request) => {
            const key = keyFor(request.method, request.headers[KEY_HEADER])
            return key ? HttpClientRequest.setHeader(request, KEY_HEADER, key) : request
          })
          return exchange(
            prepared,
            rules,
            Effect.map(make, (request) => outgoing(request, make, postprocess))
          )
        }),
      preprocess
    ) as unknown as HttpClient.HttpClient.With<any, any>
  }
}
