/** An explanation as text, with a bar for when each attempt can start. */
import * as Duration from "effect/Duration"
import type { Explanation, Figure } from "./explanation.ts"
import { columns, plural, printable } from "./text.ts"

const BAR = 40
const MOST_ROWS = 20

const time = (millis: Figure): string => {
  if (typeof millis === "string") return millis
  if (millis < 1000) return `${+millis.toFixed(2)}ms`
  return millis < 60_000
    ? `${+(millis / 1000).toFixed(2)}s`
    : Duration.format(Duration.seconds(Math.round(millis / 1000)))
}

const worstCase = ({ maxAttempts, maxTotalWaitMs, maxTotalWaitWithHintsMs, minTotalWaitMs }: Explanation): string => {
  const attempts = typeof maxAttempts === "number" ? plural(maxAttempts, "attempt") : `${maxAttempts} attempts`
  const range = minTotalWaitMs === maxTotalWaitMs ? "" : `${time(minTotalWaitMs)} to `
  const waiting =
    typeof maxTotalWaitMs === "number" ? `${range}${time(maxTotalWaitMs)} of waiting` : `${maxTotalWaitMs} waiting`
  const hints =
    maxTotalWaitWithHintsMs === undefined || maxTotalWaitWithHintsMs === maxTotalWaitMs
      ? ""
      : ` (${time(maxTotalWaitWithHintsMs)} with a server's hints)`
  return `Worst case: ${attempts} and ${waiting}${hints}, plus the time in attempts.`
}

export const toText = (explanation: Explanation): string => {
  const shown = explanation.attempts.slice(0, MOST_ROWS)
  const ends = shown
    .flatMap(({ earliestMs, latestMs }) => [earliestMs, latestMs])
    .filter((end) => typeof end === "number")
  const place = (millis: Figure) =>
    typeof millis === "number" ? Math.round((millis / Math.max(...ends, 1e-9)) * (BAR - 1)) : BAR - 1
  const rows = shown.map(({ attempt, earliestMs, latestMs }) => {
    const bar = "·"
      .repeat(place(earliestMs))
      .padEnd(Math.max(place(earliestMs), place(latestMs)) + 1, "█")
      .padEnd(BAR, "·")
    return [`${attempt}`, time(earliestMs), time(latestMs), bar]
  })
  return [
    printable(explanation.description),
    "",
    columns([["Attempt", "Earliest", "Latest", "Start, if attempts take no time"], ...rows], [3]),
    ...(explanation.attempts.length > MOST_ROWS ? ["    ..."] : []),
    "",
    worstCase(explanation),
    ...explanation.warnings.map((warning) => `Warning: ${printable(warning)}`)
  ].join("\n")
}
