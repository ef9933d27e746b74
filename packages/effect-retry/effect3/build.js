/**
 * Builds dist/effect3 from the one source. It stages a copy of ../src in .generated/src, in which
 *
 * - `effect/X` points at src/adapters/X.ts, where there is one, and `effect/http/X` at @effect/platform;
 * - a file of src/ takes the place of the shared file of the same path, and may import that as `X.shared.ts`.
 *
 * This is plain JavaScript, because an install from git runs it on the user's Node.
 */
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"

const here = dirname(fileURLToPath(import.meta.url))
const [own, shared, staged, dist] = ["src", "../src", ".generated/src", "../dist"].map((path) => join(here, path))
const ENTRIES = ["index", "http", "testing"]

const read = (path) => readFileSync(path, "utf8")

const write = (path, text) => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

const specifier = (from, to) => posix.relative(posix.dirname(`/${from}`), `/${to}`).replace(/^(?!\.\.\/)/, "./")

const adapted = (file) =>
  read(join(shared, file))
    // The examples in doc comments are written for Effect 4.
    .replace(/^ *\*\n *\* ```ts\n[^]*?\* ```\n/gm, "")
    .replaceAll('from "effect/http/', 'from "@effect/platform/')
    .replace(/(?<=from ")effect\/([\w/]+)(?=")/g, (module, name) =>
      existsSync(join(own, `adapters/${name}.ts`)) ? specifier(file, `adapters/${name}.ts`) : module
    )

const sourceOf = (file) => {
  if (existsSync(join(own, file))) return read(join(own, file))
  return adapted(file.replace(/\.shared\.ts$/, ".ts"))
}

/** Only what the entries reach, which leaves the queue and the fleet out. */
const stage = () => {
  rmSync(staged, { recursive: true, force: true })
  const files = new Set(ENTRIES.map((entry) => `${entry}.ts`))
  for (const file of files) {
    const text = sourceOf(file)
    write(join(staged, file), text)
    for (const [, path] of text.matchAll(/from "(\.[^"]*\.ts)"/g)) files.add(posix.join(posix.dirname(file), path))
  }
}

/**
 * An entry cannot be linked to the wrong Effect, so none of its code runs, and it has no way to throw. But Node and
 * bundlers name the file that asked for the missing module. So each entry first imports a file that asks for a module
 * of its own Effect, and whose path is the advice. That file does nothing, and bundlers drop it.
 */
const signpost = (entry, advice, module) => {
  write(join(dist, advice), `import ${JSON.stringify(module)};\n`)
  const line = `export {} from ${JSON.stringify(specifier(entry, advice))};\n`
  const text = read(join(dist, entry))
  if (!text.startsWith(line)) write(join(dist, entry), line + text)
}

const signposts = () => {
  const { exports } = JSON.parse(read(join(here, "../package.json")))
  for (const [path, { default: target }] of Object.entries(exports)) {
    const entry = target?.replace("./dist/", "")
    if (!entry || path === "./spec" || !existsSync(join(dist, entry))) continue
    if (path.startsWith("./effect3")) {
      signpost(entry, `with-Effect-4-import-from/effect-retry${path.slice("./effect3".length)}.js`, "effect/FiberId")
    } else if (/queue|fleet/i.test(path)) signpost(entry, "this-entry-needs-Effect-4.js", "effect/Pull")
    else {
      const twin = /http/i.test(path) ? "/http" : /test/i.test(path) ? "/testing" : ""
      signpost(entry, `with-Effect-3-import-from/effect-retry/effect3${twin}.js`, "effect/Pull")
    }
  }
}

stage()
rmSync(join(dist, "effect3"), { recursive: true, force: true })
// An install from git has no @effect/platform, so the types are checked apart, by `npm run check`.
const tsc = join(here, "../../../node_modules/typescript/bin/tsc")
execFileSync(process.execPath, [tsc, "-p", join(here, "tsconfig.build.json")], { stdio: "inherit" })
signposts()
