import { afterAll, expect, it } from "@effect/vitest"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { node, outputOf } from "../../effect-retry/test/support/process.ts"

const cwd = mkdtempSync(join(tmpdir(), "effect-retry-simulate-"))
afterAll(() => rmSync(cwd, { recursive: true }))

const simulate = (line: string) =>
  node([`${import.meta.dirname}/../dist/bin.js`, "simulate", ...line.split(" ")], { cwd })

it("a rate limit is met with and without a throttle, and drawn", async () => {
  expect(await outputOf(simulate("--scenario bucket --hints off --calls 300 --svg out.svg"))).toMatch(
    /300 calls, 100 at a time, no hints.*\n\nPolicy +Calls +Load +Success +Refusals +Finish +Over ideal\nretries .*\nretries with a throttle +300 .* 100\.00% .*\n$/
  )
  const svg = readFileSync(join(cwd, "out.svg"), "utf8")
  expect([svg.match(/<polyline/g)?.length, svg.includes("Refusals so far"), svg.includes("NaN")]).toEqual([
    4,
    true,
    false
  ])
})

it.each([
  ["--max-attempts 2", 2],
  ["--base 1ms", 4],
  ["--backoff constant --base 1s --up-to 5500ms --jitter none", 6]
])("%s gives a load of %d", async (flags, load) => {
  const { results } = JSON.parse(await outputOf(simulate(`${flags} --scenario down --calls 3 --budget off --json`)))
  expect(results).toMatchObject([{ load }])
})

it.each([
  ["--retry-on [Busy]", "as with --retry-on all"],
  ["reconnectForever --scenario down", '"reconnectForever" would make more than 1,000,000 attempts'],
  ["service --key jobs", "no file is given"],
  ["--max-attempts none-at-all", "--max-attempts"]
])("%s is refused", async (line, text) => {
  expect(await simulate(line).ended).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(text) })
})

it("control characters in a name are escaped in JSON", async () => {
  writeFileSync(join(cwd, "a\u009b2J.yaml"), "base: 1ms\nmaxAttempts: 2")
  expect(await outputOf(simulate("a\u009b2J.yaml --calls 1 --json"))).toContain('"a\\u009b2J.yaml"')
})
