import * as Data from "effect/Data"
import { printable } from "../printable.ts"
import { showValue } from "../text.ts"

/**
 * The one kind of error that a policy sees under `RetryHttp`, for a response and a transport failure alike. It never
 * reaches the caller, who gets the last response or the client's own error.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { HttpAttemptError, RetryHttp } from "effect-retry/http"
 *
 * const policy = Policy.constant("1 millis").pipe(
 *   Policy.maxAttempts(2),
 *   Policy.onRetry(({ error }) => Effect.sync(() => error instanceof HttpAttemptError && console.log(error.message)))
 * )
 * const fetch = RetryHttp.fetch(policy, { fetch: async () => new Response(null, { status: 503 }) })
 *
 * await fetch("https://api.example/orders") // => GET got status 503
 * ```
 */
export class HttpAttemptError
  extends /* @__PURE__ */ Data.TaggedError("HttpAttemptError")<{
    /** In upper case. */
    readonly method: string
    readonly url: string
    /** `undefined` when no response came. */
    readonly status: number | undefined
    /** The response's headers, with names in lower case. */
    readonly headers: Readonly<Record<string, string>>
    /** What the client failed with, when no response came. */
    readonly cause: unknown
    /** Whether the failure is transient and the request safe to repeat. `isTransient` reads this. */
    readonly isRetryable: boolean
  }>
{
  override get message(): string {
    return this.status === undefined
      ? `${this.method} got no response: ${printable(showValue(this.cause))}`
      : `${this.method} got status ${this.status}`
  }
}
