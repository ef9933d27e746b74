import { expect, it } from "@effect/vitest"
import { existsSync, globSync } from "node:fs"
import { dirname, join } from "node:path"
import { pagesIn, root } from "./examples.ts"
import { proseOf } from "./pages.ts"

// Packing copies the root's pages into the library's folder.
const pages = pagesIn(root).filter((page) => !page.startsWith("packages/effect-retry/"))

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  )

const linksOf = (page: string) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor
  }))

it.each(pages)("every link in %s leads to a file, and to a heading if it names one", (page) => {
  const broken = linksOf(page).filter(
    ({ anchor, file }) => !existsSync(join(root, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor))
  )
  expect(broken).toEqual([])
})

it("the README leads to every page of the manual", () =>
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(
    expect.arrayContaining(globSync("docs/*.md", { cwd: root }))
  ))

it("the files and folders that CONTRIBUTING.md names exist", () => {
  const paths = [...proseOf("CONTRIBUTING.md").matchAll(/`([\w./-]+(?:\/|\.ts|\.js|\.json|\.txt))`/g)]
  const library = "packages/effect-retry/src"
  const exists = (path: string) =>
    ["", library, `${library}/internal`].some((base) => existsSync(join(root, base, path)))
  expect(paths.length).toBeGreaterThan(10)
  expect(paths.map(([, path]) => path!).filter((path) => !exists(path))).toEqual([])
})
