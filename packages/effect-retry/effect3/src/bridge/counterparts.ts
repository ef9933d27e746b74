/**
 * The errors of Effect 3, @effect/platform, @effect/sql and @effect/experimental, in the forms that they have in
 * Effect 4. The rules know those, so both versions give one verdict, under one rule's name.
 */
type Loose = Readonly<Record<string, any>>

const timeout = ({ message }: Loose): Loose => ({ _tag: "TimeoutError", name: "TimeoutError", message })

/** Any other error of the HTTP client is judged by its response or its cause. */
const transport = ({ cause, reason, request }: Loose): Loose | undefined =>
  reason === "Transport" && cause === undefined ? { _tag: "TransportError", request } : undefined

const socket = ({ code, reason }: Loose): Loose | undefined =>
  reason === "Close"
    ? { _tag: "SocketCloseError", code }
    : reason === "OpenTimeout"
      ? { _tag: "SocketOpenError", kind: "Timeout" }
      : undefined

const BY_TAG = /* @__PURE__ */ new Map<unknown, (error: Loose) => Loose | undefined>([
  ["TimeoutException", timeout],
  ["RequestError", transport],
  ["SocketError", socket],
  ["SystemError", ({ module, reason }) => (typeof reason === "string" ? { _tag: reason, module } : undefined)],
  // Otherwise the driver's error decides. These are the words of the clients' own timers, which have no such error.
  ["SqlError", (error) => (/Client: Connection time(d )?out$/.test(error.message) ? timeout(error) : undefined)],
  ["RateLimiterError", ({ reason }) => (reason === "Exceeded" ? { _tag: "RateLimitExceeded" } : undefined)]
])

export const counterpartOf = (error: unknown): Loose | undefined =>
  BY_TAG.get((error as Loose | null | undefined)?._tag)?.(error as Loose)
