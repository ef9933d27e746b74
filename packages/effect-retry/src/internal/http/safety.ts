/** What is safe to send again. */
import { isLimited } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"
import { search } from "../classify/search.ts"
import { isElsewhere } from "./redirects.ts"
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

/**
 * Gives the key for each request of one call. The first key stands, also when a transform makes a new one each time it
 * runs: under a new key the server would act again.
 */
export const keyKeeper = (rules: Rules): ((method: string, given: string | undefined) => string | undefined) => {
  let kept: string | undefined
  return (method, given) => (kept ||= given ?? newKey(rules, method, false))
}

/** A server answers 409 to a key whose earlier request it is still working on, and that request may be our own. */
export const statusesFor = (rules: Rules, request: Sent, attempt: number): ReadonlyArray<number> =>
  request.hasKey && attempt > 1 ? [...rules.statuses, 409] : rules.statuses

/** A rate limit is applied before the work. An overloaded server may have begun it, under 529 as under 503. */
export const wasTurnedAway = (status: number, headers: Loose): boolean => status < 500 && isLimited(status, headers)

/**
 * Failures from before the server had the request. node-fetch keeps the system call only in its message, which is empty
 * for a host with several addresses. A refused HTTP/2 stream was not processed (RFC 9113, 8.7).
 */
const UNSENT: Readonly<Record<string, RegExp>> = {
  syscall: /^(connect|getaddrinfo)$/,
  code: /^(UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|FailedToOpenSocket|ERR_HTTP2_GOAWAY_SESSION)$/,
  message:
    /^request to \S+ failed, reason: (connect |getaddrinfo |$)|^Stream closed with error code NGHTTP2_REFUSED_STREAM$/
}

export const neverArrived = (failure: unknown, url: string): boolean => {
  const found = search(failure, (part) => {
    const error = part as Loose | undefined
    if (typeof error?.code !== "string" || error.errors || error.cause) return undefined
    return Object.entries(UNSENT).some(([key, pattern]) => pattern.test(error[key])) && !isElsewhere(error, url)
  })
  return found.length > 0 && found.every(Boolean)
}

/** `untouched` says whether the server is known not to have acted. */
export const maySendAgain = (rules: Rules, request: Sent, untouched: () => boolean): boolean =>
  request.replayable && (rules.retryUnsafe || request.hasKey || IDEMPOTENT.includes(request.method) || untouched())
