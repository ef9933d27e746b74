/** Finds how long a server asked us to wait, wherever an error carries it. */
import { toMillis } from "../validate.ts"
import { header, headersOf, statusOf } from "./response.ts"
import { parseMillis, parseReset, parseRetryAfter } from "./retryAfter.ts"
import type { Loose } from "./search.ts"
import { isObject, search } from "./search.ts"

/** Clients whose `retryAfter` is a number of seconds, by a property of the error and its value. */
const IN_SECONDS = [
  ["code", "slack_webapi_rate_limited_error"], // @slack/web-api
  ["type", "Ratelimited"], // @linear/sdk
  ["name", "RateLimitExceededException"] // @workos-inc/node
] as const

/** The spellings of a rate limit's headers, before "-remaining" and "-reset". */
const LIMITS = ["x-ratelimit", "x-rate-limit", "ratelimit"]

/** The IETF's drafts have `limit=9, remaining=0, reset=5`, and later `"name";r=0;t=5`. */
const SPENT_IN_ONE_FIELD = /\br(?:emaining)?=0[;,] ?(?:t|reset)=(\d+)/

/** A `Duration.Input` as a hint. */
export const hintFrom = (input: unknown): number | undefined => {
  const millis = toMillis(input)
  return millis >= 0 ? millis : undefined
}

const ownWait = (error: Loose, now: number): unknown => {
  const { retryAfter } = error
  if (retryAfter instanceof Date) return Math.max(0, +retryAfter - now)
  const inSeconds = typeof retryAfter === "number" && IN_SECONDS.some(([key, value]) => error[key] === value)
  // Slack keeps the header of a failure with status 200 in the body.
  return inSeconds ? retryAfter * 1000 : (retryAfter ?? error.data?.response_metadata?.retryAfter * 1000)
}

/** Servers send these with every response, so the reset is a wait only when it is this limit that ran out. */
const resetOf = (headers: Loose | undefined, status: unknown): string | undefined =>
  LIMITS.map((limit) => {
    const remaining = header(headers, `${limit}-remaining`)
    const spent = remaining === "" ? status === 429 : remaining === "0"
    return spent ? header(headers, `${limit}-reset-after`) || header(headers, `${limit}-reset`) : ""
  }).find(Boolean) ?? SPENT_IN_ONE_FIELD.exec(header(headers, "ratelimit"))?.[1]

const ownHint = (error: Loose, now: number): number | undefined => {
  // Effect's AI errors keep the response under `http`.
  const source: Loose = error.http?.response ? error.http : error
  const headers = headersOf(source)
  const date = header(headers, "date")
  return (
    hintFrom(ownWait(error, now)) ??
    parseMillis(header(headers, "retry-after-ms")) ??
    parseMillis(header(headers, "x-amz-retry-after")) ??
    parseMillis(header(error.metadata, "grpc-retry-pushback-ms")) ??
    parseRetryAfter(header(headers, "retry-after") || header(error, "retryafter"), date, now) ??
    parseReset(resetOf(headers, statusOf(source)) ?? "", date, now)
  )
}

export const hintOf = (error: unknown, now: number): number | undefined => {
  const hints = search(error, (part) => (isObject(part) ? ownHint(part, now) : undefined))
  return hints.length > 0 ? Math.max(...hints) : undefined
}
