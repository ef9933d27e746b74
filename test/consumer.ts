/** Projects outside the checkout, which get the packages as users do. */
import { expect } from "@effect/vitest"
import { globSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { inject } from "vitest"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"
import { nodes } from "../packages/effect-retry/test/support/runtimes.ts"

export const root = join(import.meta.dirname, "..")
export const library = join(root, "packages/effect-retry")
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

export const run = (cwd: string, command: string, ...args: Array<string>) => outputOf(start(command, args, { cwd }))

const sources = inject("sources")

export const tarball = join(sources, `effect-retry-${manifest.version}.tgz`)
export const cliTarball = globSync(join(sources, "effect-retry-cli-*.tgz"))[0]!
export const repository = join(sources, "repository")
export const gitUrl = `git+${pathToFileURL(repository).href}`

export const NEWEST_3 = ["effect@3.22.6", "@effect/platform@0.97.2"] as const

export const node20 = nodes[20]
export const typescript5 = join(import.meta.dirname, "node_modules/typescript5")

/** A new folder, which is removed when the set ends. */
export const folderFor = (name: string) => mkdtempSync(join(sources, `${name.replace(/\W+/g, "-")}-`))

export const install = (folder: string, ...packages: Array<string>) =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--save-exact", ...packages)

export const emptyProject = (name: string, type = "module") => {
  const folder = folderFor(name)
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type, private: true }))
  return folder
}

/** The space that a folder takes on disk. */
export const megabytesIn = async (folder: string) => (parseInt(await run(folder, "du", "-sk", ".")) * 1024) / 1e6

/** A file of type tests, for a project that has expect-type and no test runner. */
export const typeTests = (name: string) =>
  readFileSync(join(library, `test/${name}.test-d.ts`), "utf8").replace(
    /import .* from "@effect\/vitest"/,
    'import { expectTypeOf } from "expect-type"\ndeclare const describe: (name: string, body: () => void) => void, it: typeof describe'
  )

/** Those of a user's package of policies, which emits its declarations. */
export const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["esnext", "dom"],
  types: [],
  declaration: true,
  outDir: "out",
  skipLibCheck: true
}

/** Compiles a project's files with TypeScript 5.9, and with our own 7. */
export const expectToCompile = async (folder: string) => {
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }))
  for (const [home, version] of [
    [typescript5, "5.9"],
    [join(root, "node_modules/typescript"), "7."]
  ] as const) {
    const tsc = join(home, "bin/tsc")
    expect([await run(folder, "node", tsc, "--version"), await run(folder, "node", tsc)]).toEqual([
      expect.stringContaining(version),
      ""
    ])
  }
}
