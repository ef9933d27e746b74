/** Durations as people type them. */
const SCALES: ReadonlyArray<readonly [RegExp, number]> = [
  [/^(w|weeks?)$/, 604_800_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(ms|msecs?|millis?|milliseconds?)$/, 1],
  [/^([uµμ]s|micros?|microseconds?)$/, 1e-3],
  [/^(ns|nanos?|nanoseconds?)$/, 1e-6]
]

const PART = /(\d+(?:\.\d+)?(?:e[+-]?\d+)?|\.\d+)\s*([a-zµμ]+)\s*/gy

// ISO 8601 without years and months, which have no fixed length.
const ISO = /^p(?:([\d.]+w))?(?:([\d.]+d))?(?:t(?=\d)([\d.]+h)?([\d.]+m)?([\d.]+s)?)?$/

/** Milliseconds, or `undefined`. Parts go from the largest unit to the smallest, so that `1m1m` is caught as a slip. */
export const parseDuration = (typed: string): number | undefined => {
  const [, sign, unsigned] = /^([+-]?)\s*(.*)$/s.exec(typed.trim().toLowerCase())!
  const text = ISO.exec(unsigned!)?.slice(1).join("") ?? unsigned!
  let millis = 0
  let length = 0
  let previous = Infinity
  for (const [part, number, unit] of text.matchAll(PART)) {
    const scale = SCALES.find(([names]) => names.test(unit!))?.[1]
    if (scale === undefined || scale >= previous) return undefined
    // 1.1 * 1000 is not 1100 in floating point.
    millis += scale === 1 ? Number(number) : Math.round(Number(number) * (scale * 1e6)) / 1e6
    length += part.length
    previous = scale
  }
  if (length === 0 || length < text.length) return undefined
  return sign === "-" ? 0 - millis : millis
}

/** Text that `parseDuration` reads back exactly. */
export const printDuration = (millis: number): string => {
  const [unit, scale] = Object.entries({ h: 3_600_000, m: 60_000, s: 1000 }).find(
    ([unit, scale]) => millis !== 0 && millis % scale === 0 && parseDuration(`${millis / scale}${unit}`) === millis
  ) ?? ["ms", 1]
  return `${millis / scale}${unit}`
}
