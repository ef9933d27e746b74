/** Finds how long a server asked us to wait, wherever an error carries it. */
import { toMillis } from "../validate.ts"
import { header } from "./response.ts"
import { parseMillis, parseRetryAfter } from "./retryAfter.ts"
import type { Loose } from "./search.ts"
import { search } from "./search.ts"

/** A `Duration.Input` as a hint. */
export const hintFrom = (input: unknown): number | undefined => {
  const millis = input === undefined ? NaN : toMillis(input)
  return millis >= 0 ? millis : undefined
}

const ownHint = (error: Loose, now: number): number | undefined => {
  const headers: Loose | undefined = (error.response ?? error.$response ?? error).headers
  return (
    hintFrom(error.retryAfter instanceof Date ? Math.max(0, +error.retryAfter - now) : error.retryAfter) ??
    parseMillis(header(headers, "retry-after-ms") || header(error.metadata, "grpc-retry-pushback-ms")) ??
    parseRetryAfter(header(headers, "retry-after") || header(error, "retryafter"), header(headers, "date"), now)
  )
}

export const hintOf = (error: unknown, now: number): number | undefined => {
  const hints = search(error, (part) => (typeof part === "object" && part ? ownHint(part, now) : undefined))
  return hints.length > 0 ? Math.max(...hints) : undefined
}
