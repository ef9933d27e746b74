/** Durable retries on Effect's `PersistedQueue`. */
export * as RetryQueue from "./RetryQueue.ts"
