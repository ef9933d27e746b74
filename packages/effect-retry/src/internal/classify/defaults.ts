/** What is transient, by default. The first rule with an opinion decides. docs/errors.md gives the reasons. */
import { markOf } from "../markers.ts"
import { isLimited, kindOfResponse } from "./response.ts"
import type { Kind, Loose } from "./search.ts"
import { overall, search } from "./search.ts"

const when = (condition: unknown, kind: Kind = "transient"): Kind | undefined => (condition ? kind : undefined)

const fits = (pattern: RegExp, value: unknown): boolean => typeof value === "string" && pattern.test(value)

export const defaultRules: Readonly<Record<string, (error: Loose) => Kind | undefined>> = {
  markers: (e) => (markOf(e) === "transient" && e.throttled ? "throttled" : markOf(e)),

  exhausted: (e) => when(e._tag === "RetryExhausted", "fatal"),

  // node:http and axios report `AbortSignal.timeout` as an abort, with the timeout as its reason.
  abort: (e) =>
    when(
      e.name === "AbortError" || e.code === "ERR_CANCELED",
      (e.cause ?? e.config?.signal?.reason)?.name === "TimeoutError" ? "transient" : "fatal"
    ),

  // Also one level down, as database and AI clients call every failure to connect retryable.
  certificate: (e) => when(fits(/CERT|^UNABLE_TO_VERIFY/, e.code ?? e.cause?.code ?? e.cause?.cause?.code), "fatal"),

  // The redis client leaves the name of its errors as "Error".
  timeout: (e) => when(e.name === "TimeoutError" || e.constructor?.name === "TimeoutError"),

  effect: (e) => {
    const tag: unknown = e.reason?._tag ?? e._tag
    if (
      tag === "RateLimitExceeded" ||
      (e.isRetryable && (tag === "RateLimitError" || isLimited((e.reason ?? e).status, e.headers)))
    ) {
      return "throttled"
    }
    // Effect calls what it does not know "not retryable". The cause may still be known here.
    if (typeof e.isRetryable === "boolean") return e.isRetryable ? "transient" : when(tag !== "UnknownError", "fatal")
    return when(
      fits(/^Circuit(Half)?Open$/, tag) ||
        (e.module && fits(/^(Busy|TimedOut|WouldBlock)$/, tag)) ||
        (e._tag === "TransportError" && e.request && e.cause === undefined) ||
        (tag === "SocketOpenError" && e.kind === "Timeout") ||
        (tag === "SocketCloseError" && [1001, 1006, 1011, 1012, 1013].includes(e.code))
    )
  },

  aws: (e) =>
    e.$metadata &&
    (e.$retryable?.throttling ||
    fits(/Throttl|^(TooManyRequests|ProvisionedThroughputExceeded|(Request|Bandwidth)LimitExceeded|SlowDown)/, e.name)
      ? "throttled"
      : when(e.$retryable || fits(/^(RequestTimeout|PriorRequestNotComplete|TransactionInProgress)/, e.name))),

  // A status under 400 says nothing: the error is then about the body.
  status: (e) => {
    const status =
      e.response?.status ?? e.response?.statusCode ?? e.$metadata?.httpStatusCode ?? e.status ?? e.statusCode
    return kindOfResponse(status, (e.response ?? e.$response ?? e).headers, e.code)
  },

  network: (e) =>
    when(
      fits(
        /^(E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|AI_AGAIN|(HOST|NET)(UNREACH|DOWN)|NETRESET|ADDRNOTAVAIL)|ERR_(STREAM_PREMATURE_CLOSE|HTTP_CONTENT_LENGTH_MISMATCH|SOCKET_CONNECTION_TIMEOUT|NETWORK)|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH|\w+_TIMEOUT)|Connection(Refused|Closed)|FailedToOpenSocket)$/,
        e.code
      ) ||
        (e.isAxiosError && e.message === "stream has been aborted")
    ),

  // Browsers give a TypeError with no code and no cause.
  browser: (e) =>
    when(
      e.name === "TypeError" &&
        fits(
          /^(Failed to fetch|Load failed|network error|NetworkError when .*|The (network connection was lost|Internet connection appears to be offline)\.)( \(.*\))?$/,
          e.message
        )
    ),

  postgres: (e) =>
    when(e.severity && e.code === "53300", "throttled") ??
    when(
      (e.severity && fits(/^(40001|40P01|55P03|57P0[1235]|0800[0136])$/, e.code)) ||
        fits(
          /^(Connection terminated (unexpectedly|due to connection timeout)|Client has encountered a connection error|timeout (expired$|exceeded when trying to connect)|Query read timeout|canceling statement due to statement timeout|SqlClient: the transaction has already ended)/,
          e.message
        )
    ),

  redis: (e) =>
    when(
      fits(
        /^((LOADING|BUSY|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|READONLY|Command timed out|Socket timeout) |(Socket closed unexpectedly|The client is offline|Connection timeout)$)/,
        e.message
      )
    ),

  // gRPC gives a bad certificate as UNAVAILABLE and an oversized message as RESOURCE_EXHAUSTED.
  grpc: (e) =>
    e.metadata && typeof e.details === "string"
      ? /certificate|larger than max/.test(e.details)
        ? "fatal"
        : (when(e.code === 8, "throttled") ?? when([4, 10, 14].includes(e.code)))
      : undefined
}

const rules = /* @__PURE__ */ Object.values(defaultRules)

const judge = (error: unknown): Kind | undefined => {
  if (typeof error !== "object" || !error) return undefined
  for (const rule of rules) {
    const kind = rule(error)
    if (kind) return kind
  }
  return undefined
}

export const kindOf = (error: unknown): Kind => overall(search(error, judge))
