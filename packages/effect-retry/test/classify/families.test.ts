/** Every row of every table, on plain values, with the errors that only look like it. Other files use the real clients. */
import { describe, expect, it } from "@effect/vitest"
import { Classifier, isTransient } from "effect-retry"

type Errors = Array<unknown>

/** One error for each value, with the same other properties. Text with no spaces can be a list of words. */
const each = (key: string, values: string | Array<unknown>, rest = {}): Errors =>
  (typeof values === "string" ? values.split(/\s+/) : values).map((value) => ({ ...rest, [key]: value }))

/** The same values with something before, and with something after. */
const padded = (key: string, values: string | Array<unknown>, rest = {}): Errors =>
  (typeof values === "string" ? values.split(/\s+/) : values).flatMap((value) =>
    each(key, [`9${value as string}`, `${value as string}9`], rest)
  )

const reset = { code: "ECONNRESET" }
/** A tag keeps words from being read, for the look-alikes that say in words that they pass. */
const mine = { _tag: "Mine" }
const aws = { $metadata: {} }
const pg = { severity: "ERROR" }
const mysql = { sqlMessage: "No." }
const prisma = { clientVersion: "7.0.0" }
const cassandra = { coordinator: "127.0.0.1:9042" }
const grpc = { metadata: new Map(), details: "" }
const socket = { target: { url: "wss://example.test/" } }
const pushback = (value: string) => ({ ...grpc, code: 14, metadata: new Map([["grpc-retry-pushback-ms", [value]]]) })

const SYSTEM = `ECONNREFUSED ECONNRESET ECONNABORTED EPIPE ETIMEDOUT EAI_AGAIN EHOSTUNREACH EHOSTDOWN ENETUNREACH
  ENETDOWN ENETRESET EADDRNOTAVAIL ConnectionRefused ConnectionClosed FailedToOpenSocket`
const NODE = `ERR_STREAM_PREMATURE_CLOSE ERR_HTTP_CONTENT_LENGTH_MISMATCH ERR_SOCKET_CONNECTION_TIMEOUT
  ERR_HTTP2_STREAM_ERROR ERR_HTTP2_SESSION_ERROR ERR_HTTP2_GOAWAY_SESSION UND_ERR_SOCKET UND_ERR_INFO
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH UND_ERR_CONNECT_TIMEOUT UND_ERR_HEADERS_TIMEOUT UND_ERR_BODY_TIMEOUT`
const CERTIFICATES = `CERT_HAS_EXPIRED DEPTH_ZERO_SELF_SIGNED_CERT SELF_SIGNED_CERT_IN_CHAIN ERR_TLS_CERT_ALTNAME_INVALID
  UNABLE_TO_VERIFY_LEAF_SIGNATURE UNABLE_TO_GET_ISSUER_CERT_LOCALLY ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED
  UNABLE_TO_GET_ISSUER_CERT UNABLE_TO_DECRYPT_CERT_SIGNATURE`
const LIMITS = `rate_limit rate_limit_error rate_limit_exceeded rateLimitExceeded userRateLimitExceeded Ratelimited
  RATE_LIMITED slack_webapi_rate_limited_error overloaded_error THROTTLED too_many_requests`
