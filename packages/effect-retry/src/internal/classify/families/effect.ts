/** Effect's own errors, from the source of its modules. */
import { isLimited, statusOf, statusPathOf } from "../response.ts"
import type { Loose } from "../search.ts"
import type { Match, Table } from "../table.ts"
import { pathOf, PRESENT } from "../table.ts"

/** The verdicts of SQL, AI, GraphQL and DNS errors. */
const ownVerdict = (error: Loose): Match | undefined => {
  const path = pathOf(error, ["isRetryable", "isTemporary"], [true, false])
  // The AI SDK's verdict comes from the status alone, so the rule for statuses reads on.
  if (!path || error.responseHeaders) return undefined
  const [reason, prefix]: [Loose, string] = error.reason?._tag ? [error.reason, "reason."] : [error, ""]
  // Effect calls what it does not know "not retryable". The cause may still be known here.
  if (!error[path]) return reason._tag === "UnknownError" ? undefined : { kind: "fatal", paths: [path] }
  if (reason._tag === "RateLimitError") return { kind: "throttled", paths: [path, `${prefix}_tag`] }
  return isLimited(statusOf(reason), reason.headers)
    ? { kind: "throttled", paths: [path, prefix + statusPathOf(reason)] }
    : { kind: "transient", paths: [path] }
}

export const effect: Table = [
  ownVerdict,
  // ChatError's reasons. An uncertain write may have landed, and Effect's adapters never repeat it.
  { _tag: "RateLimited", retry: "retry", is: "throttled" },
  { retry: "retry", reason: undefined },
  { retry: ["uncertain", "denied"], is: "fatal" },
  { _tag: "RateLimitExceeded", is: "throttled" },
  { _tag: ["CircuitOpen", "CircuitHalfOpen"] },
  // PlatformError
  { _tag: ["Busy", "TimedOut", "WouldBlock"], module: PRESENT },
  // HttpApiError and ClusterError, whose names are paths
  { name: /^~?effect\/.*\/(RequestTimeout|InternalServerError|\w+Unavailable|EntityNotAssignedToRunner|MailboxFull)/ },
  { _tag: "SocketOpenError", kind: "Timeout" },
  // A transport error is judged by its cause. In HTTP API, RPC and UI errors, `kind` stands in for one that was left out.
  { _tag: "TransportError", request: PRESENT, cause: undefined },
  { _tag: PRESENT, kind: ["TransportError", /^Socket\w*Error$/], cause: undefined }
]
