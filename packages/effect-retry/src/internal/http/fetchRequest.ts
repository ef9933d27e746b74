/** The arguments of one call to `fetch`, in a form that can be sent again. */
import { blobOf, isOneShot, snapshot, textOf } from "./bodies.ts"
import type { KeyRequest } from "./key.ts"
import type { Rules } from "./rules.ts"
import type { Sent } from "./safety.ts"
import { KEY_HEADER, newKey } from "./safety.ts"

export interface FetchRequest extends Sent {
  readonly input: string | Request
  /** Settles once the body of a `Request` has been read. Nothing may be sent before that. */
  readonly reading: Promise<void> | undefined
  /** The options for one attempt. They are a copy, as a wrapped `fetch` may change what it is given. */
  readonly init: () => RequestInit
  readonly signal: AbortSignal | undefined
  readonly followsRedirects: boolean
  readonly info: () => KeyRequest
}

/** The members of `RequestInit` in the Fetch standard, and undici's `dispatcher`. */
const INIT_MEMBERS = [
  "body",
  "cache",
  "credentials",
  "dispatcher",
  "duplex",
  "headers",
  "integrity",
  "keepalive",
  "method",
  "mode",
  "priority",
  "redirect",
  "referrer",
  "referrerPolicy",
  "signal"
]

/** Not a spread, as `fetch` also reads what is inherited: the options may be a `Request`, or a class with getters. */
const copyInit = (given: RequestInit | undefined): RequestInit => {
  const names = new Set(INIT_MEMBERS)
  for (const name in given) names.add(name)
  const entries = [...names].map((name) => [name, given?.[name as keyof RequestInit]])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** A record stays a record, since a wrapped `fetch` may spread it, and a list keeps its order and its repeats. */
const copyHeaders = (headers: HeadersInit): HeadersInit => {
  if (Array.isArray(headers)) return headers.map((pair) => [...pair])
  return Symbol.iterator in headers ? new Headers(headers) : { ...headers }
}

const withKey = (headers: HeadersInit, key: string): HeadersInit => {
  if (Array.isArray(headers)) return [...headers, [KEY_HEADER, key]]
  return headers instanceof Headers ? new Headers([...headers, [KEY_HEADER, key]]) : { ...headers, [KEY_HEADER]: key }
}

/** Everything is copied, because `fetch` too takes its arguments as they are when it is called. */
export const fetchRequestOf = (
  rules: Rules,
  input: string | URL | Request,
  given: RequestInit | undefined
): FetchRequest => {
  const request = typeof input === "object" && "url" in input ? input : undefined
  const url = request?.url ?? `${input as string | URL}`
  const init = copyInit(given)
  // A Request forgets its referrer when it is sent with any option at all, and ours must not have that effect.
  if (request && Object.keys(init).length === 0) {
    init.referrer = request.referrer
    init.referrerPolicy = request.referrerPolicy
  }
  const method = (init.method ?? request?.method ?? "GET").toUpperCase()

  const ownHeaders = init.headers ?? request?.headers
  if (ownHeaders) init.headers = copyHeaders(ownHeaders)
  const headers = new Headers(init.headers)
  const key = newKey(rules, method, headers.has(KEY_HEADER))
  if (key) init.headers = withKey(init.headers ?? {}, key)

  let replayable = !isOneShot(init.body)
  let content: unknown
  let reading: Promise<void> | undefined
  if (init.body != null) content = init.body = snapshot(init.body)
  else if (request && request.body !== null && request.method !== "GET" && request.method !== "HEAD") {
    reading = blobOf(request)?.then(async (blob) => {
      init.body = blob
      if (rules.key) content = await blob.arrayBuffer()
    })
    replayable = reading !== undefined
  }

  return {
    method,
    url,
    hasKey: Boolean(key ?? headers.get(KEY_HEADER)),
    replayable,
    input: request ?? url,
    reading,
    init: () => ({ ...init, ...(init.headers && { headers: copyHeaders(init.headers) }) }),
    signal: (init.signal === undefined ? request?.signal : init.signal) ?? undefined,
    followsRedirects: (init.redirect ?? request?.redirect ?? "follow") === "follow",
    info: () => ({
      method,
      url,
      headers: Object.fromEntries(headers),
      get body() {
        return textOf(content)
      }
    })
  }
}
