/** What a response says about trying again. The classifier and `RetryHttp` both ask here. */
import type { Kind, Loose } from "./search.ts"

/** RFC 9110 and RFC 6585; 520 to 524 are Cloudflare's for an origin that failed, and 529 is Anthropic's "overloaded". */
export const TRANSIENT_STATUSES: ReadonlyArray<number> = [408, 429, 500, 502, 503, 504, 520, 521, 522, 523, 524, 529]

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
    (header(headers, "retry-after") !== "" ||
      (header(headers, "x-ratelimit-remaining") || header(headers, "ratelimit-remaining")) === "0"))

/**
 * The kind of a response, or `undefined` for a status under 400 that is not among `statuses`: that is no failure.
 * `code` is the error code in the body, where that has been read. `statuses` replaces the list, and no convention.
 */
export const kindOfResponse = (
  status: number,
  headers: Loose | undefined,
  code?: unknown,
  statuses: ReadonlyArray<number> = TRANSIENT_STATUSES
): Kind | undefined => {
  const listed = statuses.includes(status)
  if (!(listed || status >= 400)) return undefined
  const limited = isLimited(status, headers)
  // The server's own word, as the OpenAI, Anthropic and Stripe clients obey it.
  const told = header(headers, "x-should-retry") || header(headers, "stripe-should-retry")
  const retry =
    told === "true" || (told !== "false" && code !== "insufficient_quota" && (listed || (limited && status === 403)))
  return retry ? (limited ? "throttled" : "transient") : "fatal"
}
