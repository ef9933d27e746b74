import { describe, expect, it } from "@effect/vitest"
import { readdirSync } from "node:fs"
import { outputOf } from "../../effect-retry/test/support/process.ts"
import { EFFECT3, EFFECT4, LIBRARY, project } from "./support/project.ts"

const IMPORT = 'import { Effect, Schedule } from "effect"\n'
const TWICE = `${IMPORT}export const twice = Schedule.recurs(1)\n`

describe.each([
  [4, EFFECT4],
  [3, EFFECT3]
])("on Effect %d", (_, effect) => {
  const links = { "node_modules/effect": effect }

  it("explains each export, says that the module is run, and leaves no file", async () => {
    const { cwd, explain } = project({ "a.ts": `${TWICE}export default Schedule.forever as unknown` }, links)
    expect(await explain("a.ts").ended).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^twice: [^]*Seen: 2 attempts[^]*\ndefault: [^]*still going after 10,000 attempts/),
      stderr: "Running a.ts, and the schedules that it exports.\n"
    })
    expect([readdirSync(cwd), readdirSync(`${cwd}/node_modules`)]).toEqual([["a.ts", "node_modules"], ["effect"]])
  })

  it("loads CommonJS", async () => {
    const code = 'const { Schedule } = require("effect")\nmodule.exports = { twice: Schedule.recurs(1) }'
    expect(await project({ "a.cjs": code }, links).attempts("a.cjs")).toEqual({ twice: 2 })
  })
})

it("follows tsconfig paths and a workspace's packages, each to its own Effect", async () => {
  const { attempts } = project(
    {
      "app/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "app/src/own.ts": TWICE,
      "app/src/index.ts": 'export * from "@/own.js"\nexport * as shared from "@acme/policies"',
      "policies/package.json": '{ "exports": "./index.ts" }',
      "policies/index.ts": `${IMPORT}export const db = Schedule.intersect(Schedule.forever, Schedule.recurs(4))`
    },
    {
      "app/node_modules/effect": EFFECT4,
      "app/node_modules/@acme/policies": "../../../policies",
      "policies/node_modules/effect": EFFECT3
    }
  )
  expect(await attempts("app/src/index.ts")).toEqual({ "shared.db": 5, twice: 2 })
  expect(await attempts("app/src/index.ts --key shared")).toEqual({ "shared.db": 5 })
})

it("explains policies with the project's own effect-retry", async () => {
  const code = `import { Policy, Presets } from "effect-retry"
    export const observed = Policy.observed(Presets.service, "pay")
    export const custom = Policy.custom(() => 100).pipe(Policy.maxAttempts(3), Policy.whileTag("Busy"))`
  const { attempts } = project({ "a.ts": code }, { "node_modules/effect-retry": LIBRARY })
  expect(await attempts("a.ts")).toEqual({ custom: 3, observed: 5 })
  expect(await attempts('a.ts --error {"_tag":"Busy"}')).toEqual({ custom: 3, observed: 1 })
})

it("bears a module that prints, waits, keeps a timer open and reads a file beside it", async () => {
  const code = `${IMPORT}import { readFile } from "node:fs/promises"
    console.log("starting")
    setInterval(() => console.log("tick"), 1)
    const times = Number(await readFile(new URL("times.txt", import.meta.url), "utf8"))
    export const logged = Schedule.tap(Schedule.recurs(times), () => Effect.log("retrying"))`
  expect(await project({ "src/a.mts": code, "src/times.txt": "3" }).attempts("src/a.mts")).toEqual({ logged: 4 })
})

it("bears a script's test of being the main module, and an optional package that is missing", async () => {
  const code = `${TWICE}if (require.main === module) process.exit(1)
    export const plugin = () => import("left-out")`
  expect(await project({ "a.ts": code }).attempts("a.ts")).toEqual({ twice: 2 })
})

it("goes on after a schedule that ends the process or never answers", async () => {
  const code = `${TWICE}export const exits = Schedule.tap(twice, () => process.exit(3))
    export const spins = Schedule.tap(twice, () => { for (;;); })`
  expect(await project({ "a.js": code }).attempts("a.js")).toEqual({
    exits: "Not checked: it ended the process (exit code 3).",
    spins: "Not checked: it was still running after 10s of real time.",
    twice: 2
  })
})

it("gives the same JSON on every run, whatever reads the clock or Math.random", async () => {
  const code = `${IMPORT}const deadline = Date.now() + 5000, began = performance.now()
    export const dated = Schedule.while(Schedule.spaced(1000), () => new Date().getTime() < deadline)
    export const timed = Schedule.while(Schedule.spaced(1000), () => performance.now() - began < 2000)
    export const drawnOnce = Schedule.upTo(Schedule.spaced(1e6 * Math.random()), { times: 1 })
    export const drawnOften = Schedule.addDelay(Schedule.recurs(2), () => Effect.succeed(1e6 * Math.random()))
    export const monthly = Schedule.upTo(Schedule.cron("0 3 1 * *"), { times: 3 })`
  const { attempts, explain } = project({ "a.ts": code })
  expect(await outputOf(explain("a.ts --json"))).toBe(await outputOf(explain("a.ts --json")))
  expect(await attempts("a.ts")).toEqual({ dated: 6, timed: 3, drawnOnce: 2, drawnOften: 3, monthly: 4 })
})

it("--check names the policy at fault, beside whole JSON", async () => {
  const { explain } = project({ "a.ts": `${TWICE}export const poll = Schedule.spaced(1000)` })
  const { code, stderr, stdout } = await explain("a.ts --check --json").ended
  expect([code, stderr]).toEqual([1, expect.stringContaining("poll has no end. If that is meant, add --allow poll")])
  expect(JSON.parse(stdout).policies).toMatchObject([{ faults: ["no end"] }, { faults: [] }])
  expect((await explain("a.ts --check --allow poll").ended).code).toBe(0)
})

it.each([
  [
    "throws",
    `${TWICE}throw new RangeError("no PORT")`,
    "a.ts",
    /failed to load: RangeError: no PORT \(a\.ts, line 3\)/
  ],
  [
    "lacks a setting",
    'import { Config, Effect } from "effect"\nEffect.runSync(Config.Int("NO_TIMES"))',
    "a.ts",
    /failed to load: ConfigError: .*NO_TIMES/
  ],
  ["exits", `${TWICE}process.exit(0)`, "a.ts", /failed to load: it ended the process \(exit code 0\)/],
  ["does not parse", `${TWICE}const = 1`, "a.ts", /failed to load: Expected identifier.*a\.ts, line 3/],
  ["lacks a package", 'export * from "left-out"', "a.ts", /Could not resolve "left-out"/],
  ["is not there", "", "b.ts", /b\.ts: there is no such file/],
  ["has only a function", `${IMPORT}export const make = () => Schedule.forever`, "a.ts", /no schedule.*left out: make/],
  ["lacks the key", TWICE, "a.ts --key twic", /no schedule at --key twic\. The names are twice/],
  ["is given a spec's flag", TWICE, "a.ts --base 1s", /not a module/]
])("fails on a module that %s", async (_, code, line, message) => {
  expect(await project({ "a.ts": code }).explain(line).ended).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(message)
  })
})
