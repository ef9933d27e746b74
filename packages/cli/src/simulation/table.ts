import { columns, plural, printable } from "../text.ts"
import { scenarios } from "./scenarios.ts"
import type { Report, Result } from "./simulate.ts"

export const headings = (report: Report): readonly [string, string] => {
  const { batch, clients, hints, rate, scenario, seconds, seed } = report
  const calls = batch
    ? `${plural(batch.calls, "call")}, ${batch.concurrency.toLocaleString("en")} at a time`
    : `${plural(rate, "call")} a second for ${seconds}s`
  return [
    `${scenario}: ${scenarios[scenario].about}`,
    `${plural(clients, "client")}, ${calls}, ${hints === false ? "no hints, " : ""}seed ${seed}`
  ]
}

const percent = (share: number | undefined) => (share === undefined ? undefined : `${(share * 100).toFixed(2)}%`)

const time = (seconds: number | "never" | undefined) =>
  typeof seconds === "number" ? `${+seconds.toFixed(1)}s` : seconds

const COLUMNS: Record<string, (result: Result, report: Report) => string | undefined> = {
  Policy: ({ name }) => printable(name),
  Calls: ({ calls }) => calls.toLocaleString("en"),
  Load: ({ load }) => load.toFixed(3),
  Success: ({ success }) => percent(success),
  "In the fault": ({ successInFault }) => percent(successInFault),
  Recovery: ({ recovery }) => time(recovery),
  Refusals: ({ refusals }) => refusals?.toLocaleString("en"),
  Finish: ({ finish }) => time(finish),
  "Over ideal": ({ finish }, { ideal }) =>
    ideal && typeof finish === "number" ? (finish / ideal).toFixed(2) : undefined
}

/** Only the columns that the report has figures for. */
export const toTable = (report: Report): string => {
  const shown = Object.entries(COLUMNS).filter(([, cell]) =>
    report.results.some((result) => cell(result, report) !== undefined)
  )
  const rows = report.results.map((result) => shown.map(([, cell]) => cell(result, report) ?? ""))
  return `${headings(report).join("\n")}\n\n${columns([shown.map(([title]) => title), ...rows], [0])}`
}
