/** What is safe to send again. */
import { isLimited } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"
import { search } from "../classify/search.ts"
import { failedAtFirstRequest } from "./redirects.ts"
import type { Rules } from "./rules.ts"

/** What the rules need to know of a request. */
export interface Sent {
  readonly method: string
  readonly url: string
  readonly hasKey: boolean
  /** False for a body that can be read only once. */
  readonly replayable: boolean
}

export const KEY_HEADER = "idempotency-key"

// RFC 9110, 9.2.2, and QUERY, which is defined as safe.
const IDEMPOTENT = ["GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE", "QUERY"]

/** A key for the request, if it should get one. Not from Effect's `Random`: under a seed, keys would repeat. */
export const newKey = (rules: Rules, method: string, hasKey: boolean): string | undefined =>
  rules.idempotencyKey && !hasKey && !IDEMPOTENT.includes(method)
    ? Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("")
    : undefined

/** A rate limit is applied before the work. An overloaded server may have begun it, under 529 as under 503. */
export const wasTurnedAway = (status: number, headers: Loose): boolean => status < 500 && isLimited(status, headers)

/** Failures from before the server had the request. */
const UNSENT: ReadonlyArray<(error: Loose) => boolean> = [
  // Node
  ({ syscall }) => syscall === "connect" || syscall === "getaddrinfo",
  // undici
  ({ code }) => code === "UND_ERR_CONNECT_TIMEOUT",
  // Bun
  ({ code }) => code === "ConnectionRefused" || code === "FailedToOpenSocket",
  // node-fetch keeps the system call only in its message, which is empty for a host with several addresses.
  ({ message }) => /^request to \S+ failed, reason: (connect |getaddrinfo |$)/.test(message),
  // An HTTP/2 stream that was refused, or never opened, was not processed (RFC 9113, 8.7).
  ({ message }) => message === "Stream closed with error code NGHTTP2_REFUSED_STREAM",
  ({ code }) => code === "ERR_HTTP2_GOAWAY_SESSION"
]

/** If the transport follows redirects, a failure may be that of a later request, unless it shows otherwise. */
export const neverArrived = (failure: unknown, url: string, followsRedirects: boolean): boolean => {
  const found = search(failure, (part) => {
    const error = part as Loose | undefined
    if (typeof error?.code !== "string" || error.errors || error.cause) return undefined
    return UNSENT.some((matches) => matches(error)) && (failedAtFirstRequest(error, url) ?? !followsRedirects)
  })
  return found.length > 0 && found.every(Boolean)
}

/** Whether a request may be repeated even if the server has acted on it. */
export const isAlwaysSafe = (rules: Rules, request: Sent): boolean =>
  rules.retryUnsafe || request.hasKey || IDEMPOTENT.includes(request.method)
