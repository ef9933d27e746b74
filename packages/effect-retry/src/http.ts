/** Retries for Effect's `HttpClient` and for `fetch`. */
export * as RetryHttp from "./RetryHttp.ts"
export { HttpAttemptError } from "./internal/http/HttpAttemptError.ts"
