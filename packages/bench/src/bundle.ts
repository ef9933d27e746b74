/** What the library adds to a program that already uses `Effect.retry`. */
import { build } from "esbuild"
import { gzipSync } from "node:zlib"
import { rolldown } from "rolldown"
import { table, target } from "./measure.ts"

const program = (imports: string, policy: string): string => `
  import * as Effect from "effect/Effect"
  ${imports}
  await Effect.runPromise(Effect.retry(Effect.tryPromise(() => fetch("/")), ${policy}))`

const opening = (guard: string): string =>
  `Policy.exponential("100 millis").pipe(Policy.jittered, Policy.upTo("30 seconds"), Policy.whileInput(${guard}))`

const POLICY = `import * as Policy from "effect-retry/Policy"`

export const programs = {
  without: program("", "{ times: 3 }"),
  "own predicate": program(POLICY, opening(`(error) => error._tag === "Busy"`)),
  isTransient: program(
    `${POLICY}
import { isTransient } from "effect-retry/Classifier"`,
    opening("isTransient")
  ),
  "isTransient, from the root": program(`import { isTransient, Policy } from "effect-retry"`, opening("isTransient"))
} as const

const withRolldown = async (source: string): Promise<string> => {
  const entry = `${import.meta.dirname}/entry.js`
  const plugin = {
    name: "entry",
    resolveId: (id: string) => (id === entry ? id : null),
    load: (id: string) => (id === entry ? source : null)
  }
  await using bundle = await rolldown({ input: entry, plugins: [plugin] })
  return (await bundle.generate({ minify: true, comments: false })).output[0].code
}

const withEsbuild = async (contents: string): Promise<string> => {
  const stdin = { contents, resolveDir: import.meta.dirname }
  return (await build({ stdin, bundle: true, minify: true, format: "esm", write: false, legalComments: "none" }))
    .outputFiles[0]!.text
}

export const bundlers: Record<"Rolldown" | "esbuild", (source: string) => Promise<string>> = {
  Rolldown: withRolldown,
  esbuild: withEsbuild
}

/** In bytes, minified and gzipped. */
export const addedSize = async (bundler: (source: string) => Promise<string>, source: string): Promise<number> => {
  const size = async (code: string) => gzipSync(await bundler(code), { level: 9 }).length
  return (await size(source)) - (await size(programs.without))
}

export const bundleSize = async (): Promise<void> => {
  if (process.env.BENCH_RELEASE) return console.log("\nSizes are measured for the present source only")
  const added: Record<string, number> = {}
  for (const [name, source] of Object.entries(programs).slice(1)) {
    for (const [tool, bundler] of Object.entries(bundlers)) added[`${name}, ${tool}`] = await addedSize(bundler, source)
  }
  table("The opening policy adds, minified and gzipped", "B", added)
  const largest = (name: string) => Math.max(...Object.keys(bundlers).map((tool) => added[`${name}, ${tool}`]!)) / 1000
  target("kB by module paths", largest("own predicate"), "at most", 5)
  target("kB by module paths, with isTransient", largest("isTransient"), "at most", 10)
}
