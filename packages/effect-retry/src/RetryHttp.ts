/**
 * HTTP that is safe to retry, for Effect's `HttpClient` and for `fetch`, on one set of rules.
 *
 * @module
 */
export type { Options } from "./internal/http/rules.ts"

export { client } from "./internal/http/client.ts"
export { fetch } from "./internal/http/fetch.ts"
