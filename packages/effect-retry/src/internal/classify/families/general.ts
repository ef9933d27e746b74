/** What decides before any client is considered: our own errors, aborts, certificates and timeouts. */
import { markOf } from "../../markers.ts"
import { statusOf } from "../response.ts"
import type { Table } from "../table.ts"
import { fits } from "../table.ts"

export const markers: Table = [(e) => (markOf(e) === "transient" && e.throttled ? "throttled" : markOf(e))]

export const exhausted: Table = [{ _tag: "RetryExhausted", is: "fatal" }]

/** node:http and axios report `AbortSignal.timeout` as an abort, with the timeout as its reason. */
export const abort: Table = [
  (e) =>
    (e.name === "AbortError" || e.code === "ERR_CANCELED") &&
    ((e.cause ?? e.config?.signal?.reason)?.name === "TimeoutError" ? "transient" : "fatal")
]

/** From Node's lists of X509 and TLS error codes. */
const BAD_CERTIFICATE = /^CERT_|(^ERR_(TLS|SSL)|SELF_SIGNED|^UNABLE_TO)_.*(CERT|LEAF)/

/**
 * Also two levels down, as many clients call every failure to connect retryable. A code beside a status or headers
 * is the server's own, as a response came. The error of `RetryHttp` always has headers, and has judged its own cause.
 */
export const certificate: Table = [
  (e) =>
    !e.headers &&
    [statusOf(e) || e.code, e.cause?.code, e.cause?.cause?.code].some((code) => fits(BAD_CERTIFICATE, code)) &&
    "fatal"
]

export const timeout: Table = [
  // The longer name is Anthropic's.
  { name: /^(APIConnection)?TimeoutError$/ },
  // Google's gaxios
  { code: "TimeoutError" },
  // The redis client leaves the name of its errors as "Error".
  (e) => e.constructor?.name === "TimeoutError"
]
