/** A report as a picture: load above, and below it success, or how far a batch has come. */
import { printable } from "../text.ts"
import type { Report, Result } from "./simulate.ts"
import { headings } from "./table.ts"

// The Okabe-Ito colours, which stay apart for colour-blind readers. Past these, lines are dashed.
const COLOURS = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"]

const WIDTH = 760
const LEFT = 64
const RIGHT = WIDTH - 28
const PANEL = 150
const GAP = 62

type Interval = Result["timeline"][number]

const escape = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

const label = (x: number, y: number, text: string, attributes = ""): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}"${attributes && ` ${attributes}`}>${escape(text)}</text>`

const stroke = (index: number): string =>
  `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2"${index < COLOURS.length ? "" : ' stroke-dasharray="5 3"'}`

/** Round numbers from zero, about `count` steps of them, the last at or past `max`. */
const ticks = (max: number, count: number): Array<number> => {
  const power = 10 ** Math.floor(Math.log10(max / count))
  const step = [1, 2, 5, 10].map((multiple) => multiple * power).find((size) => size * count >= max)!
  return Array.from({ length: Math.ceil(max / step - 1e-9) + 1 }, (_, n) => +(n * step).toPrecision(6))
}

interface Panel {
  readonly title: string
  readonly unit: string
  /** The axis reaches at least this. */
  readonly least: number
  readonly value: (interval: Interval, n: number, timeline: ReadonlyArray<Interval>) => number
}

const panelsOf = ({ batch, hints, rate, results, seconds }: Report): ReadonlyArray<Panel> => {
  const width = results[0]?.timeline[1]?.second ?? seconds
  const load: Panel = {
    title: "Load: attempts a second",
    unit: "",
    least: rate,
    value: ({ attempts, second }) => attempts / Math.min(width, seconds - second)
  }
  if (!batch) {
    const title = "Calls that succeed, by when they began"
    return [load, { title, unit: "%", least: 100, value: ({ calls, successes }) => (100 * successes) / calls }]
  }
  const soFar =
    (key: "done" | "refusals"): Panel["value"] =>
    (_, n, timeline) =>
      timeline.slice(0, n + 1).reduce((sum, interval) => sum + interval[key]!, 0)
  const done: Panel = { title: "Calls that have succeeded", unit: "", least: batch.calls, value: soFar("done") }
  const refusals: Panel = { title: "Refusals so far", unit: "", least: 5, value: soFar("refusals") }
  return [hints === undefined ? load : refusals, done]
}

const panel = (report: Report, top: number, { least, title, unit, value }: Panel): Array<string> => {
  const values = report.results.flatMap(({ timeline }) => timeline.map(value)).filter(Number.isFinite)
  const levels = ticks(
    values.reduce((a, b) => Math.max(a, b), least),
    5
  )
  const x = (second: number) => LEFT + ((RIGHT - LEFT) * Math.min(second, report.seconds)) / report.seconds
  const y = (level: number) => top + PANEL * (1 - level / levels.at(-1)!)
  const line = ({ timeline }: Result, index: number) => {
    const points = timeline
      .map(
        (interval, n) =>
          [(interval.second + (timeline[n + 1]?.second ?? report.seconds)) / 2, value(interval, n, timeline)] as const
      )
      .filter(([, level]) => Number.isFinite(level))
      .map(([second, level]) => `${x(second).toFixed(1)},${y(level).toFixed(1)}`)
    return `<polyline points="${points.join(" ")}" ${stroke(index)} stroke-linejoin="round"/>`
  }
  const [from, to] = (report.fault ?? []).map(x)
  return [
    label(LEFT, top - 12, title, 'font-weight="bold"'),
    ...(from === undefined || to === undefined
      ? []
      : [
          `<rect x="${from.toFixed(1)}" y="${top}" width="${(to - from).toFixed(1)}" height="${PANEL}" fill="#ececec"/>`
        ]),
    ...levels.flatMap((level) => [
      `<path d="M${LEFT} ${y(level).toFixed(1)}H${RIGHT}" stroke="#d8d8d8"/>`,
      label(LEFT - 8, y(level) + 4, `${level.toLocaleString("en")}${unit}`, 'text-anchor="end"')
    ]),
    ...ticks(report.seconds, 6)
      .filter((second) => second <= report.seconds)
      .map((second) => label(x(second), top + PANEL + 18, `${second}s`, 'text-anchor="middle"')),
    ...report.results.map(line)
  ]
}

export const toSvg = (report: Report): string => {
  const [title, subtitle] = headings(report)
  const legend = report.results.flatMap(({ name }, index) => [
    `<path d="M${LEFT} ${72 + index * 20}h24" ${stroke(index)}/>`,
    label(LEFT + 32, 76 + index * 20, name)
  ])
  const top = 106 + report.results.length * 20
  const height = top + 2 * PANEL + 96
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${escape(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(LEFT, 28, title, 'font-size="15" font-weight="bold"'),
    label(
      LEFT,
      48,
      `${subtitle}${report.fault ? `. The ${report.scenario === "starting" ? "outage" : report.scenario} is shaded.` : ""}`,
      'fill="#555"'
    ),
    ...legend,
    ...panelsOf(report).flatMap((shown, n) => panel(report, top + n * (PANEL + GAP), shown)),
    "</svg>\n"
  ].join("\n")
}
