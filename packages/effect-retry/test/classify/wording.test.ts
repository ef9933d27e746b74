/** The last resort: errors that say what happened only in words, and errors whose words must not be believed. */
import { expect, it } from "@effect/vitest"
import { Classifier, FatalError, isTransient, TransientError } from "effect-retry"
import { LASTING, PASSING } from "../../src/internal/classify/phrases.ts"
import { verdictOf } from "../support/verdict.ts"

const error = (message: string, fields = {}) => Object.assign(new Error(message), fields)

const deno = (reason: string) =>
  new TypeError(`error sending request for url (http://127.0.0.1:1/login/token): client error (Connect): ${reason}`)
const refused = deno("tcp connect error: Connection refused (os error 111)")

it.each<[unknown, string]>([
  [refused, "transient"],
  [new TypeError("fetch failed", { cause: refused }), "transient"],
  [deno("connection closed before message completed"), "transient"],
  [{ sourceError: new TypeError("fetch failed") }, "transient"],
  [error("connect ECONNREFUSED 127.0.0.1:25", { code: "ESOCKET" }), "transient"],
  [error("getaddrinfo EAI_AGAIN db"), "transient"],
  [error("Request to 'getMe' timed out after 3 seconds"), "transient"],
  [error("No.", { name: "ConnectTimeoutError" }), "transient"],
  [new (class ServiceUnavailable extends Error {})("No."), "transient"],
  [error("No.", { code: "209", type: "SOCKET_TIMEOUT" }), "transient"],
  [{ errors: [{ extensions: { code: "SERVICE_UNAVAILABLE" } }] }, "transient"],
  [error("request timed out", { cause: { timeout: 300 } }), "transient"],
  [error("Server error (HTTP status 503): {}"), "transient"],
  [error("Request failed with status code 429"), "throttled"],
  [error("HTTP 404: the export timed out"), "fatal"],
  [error("<html>\r\n<head><title>502 Bad Gateway</title></head>"), "transient"],
  [error("<html>\r\n<head><title>403 Forbidden</title></head>"), "fatal"],
  [error('Service Unavailable, command was: ["get","a"]'), "transient"],
  [error("421 Service not available, closing control connection.", { code: 421 }), "transient"],
  [error("Timeout (control socket)"), "transient"],
  [error("Server sent FIN packet unexpectedly, closing connection."), "transient"],
  [error("This operation was aborted", { name: "QdrantClientTimeoutError" }), "transient"],
  [{ error_code: 500 }, "transient"],
  [{ response: { error_code: 429 } }, "throttled"],
  [{ code: 503 }, "transient"],
  [{ code: 500, response: { headers: {}, body: "" } }, "transient"],
  [new TypeError("error reading a body from connection"), "transient"],
  [error("error happened in your connection. Reason: HeadersTimeoutError: Headers Timeout Error"), "transient"],
  [error("MemJS GET: Temporary failure"), "transient"],
  [error("Too Many Requests"), "throttled"],
  [error("<html><body><h1>504 Gateway Time-out</h1>"), "transient"],
  [error("Request to https://example.test/login timed out"), "transient"],
  [error('Request to "login" timed out'), "transient"],
  [error("Request to `login` timed out"), "transient"],
  [error("The server is down. Service unavailable."), "transient"],
  [{ code: "SERVICE_UNAVAILABLE" }, "transient"],
  [{ response: { content: "socket hang up" } }, "transient"],
  [error("timed out", { cause: null }), "transient"]
])("reads %o", (error, verdict) => expect(verdictOf(error)).toBe(verdict))

