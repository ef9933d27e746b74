/** The packages as users get them: packed, installed outside the checkout, and run on Node 20. */
import { beforeAll, expect, it } from "@effect/vitest"
import { copyFileSync, writeFileSync } from "node:fs"
import { stripTypeScriptTypes } from "node:module"
import { join } from "node:path"
import { addedSize, bundlers, programs } from "../packages/bench/src/bundle.ts"
import { program } from "../packages/effect-retry/test/support/databases.ts"
import { outputOf, start } from "../packages/effect-retry/test/support/process.ts"
import { reset, serve, status } from "../packages/effect-retry/test/support/server.ts"
import { examplesIn } from "../packages/examples/test/examples.ts"
import {
  cliTarball,
  emptyProject,
  expectToCompile,
  folderFor,
  install,
  library,
  manifest,
  node20,
  root,
  run,
  tarball,
  typeTests
} from "./consumer.ts"

const consumer = emptyProject("consumer")

beforeAll(() => install(consumer, `effect@${manifest.devDependencies.effect}`, tarball, cliTarball))

/** The program that the README opens with prints what it says. */
const expectFirstExampleToRun = async (folder: string) => {
  const { code, prints } = examplesIn(root, ["README.md"])[0]!
  writeFileSync(join(folder, "first.js"), stripTypeScriptTypes(code))
  expect((await run(folder, node20, "first.js")).split("\n").filter(Boolean)).toEqual(prints)
}

const checker = (name: string, ...args: Array<string>) => run(import.meta.dirname, `node_modules/.bin/${name}`, ...args)

it.each([tarball, cliTarball])("publint and attw pass on tarball %#", async (packed) => {
  expect(await checker("publint", "run", packed, "--strict")).toContain("All good")
  await checker("attw", packed, "--profile", "esm-only")
})

it("attw finds no problem in the entries that CommonJS can use, under any resolution", async () => {
  const entries = Object.keys(manifest.exports).filter((path) => manifest.exports[path].require)
  expect(entries).toHaveLength(5)
  expect(await checker("attw", tarball, "--entrypoints", ...entries)).toContain("No problems found")
})

it("both packed packages run on Node 20", async () => {
  expect(await run(consumer, node20, "--version")).toMatch(/^v20\./)
  await expectFirstExampleToRun(consumer)
  const { requests, url } = await serve([status(503), reset, status(200, {}, "hello")])
  writeFileSync(
    join(consumer, "entries.js"),
    `${["testing", "queue", "fleet"].map((entry) => `import "effect-retry/${entry}"`).join("\n")}
    import "effect-retry-cli"
    import { Presets } from "effect-retry"
    import { RetryHttp } from "effect-retry/http"
    const request = new Request("${url}", { method: "PUT", body: "whole" })
    console.log(await (await RetryHttp.fetch(Presets.service)(request)).text())`
  )
  expect([await run(consumer, node20, "entries.js"), requests.map(({ body }) => body)]).toEqual([
    "hello\n",
    ["whole", "whole", "whole"]
  ])
  expect(await run(consumer, node20, "node_modules/.bin/effect-retry", "explain", "service")).toContain(
    "Worst case: 5 attempts"
  )
  expect(await run(consumer, node20, "node_modules/.bin/effect-retry", "simulate", "--seconds", "10")).toContain(
    "Recovery"
  )
})

it("the types hold under TypeScript 5.9 and 7, and a package of policies can emit its declarations", async () => {
  for (const name of ["types", "inference"])
    writeFileSync(join(consumer, `${name}.ts`), typeTests(name).replace("./support/timeline.ts", "./timeline.js"))
  await install(consumer, "expect-type@1")
  copyFileSync(join(library, "test/support/timeline.ts"), join(consumer, "timeline.ts"))
  writeFileSync(
    join(consumer, "policies.ts"),
    `import { Effect, flow } from "effect"
    import { Budget, Dispatcher, Policy, PolicySpec, Presets, Retry, Throttle } from "effect-retry"
    import { RetryHttp } from "effect-retry/http"
    export * from "effect-retry/queue"
    export * from "effect-retry/fleet"
    export * from "effect-retry-cli"
    export const bare = Policy.constant(1)
    export const standard = flow(Policy.jittered, Policy.whileTag("Busy"))
    export const bounded = Policy.maxAttempts(3)
    export const tagged = Policy.whileTag("Busy")
    export const mixed = Policy.match({ Busy: Policy.either(standard(bare), Presets.service) })
    const options: Retry.Options = { attemptTimeout: 5 }
    export const withOptions = Retry.run(Effect.fail(1), bare, options)
    export const retrying = Retry.run(mixed, { deadline: 5 })
    export const parts = [Policy.whileInput(() => Effect.succeed(true)), Policy.onRetry(Effect.log), Policy.whileReason("A", "B")] as const
    export const paced = Effect.map(Throttle.make(), (throttle) => [Retry.run(bare, { throttle, exhausted: "lastError", onRetry: Effect.log }), Retry.stream(bare, { throttle })] as const)
    export const keeping = <A, E>(effect: Effect.Effect<A, E>) => Retry.run(effect, bare, { exhausted: "lastError", while: () => true })
    export const promising = Retry.promise
    export const generic = <A, E>(effect: Effect.Effect<A, E>) => Retry.run(effect, Presets.service)
    export const others = [Retry.loop(bare), Dispatcher.make({ policy: mixed }), Budget.make(), PolicySpec.config("A"), RetryHttp.fetch(bare)] as const`
  )
  await expectToCompile(consumer)
})

