/** MongoDB, after the labels and the retryable codes in its driver's error.ts. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const mongodb: Table = [
  { errorLabels: "SystemOverloadedError", is: "throttled" },
  { errorLabels: ["RetryableError", "RetryableWriteError", "TransientTransactionError"] },
  {
    name: [
      "MongoNetworkError",
      "MongoNetworkTimeoutError",
      "MongoServerSelectionError",
      "MongoPoolClearedError",
      "MongoWaitQueueTimeoutError"
    ]
  },
  // A host that cannot be reached, a shutdown, an election
  { errorLabels: PRESENT, code: [6, 7, 89, 91, 134, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436] }
]
