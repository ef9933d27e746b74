/** Clients of web APIs, after their own retry logic: OpenAI, Anthropic, the AI SDK, Stripe, Octokit, Slack, Google. */
import {
  adviceHeaderOf,
  headersOf,
  headersPathOf,
  isLimitCode,
  kindOfResponse,
  limitHeaderOf,
  SPENT_QUOTA,
  statusPathOf
} from "../response.ts"
import type { Loose } from "../search.ts"
import { valueAt } from "../search.ts"
import type { Match, Table } from "../table.ts"
import { fits, PRESENT } from "../table.ts"

/** Where clients keep the error code from the body of a response. */
const CODE_PLACES = [
  "code",
  "type",
  "message", // Octokit
  "errors.0.reason", // Google's older clients
  "data.error.code", // the AI SDK
  "data.error.type",
  "response.data.error.code", // axios, gaxios
  "response.data.error.type",
  "response.data.error.errors.0.reason"
]

/** Where a client's own verdict replaces the list of statuses, and the list that it amounts to. */
const ownVerdict = (error: Loose, status: number): { path: string; statuses: Array<number> } | undefined => {
  // The AI SDK
  if (typeof error.isRetryable === "boolean")
    return { path: "isRetryable", statuses: error.isRetryable ? [status] : [] }
  // OpenAI's and Anthropic's clients retry 409, a lock that timed out.
  return status === 409 && error.headers && "requestID" in error ? { path: "requestID", statuses: [409] } : undefined
}

const byStatus = (error: Loose): Match | undefined => {
  const path = statusPathOf(error)
  if (!path) return undefined
  const status = Number(valueAt(error, path))
  const headers = headersOf(error)
  const codePaths = CODE_PLACES.filter((place) => fits([isLimitCode, SPENT_QUOTA], valueAt(error, place)))
  const codes = codePaths.map((place) => valueAt(error, place))
  const own = ownVerdict(error, status)
  const kind = kindOfResponse(status, headers, codes, own?.statuses)
  const headerPaths = [limitHeaderOf(status, headers), adviceHeaderOf(headers)].flatMap((name) =>
    name ? `${headersPathOf(error)}.${name}` : []
  )
  return kind && { kind, paths: [path, ...codePaths, ...headerPaths, ...(own ? [own.path] : [])] }
}

export const status: Table = [byStatus]

/** Failures without a status: an event in a stream that began with 200, a GraphQL error, or Slack's `ok: false`. */
export const api: Table = [
  { code: isLimitCode, is: "throttled" },
  { type: isLimitCode, is: "throttled" },
  { "extensions.code": isLimitCode, is: "throttled" },
  { "data.error": isLimitCode, is: "throttled" },
  { "data.error": ["internal_error", "service_unavailable"] },
  { type: ["api_error", "server_error", "timeout_error"], headers: PRESENT },
  // OpenAI's timeout has only the name of its class, which a minifier takes.
  { message: "Request timed out." }
]
