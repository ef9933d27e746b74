/** Redis. Its clients give no codes, so these are the messages in the source of the server, `redis` and `ioredis`. */
import type { Table } from "../table.ts"

export const redis: Table = [
  // The server, whose forks put their own name after LOADING and BUSY
  { message: /^((LOADING|BUSY) \w+ is|READONLY You|TRYAGAIN|CLUSTERDOWN|MASTERDOWN) / },
  // The clients
  { message: /^(Command timed out|Socket (timeout|closed unexpectedly)|The client is offline|Connection timeout$)/ },
  { message: /max retries per request|and enableOffline/ }
]
