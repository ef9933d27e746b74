/** What must hold however the library was installed: from its tarball, or from a git URL. */
import { beforeAll, describe, expect, it } from "@effect/vitest"
import { existsSync, globSync, readFileSync, writeFileSync } from "node:fs"
import { SourceMap } from "node:module"
import { join } from "node:path"
import { start } from "../packages/effect-retry/test/support/process.ts"
import {
  emptyProject,
  folderFor,
  gitUrl,
  install,
  megabytesIn,
  NEWEST_3,
  node20,
  root,
  run,
  tarball,
  typescript5
} from "./consumer.ts"
import { definitionOf, lineOf } from "./editor.ts"

const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

const output = (folder: string, file: string, code: string, ...flags: Array<string>) => {
  writeFileSync(join(folder, file), code)
  return run(folder, node20, ...flags, file)
}

const configure = (folder: string, options: object, include: Array<string>) => {
  const compilerOptions = { strict: true, target: "es2022", lib: ["esnext", "dom"], types: [], ...options }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include }))
}

/** `load` is the line that gives a program `Policy`, and `source` is where the frames and definitions must land. */
const leadsToTheSource = (folder: string, extension: "m" | "c", load: string, source: string) => {
  const isSource = (file: string) => file.includes(`/effect-retry/${source}/`) && !file.endsWith(".d.ts")

  it(`a stack trace in .${extension}js lands in the source`, async () => {
    const code = `${load}\ntry { Policy.exponential(-1) } catch (error) { console.log(error.stack) }`
    const stack = await output(folder, `trace.${extension}js`, code, "--enable-source-maps")
    const frames = [...stack.matchAll(/(\/[^\s(]*\/node_modules\/effect-retry\/\S*):(\d+):\d+/g)]
    expect(frames.map(([, file]) => file!).filter((file) => !isSource(file))).toEqual([])
    expect(lineOf(frames[0]![1]!, Number(frames[0]![2]))).toContain("new InvalidPolicyError")
  })

  it(`go to definition in .${extension}ts lands in the source`, () => {
    configure(folder, { module: "nodenext", skipLibCheck: true }, [`editor.${extension}ts`])
    const imported = load.replace(/const (.*) = require\((.*)\)/, "import $1 from $2")
    const { file, line } = definitionOf(join(folder, `editor.${extension}ts`), `${imported}\nPolicy.exponential`)
    expect(file).toSatisfy(isSource)
    expect(line).toMatch(/^export const exponential\b/)
  })
}

describe.each([
  { from: "a tarball", source: tarball, library: "." },
  { from: "git", source: gitUrl, library: "packages/effect-retry" }
])("from $from", ({ library, source }) => {
  describe("with no version of Effect named", () => {
    const folder = emptyProject("four")
    const installed = join(folder, "node_modules/effect-retry")
    const cache = folderFor("cache")

    beforeAll(() => install(folder, source, "--cache", cache))

    // npm resolves the peers of an optional peer too, so a range for @effect/platform would bring Effect 3.
    it("npm picks Effect 4, and the root entry runs", async () => {
      expect(JSON.parse(read(folder, "node_modules/effect/package.json")).version).toMatch(/^4\./)
      const code = `import { Policy } from "effect-retry"\nconsole.log(Policy.describe(Policy.constant(5)))`
      expect(await output(folder, "root.js", code)).toBe("constant(5ms)\n")
    })

    it("npm fetches under 80 MB", async ({ annotate }) => {
      const fetched = await megabytesIn(cache)
      await annotate(`${fetched.toFixed(0)} MB`)
      expect(fetched).toBeLessThan(80)
    })

    it("the manual is there, and the README and AGENTS.md lead to it", () => {
      const pages = globSync(["*.md", "docs/**/*.*"], { cwd: root })
      expect(pages.filter((page) => !existsSync(join(installed, page)))).toEqual([])
      for (const page of ["README.md", "AGENTS.md"]) {
        const links = [...read(installed, page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link!)
        expect(links).toContainEqual(expect.stringMatching(/^docs\/.*\.md$/))
        expect(links.filter((link) => !existsSync(join(installed, link)))).toEqual([])
      }
    })

    it("every map has its source, and no test is shipped", () => {
      const maps = globSync(join(installed, library, "dist/**/*.map"))
      expect(maps.length).toBeGreaterThan(300)
      expect(maps.filter((map) => !existsSync(join(map, "..", JSON.parse(read(map)).sources[0])))).toEqual([])
      expect(globSync("**/{test,*.test.*}", { cwd: installed })).toEqual([])
    })

    it("an entry's map allows for the line that the build puts first", () => {
      const at = (file: string) => join(installed, library, file)
      const line = read(at("dist/Budget.js"))
        .split("\n")
        .findIndex((text) => text.startsWith("export const make "))
      const entry = new SourceMap(JSON.parse(read(at("dist/Budget.js.map")))).findEntry(line, 0)
      expect("originalLine" in entry && lineOf(at("src/Budget.ts"), entry.originalLine + 1)).toMatch(
        /^export const make\b/
      )
    })

    leadsToTheSource(folder, "m", `import { Policy } from "effect-retry"`, "src")
  })

  describe("in a CommonJS project on Effect 3", () => {
    const folder = emptyProject("three", "commonjs")
    const prelude = `
      const { Cause, Effect } = require("effect")
      const { Policy, Retry } = require("effect-retry/effect3")
      const { RetryHttp } = require("effect-retry/effect3/http")
      const { RetryTest } = require("effect-retry/effect3/testing")
      const timedOut = Effect.flip(Retry.run(Effect.never, Policy.maxAttempts(Policy.constant(1), 3), { attemptTimeout: 1 }))`

    beforeAll(() => install(folder, source, ...NEWEST_3, "jest@30.5.2"))

    it("there is one copy of Effect", async () => {
      const code = `${prelude}
        Effect.runPromise(timedOut).then(({ attempts, cause }) => console.log(attempts, cause instanceof Cause.TimeoutException))`
      expect(await output(folder, "one.js", code, "--no-experimental-require-module")).toBe("3 true\n")
    })

    it("a policy that was imported serves a runner that was required", async () => {
      const code = `${prelude}
        import("effect-retry/effect3")
          .then(({ Policy }) => Retry.run(Effect.fail("busy"), Policy.maxAttempts(Policy.constant(1), 2)))
          .then((run) => Effect.runPromise(Effect.flip(run)))
          .then(({ attempts, reason }) => console.log(attempts, reason))`
      expect(await output(folder, "both.js", code)).toBe("2 Attempts\n")
    })

    it("Jest runs it, with no settings", async () => {
      const code = `${prelude}
        test("times out", async () => {
          const { exit } = await Effect.runPromise(RetryTest.run(timedOut))
          expect(exit.value.cause).toBeInstanceOf(Cause.TimeoutException)
          expect(await (await RetryHttp.fetch(Policy.none)("data:,hello")).text()).toBe("hello")
        })`
      writeFileSync(join(folder, "retry.test.js"), code)
      const jest = ["node_modules/jest/bin/jest.js", "--json", "--no-watchman", `--cacheDirectory=${folderFor("jest")}`]
      expect(JSON.parse(await run(folder, node20, ...jest))).toMatchObject({ success: true, numPassedTests: 1 })
    })

    it.each([
      { module: "commonjs", moduleResolution: "node10" },
      { module: "node16", moduleResolution: "node16" }
    ])("the types hold under $moduleResolution, and what is compiled runs", async (options) => {
      const code = `
        import { Effect } from "effect"
        import { PolicySpec, Retry } from "effect-retry/effect3"
        import { RetryHttp } from "effect-retry/effect3/http"
        import { RetryTest } from "effect-retry/effect3/testing"
        import type { Spec } from "effect-retry/spec"
        const spec: Spec = { base: "1s", maxAttempts: 3, jitter: "none", retryOn: "all" }
        // The declaration of this has to name a type from a module that the file does not import.
        export const policy = Effect.runSync(PolicySpec.decode(spec))
        export const retrying = RetryHttp.client(policy)
        // @ts-expect-error
        export const wrong: Effect.Effect<string, unknown> = Retry.run(Effect.succeed(1), policy)
        void Effect.runPromise(RetryTest.run(Retry.run(Effect.fail("busy"), policy))).then(({ starts }) => console.log(starts))`
      writeFileSync(join(folder, "service.ts"), code)
      configure(folder, { ...options, declaration: true, outDir: "out" }, ["service.ts"])
      // The declarations of libraries are checked too, and only ours and the program must be free of errors.
      const { stdout } = await start(node20, [join(typescript5, "bin/tsc")], { cwd: folder }).ended
      expect(stdout.split("\n").filter((line) => /^(service|error|node_modules\/effect-retry\/)/.test(line))).toEqual(
        []
      )
      expect(await run(folder, node20, "out/service.js")).toBe("[ 0, 1000, 3000 ]\n")
    })

    leadsToTheSource(folder, "m", `import { Policy } from "effect-retry/effect3"`, "effect3/.generated/src")
    leadsToTheSource(folder, "c", `const { Policy } = require("effect-retry/effect3")`, "effect3/.generated/src")
  })
})
