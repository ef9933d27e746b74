/** What the compiler says and an editor shows of the built library, for both TypeScripts and both Effects. */
import { afterAll, beforeAll, describe, expect, it } from "@effect/vitest"
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { node } from "../packages/effect-retry/test/support/process.ts"
import { compilerOptions, library, root, typeTests } from "./consumer.ts"
import { hoversOn5, hoversOn7 } from "./languageService.ts"

const temporary = realpathSync(mkdtempSync(join(tmpdir(), "effect-retry-editor-")))

afterAll(() => rmSync(temporary, { recursive: true }))

const PRELUDE = `
import { Data, Effect, flow, pipe, Stream } from "effect"
import { Policy, Presets, Retry } from "effect-retry"
export class Busy extends Data.TaggedError("Busy") {}
export class Denied extends Data.TaggedError("Denied") {}
export class Slow extends Data.TaggedError("Slow") {}
declare const call: Effect.Effect<number, Busy | Denied>
declare const isBusy: (error: unknown) => error is Busy
const curve = Policy.exponential("100 millis")
const onBusy = curve.pipe(Policy.jittered, Policy.whileTag("Busy"))
const misspelt = curve.pipe(Policy.jittered, Policy.whileTag("Bussy"))
const refined = Policy.whileInput(curve, isBusy)
`

const MISTAKES = [
  "Retry.run(call, misspelt)",
  'Retry.run(call, misspelt, { deadline: "1 second", onRetry: () => Effect.void })',
  "call.pipe(Retry.run(misspelt))",
  'call.pipe(Retry.run(misspelt, { deadline: "1 second" }))',
  'Retry.run(Effect.as(call, 1), Presets.service.pipe(Policy.whileTag("Bussy")))',
  "Retry.run(call, Policy.match({ Bussy: curve }))",
  "Stream.fromEffect(call).pipe(Retry.stream(misspelt))"
]

/** Only Effect 4's retry takes a builder. */
const BUILDERS = [
  'Effect.retry(call, ($) => $(curve).pipe(Policy.whileTag("Bussy")))',
  'call.pipe(Effect.retry(($) => $(curve).pipe(Policy.jittered, Policy.whileTag("Bussy"), Policy.maxAttempts(3))))'
]

const RUN = "Effect<number, Denied | RetryExhausted<Busy>, never>"

/** Each line is hovered at the name `shown`. */
const HOVERS: Record<string, string> = {
  "const shown = Retry.run(call, onBusy)": RUN,
  "const shown = call.pipe(Retry.run(onBusy))": RUN,
  "const shown = Retry.run(onBusy)(call)": RUN,
  "const shown = Retry.hedge(call, onBusy)": RUN,
  'const shown = Retry.run(call, Presets.service, { exhausted: "lastError" })': "Effect<number, Busy | Denied, never>",
  'const shown = Retry.stream(Stream.fromEffect(call), onBusy, { exhausted: "lastError" })':
    "Stream<number, Busy | Denied, never>",
  "const shown = Presets.service": "Policy<unknown, never, never, Transient>",
  "const shown = Policy.constant(1)": "Policy<unknown, never, never, All>",
  "const shown = Policy.match([[isBusy, curve]], curve)": "Policy<unknown, never, never, unknown>",
  "Retry.run(call, onBusy, { onRetry: ({ error: shown }) => Effect.log(shown) })": "Busy",
  "call.pipe(Retry.run(onBusy, { onRetry: ({ error: shown }) => Effect.log(shown) }))": "Busy"
}

/** What a team's package of policies exports. Its declarations must be able to name every type in them. */
const SHARED = `
type Log<E> = (event: Policy.RetryEvent<E>) => Effect.Effect<void>
declare const log: Log<Busy | Denied>
export const policies = [onBusy, Presets.service, Policy.none, Policy.match({ Busy: curve })] as const
export const steps = flow(Policy.whileTag("Busy"), Policy.maxAttempts(3), Policy.respectRetryAfter())
export const combinators = [Policy.maxAttempts, Policy.upTo, Policy.respectRetryAfter, Policy.whileTag] as const
export const streamed = pipe(Presets.service, Retry.stream)(Stream.fromEffect(call))
export const stored = Retry.run(onBusy, { onRetry: log })
export const storedFor = <E>(onRetry: Log<E>) => Retry.run(refined, { onRetry })
export const guarded = <E>(test: (error: E) => boolean) => Retry.run(refined, { while: test, onRetry: Effect.log })
export const tagged = <In, E, R, G>(policy: Policy.Policy<In, E, R, G>) =>
  policy.pipe(Policy.whileTag("Busy"), Policy.whileReason("Api", "Slow"))
export const byTag = <E extends { _tag: string }>(policy: Policy.Policy<E>, tag: E["_tag"]) => Policy.whileTag(policy, tag)
export const named = <A, E extends { _tag: string }, R>(effect: Effect.Effect<A, E, R>) =>
  Retry.run(effect, refined, { onRetry: ({ error }) => Effect.log(error._tag) })
export const passed = <A, E, R>(effect: Effect.Effect<A, E, R>, policy: Policy.PolicyLike<E>, onRetry: Log<E>) =>
  effect.pipe(Retry.run(policy, { onRetry, exhausted: "lastError" }))
export const configured = <A, E, R>(effect: Effect.Effect<A, E, R>, options?: Retry.Options) =>
  effect.pipe(Retry.run(Presets.service, options))
export const promised = <A>(operation: () => Promise<A>, onRetry: (event: Policy.RetryEvent) => void) =>
  Retry.promise(operation, refined, { onRetry })
`

