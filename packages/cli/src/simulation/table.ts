import { columns, plural, printable } from "../text.ts"
import { scenarios } from "./scenarios.ts"
import type { Report } from "./simulate.ts"

export const headings = ({ clients, rate, scenario, seconds, seed }: Report): readonly [string, string] => [
  `${scenario}: ${scenarios[scenario].about}`,
  `${plural(clients, "client")}, ${plural(rate, "call")} a second for ${seconds}s, seed ${seed}`
]

export const toTable = (report: Report): string => {
  const rows = report.results.map(({ calls, load, name, recovery, success }) => [
    printable(name),
    calls.toLocaleString("en"),
    load.toFixed(3),
    `${(success * 100).toFixed(2)}%`,
    ...(recovery === undefined ? [] : [recovery === "never" ? recovery : `${+recovery.toFixed(1)}s`])
  ])
  const header = ["Policy", "Calls", "Load", "Success", ...(report.fault ? ["Recovery"] : [])]
  return `${headings(report).join("\n")}\n\n${columns([header, ...rows], [0])}`
}
