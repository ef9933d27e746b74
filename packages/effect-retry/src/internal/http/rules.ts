/** The options of `client` and `fetch`, checked. */
import type * as Duration from "effect/Duration"
import { isTransient } from "../classify/isTransient.ts"
import { TRANSIENT_STATUSES } from "../classify/response.ts"
import type * as Budget from "../policy/budgetTypes.ts"
import type * as Throttle from "../throttle/types.ts"
import * as check from "../validate.ts"
import type { KeyFunction, KeyRequest } from "./key.ts"
import { checkedKey } from "./key.ts"

/** The options of `client` and `fetch`. */
export interface Options {
  /** The statuses to retry; by default 408, 429, 500, 502 to 504, 520 to 524 and 529. */
  readonly statuses?: ReadonlyArray<number> | undefined
  /** Which failures without a response to retry; `isTransient` by default. A `Classifier` fits. */
  readonly errors?: ((error: unknown) => boolean) | undefined
  /** Repeats any method, also without an Idempotency-Key. Set it only when you know the server can take that. */
  readonly retryUnsafe?: boolean | undefined
  /** Gives a request that is not idempotent, and has no Idempotency-Key, one that stays the same over its attempts. */
  readonly idempotencyKey?: boolean | undefined
  /** The time for one attempt, until its response's headers have come. */
  readonly attemptTimeout?: Duration.Input | undefined
  /** From `Budget.makeKeyed`: each `key` gets a budget of its own. */
  readonly budgets?: Budget.Keyed | undefined
  /** From `Throttle.makeKeyed`: each `key` gets a throttle of its own, which paces first attempts too. */
  readonly throttles?: Throttle.Keyed | undefined
  /**
   * Picks a call's budget and throttle, for limits by tenant, route or model. It is called once, with the call's first
   * request. The default is the URL's origin; your own key replaces that, so include it if you call several servers.
   */
  readonly key?: ((request: KeyRequest) => string) | undefined
}

export interface Rules {
  readonly statuses: ReadonlyArray<number>
  readonly errors: (error: unknown) => boolean
  readonly retryUnsafe: boolean
  readonly idempotencyKey: boolean
  readonly attemptTimeout: number
  readonly budgets: Budget.Keyed | undefined
  readonly throttles: Throttle.Keyed | undefined
  readonly key: KeyFunction | undefined
}

const flag = (argument: string, value: unknown = false): boolean =>
  typeof value === "boolean" ? value : check.refuse(argument, value, "true or false")

const keyed = <K extends { readonly get: unknown }>(
  argument: string,
  value: K | undefined,
  maker: string
): K | undefined =>
  value === undefined || typeof value?.get === "function"
    ? value
    : check.refuse(argument, value, `the result of running ${maker}.makeKeyed`)

const OPTION_NAMES = [
  "statuses",
  "errors",
  "retryUnsafe",
  "idempotencyKey",
  "attemptTimeout",
  "budgets",
  "throttles",
  "key"
]

export const rulesOf = (owner: string, options: Options | undefined, ...otherKeys: Array<string>): Rules => {
  check.keys(`${owner} options`, options, [...OPTION_NAMES, ...otherKeys])
  const { attemptTimeout = Infinity, errors = isTransient, statuses = TRANSIENT_STATUSES } = options ?? {}
  if (
    !Array.isArray(statuses) ||
    !statuses.every((status) => Number.isInteger(status) && status >= 100 && status < 600)
  ) {
    check.refuse(`${owner} statuses`, statuses, "an array of status codes")
  }
  check.func(`${owner} errors`, errors)
  if (options?.key !== undefined && !("budgets" in options || "throttles" in options)) {
    check.refuse(`${owner} key`, options.key, "given with budgets or throttles, among which it picks")
  }
  return {
    statuses: [...statuses],
    errors: (error) => check.truth(`${owner} errors`, errors(error)),
    retryUnsafe: flag(`${owner} retryUnsafe`, options?.retryUnsafe),
    idempotencyKey: flag(`${owner} idempotencyKey`, options?.idempotencyKey),
    attemptTimeout: check.limit(`${owner} attemptTimeout`, attemptTimeout),
    budgets: keyed(`${owner} budgets`, options?.budgets, "Budget"),
    throttles: keyed(`${owner} throttles`, options?.throttles, "Throttle"),
    key: options?.key === undefined ? undefined : checkedKey(`${owner} key`, options.key)
  }
}
