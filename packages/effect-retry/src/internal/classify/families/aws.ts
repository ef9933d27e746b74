/** The AWS SDK, after the service error classification in @smithy/core. It throttles with status 400. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const aws: Table = [
  {
    $metadata: PRESENT,
    name: [
      // Services add their own words to these three, as in EC2ThrottledException.
      /Throttl(ed|ing)/,
      /TooManyRequests/,
      /ThroughputExceeded/,
      "LimitExceeded",
      "LimitExceededException",
      "RequestLimitExceeded",
      "BandwidthLimitExceeded",
      "SlowDown",
      "PriorRequestNotComplete",
      "TransactionInProgressException"
    ],
    is: "throttled"
  },
  { "$retryable.throttling": true, is: "throttled" },
  { $retryable: Boolean },
  // The client has set its clock right, or dropped its stale credentials, and will sign the next attempt anew.
  { "$metadata.clockSkewCorrected": true },
  { "$metadata.credentialsInvalidated": true },
  { $metadata: PRESENT, name: ["RequestTimeout", "RequestTimeoutException"] },
  { $metadata: PRESENT, message: /Signature expired/ }
]
