/** The manual's tables and its picture say what the library does now. */
import { expect, it } from "@effect/vitest"
import { Duration, Effect } from "effect"
import { Classifier, Policy, PolicySpec, Presets } from "effect-retry"
import type { Report, Result } from "effect-retry-cli"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { project } from "./examples.ts"
import { cli, read, tableOf } from "./pages.ts"

it("the table of presets", () => {
  const rowOf = ([name, preset]: [string, Policy.Policy]) => {
    const spec = Effect.runSync(PolicySpec.encode(preset))
    const unjittered = Effect.runSync(PolicySpec.decode({ ...spec, jitter: "none" }))
    const waits = [...new Set(Effect.runSync(Policy.delays(unjittered)).map(Duration.format))]
    const shown = waits.length > 4 ? `${waits.slice(0, 3).join(", ")} … ${waits.at(-1)}` : waits.join(", ")
    const limits = [spec.maxAttempts, spec.upTo, spec.maxRetryAfter].map((limit) => String(limit ?? "unlimited"))
    return [name, expect.any(String), shown, ...limits]
  }
  const rows = tableOf("docs/policies.md", "Preset")
  expect(rows).toHaveLength(Object.keys(Presets).length)
  expect(rows).toEqual(expect.arrayContaining(Object.entries(Presets).map(rowOf)))
})

it("the reference names every default rule", () => {
  const page = read("docs/reference.md")
  expect(Classifier.rules(Classifier.defaults).filter((rule) => !page.includes(`\`${rule}\``))).toEqual([])
})

const MEASURES: Record<string, (result: Result) => string> = {
  "Calls that succeed": ({ success }) => `${(100 * success).toFixed(2)}%`,
  "Attempts per call": ({ load }) => load.toFixed(3),
  "Time to recover": ({ recovery }) => (typeof recovery === "number" ? `${recovery}s` : "never"),
  "Time to finish": ({ finish }) => `${Number(finish).toFixed(1)}s`,
  Refusals: ({ refusals }) => refusals!.toLocaleString("en")
}

it.each(tableOf("docs/load.md", "Scenario"))("the table of load: %s, %s", async (scenario, measure, ...figures) => {
  const { results }: Report = JSON.parse(await cli(`simulate --scenario ${scenario} --json`))
  expect(figures).toEqual(results.map(MEASURES[measure]!))
})

it("the picture is that of `effect-retry simulate --svg docs/storm.svg`", async () => {
  const { folder } = project("picture", [])
  await cli("simulate --svg storm.svg", folder)
  expect(read("docs/storm.svg")).toBe(readFileSync(join(folder, "storm.svg"), "utf8"))
})
