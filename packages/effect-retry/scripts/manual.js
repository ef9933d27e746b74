/** The manual lives at the root of the repository. `copy` lends it to this package for packing, and `remove` takes it back. */
import { cpSync, rmSync } from "node:fs"
import { pathOf } from "./tools.js"

for (const name of ["README.md", "AGENTS.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs"]) {
  rmSync(pathOf(name), { recursive: true, force: true })
  if (process.argv[2] === "copy") cpSync(pathOf(`../../${name}`), pathOf(name), { recursive: true })
}