const SQLSTATES = "40001 40P01 55P03 57P01 57P02 57P03 57P05 08000 08001 08003 08006"
const PRISMA = "P1001 P1002 P1008 P1017 P2034"
const MYSQL = [1053, 1205, 1213, 1927, 1969, 3024, 4031]
const MONGO = [6, 7, 89, 91, 134, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436]
const CLOSES = [1001, 1006, 1011, 1012, 1013]
const BROWSER = [
  "Failed to fetch",
  "Failed to fetch (example.test)",
  "Load failed",
  "network error",
  "NetworkError when attempting to fetch resource.",
  "The network connection was lost.",
  "The Internet connection appears to be offline.",
  "Network request failed",
  "Network request timed out"
]
const POSTGRES = [
  "Connection terminated unexpectedly",
  "Connection terminated due to connection timeout",
  "Client has encountered a connection error and is not queryable",
  "timeout expired",
  "timeout exceeded when trying to connect",
  "Query read timeout",
  "SqlClient: the transaction has already ended"
]
const REDIS = [
  "LOADING Redis is loading the dataset in memory",
  "BUSY Valkey is busy running a script.",
  "READONLY You can't write against a read only replica.",
  "TRYAGAIN Multiple keys request during rehashing of slot",
  "CLUSTERDOWN The cluster is down",
  "MASTERDOWN Link with MASTER is down",
  "Command timed out",
  "Socket timeout. Expecting data, but didn't receive any in 5ms.",
  "Socket closed unexpectedly",
  "The client is offline",
  "Connection timeout"
]
const quoted = (texts: Array<string>) => texts.map((text) => `not ${text}`)

