/** Every example in the README, the manual and the doc comments is compiled and run. */
import { expect, it } from "@effect/vitest"
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { examplesIn, pagesIn, project, root } from "./examples.ts"

const examples = examplesIn(root)
const { compile, printedBy, test } = project("docs", examples)

it("all examples compile", async () => {
  expect(examples.length).toBeGreaterThan(30)
  expect(await compile()).toBe("")
})

it.each(examples.filter(({ file }) => !file.endsWith(".test.ts")))("$file runs", async ({ file, prints }) =>
  expect(await printedBy(file)).toEqual(prints)
)

it("the examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))

it.each(pagesIn(root))("the links in %s lead somewhere", (page) => {
  const links = [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, link]) => link!
  )
  expect(links.filter((link) => globSync(join(root, page, "..", link)).length === 0)).toEqual([])
})
