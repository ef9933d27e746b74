/** A user's project in a temporary folder, and the built command on Node 20. */
import { onTestFinished } from "@effect/vitest"
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { outputOf, start } from "../../../effect-retry/test/support/process.ts"
import { nodes } from "../../../effect-retry/test/support/runtimes.ts"

const root = join(import.meta.dirname, "../../../..")

export const EFFECT4 = realpathSync(join(root, "node_modules/effect"))
export const EFFECT3 = realpathSync(join(root, "node_modules/effect3"))
export const LIBRARY = join(root, "packages/effect-retry")

/** `links` are symbolic links, as pnpm makes. */
export const project = (
  files: Record<string, string | Buffer>,
  links: Record<string, string> = { "node_modules/effect": EFFECT4 }
) => {
  const cwd = mkdtempSync(join(tmpdir(), "effect-retry cli #"))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const place = (name: string) => (mkdirSync(dirname(join(cwd, name)), { recursive: true }), join(cwd, name))
  for (const [name, content] of Object.entries(files)) writeFileSync(place(name), content)
  for (const [name, target] of Object.entries(links)) symlinkSync(target, place(name))
  const explain = (line: string) => {
    const child = start(nodes[20], [join(root, "packages/cli/dist/bin.js"), "explain", ...line.split(" ")], { cwd })
    onTestFinished(() => child.kill("SIGTERM").then(() => {}))
    return child
  }
  /** For each name, the attempts that were seen, or those of the worst case, or else the warning. */
  const attempts = async (line: string) => {
    const { policies } = JSON.parse(await outputOf(explain(`${line} --json`)))
    return Object.fromEntries(
      policies.map(({ maxAttempts, name, seen, warnings }: any) => [name, seen?.attempts ?? maxAttempts ?? warnings[0]])
    )
  }
  return { cwd, explain, attempts }
}
