/** A connection that failed or broke: in Node, undici and Bun, in browsers, and under a WebSocket. */
import { kindOfResponse } from "../response.ts"
import type { Table } from "../table.ts"
import { fits } from "../table.ts"

export const network: Table = [
  // The system. Every errno for a connection, a host or a network is one that passes.
  { code: /^E((CONN|HOST|NET)[A-Z]+|PIPE|TIMEDOUT|AI_AGAIN|ADDRNOTAVAIL)$/ },
  // Node and undici: a cut body, a timeout, an HTTP/2 reset or GOAWAY
  { code: /^ERR_(STREAM_PREMATURE|HTTP_CONTENT_LENGTH|SOCKET_CONNECTION|HTTP2_(STREAM_ERROR|SESSION_ERROR|GOAWAY))/ },
  { code: /^UND_ERR_(SOCKET|INFO|RES_CONTENT_LENGTH|.*TIMEOUT)/ },
  // Bun
  { code: /^(Connection(Refused|Closed)|FailedToOpenSocket)$/ },
  // axios. Where it knows more, that is in the cause.
  { code: "ERR_NETWORK", cause: undefined },
  { message: "stream has been aborted" }
]

/** Chrome, Safari and Firefox give a TypeError with no code and no cause. Some add the host in brackets. */
export const browser: Table = [
  {
    name: "TypeError",
    message:
      /^(Failed to fetch|Load failed|network error)($| \()|^(NetworkError when|The (network|Internet) connection)/
  }
]

/** RFC 6455 and IANA's registry: going away, closed abnormally, an internal error, a restart, try again later. */
const CLOSE_CODES = /^10(0[16]|1[123])$/

export const websocket: Table = [
  { _tag: "SocketCloseError", code: CLOSE_CODES },
  // `ws` gives the status of a refused handshake in its message.
  (e) => fits(/Unexpected server response/, e.message) && kindOfResponse(+e.message.slice(-3), undefined),
  { message: /handshake has timed out/ },
  // The standard error event never says why. That of `ws` does, with a code in its `error`.
  (e) => fits(/^ws/, e.target?.url) && (e.type === "error" ? !e.error?.code : fits(CLOSE_CODES, e.code))
]
