/**
 * A family of errors is a table. Every program that uses `isTransient` carries all of them, so a pattern spells out no
 * more than it takes to tell an error from the others that can be in its place.
 */
import type { Kind, Loose } from "./search.ts"
import { isObject } from "./search.ts"

/** Fits an error when each of these properties has the value, or fits the pattern. Unless `is` differs, it is transient. */
interface Row {
  readonly is?: Kind
  readonly [property: string]: RegExp | string | number | boolean | undefined
}

/** The first row that fits decides. What a row cannot say is a function, which gives a kind if it has an opinion. */
export type Table = ReadonlyArray<Row | ((error: Loose) => Kind | boolean | undefined)>

/** Fits any value that is there. */
export const PRESENT: RegExp = /^/

/** A number or a list is read as text. Not every object can be. */
export const fits = (pattern: RegExp, value: any): boolean => value?.toString && pattern.test(value.toString())

const kindBy = (row: Row, error: Loose): Kind | undefined => {
  for (const key in row) {
    const wanted = row[key]
    if (key !== "is" && !(wanted instanceof RegExp ? fits(wanted, error[key]) : wanted === error[key])) return undefined
  }
  return row.is ?? "transient"
}

/** The kind of one error, leaving aside what it wraps. */
export const lookUp = (table: Table, error: unknown): Kind | undefined => {
  if (isObject(error)) {
    for (const row of table) {
      const kind = typeof row === "function" ? row(error) : kindBy(row, error)
      if (kind) return kind === true ? "transient" : kind
    }
  }
  return undefined
}
