/** Programs and files that were written for the first release, against the present build. */
import { expect, it } from "@effect/vitest"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { released } from "../packages/effect-retry/test/support/released.ts"
import { examplesIn, project, root } from "../packages/examples/test/examples.ts"

const tree = join(released(), "../..")
const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

const examples = examplesIn(tree)
const { compile, printedBy, test } = project("released", [
  ...examples,
  { file: "types.ts", code: read(released(), "test/types.test-d.ts").replace("./support/", "./") },
  { file: "timeline.ts", code: read(released(), "test/support/timeline.ts") }
])

it("every export is still there", () => {
  const present = new Set(read(root, "exports.txt").split("\n"))
  expect(
    read(tree, "exports.txt")
      .split("\n")
      .filter((line) => !present.has(line))
  ).toEqual([])
})

it("its examples and its type tests compile", async () => {
  expect(examples.length).toBeGreaterThan(30)
  expect(await compile()).toBe("")
})

it.each(examples.filter(({ file }) => !file.endsWith(".test.ts")))("its $file runs", async ({ file, prints }) =>
  expect(await printedBy(file)).toEqual(prints)
)

it("its examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))
