import { expect, it } from "@effect/vitest"
import { existsSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"
import { folderFor, megabytesIn, node20, repository, run } from "./consumer.ts"

it("npm test passes in a download without git, on Node 20, and installs under 400 MB", async ({ annotate }) => {
  const folder = folderFor("download")
  await run(folder, "git", "--git-dir", repository, "archive", "--output=files.tar", "HEAD")
  await run(folder, "tar", "-xf", "files.tar")
  expect(existsSync(join(folder, ".git"))).toBe(false)

  const withoutOurTools = process.env.PATH!.split(delimiter).filter((path) => !path.includes("node_modules"))
  const PATH = [dirname(node20), ...withoutOurTools].join(delimiter)
  const env = { PATH, NODE_PATH: undefined }
  expect(await outputOf(start("npm", ["test"], { cwd: folder, env }))).toMatch(/Tests +\d{3,} passed/)

  const installed = await megabytesIn(join(folder, "node_modules"))
  await annotate(`${installed.toFixed(0)} MB`)
  expect(installed).toBeLessThan(400)
})
