/** MongoDB, after the labels and the retryable codes in its driver's error.ts. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const mongodb: Table = [
  { errorLabels: /Overloaded/, is: "throttled" },
  { errorLabels: /Retryable|Transient/ },
  { name: /^Mongo(Network|ServerSelection|PoolCleared|WaitQueue)/ },
  // A host that cannot be reached, a shutdown, an election
  { errorLabels: PRESENT, code: /^(6|7|89|91|134|189|262|9001|10107|1160[02]|1343[56])$/ }
]
