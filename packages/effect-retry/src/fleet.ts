/** A cap on retries across processes, through Effect's `RateLimiter`. */
export * as RetryFleet from "./RetryFleet.ts"
