/** The traces that a redirect leaves. After one, the first server may have acted, whatever the second says. */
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

/** Whether the transport followed a redirect: `fetch` says so, and undici's interceptor keeps a history. */
export const hasFollowed = (source: Loose | undefined, asked: Target, answeredAt: string | undefined): boolean =>
  source?.redirected ?? (source?.context?.history?.length > 1 || differ(asked.url, answeredAt))

const isAddress = (host: string): boolean => /^[\d.]+$|:/.test(host)

/** Whether a failure to connect names a place other than the URL's. */
export const isElsewhere = (error: Loose, url: string): boolean => {
  // node-fetch names the URL, and undici's timeout the host and port, only in the message.
  const [, named] = /^request to (\S+) failed/.exec(error.message) ?? []
  const [, host = error.hostname ?? (error.port && error.address), port = error.port] =
    /attempted address(?:es)?: \[?([^\s,\]]+)\]?:(\d+),/.exec(error.message) ?? []
  const asked = parseUrl(url)
  const askedHost = asked?.hostname.replace(/[[\]]/g, "") ?? ""
  return (
    differ(url, named) ||
    (port !== undefined && Number(port) !== Number(asked?.port || (asked?.protocol === "https:" ? 443 : 80))) ||
    // An address cannot be compared with the name that it was found for.
    (typeof host === "string" && host !== askedHost && (isAddress(askedHost) || !isAddress(host)))
  )
}
