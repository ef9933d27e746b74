/** The Vitest project that runs the shared tests, and this folder's own, on Effect 3. */
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"
import { files } from "./leftOut.ts"
import { askingFrom, redirect } from "./redirect.ts"

export default {
  plugins: [
    {
      name: "effect3",
      enforce: "pre",
      resolveId(specifier, importer = "") {
        const from = askingFrom(specifier, importer)
        return redirect(specifier, importer) ?? (from && this.resolve(specifier, from))
      }
    }
  ],
  test: {
    name: "effect3",
    include: ["packages/{effect-retry,sdk-tests}/test/**/*.test.ts", "packages/effect-retry/effect3/test/*.test.ts"],
    exclude: Object.keys(files).map((file) => `packages/{effect-retry,sdk-tests}/test/${file}`),
    setupFiles: [join(import.meta.dirname, "setup.ts")],
    env: {
      ENTRIES_LEFT_OUT: "RetryQueue,RetryFleet",
      NODE_OPTIONS: `--import=${pathToFileURL(join(import.meta.dirname, "children.ts")).href}`
    },
    // Loading two versions of Effect takes longer than most files do.
    isolate: false,
    // The cache holds resolved imports, and knows nothing of EFFECT3_FROM.
    fsModuleCache: false,
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
} satisfies TestProjectInlineConfiguration
