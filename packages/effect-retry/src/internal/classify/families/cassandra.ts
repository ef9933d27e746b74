/** Cassandra and ScyllaDB, by the error codes of the native protocol, as cassandra-driver gives them. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const cassandra: Table = [
  // Overloaded
  { coordinator: PRESENT, code: 0x1001, is: "throttled" },
  // Unavailable, bootstrapping, a write timeout, a read timeout
  { coordinator: PRESENT, code: [0x1000, 0x1002, 0x1100, 0x1200] },
  { isSocketError: true, code: undefined }
]
