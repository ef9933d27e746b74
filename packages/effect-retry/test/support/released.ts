/** The first release, taken from git and built beside this package, where it finds the same Effect. */
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"

const COMMIT = "1614ad1"

const library = join(import.meta.dirname, "../..")
const root = join(library, "../..")

/** The folder of that commit's library package, with `dist`, `src` and `test`. Its whole tree is two levels up. */
export const released = () => {
  const tree = join(library, ".generated", COMMIT)
  if (!existsSync(tree)) {
    mkdirSync(join(tree, ".."), { recursive: true })
    const building = mkdtempSync(`${tree}-`)
    const archive = execFileSync("git", ["archive", COMMIT], { cwd: root, maxBuffer: 1 << 26 })
    execFileSync("tar", ["-x", "-C", building], { input: archive })
    const project = join(building, "packages/effect-retry/tsconfig.build.json")
    execFileSync(join(root, "node_modules/.bin/tsc"), ["-p", project, "--noCheck"])
    try {
      renameSync(building, tree)
    } catch {
      // Another test file was quicker.
      rmSync(building, { recursive: true })
    }
  }
  return join(tree, "packages/effect-retry")
}