it.each<unknown>([
  deno("dns error: failed to lookup address information: Name or service not known"),
  deno("invalid peer certificate: UnknownIssuer"),
  new TypeError("fetch failed", { cause: error("getaddrinfo ENOTFOUND db", { code: "ENOTFOUND" }) }),
  new TypeError("fetch failed", { cause: error("redirect count exceeded") }),
  error("getaddrinfo ENOTFOUND db", { name: "ConnectionError" }),
  error("error:0A00010B:SSL routines:tls_validate_record_header:wrong version number", { name: "ConnectionError" }),
  error("Unreachable hosts", { stackTrace: [{ response: { status: 0, content: "getaddrinfo ENOTFOUND app" } }] }),
  error("Connection refused: Banned"),
  error("Connection is closed."),
  error("Login failed for user 'sa'.", { name: "ConnectionError" }),
  error("Your session timed out"),
  error("The offer timed out"),
  error("Connection lost during the commit"),
  error("Allowed keys are retries, timeout, signal"),
  error("The popup closed unexpectedly"),
  error("The maximum interest rate exceeded the legal cap"),
  error("This account is throttled until you pay"),
  ...["ApprovalTimeoutError", "WrongNetworkError", "ResourceError", "FriendConnectionError"].map((name) =>
    error("No.", { name })
  ),
  error("Service unavailable in your country"),
  error("This product is temporarily unavailable"),
  error("Daily rate limit exceeded"),
  error("Invalid timeout"),
  error("timeout must be a number"),
  error("The timeout option was removed"),
  error("No column named `connection_reset`"),
  error('There is no page "Service Unavailable"'),
  error("No route for https://example.test/timeout"),
  error("Could not parse this log:\nconnection reset by peer"),
  error("Order 503 has no items"),
  error("Insufficient funds", { code: 500 }),
  error('Channel closed by server: 504 (CHANNEL-ERROR) with message "No."', { code: 504 }),
  error("Command failed: grep ECONNRESET log", { cmd: "grep ECONNRESET log" }),
  error("Command failed with exit code 1: sleep --timeout", { stderr: "" }),
  error("expected the call to have timed out", { name: "AssertionError" }),
  new TypeError("Cannot read properties of undefined (reading 'timeout')"),
  new TypeError("client.timeout is not a function"),
  new ReferenceError("timeout is not defined"),
  new ReferenceError("throttled is not defined"),
  new TypeError("throttled is not a function"),
  error("The offer timed out", { _tag: "OfferExpired" }),
  error("The offer timed out", { severity: "ERROR", code: "P0001" }),
  error("The offer timed out", { sqlMessage: "The offer timed out", errno: 1644 }),
  error("no such column: timeout", { code: "SQLITE_ERROR" }),
  error("Unique constraint failed on timeout", { clientVersion: "7.0.0" }),
  error("E11000 duplicate key: timeout", { errorLabels: [] }),
  error("9 FAILED_PRECONDITION: the offer timed out", { metadata: new Map(), details: "", code: 9 }),
  error("timed out", { retryable: false }),
  ...[{ message: "No." }, { code: "NO" }, { _tag: "No" }].map((cause) => error("timed out", { cause })),
  error("timed out", { retriable: false })
])("leaves %o alone", (error) => {
  expect([isTransient(error), Classifier.explain(Classifier.defaults, error).rule]).toEqual([false, undefined])
})

it.each([
  ...["Request", "Client", "Gateway", "Connect", "Connection", "Socket", "Headers", "Read", "Query", "Operation"].map(
    (subject) => [`Failed: ${subject} timed out`, "transient"]
  ),
  ...["timeout", "timeout error", "timeout exceeded", "timeout after 5 s"].map((ending) => [
    `Read ${ending}`,
    "transient"
  ]),
  ...["refused", "reset", "lost", "closed unexpectedly", "closed abruptly"].flatMap((ending) => [
    [`Failed: connection ${ending}`, "transient"],
    [`Failed: socket ${ending}`, "transient"]
  ]),
  ["Connection error.", "transient"],
  ["Network Error", "transient"],
  ["You are being rate limited", "throttled"],
  ["Failed: rate limit error", "throttled"],
  ["API rate limit exceeded", "throttled"]
])("%s is %s", (message, verdict) => expect(verdictOf(error(message))).toBe(verdict))

it("every phrase decides under its rule, and yields to every word for a lasting fault", () => {
  for (const { kind, phrases, rule } of PASSING) {
    for (const phrase of phrases) {
      expect(Classifier.explain(Classifier.defaults, error(phrase)), phrase).toMatchObject({ kind, rule })
      expect(LASTING.filter((word) => isTransient(error(`${phrase}, ${word}`)))).toEqual([])
    }
  }
})

it("any rule that knows a part of the error outranks its words", () => {
  const mine = Classifier.add(Classifier.defaults, { value: "final", kind: "fatal" })
  expect(mine(error("timed out", { cause: "final" }))).toBe(false)
  expect(isTransient(error("timed out", { cause: { status: 401 } }))).toBe(false)
  expect(isTransient(new FatalError({ cause: error("timed out") }))).toBe(false)
})

it("to remove a rule removes its words, and what it knew does not come back by another rule's", () => {
  const without = (name: string) => Classifier.remove(Classifier.defaults, name)
  expect([without("timeout")(error("timed out")), without("network")(error("timed out"))]).toEqual([false, true])
  expect(without("redis")(error("Command timed out"))).toBe(false)
  expect(without("network")(error("timed out", { code: "ECONNRESET" }))).toBe(false)
})

it("a marker outranks a commit that may have happened, also under a wrapper", () => {
  expect(isTransient({ cause: new TransientError({ cause: { code: "40003" } }) })).toBe(true)
})
