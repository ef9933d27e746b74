/**
 * The traces that a redirect leaves. After one, the first server may have acted, whatever the second says. So where it
 * cannot be told whether there was one, the answer is that there was.
 */
import type { Loose } from "../classify/search.ts"

export interface Target {
  readonly method: string
  /** With its query. */
  readonly url: string | undefined
}

export const parseUrl = (url: string): URL | undefined => {
  try {
    return new URL(url, globalThis.location?.href)
  } catch {
    return undefined
  }
}

/** A URL that is not whole says nothing: an inner layer has yet to complete it. */
const differ = (one: string | undefined, other: string | undefined): boolean => {
  const [a, b] = [one, other].map((url) => url && parseUrl(url)?.href.replace(/#.*/, ""))
  return Boolean(a && b) && a !== b
}

/** Whether a layer above the transport, such as `followRedirects`, went on to another request. */
export const hasMoved = (sent: Target, last: Target): boolean =>
  sent.method !== last.method || differ(sent.url, last.url)

/**
 * For a response of `fetch`. One without a URL was made with `new Response`, and says nothing of redirects. If it has the
 * `Date` that servers must send (RFC 9110, 6.6.1), it is a wrapper's copy. If not, it is taken for a mock's or a handler's.
 */
export const mayBeRedirected = (response: Loose, requested: string | undefined): boolean =>
  response.redirected !== false || (response.url ? differ(requested, response.url) : response.headers.has("date"))

const isAddress = (host: string): boolean => /^[\d.]+$|:/.test(host)

/** An address cannot be compared with the name that it was found for, so it is no sign of another host. */
const isOtherHost = (host: string, requested: string): boolean =>
  host !== requested && (isAddress(requested) || !isAddress(host))

/** Whether a failure to connect names the place of the URL, or `undefined` if it names none. */
export const failedAtFirstRequest = (error: Loose, url: string): boolean | undefined => {
  // node-fetch names the URL only in its message, and so does undici's timeout the host and the port.
  const failedUrl = /^request to (\S+) failed/.exec(error.message)?.[1]
  if (failedUrl) return !differ(url, failedUrl)
  const attempted = /attempted address(?:es)?: \[?([^\s,\]]+)\]?:(\d+),/.exec(error.message)
  const host: unknown = attempted?.[1] ?? error.hostname ?? error.address
  const port: unknown = attempted?.[2] ?? error.port
  const requested = parseUrl(url)
  if (typeof host !== "string" || !requested) return undefined
  // An address without a port is the path of a socket, which takes every request.
  if (host === error.address && port === undefined) return true
  const requestedPort = Number(requested.port || (requested.protocol === "https:" ? 443 : 80))
  return Number(port ?? requestedPort) === requestedPort && !isOtherHost(host, requested.hostname.replace(/[[\]]/g, ""))
}