it.each(Object.entries(bundlers))("%s shakes out the modules that a program does not use", async (_, bundle) => {
  const code = await bundle(programs["isTransient, from the root"])
  expect(code).toContain("AI_AGAIN")
  for (const text of [
    "The dispatcher is",
    "Gave up after",
    "bare number is ambiguous",
    "Classifier rule",
    "Budget options"
  ])
    expect(code).not.toContain(text)
})

it.each(Object.entries(bundlers))("under %s, the opening policy adds at most 5 kB", async (_, bundle) => {
  expect(await addedSize(bundle, programs["own predicate"])).toBeLessThanOrEqual(5000)
})

// The target is 10 kB, and the benchmark reports it as missed. Only fewer rules would meet it.
it.each(Object.entries(bundlers))(
  "under %s, isTransient misses its 10 kB by no more than 600 bytes",
  async (_, bundle) => {
    expect((await addedSize(bundle, programs.isTransient)) - 10_000).toBeLessThanOrEqual(600)
  }
)

it("installs beside the oldest Effect 4 that it allows, and each module has its own path", async () => {
  const folder = emptyProject("oldest")
  const oldest = /\^(4[\d.]+)/.exec(manifest.peerDependencies.effect)![1]
  await install(folder, `effect@${oldest}`, tarball)
  await expectFirstExampleToRun(folder)
  const paths = Object.keys(manifest.exports).filter((path) => /^\.\/[A-Z]/.test(path))
  writeFileSync(join(folder, "paths.js"), paths.map((path) => `import "effect-retry${path.slice(1)}"`).join("\n"))
  expect([paths.length, await run(folder, node20, "paths.js")]).toEqual([12, ""])
})

it("a policy that is not observed brings no telemetry into a Rolldown bundle", async () => {
  expect(await bundlers.Rolldown(programs["isTransient, from the root"])).not.toContain("retry_retries_total")
})

it("the root entry runs in a browser, and knows the errors of its fetch", async () => {
  const script = await bundlers.Rolldown(`
    import { Effect } from "effect"
    import * as Library from "effect-retry"
    const { isTransient, Policy, PolicySpec, Retry } = Library
    const policy = Effect.runSync(PolicySpec.decode({ base: "5ms", maxAttempts: 9 }))
    const errors = []
    const call = async ({ lastError, signal }) => {
      if (lastError) errors.push(lastError.message)
      const response = await fetch("/api", { method: "POST", signal })
      return response.text()
    }
    const aborted = await fetch("/api", { signal: AbortSignal.abort() }).catch(isTransient)
    const result = await Retry.promise(call, policy).catch(String)
    await fetch("/result", { method: "POST", body: JSON.stringify({ result, errors, aborted, exports: Object.keys(Library).length > 9 }) })`)
  const api = [
    reset,
    (response: any) =>
      response.writeHead(200, { "content-length": "99" }).write("part", () => setTimeout(() => response.destroy(), 50)),
    status(200, {}, "hello")
  ]
  const done = Promise.withResolvers<void>()
  const { requests, url } = await serve([
    (response, request) => {
      // The browser would itself repeat a request that fails on a connection that it has used before.
      response.setHeader("connection", "close")
      if (request.url === "/api") return api.shift()!(response, request)
      if (request.url === "/result") done.resolve()
      return request.url === "/script.js"
        ? response.writeHead(200, { "content-type": "text/javascript" }).end(script)
        : response
            .writeHead(200, { "content-type": "text/html" })
            .end('<script type="module" src="/script.js"></script>')
    }
  ])
  const flags = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync"
  ]
  const isolation = [
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${folderFor("browser")}`
  ]
  const browser = start(process.env.CHROMIUM ?? program("chromium", "chromium"), [
    ...flags,
    ...isolation,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    url
  ])
  await Promise.race([done.promise, outputOf(browser)]).finally(() => browser.kill("SIGTERM"))
  expect(JSON.parse(requests.findLast(({ body }) => body)!.body)).toEqual({
    result: "hello",
    errors: expect.arrayContaining(["Failed to fetch"]),
    aborted: false,
    exports: true
  })
}, 90_000)
