/** gRPC, and so most of Google Cloud's clients. From its status codes, and its retry design (gRFC A6). */
import { header } from "../response.ts"
import type { Table } from "../table.ts"
import { fits, PRESENT } from "../table.ts"

export const grpc: Table = [
  // Pushback that is negative or unreadable is the server's way to say "do not retry".
  (e) => fits(/\D/, header(e.metadata, "grpc-retry-pushback-ms")) && "fatal",
  // A bad certificate comes as UNAVAILABLE, and an oversized message as RESOURCE_EXHAUSTED.
  { metadata: PRESENT, details: /certificate|larger than max/, is: "fatal" },
  { metadata: PRESENT, details: PRESENT, code: 8, is: "throttled" },
  // DEADLINE_EXCEEDED, ABORTED, UNAVAILABLE
  { metadata: PRESENT, details: PRESENT, code: /^(4|10|14)$/ },
  // An HTTP/2 reset comes as INTERNAL.
  { metadata: PRESENT, details: /RST_STREAM/ }
]
