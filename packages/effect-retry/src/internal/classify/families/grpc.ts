/** gRPC, and so most of Google Cloud's clients. From its status codes, and its retry design (gRFC A6). */
import { header } from "../response.ts"
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

const PUSHBACK = "grpc-retry-pushback-ms"

export const grpc: Table = [
  // Pushback that is negative or unreadable is the server's way to say "do not retry".
  (error) =>
    /\D/.test(header(error.metadata, PUSHBACK)) ? { kind: "fatal", paths: [`metadata.${PUSHBACK}`] } : undefined,
  // A bad certificate comes as UNAVAILABLE, and an oversized message as RESOURCE_EXHAUSTED.
  { metadata: PRESENT, details: [/certificate/, /larger than max/], is: "fatal" },
  // RESOURCE_EXHAUSTED
  { metadata: PRESENT, details: PRESENT, code: 8, is: "throttled" },
  // DEADLINE_EXCEEDED, ABORTED, UNAVAILABLE
  { metadata: PRESENT, details: PRESENT, code: [4, 10, 14] },
  // An HTTP/2 reset comes as INTERNAL.
  { metadata: PRESENT, details: /RST_STREAM/ }
]
