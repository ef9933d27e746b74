/** Cloudflare Workers, after its pages on error handling in Durable Objects and on retrying D1 queries. */
import type { Table } from "../table.ts"

export const cloudflare: Table = [
  // Even when it is also marked retryable: a retry would add to the load.
  { overloaded: true, is: "fatal" },
  { retryable: true },
  { message: [/Network connection lost/, /object to be reset/, /reset because its code was updated/] }
]
