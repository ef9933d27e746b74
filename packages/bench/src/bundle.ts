/** What the library adds to a program that already uses `Effect.retry`. */
import { build } from "esbuild"
import { gzipSync } from "node:zlib"
import { rolldown } from "rolldown"
import { table, target } from "./measure.ts"

const program = (imports: string, policy: string): string => `
  import { Effect } from "effect"
  ${imports}
  await Effect.runPromise(Effect.retry(Effect.tryPromise(() => fetch("/")), ${policy}))`

const OPENING = `Policy.exponential("100 millis").pipe(Policy.jittered, Policy.upTo("30 seconds"), Policy.whileInput(isTransient))`

export const programs = {
  without: program("", "{ times: 3 }"),
  opening: program(`import { isTransient, Policy } from "effect-retry"`, OPENING)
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

export const bundleSize = async (): Promise<void> => {
  const added: Record<string, number> = {}
  for (const [name, bundler] of Object.entries(bundlers)) {
    const size = async (source: string) => gzipSync(await bundler(source), { level: 9 }).length
    added[name] = (await size(programs.opening)) - (await size(programs.without))
  }
  table("The opening policy adds, minified and gzipped", "B", added)
  for (const [name, bytes] of Object.entries(added)) target(`kB with ${name}`, bytes / 1000, "at most", 6)
}
