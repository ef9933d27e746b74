/** The releases, taken from git and built beside this package, where they find the same Effect. */
import { execFileSync, spawnSync } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"

/** The commit of each release, oldest first. */
export const RELEASES = ["1614ad1", "1746205"] as const

export type Release = (typeof RELEASES)[number]

const library = join(import.meta.dirname, "../..")
const root = join(library, "../..")

/** False in a shallow clone, and in a download without git. */
export const hasHistory = () =>
  spawnSync("git", ["rev-parse", "--is-shallow-repository"], { cwd: root, encoding: "utf8" }).stdout?.trim() === "false"

/** The folder of that commit's library package, with `dist`, `src` and `test`. Its whole tree is two levels up. */
export const released = (commit: Release = RELEASES[0]) => {
  const tree = join(library, ".generated", commit)
  if (!existsSync(tree)) {
    if (spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status !== 0)
      throw new Error(`These tests need commit ${commit} from git. In a shallow clone: git fetch --unshallow`)
    mkdirSync(join(tree, ".."), { recursive: true })
    const building = mkdtempSync(`${tree}-`)
    const archive = execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 1 << 26 })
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
