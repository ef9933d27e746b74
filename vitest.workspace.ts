import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"
import effect3 from "./packages/effect-retry/effect3/test/harness/project.ts"
import tsconfig from "./tsconfig.json" with { type: "json" }

// Tests import the packages by name and get their sources, as the type checker does.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(path!, import.meta.url)).replace("*", "$1")
}))

const project = (name: string, testTimeout: number, include: string, exclude: Array<string> = []) =>
  ({
    resolve: { alias },
    test: { name, include: [include], exclude, testTimeout, hookTimeout: testTimeout }
  }) satisfies TestProjectInlineConfiguration

export default [
  project("unit", 60_000, "packages/*/test/**/*.test.ts", ["**/*.integration.test.ts"]),
  { test: { name: "types", include: [], typecheck: { enabled: true, include: ["packages/*/test/**/*.test-d.ts"] } } },
  effect3,
  project("integration", 120_000, "packages/*/test/**/*.integration.test.ts"),
  project("package", 600_000, "test/*.test.ts")
]
