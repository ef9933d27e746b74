/**
 * The `ts` blocks in a tree's README, manual and doc comments. A comment `// => text` says that the program prints that
 * line, and a block that imports a test runner is run by it.
 */
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { node, outputOf, start } from "../../effect-retry/test/support/process.ts"

export const root = join(import.meta.dirname, "../../..")

export const pagesIn = (tree: string) => globSync(["*.md", "docs/**/*.md", "packages/*/README.md"], { cwd: tree })

export const sourcesIn = (tree: string) => globSync("packages/*/src/**/*.ts", { cwd: tree })

export const examplesIn = (tree: string, paths = [...pagesIn(tree), ...sourcesIn(tree)]) =>
  paths.flatMap((path) => {
    const text = readFileSync(join(tree, path), "utf8").replace(/^ +\*(?: |$)/gm, path.endsWith(".ts") ? "" : "$&")
    return [...text.matchAll(/^```ts(?: effect4)?\n([^]*?)^```/gm)].map(([, code], index) => ({
      code: code!,
      file: `${path.replace(/\W/g, "-")}-${index + 1}${code!.includes("vitest") ? ".test" : ""}.ts`,
      prints: [...code!.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line)
    }))
  })

/** A project of these files, in which `effect-retry` is the present build. */
export const project = (name: string, files: ReadonlyArray<{ code: string; file: string }>) => {
  const folder = join(import.meta.dirname, "../.generated", name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { code, file } of files) writeFileSync(join(folder, file), code)
  const compilerOptions = { noEmit: true, noUnusedLocals: false, types: ["node"] }
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions })
  )
  writeFileSync(join(folder, "vitest.config.js"), "export default {}")
  const tool = (command: string, ...args: Array<string>) =>
    outputOf(start(join(root, "node_modules/.bin", command), args, { cwd: folder }))
  return {
    folder,
    compile: () => tool("tsc", "-p", "."),
    load: (file: string) => import(join(folder, file)),
    test: () => tool("vitest", "run"),
    printedBy: async (file: string) => (await outputOf(node([file], { cwd: folder }))).split("\n").filter(Boolean)
  }
}
