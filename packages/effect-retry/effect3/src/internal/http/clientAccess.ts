/** Where the `HttpClient` of @effect/platform keeps things, in itself, its errors and its responses. */
import type { HttpClient } from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import type { TimeoutException } from "effect/Cause"

interface Stages {
  readonly preprocess: HttpClient.Preprocess<unknown, never>
  readonly postprocess: HttpClient.Postprocess<unknown>
}

/** Every client has the two functions that `makeWith` was given, though its type leaves them out. */
export const stagesOf = (client: HttpClient.With<any, any>): Stages => client as unknown as Stages

export const partsOfError = (
  error: unknown
): { request: HttpClientRequest; refused?: HttpClientResponse } | undefined =>
  HttpClientError.isHttpClientError(error)
    ? { request: error.request, ...(error.reason === "StatusCode" && { refused: error.response }) }
    : undefined

export const timeoutFor = (request: HttpClientRequest, cause: TimeoutException): HttpClientError.HttpClientError =>
  new HttpClientError.RequestError({ request, reason: "Transport", cause, description: cause.message })

/** A response does not show the one that `fetch` gave. */
export const webResponseOf = (_response: HttpClientResponse): object | undefined => undefined
