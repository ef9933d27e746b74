/** What a response says about trying again. The classifier and `RetryHttp` both ask here. */
import type { Kind, Loose } from "./search.ts"
import { isObject, search } from "./search.ts"
import { fits } from "./table.ts"

/** RFC 9110 and RFC 6585; 520 to 524 are Cloudflare's for an origin that failed, and 529 is Anthropic's "overloaded". */
export const TRANSIENT_STATUSES: ReadonlyArray<number> = [408, 429, 500, 502, 503, 504, 520, 521, 522, 523, 524, 529]

/**
 * The error codes of a rate limit, whatever the status. Stripe (`rate_limit`) and Linear (`Ratelimited`) give one as
 * 400, Google (`userRateLimitExceeded`) and GitHub as 403, Slack as 200, and Anthropic as an event in a stream.
 */
export const LIMIT_CODE: RegExp =
  /^(user|slack_webapi_)?rate_?limit(ed)?_?(error|exceeded)?$|^overloaded_error$|secondary rate/i

export const statusOf = (e: Loose): any =>
  e.response?.status ??
  e.response?.statusCode ??
  e.$metadata?.httpStatusCode ??
  e.status ??
  e.statusCode ??
  // Shopify
  e.response?.code

/** The HTTP status of a failure, or of the outermost error in it that has one. A child process's `status` is none. */
export const httpStatusOf = (error: unknown): number | undefined =>
  search(error, (part) => {
    const status = isObject(part) && part.pid === undefined ? statusOf(part) : undefined
    return Number.isInteger(status) && status >= 200 && status < 600 ? (status as number) : undefined
  })[0]

export const headersOf = (e: Loose): Loose | undefined =>
  (e.response ?? e.$response)?.headers ?? e.responseHeaders ?? e.headers

/**
 * A header's text, or "" when it is absent. `name` is in lower case. Headers come as a record, or behind `get`; values
 * as text, or as a list of texts.
 */
export const header = (headers: Loose | undefined, name: string): string => {
  const value: unknown =
    typeof headers?.get === "function"
      ? headers.get(name)
      : Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1]
  return String((value as string | undefined) ?? "").trim()
}

/** Whether the status asks for less traffic. GitHub, among others, gives a rate limit as 403. */
export const isLimited = (status: number | undefined, headers: Loose | undefined): boolean =>
  status === 429 ||
  status === 529 ||
  (status === 403 &&
    (!!header(headers, "retry-after") ||
      header(headers, "x-ratelimit-remaining") === "0" ||
      header(headers, "ratelimit-remaining") === "0"))

/**
 * The kind of a response, or `undefined` for a status under 400 that is not among `statuses`: that is no failure.
 * `code` is the error code in the body, or a list of candidates, where that has been read. `statuses`
 * replaces the list, and no convention.
 */
export const kindOfResponse = (
  status: number,
  headers: Loose | undefined,
  code?: unknown,
  statuses: ReadonlyArray<number> = TRANSIENT_STATUSES
): Kind | undefined => {
  const listed = statuses.includes(status)
  if (!(listed || status >= 400)) return undefined
  const codes = [code].flat()
  const limited = codes.some((code) => fits(LIMIT_CODE, code)) || isLimited(status, headers)
  // The server's own word, as the OpenAI, Anthropic and Stripe clients obey it.
  const told = header(headers, "x-should-retry") || header(headers, "stripe-should-retry")
  const retry =
    told === "true" ||
    (told !== "false" && !codes.includes("insufficient_quota") && (listed || (limited && status < 429)))
  return retry ? (limited ? "throttled" : "transient") : "fatal"
}
