/**
 * Makes the source for Effect 3 from the one source. It is a copy of src in effect3/.generated/src, in which
 *
 * - `effect/X` points at adapters/X.ts, where there is one, and `effect/http/X` at @effect/platform;
 * - a file of effect3/src takes the place of the shared file of the same path, and may import that as `X.shared.ts`;
 * - the examples in doc comments import the entries for Effect 3, and those fenced as `ts effect4` are left out.
 */
import { existsSync, rmSync } from "node:fs"
import { posix } from "node:path"
import { pathOf, read, specifier, write } from "./tools.js"

const STAGED = "effect3/.generated/src"
const ENTRIES = ["index", "http", "testing", "spec"]

const isOwn = (file) => existsSync(pathOf(`effect3/src/${file}`))
const isComment = (line) => /^\s*\*/.test(line)

const exampleLine = (line) =>
  line
    .replace(/(?<=from "effect-retry)(?=(\/http|\/testing)?")/, "/effect3")
    .replace('from "effect/http"', 'from "@effect/platform"')

const codeLine = (line, file) =>
  line
    .replace('from "effect/http/', 'from "@effect/platform/')
    .replace(/(?<=from ")effect\/([\w/]+)(?=")/, (module, name) =>
      isOwn(`adapters/${name}.ts`) ? specifier(file, `adapters/${name}.ts`) : module
    )

const adapted = (file) =>
  read(`src/${file}`)
    .replace(/^(?: *\*\r?\n)? *\* ```ts effect4\r?\n[^]*?\* ```\r?\n/gm, "")
    .replace(/^.+$/gm, (line) => (isComment(line) ? exampleLine(line) : codeLine(line, file)))

const sourceOf = (file) => (isOwn(file) ? read(`effect3/src/${file}`) : adapted(file.replace(/\.shared\.ts$/, ".ts")))

/** Stages only what the entries reach, which leaves the queue and the fleet out. */
export const stage = () => {
  rmSync(pathOf(STAGED), { recursive: true, force: true })
  const files = new Set(ENTRIES.map((entry) => `${entry}.ts`))
  for (const file of files) {
    const text = sourceOf(file)
    write(`${STAGED}/${file}`, text)
    for (const [, path] of text.matchAll(/^(?!\s*\*).*from "(\.[^"]*\.ts)"/gm))
      files.add(posix.join(posix.dirname(file), path))
  }
}
