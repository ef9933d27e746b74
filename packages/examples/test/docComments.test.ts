/**
 * The examples in doc comments, compiled and run against the build for each version of Effect. Those for Effect 3 are
 * read from the source that the build makes for it. A test is named after the source file, so `-t Budget` picks a module.
 */
import { beforeAll, describe, expect, it } from "@effect/vitest"
import { globSync } from "node:fs"
import { join } from "node:path"
import { installWithEffect3 } from "../../effect-retry/effect3/test/harness/install.ts"
import { exportsOf } from "../../effect-retry/test/support/exportsOf.ts"
import { examplesIn, project, root, sourcesIn } from "./examples.ts"

const library = join(root, "packages/effect-retry")
const staged = join(library, "effect3/.generated/src")

describe.each([
  {
    version: 4,
    examples: examplesIn(root, sourcesIn(root)),
    entries: ["index", "http", "testing", "queue", "fleet"].map((entry) => join(library, `src/${entry}.ts`))
  },
  {
    version: 3,
    examples: examplesIn(staged, globSync("**/*.ts", { cwd: staged })),
    entries: ["index", "http", "testing"].map((entry) => join(staged, `${entry}.ts`))
  }
])("on Effect $version", ({ entries, examples, version }) => {
  it("three quarters of the exported values have an example that uses them", () => {
    const values = entries.flatMap(exportsOf).filter(({ name }) => !name.endsWith("(type)"))
    const without = values
      .filter(({ comment, name }) => !new RegExp(`\`\`\`ts[^]*\\b${name}\\b[^]*\`\`\``).test(comment))
      .map(({ name }) => name)
    expect(values.length).toBeGreaterThan(70)
    expect(without.length, `Of ${values.length}, these have none: ${without.join(", ")}`).toBeLessThanOrEqual(
      values.length / 4
    )
  })

  describe("the example", () => {
    const { compile, folder, printedBy } = project(`comments-on-${version}`, examples)
    let complaints: Array<string> = []

    beforeAll(async () => {
      if (version === 3) installWithEffect3(folder)
      complaints = (await compile().catch(String)).split(/\n(?! )/)
    })

    it.each(examples.map((example) => [example.file, example] as const))("%s", async (file, { prints }) => {
      expect(complaints.filter((complaint) => complaint.startsWith(file))).toEqual([])
      expect(prints, "An example says what it prints, after // =>").not.toEqual([])
      expect(await printedBy(file)).toEqual(prints)
    })

    it("project compiles as a whole", () => expect(complaints).toEqual([""]))
  })
})
