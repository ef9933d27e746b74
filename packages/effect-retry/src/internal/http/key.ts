/** Which budget and which throttle a call belongs to. */
import { printable } from "../printable.ts"
import { showValue } from "../text.ts"
import * as check from "../validate.ts"
import { parseUrl } from "./redirects.ts"

/** What the option `key` is given: the first request of a call, in the same form for `client` and `fetch`. */
export interface KeyRequest {
  /** In upper case. */
  readonly method: string
  /** With its query. */
  readonly url: string
  /** With names in lower case. */
  readonly headers: Readonly<Record<string, string>>
  /** As text, which is decoded only if it is read. `undefined` for no body, a stream, a `Blob` or `FormData`. */
  readonly body: string | undefined
}

export type KeyFunction = (request: KeyRequest) => string

export const originOf: KeyFunction = ({ url }) => parseUrl(url)?.origin ?? ""

/** The user's function, which fails with an error that names it. */
export const checkedKey = (argument: string, key: KeyFunction): KeyFunction => {
  check.func(argument, key)
  return (request) => {
    let result: unknown
    try {
      result = key(request)
    } catch (cause) {
      throw new Error(`${argument} must give a string, but threw ${printable(showValue(cause))}`, { cause })
    }
    return typeof result === "string" ? result : check.refuse(`${argument}'s result`, result, "a string")
  }
}
