/** The entries for Effect 3 as users get them: packed, beside the oldest and the newest Effect 3, on Node 20. */
import { beforeAll, describe, expect, it, onTestFinished } from "@effect/vitest"
import { cpSync, globSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"
import { reset, serve, status } from "../packages/effect-retry/test/support/server.ts"
import {
  cliTarball,
  emptyProject,
  expectToCompile,
  install,
  library,
  manifest,
  NEWEST_3,
  node20,
  root,
  run,
  tarball,
  typeTests
} from "./consumer.ts"

const onFour = emptyProject("four")
const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

const program = (folder: string, code: string, file = "program.js") => {
  writeFileSync(join(folder, file), code)
  return start(node20, [file], { cwd: folder })
}

const failureOf = async (folder: string, entry: string) => (await program(folder, `import "${entry}"`).ended).stderr

/** The timelines of a stored spec, and of one with every kind of randomness in it. */
const timelines = (entry: string) => `
  import { Effect } from "effect"
  import { PolicySpec, Retry } from "${entry}"
  import { RetryTest } from "${entry}/testing"
  const curves = [{ base: "100ms", jitter: "full", maxAttempts: 4 }, { backoff: "decorrelated", base: "1s", maxAttempts: 4 }]
  for (const spec of [${read(library, "test/fixtures/spec-v1.json")}, { backoff: { andThen: curves } }].flat()) {
    const policy = Effect.runSync(PolicySpec.decode(spec))
    const call = Effect.delay(Effect.fail({ _tag: "Busy", code: "ECONNRESET" }), 30)
    const { starts, exit } = await Effect.runPromise(RetryTest.run(Effect.flip(Retry.run(call, policy)), { seed: "both" }))
    console.log(JSON.stringify([starts, exit.value.reason]))
  }`

/** The type tests of Effect 4, in the words of Effect 3. */
const inWordsOfThree = (text: string) =>
  text
    .replace(/import .* from ".\/support\/timeline.ts"/, 'import type { Busy, Denied, Slow } from "./tagged.js"')
    .replaceAll('"effect-retry"', '"effect-retry/effect3"')
    .replaceAll("Cause.TimeoutError", "Cause.TimeoutException")
    .replaceAll("Context.Service", "Context.GenericTag")
    // Effect 3's own retry takes no builder, and has no place for the errors of a schedule.
    .replace(/  it\("under Effect.retry's builder"[^]*?\n  \}\)\n/, "")
    .replace(/(it\("observers add their errors[^]*?) \| "observer",/, "$1,")
    .replace(/(type Asking = .*) \| Slow/, "$1")

beforeAll(() => install(onFour, tarball, `effect@${manifest.devDependencies.effect}`))

it("on Effect 4, the entries for Effect 3 say which to use", async () => {
  const required = await program(onFour, 'require("effect-retry/effect3")', "program.cjs").ended
  expect(required.stderr).toContain("with-Effect-4-import-from/effect-retry.js")
  expect(await run(onFour, node20, "--version")).toMatch(/^v20\./)
  for (const entry of ["", "/http", "/testing"]) {
    expect(await failureOf(onFour, `effect-retry/effect3${entry}`)).toContain(
      `with-Effect-4-import-from/effect-retry${entry}.js`
    )
  }
})

describe.each([
  ["the oldest", "effect@3.17.7", "@effect/platform@0.90.0"],
  ["the newest", ...NEWEST_3]
])("beside %s", (_, effect, platform) => {
  const folder = emptyProject(effect)

  beforeAll(() => install(folder, tarball, effect, "expect-type@1"))

  it("a spec has the timeline that it has on Effect 4, with no @effect/platform", async () => {
    expect(globSync("node_modules/{effect,@effect/*}", { cwd: folder })).toEqual(["node_modules/effect"])
    const expected = await outputOf(program(onFour, timelines("effect-retry")))
    expect(JSON.parse(expected.trim().split("\n").at(-1)!)[0]).toHaveLength(7)
    expect(await outputOf(program(folder, timelines("effect-retry/effect3")))).toBe(expected)
  })

  it("the entries for Effect 4 say which to use", async () => {
    for (const [entry, advice] of [
      ["", "with-Effect-3-import-from/effect-retry/effect3.js"],
      ["/Policy", "with-Effect-3-import-from/effect-retry/effect3.js"],
      ["/http", "with-Effect-3-import-from/effect-retry/effect3/http.js"],
      ["/testing", "with-Effect-3-import-from/effect-retry/effect3/testing.js"],
      ["/queue", "this-entry-needs-Effect-4.js"],
      ["/effect3/http", "Cannot find package '@effect/platform'"]
    ]) {
      expect(await failureOf(folder, `effect-retry${entry}`)).toContain(advice)
    }
  })

  it("the command line works in the same project", async () => {
    const tools = emptyProject("with-tools")
    await install(tools, tarball, cliTarball, effect)
    const output = await run(tools, node20, "node_modules/.bin/effect-retry", "explain", "service")
    expect(output).toContain("Worst case: 5 attempts")
  })

  describe("with @effect/platform", () => {
    beforeAll(() => install(folder, platform))

    it("HTTP is retried", async () => {
      const { requests, url } = await serve([
        status(503),
        reset,
        status(200, {}, "one"),
        status(429),
        status(200, {}, "two")
      ])
      const code = `
        import { FetchHttpClient, HttpClient } from "@effect/platform"
        import { Effect } from "effect"
        import { Presets } from "effect-retry/effect3"
        import { RetryHttp } from "effect-retry/effect3/http"
        const get = Effect.flatMap(HttpClient.HttpClient, (client) => RetryHttp.client(Presets.service)(client).get("${url}"))
        console.log(await Effect.runPromise(get.pipe(Effect.flatMap(({ text }) => text), Effect.provide(FetchHttpClient.layer))))
        console.log(await (await RetryHttp.fetch(Presets.service)("${url}")).text())`
      expect([await outputOf(program(folder, code)), requests.length]).toEqual(["one\ntwo\n", 5])
    })

    it("the types hold under TypeScript 5.9 and 7, and a package of policies can emit its declarations", async () => {
      cpSync(join(library, "effect3/test/consumer"), folder, { recursive: true })
      for (const name of ["types", "inference"])
        writeFileSync(join(folder, `${name}.ts`), inWordsOfThree(typeTests(name)))
      await expectToCompile(folder)
      // With skipLibCheck, a name that our declarations cannot find would pass as `any`.
      const { stdout } = await start(join(root, "node_modules/.bin/tsc"), ["--skipLibCheck", "false"], { cwd: folder })
        .ended
      expect(stdout.split("\n").filter((line) => line.includes("effect-retry/"))).toEqual([])
    })

    if (effect !== NEWEST_3[0]) return
    it("the shared tests that lean most on Effect pass", async () => {
      await install(folder, "@effect/platform-node@0.108.2", "@effect/sql@0.52.1")
      const filters = ["effect3/test/", "test/retry/", "test/policy/", "test/testing/", "test/http/http."]
      const vitest = start(join(root, "node_modules/.bin/vitest"), ["run", "--project", "effect3", ...filters], {
        cwd: root,
        env: { EFFECT3_FROM: folder }
      })
      onTestFinished(() => vitest.kill("SIGTERM").then(() => {}))
      expect(await outputOf(vitest)).toMatch(/Tests +\d{3} passed/)
    })
  })
})
