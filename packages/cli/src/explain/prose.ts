/** Explanations as text. */
import { plural, printable } from "../text.ts"
import type { Entry, WorstCase } from "./entry.ts"
import type { Seen } from "./seen.ts"
import { time, timeline } from "./timeline.ts"

const worstCase = ({ maxAttempts, maxTotalWaitMs, maxTotalWaitWithHintsMs, minTotalWaitMs }: WorstCase): string => {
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

const run = (seen: Seen): string => {
  if (seen.attempts === 1) return "1 attempt."
  const attempts = `${seen.ended ? "" : "still going after "}${plural(seen.attempts, "attempt")}`
  const top = seen.longestJitteredWaitMs > seen.longestWaitMs ? ` (${time(seen.longestJitteredWaitMs)} at its top)` : ""
  return (
    `${attempts} and ${time(seen.totalWaitMs)} of waiting${seen.jittered ? ", with jitter at its middle" : ""}. ` +
    `The longest wait is ${time(seen.longestWaitMs)}${top}${seen.growing ? ", and no cap was reached" : ""}.`
  )
}

export const toText = (entry: Entry): string => {
  const isWorstCase = "maxAttempts" in entry
  return [
    printable(entry.description),
    ...("attempts" in entry ? ["", timeline(entry.attempts, isWorstCase), ""] : []),
    ...(isWorstCase ? [worstCase(entry)] : []),
    ...("seen" in entry && entry.seen ? [`${isWorstCase ? "With this error" : "Seen"}: ${run(entry.seen)}`] : []),
    ...entry.warnings.map((warning) => `Warning: ${printable(warning)}`)
  ].join("\n")
}
