/** `RetryHttp.fetch`. */
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import * as Result from "effect/Result"
import type { Loose } from "../classify/search.ts"
import { isObject } from "../classify/search.ts"
import type { PolicyLike } from "../policy/types.ts"
import { toPromise } from "../retry/abort.ts"
import { abortError, interruptionReason, keepLinked, linkedTo } from "../signals.ts"
import * as check from "../validate.ts"
import type { Outgoing, Reply } from "./attempts.ts"
import { exchange, forHttp } from "./exchange.ts"
import type { FetchRequest } from "./fetchRequest.ts"
import { fetchRequestOf } from "./fetchRequest.ts"
import type { HttpAttemptError } from "./HttpAttemptError.ts"
import { mayBeRedirected } from "./redirects.ts"
import type { Options } from "./rules.ts"
import { rulesOf } from "./rules.ts"
import { neverArrived } from "./safety.ts"

type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

/** node-fetch 2 pipes the connection into the body, and destroying the body alone would leave that open. */
const destroyWithSource = (stream: Loose): void => {
  stream.once("unpipe", destroyWithSource).on("error", constVoid).destroy()
}

/** Frees the connection of a response that nobody will read. */
const release = ({ body }: Loose): void => {
  // Not awaited: cancelling one of two copies of a body settles only when the other is done.
  if (body?.cancel) body.cancel().catch(constVoid)
  else if (body?.resume) {
    // node-fetch takes its listener off the caller's signal only at the end of a body, so what has come may drain first.
    body.resume()
    setTimeout(destroyWithSource, 0, body)
  }
}

const replyOf = (response: Response, request: FetchRequest): Reply => ({
  status: response.status,
  headers: () => Object.fromEntries(response.headers),
  mayBeRedirected: () => request.followsRedirects && mayBeRedirected(response, request.url),
  release: Effect.sync(() => release(response))
})

/** On Node, a `Request`'s signal stops following the caller's once the `Request` is collected. So its response keeps it. */
const requestsInUse = /* @__PURE__ */ new WeakMap<object, Request>()

/** Without a timeout only the caller can cut an attempt short, so the caller's own signal is passed on. */
const attempt = (send: Fetch, request: FetchRequest, hasTimeout: boolean): Effect.Effect<Response, unknown> =>
  Effect.callback((resume) => {
    const link = hasTimeout ? linkedTo(request.signal) : undefined
    const signal = link?.signal ?? request.signal
    let isAbandoned = false
    const answered = (response: Response) => {
      if (link) keepLinked(response.body ?? response, link)
      if (isObject(response.body) && isObject(request.input)) requestsInUse.set(response.body, request.input)
      if (isAbandoned) release(response)
      return response
    }
    new Promise<Response>((resolve) => resolve(send(request.input, { ...request.init(), ...(signal && { signal }) })))
      .then(answered)
      .then(
        (response) => resume(Effect.succeed(response)),
        (error: unknown) => resume(Effect.fail(error))
      )
    return Effect.sync(() => {
      isAbandoned = true
      link?.abort(interruptionReason(request.signal))
    })
  })

/**
 * A drop-in `fetch` that retries what is transient and safe to repeat. It resolves with the last response, or rejects
 * with what `fetch` did. `options.fetch` is the one to wrap; the default is the global one as it is now.
 *
 * ```ts
 * import { Policy } from "effect-retry"
 * import { RetryHttp } from "effect-retry/http"
 *
 * // This stands in for a server that is unavailable twice.
 * const statuses = [503, 503, 200]
 * const server = async () => new Response(null, { status: statuses.shift()! })
 *
 * const fetch = RetryHttp.fetch(Policy.constant("1 millis").pipe(Policy.maxAttempts(3)), { fetch: server })
 *
 * console.log((await fetch("https://api.example/orders")).status) // => 200
 * ```
 */
export const fetch = (
  policy: PolicyLike<HttpAttemptError, unknown>,
  options?: Options & { readonly fetch?: Fetch | undefined }
): Fetch => {
  const rules = rulesOf("RetryHttp.fetch", options, "fetch")
  const plan = forHttp(policy)
  const send = check.func("RetryHttp.fetch fetch", options?.fetch ?? globalThis.fetch)

  return async (input, init) => {
    const request = fetchRequestOf(rules, input, init)
    if (request.reading) await request.reading
    const outgoing: Outgoing<Response, unknown> = {
      ...request,
      send: () => attempt(send, request, rules.attemptTimeout < Infinity),
      replyIn: (result) => (Result.isSuccess(result) ? replyOf(result.success, request) : undefined),
      neverArrived: (failure) => neverArrived(failure, request.url, request.followsRedirects),
      timedOut: ({ message }) => abortError("TimeoutError", message)
    }
    return toPromise(exchange(plan, rules, Effect.succeed(outgoing)), request.signal)
  }
}
