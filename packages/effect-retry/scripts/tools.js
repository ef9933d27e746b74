import { execFileSync } from "node:child_process"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"

const library = fileURLToPath(new URL("..", import.meta.url))

/** Every path that these functions take is relative to the library's folder. */
export const pathOf = (path) => join(library, path)

export const read = (path) => readFileSync(pathOf(path), "utf8")

export const write = (path, text) => {
  mkdirSync(dirname(pathOf(path)), { recursive: true })
  writeFileSync(pathOf(path), text)
}

/** What the file `from` writes to import the file `to`. */
export const specifier = (from, to) => posix.relative(posix.dirname(`/${from}`), `/${to}`).replace(/^(?!\.\.\/)/, "./")

export const compiler = pathOf("../../node_modules/typescript/bin/tsc")

export const compile = (project) =>
  execFileSync(process.execPath, [compiler, "-p", pathOf(project)], { stdio: "inherit" })
