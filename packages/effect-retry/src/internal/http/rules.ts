/** The one set of rules for what is retried, and what is safe to send again. */
import type * as Duration from "effect/Duration"
import type { Keyed } from "../../Budget.ts"
import { isTransient } from "../../isTransient.ts"
import { TRANSIENT_STATUSES } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"
import { search } from "../classify/search.ts"
import * as check from "../validate.ts"

/** The options of `client` and `fetch`. */
export interface Options {
  /** The statuses to retry; by default 408, 429, 500, 502, 503 and 504. */
  readonly statuses?: ReadonlyArray<number> | undefined
  /** Which failures without a response to retry; `isTransient` by default. A `Classifier` fits. */
  readonly errors?: ((error: unknown) => boolean) | undefined
  /** Repeats any method, also without an Idempotency-Key. Set it only when you know the server can take that. */
  readonly retryUnsafe?: boolean | undefined
  /** Gives a request that is not idempotent, and has no Idempotency-Key, one that stays the same over its attempts. */
  readonly idempotencyKey?: boolean | undefined
  /** The time for one attempt, until its response's headers have come. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** From `Budget.makeKeyed`: each origin gets a budget of its own. */
  readonly budgets?: Keyed | undefined
}

export interface Rules {
  readonly statuses: ReadonlyArray<number>
  readonly errors: (error: unknown) => boolean
  readonly retryUnsafe: boolean
  readonly idempotencyKey: boolean
  readonly attemptTimeout: number
  readonly budgets: Keyed | undefined
}

/** What the rules need to know of a request. */
export interface Call {
  readonly method: string
  readonly url: string
  readonly hasKey: boolean
  /** False for a body that can be read only once. */
  readonly replayable: boolean
}

export const KEY_HEADER = "idempotency-key"

// RFC 9110, 9.2.2, and QUERY, which is defined as safe.
const IDEMPOTENT = ["GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE", "QUERY"]

const flag = (argument: string, value: unknown = false): boolean =>
  typeof value === "boolean" ? value : check.refuse(argument, value, "true or false")

export const rulesOf = (owner: string, options: Options | undefined, ...otherKeys: Array<string>): Rules => {
  const known = ["statuses", "errors", "retryUnsafe", "idempotencyKey", "attemptTimeout", "budgets", ...otherKeys]
  check.keys(`${owner} options`, options, known)
  const { attemptTimeout = Infinity, budgets, errors = isTransient, statuses = TRANSIENT_STATUSES } = options ?? {}
  if (
    !Array.isArray(statuses) ||
    !statuses.every((status) => Number.isInteger(status) && status >= 100 && status < 600)
  ) {
    check.refuse(`${owner} statuses`, statuses, "an array of status codes")
  }
  if (budgets !== undefined && typeof budgets?.get !== "function") {
    check.refuse(`${owner} budgets`, budgets, "the result of running Budget.makeKeyed")
  }
  return {
    statuses: [...statuses],
    errors: check.func(`${owner} errors`, errors),
    retryUnsafe: flag(`${owner} retryUnsafe`, options?.retryUnsafe),
    idempotencyKey: flag(`${owner} idempotencyKey`, options?.idempotencyKey),
    attemptTimeout: check.limit(`${owner} attemptTimeout`, attemptTimeout),
    budgets
  }
}

/** A key for the request, if it should get one. Not from Effect's `Random`: under a seed, keys would repeat. */
export const newKey = (rules: Rules, method: string, hasKey: boolean): string | undefined =>
  rules.idempotencyKey && !hasKey && !IDEMPOTENT.includes(method)
    ? Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("")
    : undefined

export const parseUrl = (url: string): URL | undefined => {
  try {
    return new URL(url, globalThis.location?.href)
  } catch {
    return undefined
  }
}

/** A failure at another port or host comes from following a redirect, when the first server has acted already. */
const isAt = (error: Loose, url: URL | undefined): boolean =>
  (error.port === undefined || error.port === Number(url?.port || (url?.protocol === "https:" ? 443 : 80))) &&
  (error.hostname === undefined || error.hostname === url?.hostname)

const neverConnected = (failure: unknown, url: string): boolean => {
  const found = search(failure, (part) => {
    const error = part as Loose | undefined
    if (typeof error?.code !== "string" || error.errors || error.cause) return undefined
    const connecting =
      /^(connect|getaddrinfo)$/.test(error.syscall) ||
      /^(UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|FailedToOpenSocket)$/.test(error.code)
    return connecting && isAt(error, parseUrl(url))
  })
  return found.length > 0 && found.every(Boolean)
}

export const maySendAgain = (
  rules: Rules,
  call: Call,
  reply: { readonly status: number; readonly redirected: boolean } | undefined,
  error: unknown
): boolean =>
  call.replayable &&
  (rules.retryUnsafe ||
    call.hasKey ||
    IDEMPOTENT.includes(call.method) ||
    (reply ? reply.status === 429 && !reply.redirected : neverConnected(error, call.url)))
