/**
 * Bundles the command with a copy of the library. The copy that a project has installed resolves to that project's Effect,
 * which may be Effect 3. `simulate` as a function uses the installed one, as it is given the project's policies.
 */
import { build } from "esbuild"

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: { bin: "src/bin.ts", child: "src/child/main.ts" },
  outdir: "dist",
  bundle: true,
  // The library's name is mapped to its source here, and so is no external package.
  tsconfig: "../../tsconfig.json",
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20"
})
