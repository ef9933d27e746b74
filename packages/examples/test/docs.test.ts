/**
 * Every `ts` block in the README, the manual and the doc comments is compiled and run. A comment `// => text` says
 * that the program prints that line, and a block that imports a test runner is run by it.
 */
import { beforeAll, expect, it } from "@effect/vitest"
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { node, outputOf, start } from "../../effect-retry/test/support/process.ts"

const root = join(import.meta.dirname, "../../..")
const folder = join(import.meta.dirname, "../.generated")
const tool = (name: string, ...args: Array<string>) =>
  outputOf(start(join(root, "node_modules/.bin", name), args, { cwd: folder }))

const pages = globSync(["README.md", "docs/*.md", "packages/*/README.md"], { cwd: root })

const examples = [...pages, ...globSync("packages/*/src/**/*.ts", { cwd: root })].flatMap((path) => {
  const text = readFileSync(join(root, path), "utf8").replace(/^ \*(?: |$)/gm, path.endsWith(".ts") ? "" : "$&")
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => ({
    code: code!,
    file: `${path.replace(/\W/g, "-")}-${index + 1}${code!.includes("vitest") ? ".test" : ""}.ts`
  }))
})

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  for (const { code, file } of examples) writeFileSync(join(folder, file), code)
  const compilerOptions = { noEmit: true, noUnusedLocals: false, types: ["node"] }
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions })
  )
  writeFileSync(join(folder, "vitest.config.js"), "export default {}")
})

it("all examples compile", async () => {
  expect(examples.length).toBeGreaterThan(30)
  expect(await tool("tsc", "-p", ".")).toBe("")
})

it.each(examples.filter(({ file }) => !file.endsWith(".test.ts")))("$file runs", async ({ code, file }) => {
  const printed = (await outputOf(node([file], { cwd: folder }))).split("\n").filter(Boolean)
  expect(printed).toEqual([...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line))
})

it("the examples that are tests pass", async () => expect(await tool("vitest", "run")).toMatch(/Tests +\d+ passed/))

it.each(pages)("the links in %s lead somewhere", (page) => {
  const links = [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, link]) => link!
  )
  expect(links.filter((link) => globSync(join(root, page, "..", link)).length === 0)).toEqual([])
})
