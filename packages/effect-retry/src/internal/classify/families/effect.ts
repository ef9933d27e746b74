/** Effect's own errors, from the source of its modules. */
import { isLimited, statusOf } from "../response.ts"
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const effect: Table = [
  // The verdicts of SQL, AI, GraphQL and DNS errors. The AI SDK's comes from the status alone, so that rule reads on.
  (e) => {
    const reason = e.reason?._tag ? e.reason : e
    const retryable = e.responseHeaders ? undefined : (e.isRetryable ?? e.isTemporary)
    return retryable === true
      ? reason._tag === "RateLimitError" || isLimited(statusOf(reason), reason.headers)
        ? "throttled"
        : "transient"
      : // Effect calls what it does not know "not retryable". The cause may still be known here.
        retryable === false && reason._tag !== "UnknownError" && "fatal"
  },
  // ChatError's reasons. An uncertain write may have landed, and Effect's adapters never repeat it.
  { _tag: "RateLimited", retry: "retry", is: "throttled" },
  { retry: "retry", reason: undefined },
  { retry: /^(uncertain|denied)$/, is: "fatal" },
  { _tag: "RateLimitExceeded", is: "throttled" },
  { _tag: /^Circuit(Half)?Open$/ },
  // PlatformError
  { _tag: /^(Busy|TimedOut|WouldBlock)$/, module: PRESENT },
  // HttpApiError and ClusterError
  { name: /^~?effect\/.*(RequestTimeout|InternalServer|Unavailable|NotAssigned|MailboxFull)/ },
  { _tag: "SocketOpenError", kind: "Timeout" },
  // A transport error is judged by its cause. In HTTP API, RPC and UI errors, `kind` stands in for one that was left out.
  { _tag: "TransportError", request: PRESENT, cause: undefined },
  { _tag: PRESENT, kind: /^(Socket|Transport).*Error$/, cause: undefined }
]
