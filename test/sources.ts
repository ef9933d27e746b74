/** Makes what users install from, once for the whole set: the two tarballs, and a git repository of the present files. */
import { execFileSync } from "node:child_process"
import { mkdtempSync, readFileSync } from "node:fs"
import { rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { TestProject } from "vitest/node"

declare module "vitest" {
  interface ProvidedContext {
    sources: string
  }
}

const root = join(import.meta.dirname, "..")

export default (project: TestProject) => {
  const sources = mkdtempSync(join(tmpdir(), "effect-retry-package-"))

  const pnpm = /pnpm@[\d.]+/.exec(readFileSync(join(root, "package.json"), "utf8"))![0]
  for (const name of ["effect-retry", "cli"])
    execFileSync("npx", ["--yes", pnpm, "pack", "--pack-destination", sources], { cwd: join(root, "packages", name) })

  // The checkout's own repository may be shallow or absent, and lacks what is not yet committed.
  const git = (...args: Array<string>) =>
    execFileSync("git", ["--git-dir", join(sources, "repository"), ...args], { cwd: root })
  git("init", "--quiet", "--bare", "--initial-branch=main")
  git("--work-tree=.", "add", "--all")
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgSign=false"]
  git("--work-tree=.", ...author, "commit", "--quiet", "--no-verify", "--message=The present files")

  project.provide("sources", sources)
  return () => rm(sources, { recursive: true })
}
