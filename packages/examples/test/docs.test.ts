/** Every example in the README and the manual is compiled and run. */
import { describe, expect, it } from "@effect/vitest"
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { installWithEffect3 } from "../../effect-retry/effect3/test/harness/install.ts"
import { examplesIn, pagesIn, project, root } from "./examples.ts"

const isForEffect3 = ({ code }: { code: string }) => code.includes('from "effect-retry/effect3')
const all = examplesIn(root, pagesIn(root))
const examples = all.filter((example) => !isForEffect3(example))
const { compile, printedBy, test } = project("docs", examples)

it("all examples compile", async () => {
  expect(examples.length).toBeGreaterThan(20)
  expect(await compile()).toBe("")
})

it.each(examples.filter(({ file }) => !file.endsWith(".test.ts")))("$file runs", async ({ file, prints }) =>
  expect(await printedBy(file)).toEqual(prints)
)

it("the examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))

describe("on Effect 3", () => {
  const own = all.filter(isForEffect3)
  const { compile, printedBy } = project("effect3", own)
  installWithEffect3(join(import.meta.dirname, "../.generated/effect3"))

  it("all examples compile", async () => expect(await compile()).toBe(""))

  it.each(own)("$file runs", async ({ file, prints }) => expect(await printedBy(file)).toEqual(prints))
})

it.each(pagesIn(root))("the links in %s lead somewhere", (page) => {
  const links = [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, link]) => link!
  )
  expect(links.filter((link) => globSync(join(root, page, "..", link)).length === 0)).toEqual([])
})
