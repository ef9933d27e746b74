/** The AWS SDK, after the service error classification in @smithy/core. It throttles with status 400. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const aws: Table = [
  {
    $metadata: PRESENT,
    name: /Throttl|TooManyRequests|ThroughputExceeded|^(Request|Bandwidth)?LimitExceeded|SlowDown|PriorRequest|TransactionInProgress/,
    is: "throttled"
  },
  (e) =>
    e.$retryable?.throttling
      ? "throttled"
      : // The client has set its clock right, or dropped its stale credentials, and will sign the next attempt anew.
        !!(e.$retryable || e.$metadata?.clockSkewCorrected || e.$metadata?.credentialsInvalidated),
  { $metadata: PRESENT, name: /RequestTimeout/ },
  { $metadata: PRESENT, message: /Signature expired/ }
]