/** For each rule: what it decides, and under `unknown`, look-alikes that no rule knows. */
const rules: Record<string, Partial<Record<"transient" | "throttled" | "fatal" | "unknown", Errors>>> = {
  markers: {
    transient: [{ "~effect-retry/Marker": "transient" }],
    throttled: [{ "~effect-retry/Marker": "transient", throttled: true }],
    fatal: [{ "~effect-retry/Marker": "fatal", throttled: true }],
    unknown: [{ throttled: true }]
  },
  exhausted: { fatal: [{ _tag: "RetryExhausted", cause: reset }] },
  commit: {
    fatal: [
      { name: "MongoNetworkError", errorLabels: ["RetryableWriteError", "UnknownTransactionCommitResult"] },
      { name: "MongoWriteConcernError", code: 189, errorLabels: [] },
      { name: "MongoBulkWriteError", code: 189, errorLabels: [], result: { getWriteConcernError: () => ({}) } },
      ...["code", "sqlState", "originalCode"].flatMap((key) => each(key, "40003 08007", pg)),
      { ...prisma, message: "Raw query failed. Code: `40003`." },
      { isRetryable: true, reason: { _tag: "ConnectionError", cause: { code: "08007" } } },
      { status: 500, errors: [reset, { code: "40003" }] },
      { message: "COMMIT; - Connection terminated unexpectedly" },
      { ...reset, query: "commit" },
      { message: "commit - Connection terminated unexpectedly" },
      ...each("result", [null, {}], { name: "MongoBulkWriteError", cause: { inDoubt: true } }),
      ...each("code", "08006 57P01", { ...pg, query: "commit" }),
      { sql: "COMMIT;", original: reset },
      ...each("writeType", "CAS COUNTER", { ...cassandra, code: 0x1100 }),
      { retriable: true, type: "NOT_ENOUGH_REPLICAS_AFTER_APPEND" },
      ...each("type", "UNKNOWN_STATUS_OF_INSERT UNKNOWN_STATUS_OF_TRANSACTION", { message: "Timeout error." }),
      { inDoubt: true, message: "Timeout" },
      ...each("name", "TransactionCommitAmbiguousError DurabilityAmbiguousError AmbiguousTimeoutError"),
      { ...grpc, code: 4, message: "4 DEADLINE_EXCEEDED: Transaction outcome unknown." },
      ...each(
        "message",
        [
          "result is ambiguous: error=EOF",
          "Transaction may or may not have committed",
          "execution result undetermined"
        ],
        { cause: reset }
      )
    ],
    unknown: [
      { code: 40003 },
      { inDoubt: false },
      ...each("code", "23503 22008 X57P0", { ...pg, query: "commit" }),
      ...each("query", ["commit_log()", "set autocommit"]),
      { message: "set autocommit; - No." },
      { type: "NOT_UNKNOWN_STATUS_OF_INSERT" }
    ]
  },
  abort: {
    transient: [
      { name: "AbortError", cause: { name: "TimeoutError" } },
      { code: "ERR_CANCELED", cause: { name: "TimeoutError" } },
      { code: "ERR_CANCELED", config: { signal: { reason: { name: "TimeoutError" } } } }
    ],
    fatal: [
      { name: "AbortError", status: 500 },
      { name: "AbortError", cause: reset },
      ...each("config", [{}, { signal: {} }], { code: "ERR_CANCELED" })
    ]
  },
  certificate: {
    fatal: [
      ...each("code", CERTIFICATES),
      { code: "ERR_NETWORK", cause: { code: "CERT_REVOKED" } },
      { code: "ESOCKET", originalCode: "CERT_REVOKED" },
      { status: 500, cause: { cause: { code: "CERT_REVOKED" } } },
      { status: 500, cause: { code: "CERT_REVOKED" } }
    ],
    unknown: each("code", "CONCERT_SOLD GIFT_CERT_SOLD UNABLE_TO_VERIFY_EMAIL NOT_UNABLE_TO_CERTIFY MY_ERR_TLS_CERT")
  },
  timeout: {
    transient: [
      ...each("name", "TimeoutError APIConnectionTimeoutError"),
      ...each("name", "TimeoutError APIConnectionTimeoutError", mine),
      { code: "TimeoutError" },
      { ...mine, code: "TimeoutError" },
      new (class TimeoutError {})(),
      { retryable: false, message: "Connection acquisition timed out in 300 ms." }
    ],
    unknown: [
      ...each("name", "SessionTimeoutError TimeoutErrorHandler"),
      { ...mine, message: "Never: Connection acquisition timed out" },
      Object.create(null)
    ]
  },
  effect: {
    transient: [
      { isRetryable: true, status: 400 },
      { isRetryable: true, headers: { "x-should-retry": "false" }, cause: { code: "CERT_REVOKED" } },
      { isRetryable: true, status: 403, headers: {} },
      { isTemporary: true, reason: "Timeout" },
      { _tag: "Transport", retry: "retry" },
      ...each("_tag", "CircuitOpen CircuitHalfOpen"),
      ...each("_tag", "Busy TimedOut WouldBlock", { module: "FileSystem" }),
      ...each(
        "name",
        `effect/HttpApiError/RequestTimeout effect/HttpApiError/InternalServerError effect/HttpApiError/ServiceUnavailable
        ~effect/cluster/ClusterError/EntityNotAssignedToRunner ~effect/cluster/ClusterError/MailboxFull`
      ),
      { _tag: "SocketOpenError", kind: "Timeout" },
      { _tag: "TransportError", request: {} },
      ...each("kind", "TransportError SocketOpenError", { _tag: "UiRpcError" })
    ],
    throttled: [
      ...each("status", [429, 529], { isRetryable: true }),
      { isRetryable: true, status: 403, headers: { "retry-after": "1" }, reason: "text" },
      { isRetryable: true, reason: { _tag: "RateLimitError" } },
      { isRetryable: true, reason: { _tag: "TransportError", status: 429 } },
      { _tag: "ChatError", retry: "retry", reason: { _tag: "RateLimited", retry: "retry" } },
      { _tag: "RateLimitExceeded" }
    ],
    fatal: [
      { isRetryable: false, status: 429, headers: { "x-should-retry": "true" } },
      { isTemporary: false, cause: reset },
      ...each("retry", "uncertain denied", { cause: reset })
    ],
    unknown: [
      { isRetryable: false, reason: { _tag: "UnknownError" } },
      { isRetryable: () => true },
      { _tag: "RateLimited" },
      { _tag: "Busy" },
      { _tag: "Busy", module: null },
      { _tag: "TransportError" },
      { _tag: "TransportError", request: {}, cause: { code: "ENOTFOUND" } },
      { _tag: "HttpError", kind: "TransportError", cause: { code: "ENOTFOUND" } },
      { _tag: "SocketOpenError", kind: "Unknown" },
      { kind: "TransportError" },
      ...padded("kind", "TransportError SocketOpenError", { _tag: "Mine" }),
      ...padded("retry", "retry denied"),
      ...padded("_tag", "CircuitOpen Busy", { module: "FileSystem" }),
      ...each("name", "ServiceUnavailable my-effect/ServiceUnavailable effect/HttpApiError/NotFound", mine),
      { ...mine, name: "my-effect/Errors/ServiceUnavailable" }
    ]
  },
  aws: {
    throttled: [
      ...each(
        "name",
        `ThrottlingException TooManyRequestsException ProvisionedThroughputExceededException LimitExceededException
        RequestLimitExceeded BandwidthLimitExceeded SlowDown PriorRequestNotComplete TransactionInProgressException
        LimitExceeded`,
        aws
      ),
      { ...aws, $retryable: { throttling: true } }
    ],
    transient: [
      ...each("name", "RequestTimeout RequestTimeoutException", aws),
      { ...aws, $retryable: {} },
      { ...aws, message: "Signature expired: 20260101T000000Z is now earlier than 20260101T001000Z" },
      { $metadata: { clockSkewCorrected: true, httpStatusCode: 403 } },
      { $metadata: { credentialsInvalidated: true, httpStatusCode: 403 } }
    ],
    unknown: [
      { ...aws, name: "ItemCollectionSizeLimitExceededException" },
      { message: "Signature expired" },
      ...each("name", "SlowDown RequestTimeout", mine)
    ]
  },
  smtp: {
    transient: each("responseCode", [421, 432, 450, 451, 452, 454, 455]),
    fatal: each("responseCode", [500, 503, 554], { code: "ECONNECTION" }),
    unknown: [
      ...each("responseCode", [250, 404, 550]),
      ...each("responseCode", [250, "554"], { code: "EENVELOPE" }),
      ...each("code", "9EAUTH EAUTH9", { responseCode: 554 })
    ]
  },
  status: {
    transient: [
      // A status has three digits, so another number does not hide one.
      ...each("status", [5031, 1404], { statusCode: 503 }),
      { status: 503, headers: {}, requestID: "a" },
      { stackTrace: [{ response: { status: 503 } }] },
      { data: { httpStatus: 503 } },
      { meta: { response: { status: 502 } } },
      { httpStatus: 503 },
      { status: "UNAVAILABLE", statusCode: "503" },
      { response: { status: 503 }, status: 400 },
      { response: { statusCode: 503 } },
      { response: { code: 503 } },
      { response: { code: "BUSY" }, status: 503 },
      { $metadata: { httpStatusCode: 503 } },
      { statusCode: 503, data: {} },
      ...each("code", "CONCERT_SOLD CERT_PENDING", { status: 503 }),
      { status: 409, headers: {}, requestID: null },
      { statusCode: 409, responseHeaders: {}, isRetryable: true },
      { statusCode: 400, responseHeaders: { "x-should-retry": "true" }, isRetryable: false },
      { status: 400, $response: { headers: { "x-should-retry": "true" } } }
    ],
    throttled: [
      { status: 403, errors: [{ reason: "rateLimitExceeded" }] },
      { status: 403, data: { error: { type: "rate_limit_error" } } },
      { status: 403, response: { data: { error: { code: "rate_limit_exceeded" } } } },
      { status: 403, response: { data: { error: { type: "rate_limit_error" } } } },
      { status: 403, meta: { response: { headers: { "retry-after": "1" } } } },
      ...each("code", LIMITS, { status: 403 }),
      { data: { httpStatus: 429 } },
      { status: 400, code: "rate_limit" },
      { status: 400, type: "Ratelimited" },
      { status: 403, message: "You have exceeded a secondary rate limit." },
      { response: { status: 403, data: { error: { errors: [{ reason: "userRateLimitExceeded" }] } } } },
      { response: { status: 403, headers: { "retry-after": "1" } } }
    ],
    fatal: [
      { status: 404, cause: reset },
      { status: 403, errors: [] },
      { status: 501, code: "rate_limit" },
      { status: 400, code: "invalid_rate_limit" },
      { status: 400, isRetryable: () => true },
      { status: 400, headers: {}, requestID: "a" },
      { status: 409, headers: {} },
      { status: 409, requestID: "a" },
      { status: 429, code: "insufficient_quota" },
      { status: 429, type: "insufficient_quota", code: "credit_balance_exhausted" },
      { statusCode: 429, responseHeaders: {}, isRetryable: true, data: { error: { code: "insufficient_quota" } } },
      { statusCode: 500, responseHeaders: {}, isRetryable: false }
    ],
    unknown: each("status", [1, 200, 399, "failed"])
  },
  api: {
    throttled: [
      ...each("code", LIMITS),
      ...each("type", LIMITS),
      { data: { error: "ratelimited" } },
      { response: { status: 200, errors: [{ extensions: { code: "THROTTLED" } }] } },
      { status: 200, errors: [{ extensions: { code: "THROTTLED" } }] }
    ],
    transient: [
      ...each("type", "api_error server_error timeout_error", { headers: {} }),
      { message: "Request timed out." },
      { data: { error: "internal_error" } },
      { data: { error: "service_unavailable" } }
    ],
    unknown: [
      ...padded("code", LIMITS, mine),
      ...padded("type", "api_error", { headers: {} }),
      ...each("data", padded("error", "internal_error")),
      { type: "api_error" }
    ]
  },
  flag: {
    transient: [
      { retriable: true },
      { isRetriable: true },
      { isTransient: true },
      { retriable: false, cause: { retriable: true } }
    ],
    unknown: each("retriable", [false, "yes"])
  },
  cloudflare: {
    transient: [
      { retryable: true, overloaded: false },
      ...each("message", [
        "D1_ERROR: Network connection lost.",
        "Internal error in D1 DB storage caused object to be reset.",
        "Durable Object reset because its code was updated."
      ])
    ],
    fatal: [{ retryable: true, overloaded: true }],
    unknown: [...each("retryable", [false, "no", () => true]), { message: "D1_ERROR: no such table: users" }]
  },
  network: {
    transient: [
      ...each("status", [5031, 1404], { cause: reset }),
      ...each("code", SYSTEM),
      ...each("code", NODE),
      { code: "ERR_NETWORK" },
      { code: "ECONNECTION" },
      { code: "ESOCKET", originalCode: "ECONNRESET" },
      ...each("message", [
        "stream has been aborted",
        "The HTTP/2 stream has been early terminated",
        "The server aborted the HTTP/2 stream",
        "The HTTP/2 session closed before settings were received"
      ])
    ],
    unknown: [
      ...padded("code", SYSTEM),
      ...each(
        "code",
        `ENOTFOUND ECONOMY EPIPELINE MY_ERR_STREAM_PREMATURE_CLOSE MY_UND_ERR_SOCKET ERR_HTTP2_INVALID_HEADER_VALUE
        ERR_HTTP2_STREAM_CANCEL UND_ERR_REQ_CONTENT_LENGTH_MISMATCH UND_ERR_ABORTED`
      ),
      { code: "ERR_NETWORK", cause: { code: "ENOTFOUND" } },
      { code: "ECONNECTION", originalCode: "ENOTFOUND" }
    ]
  },
  browser: {
    transient: each("message", BROWSER, { name: "TypeError" }),
    unknown: [
      ...each("message", BROWSER, mine),
      ...each("message", quoted(BROWSER), { ...mine, name: "TypeError" }),
      { name: "TypeError", message: "Failed to fetch user" }
    ]
  },
  websocket: {
    transient: [
      ...each("code", CLOSES, { _tag: "SocketCloseError" }),
      ...each("code", CLOSES, { ...socket, type: "close" }),
      { ...socket, type: "error" },
      { ...socket, type: "error", error: {} },
      { target: { url: "ws://example.test/" }, type: "error" },
      ...each("message", ["Unexpected server response: 503", "Opening handshake has timed out"])
    ],
    throttled: [{ message: "Unexpected server response: 429" }],
    fatal: [{ message: "Unexpected server response: 401" }],
    unknown: [
      ...each("code", [1000, 1002, 1008, 1010, 1015, 11001, 10011], { _tag: "SocketCloseError" }),
      { code: 1006 },
      { message: "Row 503" },
      { message: "Unexpected server response: 5030" },
      { target: { url: "https://example.test/?next=wss://example.test/" }, type: "error" },
      { ...socket, type: "close", code: 1008 },
      { ...socket, type: "error", error: { code: "ENOTFOUND" } },
      { type: "error", target: { url: "https://news.test/" } }
    ]
  },
  postgres: {
    throttled: [{ ...pg, code: "53300" }],
    transient: [
      ...each("code", SQLSTATES, pg),
      ...each("message", [...POSTGRES, "canceling statement due to statement timeout"]),
      ...each("errno", "CONNECTION_CLOSED CONNECT_TIMEOUT"),
      ...each("code", "QUERY_TIMEOUT PGRST000 PGRST001 PGRST002 PGRST003"),
      { message: "select 2 - 1\nfrom items - Connection terminated unexpectedly" },
      { ...pg, code: "40001", message: "COMMIT; - could not serialize access" },
      { sql: "COMMIT;", original: { ...pg, code: "40001" } }
    ],
    unknown: [
      ...padded("code", SQLSTATES, pg),
      ...each("code", "57P04 08004 23505 57014", pg),
      ...each("code", "40001 53300"),
      ...each("message", [
        "Connection terminated",
        "Connection terminated by user",
        "timeout expired for the offer",
        "insert into log values ('a - Connection terminated unexpectedly') - duplicate key"
      ]),
      ...each("message", quoted(POSTGRES), mine),
      ...each("errno", "CONNECTION_ENDED CONNECTION_DESTROYED DISCONNECT_TIMEOUT")
    ]
  },
  mysql: {
    throttled: each("errno", [1040, 1203, 1226], mysql),
    transient: [...each("errno", MYSQL, mysql), ...each("code", "PROTOCOL_CONNECTION_LOST PROTOCOL_SEQUENCE_TIMEOUT")],
    unknown: [
      ...padded("errno", [1040, 1213], mysql),
      ...each("errno", [1040, 1213]),
      ...each("code", "PROTOCOL_PACKET_OVERRUN MY_PROTOCOL_CONN")
    ]
  },
  sqlite: {
    transient: [
      ...each("code", "SQLITE_BUSY SQLITE_BUSY_SNAPSHOT SQLITE_LOCKED"),
      { errstr: "database table is locked" }
    ],
    unknown: [...each("code", "SQLITE_CONSTRAINT NOT_SQLITE_BUSY NOT_SQLITE_LOCKED"), { message: "account is locked" }]
  },
  prisma: {
    throttled: each("code", "P2024 P2037", prisma),
    transient: [
      ...each("code", PRISMA, prisma),
      ...each(
        "message",
        "40001 40P01 55P03 57P01 57P03 1205 1213".split(" ").map((code) => `Raw query failed. Code: \`${code}\`.`),
        prisma
      ),
      ...each(
        "message",
        ["Can't reach database server at db:5432", "Unable to start a transaction in the given time."],
        prisma
      ),
      { message: "TransactionWriteConflict" }
    ],
    unknown: [
      ...each("code", PRISMA),
      ...padded("code", "P2024 P2034", prisma),
      ...each("code", "P1000 P1003 P2002 P2028", prisma),
      { ...prisma, message: "Raw query failed. Code: `57P04`." },
      { message: "Unable to start a car" }
    ]
  },
  mongodb: {
    throttled: [{ errorLabels: ["RetryableError", "SystemOverloadedError"] }],
    transient: [
      ...each("errorLabels", [["ResetPool", "RetryableWriteError"], ["TransientTransactionError"]]),
      ...each(
        "name",
        "MongoNetworkError MongoNetworkTimeoutError MongoServerSelectionError MongoPoolClearedError MongoWaitQueueTimeoutError"
      ),
      ...each("code", MONGO, { errorLabels: [] })
    ],
    unknown: [
      ...each("code", MONGO),
      ...each("code", [11000, 16, 61, 11601, 13437], { errorLabels: [] }),
      ...each("name", "MongoPoolClosedError NotMongoNetworkError")
    ]
  },
  redis: {
    transient: each("message", [
      ...REDIS,
      "Reached the max retries per request limit (which is 20).",
      "Stream isn't writeable and enableOfflineQueue options is false"
    ]),
    unknown: [
      ...each("message", quoted(REDIS), mine),
      ...each("message", [
        "READONLY field",
        "LOADING failed",
        "BUSY signal",
        "Connection timeout must be a number",
        "Connection is closed."
      ])
    ]
  },
  cassandra: {
    throttled: [{ ...cassandra, code: 0x1001 }],
    transient: [
      ...each("code", [0x1000, 0x1002, 0x1200], cassandra),
      { ...cassandra, code: 0x1100, writeType: "SIMPLE" },
      { isSocketError: true }
    ],
    unknown: [{ code: 0x1000 }, { ...cassandra, code: 0x2000 }, { isSocketError: true, code: "ENOTFOUND" }]
  },
  grpc: {
    throttled: [{ ...grpc, code: 8 }],
    transient: [
      ...each("code", [4, 10, 14], grpc),
      pushback("0"),
      { ...grpc, code: 13, details: "Received RST_STREAM with code 2" }
    ],
    fatal: [
      pushback("-1"),
      pushback("never"),
      ...each("details", ["self-signed certificate", "message larger than max"], { ...grpc, code: 8 })
    ],
    unknown: [
      ...each("code", [1, 13, 24, 41], grpc),
      ...each("code", [8, 14], { metadata: {} }),
      ...each("code", [8, 14], { details: "" }),
      { details: "RST_STREAM certificate" }
    ]
  }
}

