/** Text for a terminal. */

/** Users' text stays text: control characters, which could move the cursor or break a line, are spelt out. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

/** JSON that is safe to print. `JSON.stringify` alone lets C1 controls, line separators and bidi overrides through. */
export const toJson = (value: unknown): string => JSON.stringify(value, null, 2).split("\n").map(printable).join("\n")

/** Columns, two spaces apart. Those listed in `left` are aligned left, and the others right. */
export const columns = (rows: ReadonlyArray<ReadonlyArray<string>>, left: ReadonlyArray<number>): string => {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)))
  const pad = (cell: string, column: number) =>
    left.includes(column) ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n")
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`
