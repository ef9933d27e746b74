/** Installs by package managers other than npm. Bun is also the runtime of what it installs. */
import { beforeAll, describe, expect, it } from "@effect/vitest"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"
import { reset, serve, status } from "../packages/effect-retry/test/support/server.ts"
import { emptyProject, folderFor, gitUrl, install, manifest, NEWEST_3, node20, run, tarball } from "./consumer.ts"
import { definitionOf } from "./editor.ts"

const FOUR = `effect@${manifest.devDependencies.effect}`

const expectToRetry = async (folder: string, runtime: string, entry: string) => {
  const { url } = await serve([status(503), reset, status(200, {}, "hello")])
  const code = `
    import { Effect } from "effect"
    import { Policy, Presets, Retry } from "${entry}"
    import { RetryHttp } from "${entry}/http"
    import { RetryTest } from "${entry}/testing"
    const failing = Retry.run(Effect.fail("busy"), Policy.maxAttempts(Policy.exponential("1 second"), 3))
    console.log((await Effect.runPromise(RetryTest.run(failing))).starts.join())
    console.log(await (await RetryHttp.fetch(Presets.service)("${url}")).text())`
  writeFileSync(join(folder, "program.js"), code)
  expect(await run(folder, runtime, "program.js")).toBe("0,1000,3000\nhello\n")
}

describe("Bun", () => {
  const tools = emptyProject("tools")
  const bun = join(tools, "node_modules/.bin/bun")
  const env = { BUN_INSTALL_CACHE_DIR: folderFor("cache"), DO_NOT_TRACK: "1" }

  beforeAll(() => install(tools, "bun@1.4.4"))

  it.each([
    ["a tarball, on Effect 4", "effect-retry", [tarball, FOUR]],
    ["git, on Effect 4", "effect-retry", [gitUrl, FOUR]],
    ["a tarball, on Effect 3", "effect-retry/effect3", [tarball, ...NEWEST_3]],
    // The source for Effect 3 is made by `prepare`, which Bun runs only for a package that is trusted.
    ["git, on Effect 3", "effect-retry/effect3", ["--trust", gitUrl, ...NEWEST_3]]
  ])("runs the source from %s, and an editor finds it", async (_, entry, packages) => {
    const folder = emptyProject("bun")
    await outputOf(start(bun, ["add", ...packages], { cwd: folder, env }))
    await expectToRetry(folder, bun, entry)

    const paths = Object.keys(manifest.exports).filter((path) => manifest.exports[path].bun)
    const entries = paths.filter((path) => path.includes("effect3") === entry.includes("effect3"))
    const code = `for (const path of ${JSON.stringify(entries)}) {
      await import("effect-retry" + path.slice(1))
      console.log(import.meta.resolve("effect-retry" + path.slice(1)).endsWith(".ts"))
    }`
    expect(await run(folder, bun, "--eval", code)).toBe("true\n".repeat(entries.length))

    const compilerOptions = { module: "preserve", target: "esnext", types: [] }
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }))
    const { line } = definitionOf(join(folder, "editor.ts"), `import { Policy } from "${entry}"\nPolicy.exponential`)
    expect(line).toMatch(/^export const exponential\b/)
  })
})

it("pnpm links @effect/platform, which is an optional peer with no range", async () => {
  const folder = emptyProject("pnpm")
  const pnpm = /pnpm@\S+/.exec(manifest.scripts.pnpm)![0]
  // Without hoisting, a package finds only what it declares.
  await run(folder, "npx", "--yes", pnpm, "add", "--config.hoist=false", tarball, ...NEWEST_3)
  await expectToRetry(folder, node20, "effect-retry/effect3")
})
