/** A connection that failed or broke: in Node, undici and Bun, in browsers, and under a WebSocket. */
import { kindOfResponse } from "../response.ts"
import type { Table } from "../table.ts"

/** The system's codes for what passes. ENOTFOUND is not among them, as it is usually a typo. */
export const SYSTEM_CODES: ReadonlyArray<string> = [
  "ECONNREFUSED",
  "ECONNRESET",
  "ECONNABORTED",
  "EHOSTUNREACH",
  "EHOSTDOWN",
  "ENETUNREACH",
  "ENETDOWN",
  "ENETRESET",
  "EPIPE",
  "ETIMEDOUT",
  "EAI_AGAIN",
  "EADDRNOTAVAIL"
]

export const network: Table = [
  { code: SYSTEM_CODES },
  // nodemailer puts a code of its own in the place of the system's.
  { originalCode: SYSTEM_CODES },
  { code: "ECONNECTION", originalCode: undefined },
  {
    code: [
      // Node
      "ERR_STREAM_PREMATURE_CLOSE",
      "ERR_HTTP_CONTENT_LENGTH_MISMATCH",
      "ERR_SOCKET_CONNECTION_TIMEOUT",
      "ERR_HTTP2_STREAM_ERROR",
      "ERR_HTTP2_SESSION_ERROR",
      "ERR_HTTP2_GOAWAY_SESSION",
      // undici, whose UND_ERR_INFO is an HTTP/2 reset or GOAWAY
      "UND_ERR_SOCKET",
      "UND_ERR_INFO",
      "UND_ERR_RES_CONTENT_LENGTH_MISMATCH",
      "UND_ERR_CONNECT_TIMEOUT",
      "UND_ERR_HEADERS_TIMEOUT",
      "UND_ERR_BODY_TIMEOUT",
      // Bun
      "ConnectionRefused",
      "ConnectionClosed",
      "FailedToOpenSocket"
    ]
  },
  // axios. Where it knows more, that is in the cause.
  { code: "ERR_NETWORK", cause: undefined },
  {
    message: [
      // axios
      "stream has been aborted",
      // got, after a GOAWAY or a reset with NO_ERROR
      "The HTTP/2 stream has been early terminated",
      "The server aborted the HTTP/2 stream",
      "The HTTP/2 session closed before settings were received"
    ]
  }
]

/** A TypeError with no code and no cause. Some browsers add the host in brackets. */
export const browser: Table = [
  {
    name: "TypeError",
    message: [
      // Chrome and Safari
      /^(Failed to fetch|network error|Load failed)($| \()/,
      /^The (network|Internet) connection/,
      // Firefox
      /^NetworkError when attempting to fetch/,
      // React Native
      "Network request failed",
      "Network request timed out"
    ]
  }
]

/** RFC 6455 and IANA's registry: going away, closed abnormally, an internal error, a restart, try again later. */
const CLOSE_CODES = [1001, 1006, 1011, 1012, 1013]

const SOCKET_URL = /^wss?:/

export const websocket: Table = [
  { _tag: "SocketCloseError", code: CLOSE_CODES },
  // `ws` gives the status of a refused handshake in its message.
  ({ message }) => {
    const status = typeof message === "string" && /Unexpected server response: (\d{3})$/.exec(message)?.[1]
    const kind = status ? kindOfResponse(Number(status), undefined) : undefined
    return kind && { kind, paths: ["message"] }
  },
  { message: /handshake has timed out/ },
  // The standard error event never says why. That of `ws` does, with a code in its `error`.
  { "target.url": SOCKET_URL, type: "error", "error.code": undefined },
  { "target.url": SOCKET_URL, code: CLOSE_CODES }
]
