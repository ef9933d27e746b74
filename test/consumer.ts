/** Projects outside the checkout, which get the packages as users do. */
import { expect } from "@effect/vitest"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"

export const root = join(import.meta.dirname, "..")
export const library = join(root, "packages/effect-retry")
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

export const run = (cwd: string, command: string, ...args: Array<string>) => outputOf(start(command, args, { cwd }))

/** Leaves the tarballs of the library and the command line in a folder. */
export const pack = async (destination: string) => {
  const pnpm = /pnpm@\S+/.exec(manifest.scripts.pnpm)![0]
  for (const folder of [library, join(root, "packages/cli")])
    await run(folder, "npx", "--yes", pnpm, "pack", "--pack-destination", destination)
}

export const emptyProject = (folder: string) => {
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", private: true }))
}

/** A file of type tests, for a project that has expect-type and no test runner. */
export const typeTests = (name: string) =>
  readFileSync(join(library, `test/${name}.test-d.ts`), "utf8").replace(
    /import .* from "@effect\/vitest"/,
    'import { expectTypeOf } from "expect-type"\ndeclare const describe: (name: string, body: () => void) => void, it: typeof describe'
  )

/** Those of a user's package of policies, which emits its declarations. */
const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["esnext", "dom"],
  types: [],
  declaration: true,
  outDir: "out",
  skipLibCheck: true
}

/** Compiles a project's files with the TypeScript 5.9 that is installed in `withOld`, and with our own 7. */
export const expectToCompile = async (folder: string, withOld: string) => {
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }))
  for (const [home, version] of [
    [withOld, "5.9"],
    [root, "7."]
  ] as const) {
    const tsc = join(home, "node_modules/.bin/tsc")
    expect([await run(folder, tsc, "--version"), await run(folder, tsc)]).toEqual([
      expect.stringContaining(version),
      ""
    ])
  }
}