const SPECS = `
import type { Spec } from "effect-retry/spec"
export const payments: Spec = { base: "250ms", jitter: "full", maxAttempts: 4 }
// @ts-expect-error
export const misspelt: Spec = { maxAtempts: 4 }
`

/** A project that has a copy of the build, and these packages. */
const project = (name: string, packages: Record<string, string>) => {
  const modules = join(temporary, name, "node_modules")
  mkdirSync(modules, { recursive: true })
  for (const [alias, path] of Object.entries(packages)) symlinkSync(path, join(modules, alias))
  for (const part of ["dist", "package.json"])
    cpSync(join(library, part), join(modules, "effect-retry", part), { recursive: true })
  writeFileSync(join(temporary, name, "package.json"), JSON.stringify({ type: "module" }))
}

/** Makes these the project's files. */
const write = (folder: string, files: Record<string, string>, options: object = {}) => {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  const config = { compilerOptions: { ...compilerOptions, ...options }, files: Object.keys(files) }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
}

const expectType = join(realpathSync(join(library, "node_modules/vitest")), "../expect-type")

beforeAll(() => {
  project("none", {})
  project("4", { effect: join(library, "node_modules/effect"), "expect-type": expectType })
  project("3", { effect: join(library, "effect3/node_modules/effect"), "expect-type": expectType })
})

describe.each([
  ["5.9", join(root, "test/node_modules/typescript5/bin/tsc"), hoversOn5],
  ["7", join(root, "node_modules/typescript/bin/tsc"), hoversOn7]
])("TypeScript %s", (_, tsc, hoversIn) => {
  const compile = async (cwd: string) => {
    const { stderr, stdout } = await node([tsc], { cwd }).ended
    return stdout + stderr
  }

  it("a package of specs compiles with no Effect installed", async () => {
    write(join(temporary, "none"), { "specs.ts": SPECS }, { skipLibCheck: false })
    expect(await compile(join(temporary, "none"))).toBe("")
  })

  describe.each(["4", "3"])("on Effect %s", (version) => {
    const folder = join(temporary, version)
    const adapted = (code: string) =>
      version === "4"
        ? code
        : code.replaceAll('"effect-retry"', '"effect-retry/effect3"').replaceAll("TimeoutError", "TimeoutException")

    it("a misspelt tag is named within three lines and 500 characters", async () => {
      const mistakes = version === "4" ? [...MISTAKES, ...BUILDERS] : MISTAKES
      write(folder, { "mistakes.ts": adapted(PRELUDE + mistakes.join("\n")) })
      const messages = (await compile(folder)).trim().split(/\n(?=\S)/)
      const first = PRELUDE.split("\n").length
      expect(messages.map((message) => Number(/\((\d+),/.exec(message)![1]))).toEqual(mistakes.map((_, n) => first + n))
      for (const message of messages) {
        expect(message.split("\n").slice(0, 3).join()).toMatch(/tags", "Bussy", "match none of", .*Busy.*Denied/)
        expect(message.length, message).toBeLessThan(500)
      }
    })

    it("a run hovers as an Effect, and a preset as a Policy", async () => {
      const code = adapted(
        PRELUDE +
          Object.keys(HOVERS)
            .map((line) => `{ ${line} }`)
            .join("\n")
      )
      write(folder, { "hovers.ts": code })
      const offsets = Array.from(code.matchAll(/(?<=const |: )shown/g), ({ index }) => index)
      const hovers = await hoversIn(folder, "hovers.ts", offsets)
      // The compilers differ in the order of a union's members, and in the namespaces that they put before a name.
      const tidy = (type: string) =>
        type
          .replace(/\w+\./g, "")
          .replace(/[\w"]+(<\w+>)?( \| [\w"]+(<\w+>)?)+/g, (union) => union.split(" | ").toSorted().join(" | "))
      expect(hovers.map((hover) => tidy(/shown: (.*)/.exec(hover)![1]!))).toEqual(Object.values(HOVERS))
    })

    it("observers are narrowed, and a package of policies can emit its declarations", async () => {
      const names = version === "4" ? ["observers", "misspelt"] : ["observers"]
      const tests = names.map((name) => [
        `${name}.ts`,
        adapted(typeTests(name).replace("support/timeline.ts", "shared.js"))
      ])
      write(folder, { "shared.ts": adapted(PRELUDE + SHARED), ...Object.fromEntries(tests) })
      expect(await compile(folder)).toBe("")
    })
  })
})
