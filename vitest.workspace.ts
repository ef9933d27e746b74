import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"
import effect3 from "./packages/effect-retry/effect3/test/harness/project.ts"
import tsconfig from "./tsconfig.json" with { type: "json" }

// Tests import the packages by name and get their sources, as the type checker does.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(path!, import.meta.url)).replace("*", "$1")
}))

const project = (name: string, testTimeout: number, options: TestProjectInlineConfiguration["test"]) =>
  ({
    resolve: { alias },
    test: { name, testTimeout, hookTimeout: testTimeout, ...options }
  }) satisfies TestProjectInlineConfiguration

/** A test's set is given by the end of its file's name, and otherwise by its package. */
const named = (set: string) => [`packages/*/test/**/*.${set}.test.ts`, `test/${set}.test.ts`]
const NAMED = ["process", "released", "integration"].flatMap(named)
const SDKS = "packages/sdk-tests/test/**/*.test.ts"
const DOCS = "packages/examples/test/**/*.test.ts"

export default [
  // Loading Effect again for each file would take as long as the tests do.
  project("unit", 60_000, {
    include: ["packages/*/test/**/*.test.ts"],
    exclude: [...NAMED, SDKS, DOCS],
    isolate: false
  }),
  {
    test: {
      name: "types",
      include: [],
      typecheck: { enabled: true, include: ["packages/*/test/**/*.test-d.ts"], tsconfig: "tsconfig.types.json" }
    }
  },
  project("process", 120_000, { include: named("process") }),
  project("sdks", 60_000, { include: [SDKS], exclude: NAMED }),
  project("docs", 120_000, { include: [DOCS], exclude: NAMED }),
  project("released", 120_000, { include: named("released") }),
  effect3,
  project("integration", 120_000, { include: named("integration") }),
  project("package", 600_000, { include: ["test/*.test.ts"], exclude: NAMED, globalSetup: "test/sources.ts" })
]
