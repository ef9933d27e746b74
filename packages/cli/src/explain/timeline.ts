/** A table of attempts, with a bar for when each can start. */
import * as Duration from "effect/Duration"
import type { Explanation, Figure } from "./explanation.ts"
import { columns, plural } from "../text.ts"

const BAR = 40
const MOST_ROWS = 20
const YEAR = 365 * 86_400_000

export const time = (millis: Figure): string => {
  if (typeof millis === "string") return millis
  if (millis < 1000) return `${+millis.toFixed(2)}ms`
  if (millis > 2 * YEAR) return plural(Math.round(millis / YEAR), "year")
  return millis < 60_000
    ? `${+(millis / 1000).toFixed(2)}s`
    : Duration.format(Duration.seconds(Math.round(millis / 1000)))
}

export const timeline = (attempts: Explanation["attempts"], isRange: boolean): string => {
  const shown = attempts.slice(0, MOST_ROWS)
  const ends = shown
    .flatMap(({ earliestMs, latestMs }) => [earliestMs, latestMs])
    .filter((end) => typeof end === "number")
  const place = (millis: Figure) =>
    typeof millis === "number" ? Math.round((millis / Math.max(...ends, 1e-9)) * (BAR - 1)) : BAR - 1
  const rows = shown.map(({ attempt, earliestMs, latestMs }, n) => {
    const bar = "·"
      .repeat(place(earliestMs))
      .padEnd(Math.max(place(earliestMs), place(latestMs)) + 1, "█")
      .padEnd(BAR, "·")
    if (isRange) return [`${attempt}`, time(earliestMs), time(latestMs), bar]
    return [`${attempt}`, n === 0 ? "" : time(Number(latestMs) - Number(shown[n - 1]!.latestMs)), time(latestMs), bar]
  })
  const heads = [
    "Attempt",
    ...(isRange ? ["Earliest", "Latest"] : ["Wait", "Start"]),
    "Start, if attempts take no time"
  ]
  return columns([heads, ...rows], [3]) + (attempts.length > MOST_ROWS ? "\n    ..." : "")
}
