/** Reads the values in a spec. Any value may come as text, as it does from the environment or a flag. */
import type { Jitter } from "../policy/adjustments.ts"
import { printable } from "../printable.ts"
import { showValue } from "../text.ts"
import { toMillis } from "../validate.ts"
import { parseDuration } from "./duration.ts"

export type Fields = Readonly<Record<string, unknown>>

export type Path = ReadonlyArray<string | number>

/** What is wrong with a spec, or why a policy has none. */
export class Problem extends Error {
  readonly path: Path
  constructor(path: Path, message: string) {
    super(printable(message))
    this.path = path.map((step) => (typeof step === "string" ? printable(step) : step))
  }
}

/** Does the work, and gives any problem the place that its reader knows it by. */
export const relocating = <A>(work: () => A, place: (path: Path) => Path): A => {
  try {
    return work()
  } catch (error) {
    throw error instanceof Problem ? new Problem(place(error.path), error.message) : error
  }
}

export const bad = (path: Path, value: unknown, expected: string): never => {
  const shown = showValue(value)
  throw new Problem(path, `Expected ${expected}, but got ${shown.length > 80 ? `${shown.slice(0, 80)}...` : shown}`)
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** The specs in a spec's composition, if its keys have their proper names. */
export const partsOf = ({ backoff }: Fields): Array<Fields> => {
  if (!isRecord(backoff)) return []
  const { match, ...others } = backoff
  return [...Object.values(Object(match)), ...Object.values(others).flat()].filter(isRecord)
}

/** A keyword, whatever its case and spaces. */
export const word = (value: unknown): string | undefined =>
  typeof value === "string" ? value.trim().toLowerCase() : undefined

const asNumber = (value: unknown): number =>
  typeof value === "number" ? value : /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(word(value) ?? "") ? Number(value) : NaN

export const number = (path: Path, value: unknown, min: number): number => {
  const result = asNumber(value)
  return Number.isFinite(result) && result >= min ? result : bad(path, value, `a number of ${min} or more`)
}

export const isUnlimited = (value: unknown): boolean => word(value) === "unlimited"

export const attempts = (path: Path, value: unknown): number => {
  if (isUnlimited(value)) return Infinity
  const result = asNumber(value)
  return Number.isInteger(result) && result >= 1
    ? result
    : bad(path, value, 'a whole number of 1 or more, or "unlimited"')
}

const DURATION = 'a duration such as "250ms", "1.5s" or "1m30s"'

export const offset = (path: Path, value: unknown): number => {
  const bare = asNumber(value)
  if (bare === 0) return 0
  if (Number.isFinite(bare)) {
    throw new Problem(path, `A bare number is ambiguous as a duration: write "${bare}ms" or "${bare}s"`)
  }
  const millis = typeof value === "string" ? parseDuration(value) : typeof value === "object" ? toMillis(value) : NaN
  return Number.isFinite(millis) && !Array.isArray(value) ? millis! : bad(path, value, DURATION)
}

export const delay = (path: Path, value: unknown): number => {
  const millis = offset(path, value)
  return millis >= 0 ? millis : bad(path, value, "a duration of zero or more")
}

export const limit = (path: Path, value: unknown): number =>
  isUnlimited(value) || word(value) === "infinity" ? Infinity : delay(path, value)

export const unquote = (text: string): string => text.replace(/^\s*(["'])((?:(?!\1).)*)\1\s*$/, "$2")

/** What stands between the brackets of a list that is typed as text. */
export const bracketed = (text: string): string | undefined => /^\s*\[(.*)\]\s*$/s.exec(text)?.[1]

/** An array, or text with commas, in brackets or not. */
export const list = (path: Path, value: unknown): ReadonlyArray<unknown> => {
  if (typeof value === "string") return (bracketed(value) ?? value).split(",").map(unquote)
  return Array.isArray(value) ? Array.from(value) : bad(path, value, "a list")
}

/** `true` has no such counterpart, since it does not say how much. */
export const isNoJitter = (value: unknown): boolean =>
  value === false || value === 0 || ["none", "false", "off", "no", "0"].includes(word(value) ?? "")

const oneJitter = (path: Path, value: unknown): Array<Jitter> => {
  const keyword = word(value)
  if (isNoJitter(value)) return []
  if (keyword === "full" || keyword === "equal") return [keyword]
  const percent = Number(/^(?:±|\+-)?\s*(\d+(?:\.\d+)?)\s*%$/.exec(keyword ?? "")?.[1])
  if (percent <= 100) return [{ factor: [(100 - percent) / 100, (100 + percent) / 100] }]
  const [[typed, range] = [], ...others] = isRecord(value) ? Object.entries(value) : []
  const key = word(typed)
  if ((key !== "factor" && key !== "add") || others.length > 0 || !Array.isArray(range) || range.length !== 2) {
    const forms = '"none", "full", "equal", a share such as "20%", { factor: [min, max] } or { add: [min, max] }'
    return bad(path, value, forms)
  }
  const end = (index: number) =>
    key === "add" ? offset([...path, key, index], range[index]) : number([...path, key, index], range[index], 0)
  const ends = [end(0), end(1)] as const
  if (ends[0] > ends[1]) bad([...path, key], range, "a range whose min is no more than its max")
  return [key === "add" ? { add: ends } : { factor: ends }]
}

export const jitter = (path: Path, value: unknown): Array<Jitter> =>
  Array.isArray(value)
    ? Array.from(value).flatMap((step, index) => oneJitter([...path, index], step))
    : oneJitter(path, value)
