/** Redis. Its clients give no codes, so these are the messages in the source of the server, `redis` and `ioredis`. */
import type { Table } from "../table.ts"

export const redis: Table = [
  {
    message: [
      // The server, whose forks put their own name after LOADING and BUSY
      /^(LOADING|BUSY) \w+ is /,
      /^READONLY You /,
      /^(TRYAGAIN|CLUSTERDOWN|MASTERDOWN) /,
      // redis
      "Socket closed unexpectedly",
      "The client is offline",
      "Connection timeout",
      // ioredis
      /^Command timed out/,
      /^Socket timeout/,
      /^Reached the max retries per request limit/,
      /and enableOfflineQueue options is false/
    ]
  }
]
