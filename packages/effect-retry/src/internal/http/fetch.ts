/** `RetryHttp.fetch`. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { PolicyLike } from "../policy/types.ts"
import { fromPromise, toPromise } from "../retry/abort.ts"
import * as check from "../validate.ts"
import { bytesOf, isOneShot, snapshot } from "./bodies.ts"
import type { Reply } from "./exchange.ts"
import { exchange, forHttp } from "./exchange.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import type { Options } from "./rules.ts"
import { rulesOf } from "./rules.ts"
import { KEY_HEADER, newKey } from "./safety.ts"

type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

const replyOf = (response: Response, abort: (reason: unknown) => void): Reply => ({
  status: response.status,
  headers: () => Object.fromEntries(response.headers),
  redirected: () => response.redirected,
  source: () => response,
  release: Effect.sync(() => {
    // Not awaited: cancelling one of two copies of a body settles only when the other is done.
    if (response.body?.cancel) response.body.cancel().catch(() => {})
    // node-fetch's body is a Node stream, and in version 2 destroying that leaves the connection open.
    else if (response.body) abort(new DOMException("The response was discarded", "AbortError"))
  })
})

/**
 * A drop-in `fetch` that retries what is transient and safe to repeat. It resolves with the last response, or rejects
 * with what `fetch` did. `options.fetch` is the one to wrap; the default is the global one as it is now.
 *
 * ```ts
 * import { Presets } from "effect-retry"
 * import { RetryHttp } from "effect-retry/http"
 *
 * const fetch = RetryHttp.fetch(Presets.service, { attemptTimeout: "5 seconds" })
 *
 * console.log(await (await fetch("data:,hello")).text()) // => hello
 * ```
 */
export const fetch = (
  policy: PolicyLike<HttpAttemptError, unknown>,
  options?: Options & { readonly fetch?: Fetch | undefined }
): Fetch => {
  const rules = rulesOf("RetryHttp.fetch", options, "fetch")
  const prepared = forHttp(policy)
  const send = check.func("RetryHttp.fetch fetch", options?.fetch ?? globalThis.fetch)

  return async (input, given) => {
    const request = typeof input === "object" && "url" in input ? input : undefined
    const target = request ?? `${input as string | URL}`
    const method = (given?.method ?? request?.method ?? "GET").toUpperCase()
    const caller = (given?.signal === undefined ? request?.signal : given.signal) ?? undefined
    const headers = new Headers(given?.headers ?? request?.headers)
    const key = newKey(rules, method, headers.has(KEY_HEADER))
    if (key) headers.set(KEY_HEADER, key)

    // A Request forgets its referrer when it is sent with any option at all.
    const referrer = request && { referrer: request.referrer, referrerPolicy: request.referrerPolicy }
    const init: RequestInit & Record<string, unknown> = { ...referrer }
    // Not a spread: `given` may be a Request, whose properties are inherited.
    for (const name in given) init[name] = given[name as keyof RequestInit]
    init.headers = headers
    let replayable = !isOneShot(init.body)
    if (init.body != null) init.body = snapshot(init.body)
    else if (request && request.body !== null && !/^(GET|HEAD)$/.test(request.method)) {
      const bytes = bytesOf(request)
      if (bytes) init.body = await bytes
      else replayable = false
    }

    let abortLatest: (reason: unknown) => void
    const response = exchange<Response, unknown>(
      prepared,
      rules,
      Effect.succeed({
        method,
        url: request?.url ?? (target as string),
        hasKey: Boolean(headers.get(KEY_HEADER)),
        replayable,
        send: fromPromise((signal, abort) => {
          abortLatest = abort
          return send(target, { ...init, signal })
        }, caller),
        replyIn: (result) => (Result.isSuccess(result) ? replyOf(result.success, abortLatest) : undefined),
        timedOut: ({ message }) => new DOMException(message, "TimeoutError")
      })
    )
    return toPromise(response, caller)
  }
}
