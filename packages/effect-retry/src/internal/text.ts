/** Values as words, for descriptions and messages. */
const units = [
  ["h", 3_600_000],
  ["m", 60_000],
  ["s", 1000]
] as const

/** `250ms`, `1.5s`, `2m`: one short token, where `Duration.format` gives several. */
export const showMillis = (millis: number): string => {
  const size = Math.abs(millis)
  const [unit, scale] = units.find(([unit, scale]) => size >= scale && (unit === "s" || size % scale === 0)) ?? [
    "ms",
    1
  ]
  return size === Infinity ? `${millis}` : `${+(millis / scale).toFixed(3)}${unit}`
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`

/** Never throws, whatever the value. */
export const showValue = (value: unknown): string => {
  try {
    if (typeof value === "string") return JSON.stringify(value)
    const text = String(value)
    return Array.isArray(value) || text === "[object Object]"
      ? JSON.stringify(value, (_, part: unknown) => (typeof part === "number" && !isFinite(part) ? `${part}` : part))
      : text
  } catch {
    return `an unprintable ${typeof value}`
  }
}
