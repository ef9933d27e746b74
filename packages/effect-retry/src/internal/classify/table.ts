/** A family of errors is a table, whose rows name the properties that they read. */
import type { Kind, Loose } from "./search.ts"
import { isObject, valueAt } from "./search.ts"

/** A value as it is, a pattern for text, a test, or a list of those, of which any will do. */
export type Pattern =
  | string
  | number
  | boolean
  | undefined
  | RegExp
  | ((value: unknown) => boolean)
  | ReadonlyArray<Pattern>

/** Fits an error when the value at each path fits its pattern. Unless `is` differs, such an error is transient. */
interface Row {
  readonly is?: Kind
  readonly [path: string]: Pattern
}

/** An opinion of an error, and the paths of the properties on which it rests. */
export interface Match {
  readonly kind: Kind
  readonly paths: ReadonlyArray<string>
}

/** The first row that fits decides. What a row cannot say is a function, which gives a match if it has an opinion. */
export type Table = ReadonlyArray<Row | ((error: Loose) => Match | undefined)>

export const PRESENT = (value: unknown): boolean => value !== undefined && value !== null

/** Only `undefined` fits what is absent. A value that is a list fits when one of its members does. */
export const fits = (pattern: Pattern, value: unknown): boolean => {
  if (value === undefined) return pattern === undefined
  if (typeof pattern === "function") return pattern(value)
  if (Array.isArray(pattern)) return pattern.some((choice) => fits(choice, value))
  if (Array.isArray(value)) return value.some((member) => !Array.isArray(member) && fits(pattern, member))
  return pattern instanceof RegExp ? typeof value === "string" && pattern.test(value) : pattern === value
}

/** The first of the places where the error has a value that fits. */
export const pathOf = (error: Loose, places: ReadonlyArray<string>, pattern: Pattern = PRESENT): string | undefined =>
  places.find((path) => fits(pattern, valueAt(error, path)))

const matchRow = (row: Row, error: Loose): Match | undefined => {
  for (const path in row) if (path !== "is" && !fits(row[path], valueAt(error, path))) return undefined
  return { kind: row.is ?? "transient", paths: Object.keys(row).filter((path) => path !== "is") }
}

/** What a table says of one error, leaving aside what it wraps. */
export const lookUp = (table: Table, error: unknown): Match | undefined => {
  if (!isObject(error)) return undefined
  for (const row of table) {
    const match = typeof row === "function" ? row(error) : matchRow(row, error)
    if (match) return match
  }
  return undefined
}
