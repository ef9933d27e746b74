/** What errors say in words, from the messages, names and codes of clients that keep no status. */
import { SYSTEM_CODES } from "./families/network.ts"
import type { Kind } from "./search.ts"

/** Offers and sessions time out too, and "timeout" is the name of an option. So it matters what timed out, and how it is said. */
const timeoutsOf = (subjects: ReadonlyArray<string>): Array<string> =>
  subjects.flatMap((subject) =>
    ["timed out", "timeout .", "timeout error", "timeout exceeded", "timeout after"].map((end) => `${subject} ${end}`)
  )

/**
 * Phrases are whole words in lower case. A full stop stands for the start or the end of the text. They count under the rule that they
 * name, so that to remove a rule removes its words too.
 */
export const PASSING: ReadonlyArray<{ rule: string; kind: Kind; phrases: ReadonlyArray<string> }> = [
  {
    rule: "api",
    kind: "throttled",
    phrases: [
      "too many requests",
      "too many connections",
      "too many simultaneous", // ClickHouse
      "maximum connections", // NATS
      "rate limited",
      "rate limit error",
      "rate limit exceeded",
      "rate exceeded", // MQTT
      "resource error", // AMQP
      ". throttled ."
    ]
  },
  {
    rule: "api",
    kind: "transient",
    phrases: [
      // A service may also be unavailable in a country, or on a plan.
      "service unavailable .",
      "service unavailable error",
      "service not available .",
      "server unavailable",
      "server busy",
      "service temporarily unavailable",
      "bad gateway"
    ]
  },
  {
    rule: "timeout",
    kind: "transient",
    phrases: [
      ...timeoutsOf([".", "request", "connect", "connection", "socket", "query", "operation", "gateway"]),
      ...timeoutsOf(["connack", "keepalive", "heartbeat"]), // MQTT, AMQP
      "request to x timed out", // grammY
      "etimeout" // tedious
    ]
  },
  {
    rule: "network",
    kind: "transient",
    phrases: [
      // MQTT follows these two words with the broker's reason, which may be a lasting one.
      "connection refused .",
      "connection refused os error", // Deno
      "connection reset",
      "connection lost",
      "connection error .",
      "connection forced", // AMQP
      "stale connection", // NATS
      "connection closed before", // Deno
      "closed unexpectedly",
      "closed abruptly",
      "other side closed", // undici
      "socket hang up", // Node
      "couldn t connect to server", // MQTT.js
      "unreachable hosts", // Algolia
      "network error .",
      "fetch failed .",
      ...SYSTEM_CODES.map((code) => code.toLowerCase().replace("_", " "))
    ]
  }
]

/** Words that point to a lasting fault. They outrank all of the above. */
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
  "authentication",
  "unauthorized",
  "forbidden",
  "denied",
  "login",
  "password",
  "session",
  "token",
  // An allowance that waiting does not refill soon
  "quota",
  "daily",
  "monthly"
]