describe.each(Object.entries(rules))("%s", (name, table) => {
  it.each(Object.entries(table))("%s", (kind, errors) => {
    const expected = kind === "unknown" ? { rule: undefined, kind: "fatal" } : { rule: name, kind }
    for (const error of errors) {
      const { kind, rule } = Classifier.explain(Classifier.defaults, error)
      expect({ error, rule, kind, retried: isTransient(error) }).toEqual({
        error,
        ...expected,
        retried: expected.kind !== "fatal"
      })
    }
  })
})

it("every rule has its cases here", () => expect(Object.keys(rules)).toEqual(Classifier.rules(Classifier.defaults)))

it.each(
  "cause reason error detail original originalError sourceError driverError innerError networkError graphQLErrors".split(
    " "
  )
)("looks at an error under `%s`", (key) => {
  expect(isTransient({ [key]: reset })).toBe(true)
  // Text is an error only as a cause. Elsewhere it is a description.
  expect(Classifier.add(Classifier.empty, { value: "again" })({ [key]: "again" })).toBe(key === "cause")
})

it("a commit that may have happened outranks a status that wraps it by up to four levels", () => {
  const wrapped = (levels: number): object => (levels === 0 ? { code: "40003" } : { cause: wrapped(levels - 1) })
  expect([4, 5].map((levels) => isTransient({ ...wrapped(levels), status: 503 }))).toEqual([false, true])
})

it("among errors side by side, fatal comes before throttled, and throttled before transient", () => {
  const kind = (...statuses: Array<number>) =>
    Classifier.classify(Classifier.defaults, { errors: each("status", statuses) }).kind
  expect([kind(503, 429, 404), kind(503, 429), kind(200, 503)]).toEqual(["fatal", "throttled", "transient"])
})

it("properties that are not text do not hide a cause", () => {
  for (const odd of [Symbol("odd"), Object.create(null), null, 1n]) {
    expect(isTransient({ code: odd, message: odd, name: odd, type: odd, data: odd, cause: reset })).toBe(true)
  }
})
