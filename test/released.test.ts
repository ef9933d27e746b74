/** Programs that were written for each release, against the present build. */
import { describe, expect, it } from "@effect/vitest"
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { released, RELEASES } from "../packages/effect-retry/test/support/released.ts"
import { examplesIn, project, root } from "../packages/examples/test/examples.ts"
import { installWithEffect3 } from "../packages/effect-retry/effect3/test/harness/install.ts"

const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")
const isForEffect3 = ({ code }: { code: string }) => code.includes('from "effect-retry/effect3')

describe.each(RELEASES)("%s", (commit) => {
  const library = released(commit)
  const tree = join(library, "../..")
  const all = examplesIn(tree)
  const examples = all.filter((example) => !isForEffect3(example))
  const typeTests = globSync("test/**/*.test-d.ts", { cwd: library }).map((path) => ({
    file: path.replaceAll("/", "-"),
    code: read(library, path).replace(/\.+\/support\//g, "./")
  }))
  const { compile, printedBy, test } = project(commit, [
    ...examples,
    ...typeTests,
    { file: "timeline.ts", code: read(library, "test/support/timeline.ts") }
  ])

  it("every export is still there", () => {
    const present = new Set(read(root, "exports.txt").split("\n"))
    const former = read(tree, "exports.txt").split("\n")
    expect(former.filter((line) => !present.has(line))).toEqual([])
  })

  it("its examples and its type tests compile", async () => {
    expect(examples.length).toBeGreaterThan(30)
    expect(typeTests).not.toEqual([])
    expect(await compile()).toBe("")
  })

  it.each(examples.filter(({ file }) => !file.endsWith(".test.ts")))("its $file runs", async ({ file, prints }) =>
    expect(await printedBy(file)).toEqual(prints)
  )

  it("its examples that are tests pass", async () => expect(await test()).toMatch(/Tests +\d+ passed/))

  const onThree = all.filter(isForEffect3)
  if (onThree.length === 0) return
  it("its examples for Effect 3 compile and run", async () => {
    const { compile, printedBy } = project(`${commit}-effect3`, onThree)
    installWithEffect3(join(root, `packages/examples/.generated/${commit}-effect3`))
    expect(await compile()).toBe("")
    for (const { file, prints } of onThree) expect(await printedBy(file)).toEqual(prints)
  })
})
