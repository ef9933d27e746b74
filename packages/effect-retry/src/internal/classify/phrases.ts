/** What errors say in words, from the messages, names and codes of clients that keep no status. */
import { SYSTEM_CODES } from "./families/network.ts"
import type { Kind } from "./search.ts"

const each = (subjects: ReadonlyArray<string>, endings: ReadonlyArray<string>): Array<string> =>
  subjects.flatMap((subject) => endings.map((ending) => `${subject} ${ending}`))

/**
 * Phrases are whole words in lower case. "^" stands for the start of the text, and "." for the end of a clause. They count
 * under the rule that they name, so that to remove a rule removes its words too.
 */
export const PASSING: ReadonlyArray<{ rule: string; kind: Kind; phrases: ReadonlyArray<string> }> = [
  {
    rule: "api",
    kind: "throttled",
    phrases: [
      "too many requests",
      "too many connections",
      "too many simultaneous queries", // ClickHouse
      "maximum connections exceeded", // NATS
      "connection rate exceeded", // MQTT
      "506 . resource error", // AMQP
      ...each(["rate"], ["limited", "limit error", "limit exceeded"]),
      "^ throttled ."
    ]
  },
  {
    rule: "api",
    kind: "transient",
    // Only where the clause ends, as a service may also be unavailable in a country, or on a plan.
    phrases: [
      ...each(["service", "server"], ["unavailable .", "unavailable error", "not available .", "busy ."]),
      "service temporarily unavailable",
      "temporary failure",
      "bad gateway"
    ]
  },
  {
    rule: "timeout",
    kind: "transient",
    // Offers and logins time out too, and "timeout" is the name of an option. So the subject and the ending both matter.
    phrases: [
      ...each(
        [
          "^",
          "request",
          "client",
          "gateway",
          "connect",
          "connection",
          "socket",
          "headers",
          "read",
          "query",
          "operation"
        ],
        ["timed out", "timeout .", "timeout error .", "timeout exceeded", "timeout after"]
      ),
      "connack timeout", // MQTT
      "heartbeat timeout", // AMQP
      "request to x timed out", // grammY
      "etimeout" // tedious
    ]
  },
  {
    rule: "network",
    kind: "transient",
    phrases: [
      // MQTT follows "Connection refused:" with the broker's reason, which may be a lasting one.
      ...each(["connection", "socket"], ["refused .", "reset", "lost", "closed unexpectedly", "closed abruptly"]),
      ...each(["^ connection", "^ network"], ["error ."]),
      "connection closed before", // Deno
      "error reading a body from connection", // Deno
      "connection forced", // AMQP
      "stale connection", // NATS
      "server sent fin", // basic-ftp
      "other side closed", // undici
      "socket hang up", // Node
      "fetch failed .", // Node, where a client has dropped the cause
      "couldn t connect to server", // MQTT.js
      ...SYSTEM_CODES.map((code) => code.toLowerCase().replace("_", " "))
    ]
  }
]

/** Words that speak against a retry. They outrank all of the above. */
export const LASTING: ReadonlyArray<string> = [
  // A mistake in the request or in the program
  "invalid",
  "validation",
  "syntax",
  "must",
  "required",
  "missing",
  "unknown",
  "unsupported",
  "not found",
  "not defined",
  "not a function",
  "enotfound",
  "assertion",
  "channel error", // AMQP, with the code 504
  // A refusal
  "certificate",
  "ssl routines", // OpenSSL
  "authentication",
  "unauthorized",
  "forbidden",
  "denied",
  "login",
  "password",
  "session",
  "token",
  // A write that may have been made
  "commit",
  // An allowance that a short wait does not refill
  "quota",
  "daily",
  "monthly"
]
