/** Imports point one way, imports of types too. */
import { expect, it } from "@effect/vitest"
import { globSync, readFileSync } from "node:fs"
import { join, posix } from "node:path"

const src = join(import.meta.dirname, "../src")

/** From the bottom up. A file may import from its own part, and from any layer below. Each part has its public modules. */
const LAYERS: ReadonlyArray<Record<string, RegExp>> = [
  { shared: /^(errors|InvalidPolicyError|internal\/(?!contract)\w+)\.ts/ },
  { decision: /^internal\/(decision\/|contract\.ts)/ },
  { classify: /^(internal\/classify\/|Classifier|isTransient)/ },
  { policy: /^(internal\/policy\/|Policy\.ts|Presets)/ },
  { budget: /^(internal\/budget\/|Budget)/, throttle: /^(internal\/throttle\/|Throttle)/ },
  { retry: /^(internal\/retry\/|Retry\.ts)/ },
  {
    dispatch: /^(internal\/dispatch\/|Dispatcher)/,
    fleet: /^(internal\/fleet\/|RetryFleet|fleet\.ts)/,
    http: /^(internal\/http\/|RetryHttp|http\.ts)/,
    queue: /^(internal\/queue\/|RetryQueue|queue\.ts)/,
    spec: /^(internal\/spec\/|PolicySpec|spec\.ts)/,
    testing: /^(internal\/testing\/|RetryTest|testing\.ts)/
  },
  { root: /^index\.ts/ }
]

const placeOf = (file: string) => {
  for (const [layer, parts] of LAYERS.entries()) {
    const part = Object.keys(parts).find((name) => parts[name]!.test(file))
    if (part) return { layer, part }
  }
  throw new Error(`${file} is in no layer`)
}

type Graph = ReadonlyMap<string, ReadonlyArray<string>>

const specifiersIn = (text: string) =>
  [...text.replaceAll(/\/\*\*[^]*?\*\//g, "").matchAll(/\b(?:from |import ?\(?)"(\.[^"]*)"/g)].map(([, path]) => path!)

const graph: Graph = new Map(
  globSync("**/*.ts", { cwd: src }).map((path) => {
    const file = path.replaceAll("\\", "/")
    const specifiers = specifiersIn(readFileSync(join(src, file), "utf8"))
    return [file, specifiers.map((specifier) => posix.join(posix.dirname(file), specifier))]
  })
)

const wrongWay = (imports: Graph) =>
  [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => placeOf(target).part !== placeOf(file).part && placeOf(target).layer >= placeOf(file).layer)
      .map((target) => `${file} -> ${target}`)
  )

const circlesIn = (imports: Graph) => {
  const circles: Array<string> = []
  const seen = new Set<string>()
  const visit = (file: string, path: ReadonlyArray<string>) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "))
    if (seen.has(file)) return
    seen.add(file)
    for (const target of imports.get(file) ?? []) visit(target, [...path, file])
  }
  for (const file of imports.keys()) visit(file, [])
  return circles
}

it("no file imports from a layer above it, or from a part beside it", () => {
  expect(wrongWay(graph)).toEqual([])
})

it("imports make no circle", () => {
  expect(circlesIn(graph)).toEqual([])
})

it("an import of a type counts, and a wrong one is found", () => {
  const text = 'import type { A } from "./a.ts"\nexport * as B from "./b.ts"\ntype C = import("./c.ts").C'
  expect(specifiersIn(text)).toEqual(["./a.ts", "./b.ts", "./c.ts"])
  expect(graph.get("internal/contract.ts")).toEqual(["internal/decision/plan.ts"])
  const tangled = new Map([
    ["Retry.ts", ["Policy.ts"]],
    ["Policy.ts", ["Retry.ts"]]
  ])
  expect([wrongWay(tangled), circlesIn(tangled)]).toEqual([
    ["Policy.ts -> Retry.ts"],
    ["Retry.ts -> Policy.ts -> Retry.ts"]
  ])
})
