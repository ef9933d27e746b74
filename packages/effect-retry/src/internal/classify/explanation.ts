/** Says which rule decided, and on what. */
import { showValue } from "../text.ts"
import type { Entry, Finding } from "./ruleSet.ts"
import { findingsOf } from "./ruleSet.ts"
import { isObject, overall, search, wrappedBy } from "./search.ts"

export interface Reasons {
  readonly rule: string | undefined
  readonly at: string | undefined
  readonly read: Readonly<Record<string, unknown>>
  readonly message: string
}

/** A path as it would be typed: `headers.retry-after` under `error` gives `error.headers["retry-after"]`. */
const typed = (root: string, keys: ReadonlyArray<string>): string =>
  keys.reduce((path, key) => {
    if (/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}.${key}`
    return `${path}[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`
  }, root)

/** One step along a path. A header may be behind `get`, or in another letter case, and a record may be counted through. */
const step = (from: any, key: string): [key: string, value: unknown] => {
  if (!isObject(from) || from[key] !== undefined) return [key, from?.[key]]
  if (typeof from.get === "function") return [key, from.get(key) ?? undefined]
  return (
    Object.entries(from).find(([own], index) => own.toLowerCase() === key || `${index}` === key) ?? [key, undefined]
  )
}

/** The value at a path of the tables, and the keys that really lead there. */
const follow = (from: unknown, path: string): { keys: Array<string>; value: unknown } => {
  let value = from
  const keys = path.split(".").map((wanted) => {
    const [key, inner] = step(value, wanted)
    value = inner
    return key
  })
  return { keys, value }
}

/** The path from the error to each one that it wraps, as far as `last`. */
const pathsIn = (error: unknown, last: Finding | undefined): Map<unknown, string> => {
  const paths = new Map([[error, "error"]])
  search(error, (part) => {
    if (last && Object.is(part, last.part)) return true
    for (const [path, inner] of isObject(part) ? wrappedBy(part) : []) {
      if (!paths.has(inner)) paths.set(inner, typed(paths.get(part) ?? "error", follow(part, path).keys))
    }
    return undefined
  })
  return paths
}

/** The values that the entry says it read, by their paths. */
const valuesRead = ({ entry, part }: Finding, root: string): Record<string, unknown> => {
  const read: Record<string, unknown> = {}
  for (const path of entry.reads?.(part) ?? []) {
    const { keys, value } = follow(part, path)
    if (value !== undefined) read[typed(root, keys)] = value
  }
  return read
}

/** An object that matters only by being there may hold a request and its secrets, so it is not shown. */
const describe = ([path, value]: [string, unknown]): string =>
  isObject(value) && !Array.isArray(value) ? `${path} is present` : `${path} is ${showValue(value)}`

/** How a person would know the error again, without the rest of what it holds. */
const identify = (error: unknown): string => {
  try {
    if (!isObject(error)) return showValue(error)
    const { _tag, code, message, name } = error
    const label: unknown = _tag ?? name
    const parts = [
      label && showValue(label).replace(/^"|"$/g, ""),
      message && showValue(message),
      code !== undefined && `code ${showValue(code)}`
    ]
    return parts.filter(Boolean).join(" ") || "an object"
  } catch {
    return "an object that throws when it is read"
  }
}

const MOST_NAMED = 4

const unknownIn = (paths: Map<unknown, string>): string => {
  const named = [...paths]
    .slice(0, MOST_NAMED)
    .map(([part, path], index) => `${index ? path : "the error"} (${identify(part)})`)
  return [...named, ...(paths.size > MOST_NAMED ? ["anything further down"] : [])].join(", or ")
}

export const reasonsOf = (entries: ReadonlyArray<Entry>, error: unknown): Reasons => {
  const findings = findingsOf(entries, error)
  const kind = overall(findings.map((finding) => finding.kind))
  const finding = findings.find((finding) => finding.kind === kind)
  const paths = pathsIn(error, finding)
  const passedOver = entries
    .slice(0, finding && entries.indexOf(finding.entry))
    .map(({ fault, name }) => {
      const why = fault?.(finding ? finding.part : error)
      return why ? ` The rule ${JSON.stringify(name)} was passed over: ${why}.` : ""
    })
    .join("")
  if (!finding) {
    const message = `fatal: no rule knows ${unknownIn(paths)}.${passedOver}`
    return { rule: undefined, at: undefined, read: {}, message }
  }
  const { entry, part } = finding
  const at = paths.get(part) ?? "error"
  const read = valuesRead(finding, at)
  const facts = Object.entries(read).map(describe).join(" and ") || `${at} is ${identify(part)}`
  return {
    rule: entry.name,
    at,
    read,
    message: `${kind} by the rule ${JSON.stringify(entry.name)}: ${facts}.${passedOver}`
  }
}
