/** What does not depend on the client: our own errors, aborts, certificates, timeouts and a client's own verdict. */
import { MarkerId } from "../../markers.ts"
import { statusOf } from "../response.ts"
import type { Table } from "../table.ts"
import { pathOf } from "../table.ts"

export const markers: Table = [
  { [MarkerId]: "transient", throttled: Boolean, is: "throttled" },
  { [MarkerId]: "transient" },
  { [MarkerId]: "fatal", is: "fatal" }
]

export const exhausted: Table = [{ _tag: "RetryExhausted", is: "fatal" }]

/** node:http and axios report `AbortSignal.timeout` as an abort, with the timeout as its reason. */
export const abort: Table = [
  { name: "AbortError", "cause.name": "TimeoutError" },
  { code: "ERR_CANCELED", "cause.name": "TimeoutError" },
  { code: "ERR_CANCELED", "config.signal.reason.name": "TimeoutError" },
  { name: "AbortError", is: "fatal" },
  { code: "ERR_CANCELED", is: "fatal" }
]

/** From Node's lists of X509 and TLS error codes. */
const BAD_CERTIFICATE = [
  /^CERT_/,
  /^ERR_(TLS|SSL)_.*CERT/,
  "DEPTH_ZERO_SELF_SIGNED_CERT",
  "SELF_SIGNED_CERT_IN_CHAIN",
  "UNABLE_TO_DECRYPT_CERT_SIGNATURE",
  "UNABLE_TO_GET_ISSUER_CERT",
  "UNABLE_TO_GET_ISSUER_CERT_LOCALLY",
  "UNABLE_TO_VERIFY_LEAF_SIGNATURE"
]

/**
 * Also two levels down, as many clients call every failure to connect retryable. A code beside a status or headers
 * is the server's own, as a response came. The error of `RetryHttp` always has headers, and has judged its own cause.
 */
export const certificate: Table = [
  (error) => {
    if (error.headers) return undefined
    const path = pathOf(error, ["cause.code", "cause.cause.code", "originalCode", "code"], BAD_CERTIFICATE)
    return !path || (path === "code" && statusOf(error)) ? undefined : { kind: "fatal", paths: [path] }
  }
]

export const timeout: Table = [
  // The longer name is Anthropic's.
  { name: ["TimeoutError", "APIConnectionTimeoutError"] },
  // Google's gaxios
  { code: "TimeoutError" },
  // The redis client leaves the name of its errors as "Error".
  { "constructor.name": "TimeoutError" },
  // Neo4j's driver calls every error of its own making not retryable, and this is one.
  { message: /^Connection acquisition timed out/ }
]

/**
 * A client's own word that a retry may help. `false` decides nothing, as kafkajs says it of a passing failure once its own
 * retries are spent. `isRetryable` belongs to the rule "effect", and `retryable` to the rule "cloudflare".
 */
export const flag: Table = [
  { retriable: true }, // kafkajs, Neo4j
  { isRetriable: true }, // node-rdkafka
  { isTransient: true } // tedious
]
