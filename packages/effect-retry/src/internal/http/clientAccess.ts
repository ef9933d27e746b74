/** Where Effect's `HttpClient` keeps things, in itself, its errors and its responses. */
import type { TimeoutError } from "effect/Cause"
import type { HttpClient } from "effect/http/HttpClient"
import * as HttpClientError from "effect/http/HttpClientError"
import type { HttpClientRequest } from "effect/http/HttpClientRequest"
import * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Option from "effect/Option"

type Response = HttpClientResponse.HttpClientResponse

export const stagesOf = (client: HttpClient.With<any, any>): HttpClient.With<unknown> =>
  client as unknown as HttpClient.With<unknown>

/** The request that one of the client's errors is about, and the response if its status was refused. */
export const partsOfError = (error: unknown): { request: HttpClientRequest; refused?: Response } | undefined => {
  if (!HttpClientError.isHttpClientError(error)) return undefined
  const { reason } = error
  return { request: reason.request, ...(reason._tag === "StatusCodeError" && { refused: reason.response }) }
}

export const timeoutFor = (request: HttpClientRequest, cause: TimeoutError): HttpClientError.HttpClientError =>
  new HttpClientError.HttpClientError({
    reason: new HttpClientError.TransportError({ request, cause, description: cause.message })
  })

export const webResponseOf = (response: Response): object | undefined =>
  Option.getOrUndefined(HttpClientResponse.toWeb(response))
