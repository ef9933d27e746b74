/** Finds the server's hint of how long to wait, wherever an error carries it. */
import { toMillis } from "../validate.ts"
import { header, headersOf, statusOf } from "./response.ts"
import { parseMillis, parseReset, parseRetryAfter, parseSeconds } from "./retryAfter.ts"
import type { Loose } from "./search.ts"
import { isObject, search, valueAt } from "./search.ts"
import type { Table } from "./table.ts"
import { lookUp, pathOf, PRESENT } from "./table.ts"

/** Clients whose `retryAfter` is a number of seconds. On any other error a number is milliseconds, as in Effect. */
const COUNT_IN_SECONDS: Table = [
  { code: "slack_webapi_rate_limited_error" }, // @slack/web-api
  { type: "Ratelimited" }, // @linear/sdk
  { name: "RateLimitExceededException" }, // @workos-inc/node
  { clerkError: true }, // @clerk/backend
  { documentationUrl: PRESENT, detail: PRESENT }, // @paddle/paddle-node-sdk
  { message: /^Vercel Blob: / } // @vercel/blob
]

const SECONDS_PLACES = [
  "retryAfterSeconds", // AWS
  "parameters.retry_after", // Telegram, in grammY and Telegraf
  "data.response_metadata.retryAfter" // Slack, for a failure with status 200
]

const MILLIS_PLACES = [
  "retryAfterMs",
  "retryAfterInMs", // Azure
  "data.retry_after_ms" // Matrix
]

const MILLIS_HEADERS = ["retry-after-ms", "x-ms-retry-after-ms", "x-amz-retry-after"]

/** Where Google's clients keep the details of an error, among which may be a `google.rpc.RetryInfo`. */
const DETAILS_PLACES = [
  "details", // the body itself
  "errorDetails", // @google/generative-ai
  "statusDetails", // google-gax
  "response.data.error.details" // gaxios
]

/** @google/genai has the body only as JSON in its message, and for a stream as JSON within JSON. */
const RETRY_DELAY_IN_JSON = /"retryDelay\\?": ?\\?"([\d.]+)s/

/** The spellings of a rate limit's headers, before "-remaining" and "-reset". */
const LIMITS = ["x-ratelimit", "x-rate-limit", "ratelimit"]

/** The IETF's drafts have `limit=9, remaining=0, reset=5`, and later `"name";r=0;t=5`. */
const SPENT_IN_ONE_FIELD = /\br(?:emaining)?=0[;,] ?(?:t|reset)=(\d+)/

/** A `Duration.Input`, or an `Option` of one, as a hint. */
export const hintFrom = (input: unknown): number | undefined => {
  if (input === undefined) return undefined
  const millis = toMillis(isObject(input) && input._tag === "Some" ? input.value : input)
  return millis >= 0 ? millis : undefined
}

const isNumber = (value: unknown): boolean => typeof value === "number"

const inProperties = (error: Loose, now: number): number | undefined => {
  const { retryAfter } = error
  if (retryAfter instanceof Date) return hintFrom(Math.max(0, +retryAfter - now))
  const numberAt = (places: Array<string>): number => valueAt(error, pathOf(error, places, isNumber))
  return (
    hintFrom(isNumber(retryAfter) && lookUp(COUNT_IN_SECONDS, error) ? retryAfter * 1000 : retryAfter) ??
    hintFrom(numberAt(MILLIS_PLACES) ?? numberAt(SECONDS_PLACES) * 1000)
  )
}

/** The delay is text such as "1.5s" in JSON, and `{ seconds, nanos }` in protobuf. */
const inRetryInfo = (error: Loose): number | undefined => {
  const details: Array<Loose | undefined> = DETAILS_PLACES.flatMap((path) => valueAt(error, path))
  const delay: unknown = details.find((detail) => detail?.retryDelay)?.retryDelay
  if (isObject(delay)) return hintFrom(Number(delay.seconds ?? 0) * 1000 + (delay.nanos ?? 0) / 1e6)
  if (typeof delay === "string") return parseSeconds(delay.replace(/s$/, ""))
  return typeof error.message === "string"
    ? parseSeconds(RETRY_DELAY_IN_JSON.exec(error.message)?.[1] ?? "")
    : undefined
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
    inProperties(error, now) ??
    MILLIS_HEADERS.map((name) => parseMillis(header(headers, name))).find(isNumber) ??
    parseMillis(header(error.metadata, "grpc-retry-pushback-ms")) ??
    parseRetryAfter(header(headers, "retry-after") || header(error, "retryafter"), date, now) ??
    inRetryInfo(error) ??
    parseReset(resetOf(headers, statusOf(source)) ?? "", date, now)
  )
}

export const hintOf = (error: unknown, now: number): number | undefined => {
  const hints = search(error, (part) => (isObject(part) ? ownHint(part, now) : undefined))
  return hints.length > 0 ? Math.max(...hints) : undefined
}
