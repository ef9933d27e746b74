/** What a response says about trying again, and where clients keep it. The classifier and `RetryHttp` share this. */
import type { Kind, Loose } from "./search.ts"
import { isObject, search, valueAt } from "./search.ts"
import { pathOf } from "./table.ts"

/** RFC 9110 and RFC 6585; 520 to 524 are Cloudflare's for an origin that failed, and 529 is Anthropic's "overloaded". */
export const TRANSIENT_STATUSES: ReadonlyArray<number> = [408, 429, 500, 502, 503, 504, 520, 521, 522, 523, 524, 529]

const STATUS_PLACES = [
  "response.status", // fetch, axios, ky, Effect
  "response.statusCode", // got
  "$metadata.httpStatusCode", // AWS
  "status",
  "statusCode",
  "response.code", // Shopify
  "data.httpStatus", // tRPC
  "meta.response.status", // tRPC, when a proxy answered
  "httpStatus" // Typesense, Matrix
]

const HEADER_PLACES = [
  "response.headers",
  "$response.headers", // AWS
  "responseHeaders", // the AI SDK
  "headers",
  "meta.response.headers" // tRPC
]

/** Error codes that mean a rate limit, whatever the status, in lower case and without separators. */
const LIMIT_CODES = [
  "ratelimit", // Stripe, with 400
  "ratelimited", // Linear with 400, Slack and GitHub's GraphQL with 200
  "ratelimiterror", // Anthropic, as an event in a stream
  "overloadederror",
  "ratelimitexceeded", // OpenAI; Google, with 403
  "userratelimitexceeded",
  "slackwebapiratelimitederror",
  "throttled", // Shopify's GraphQL, with 200
  "toomanyrequests" // Paddle, tRPC
]

/** GitHub has no code for its secondary limit, and says so in the message. */
export const isLimitCode = (code: unknown): boolean =>
  typeof code === "string" &&
  (LIMIT_CODES.includes(code.toLowerCase().replace(/[_-]/g, "")) || /secondary rate/i.test(code))

/** OpenAI's code for an account without credit. It comes with 429, but waiting does not help. */
export const SPENT_QUOTA = "insufficient_quota"

/** A status is a number, or that number as text. */
export const isStatus = (value: unknown): boolean =>
  (typeof value === "number" || typeof value === "string") && /^[2-5]\d\d$/.test(`${value}`)

export const statusPathOf = (error: Loose): string | undefined => pathOf(error, STATUS_PLACES, isStatus)

/** The HTTP status on the error itself. */
export const statusOf = (error: Loose): number | undefined => Number(valueAt(error, statusPathOf(error))) || undefined

/** The HTTP status of a failure, or of the outermost error in it that has one. A child process's `status` is none. */
export const httpStatusOf = (error: unknown): number | undefined =>
  search(error, (part) => (isObject(part) && part.pid === undefined ? statusOf(part) : undefined))[0]

export const headersPathOf = (error: Loose): string | undefined => pathOf(error, HEADER_PLACES)

export const headersOf = (error: Loose): Loose | undefined => valueAt(error, headersPathOf(error))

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

/** The name of the header by which a 403 is a rate limit, as GitHub's and others' can be. */
export const limitHeaderOf = (status: number | undefined, headers: Loose | undefined): string | undefined => {
  if (status !== 403) return undefined
  if (header(headers, "retry-after")) return "retry-after"
  return ["x-ratelimit-remaining", "ratelimit-remaining"].find((name) => header(headers, name) === "0")
}

/** The name of the header in which the server says whether to retry, as the OpenAI, Anthropic and Stripe clients obey. */
export const adviceHeaderOf = (headers: Loose | undefined): string | undefined =>
  ["x-should-retry", "stripe-should-retry"].find((name) => ["true", "false"].includes(header(headers, name)))

/** Whether the status asks for less traffic. */
export const isLimited = (status: number | undefined, headers: Loose | undefined): boolean =>
  status === 429 || status === 529 || limitHeaderOf(status, headers) !== undefined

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
  const limited = codes.some(isLimitCode) || isLimited(status, headers)
  const advice = adviceHeaderOf(headers)
  const retry = advice
    ? header(headers, advice) === "true"
    : !codes.includes(SPENT_QUOTA) && (listed || (limited && status < 429))
  return retry ? (limited ? "throttled" : "transient") : "fatal"
}
