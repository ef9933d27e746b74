/** Every example in the README and the manual is compiled and run. */
import { describe, expect, it } from "@effect/vitest"
import { join } from "node:path"
import { installWithEffect3 } from "../../effect-retry/effect3/test/harness/install.ts"
import { examplesIn, pagesIn, project, root } from "./examples.ts"
import { blocksOf, cli } from "./pages.ts"

const isForEffect3 = ({ code }: { code: string }) => code.includes('from "effect-retry/effect3')
const isProgram = ({ file }: { file: string }) => !file.endsWith(".test.ts")
const all = examplesIn(root, pagesIn(root))
const examples = all.filter((example) => !isForEffect3(example))
const { compile, printedBy, test } = project("docs", examples)

it("all examples compile", async () => {
  expect(examples.length).toBeGreaterThan(20)
  expect(await compile()).toBe("")
})

it.each(examples.filter(isProgram))("$file runs", async ({ file, prints }) =>
  expect(await printedBy(file)).toEqual(prints)
)

it("the examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))

describe("on Effect 3", () => {
  // The guide tells its reader to change only the imports.
  const guide = examplesIn(root, ["docs/guide.md"]).map((example) => ({
    ...example,
    code: example.code.replaceAll('from "effect-retry', 'from "effect-retry/effect3')
  }))
  const own = [...all.filter(isForEffect3), ...guide]
  const { compile, printedBy, test } = project("effect3", own)
  installWithEffect3(join(import.meta.dirname, "../.generated/effect3"))

  it("all examples compile", async () => expect(await compile()).toBe(""))

  it.each(own.filter(isProgram))("$file runs", async ({ file, prints }) =>
    expect(await printedBy(file)).toEqual(prints)
  )

  it("the examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))
})

it("the README shows the guide's first three steps", () =>
  expect(blocksOf("README.md", "ts")).toEqual(blocksOf("docs/guide.md", "ts").slice(0, 3)))

/** A `console` block is one command and its output. It may read the examples whose first line is a file name. */
describe("the command line", () => {
  const files = examples.flatMap(({ code }) => {
    const file = /^\/\/ (\w+\.m?ts)\n/.exec(code)?.[1]
    return file ? [{ code, file }] : []
  })
  const specs = pagesIn(root).flatMap((page) => blocksOf(page, "yaml"))
  const { folder } = project("commands", [...files, ...specs.map((code, index) => ({ code, file: `${index}.yaml` }))])
  const sessions = pagesIn(root)
    .flatMap((page) => blocksOf(page, "console"))
    .map((block) => /^\$ npx effect-retry (.*)\n([^]*)/.exec(block)!.slice(1))

  it.each(sessions)("%s prints what is shown", async (args, output) =>
    expect((await cli(args, folder)).trim()).toBe(output.trim())
  )

  it.each([...specs.keys()])("reads spec %i", async (index) =>
    expect(await cli(`explain ${index}.yaml`, folder)).toContain("Worst case")
  )
})
