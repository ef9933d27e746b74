import { afterAll, describe, expect, it } from "@effect/vitest"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { node, outputOf } from "../../effect-retry/test/support/process.ts"

const cwd = mkdtempSync(join(tmpdir(), "effect-retry-cli-"))
afterAll(() => rmSync(cwd, { recursive: true }))

const BIN = `${import.meta.dirname}/../dist/bin.js`
const cli = (line: string, env = {}) => node([BIN, ...line.split(" ").filter(Boolean)], { cwd, env })
const json = async (line: string) => JSON.parse(await outputOf(cli(`${line} --json`)))
const file = (name: string, content: string | Buffer) => (writeFileSync(join(cwd, name), content), name)

describe("explain", () => {
  it("shows a table, the worst case and warnings", async () => {
    expect(
      await outputOf(cli("explain --base 1s --jitter equal --max-attempts 3 --max-delay 1m --max-retry-after 10s"))
    ).toBe(
      `exponential(1s, x2), jitter x0.5 to x1, max delay 1m, hints up to 10s, at most 3 attempts, while isTransient

Attempt  Earliest  Latest  Start, if attempts take no time
      1       0ms     0ms  █·······································
      2     500ms      1s  ·······███████··························
      3      1.5s      3s  ····················████████████████████

Worst case: 3 attempts and 1.5s to 3s of waiting (22s with a server's hints), plus the time in attempts.
Warning: maxDelay can never bind: no wait would be longer.
`
    )
  })

  it.each([
    ["service", []],
    ["service --backoff fromDelays --delays 100ms,2s,3s,4s,5s --up-to unlimited", []],
    ["service --retry-on Busy,Timeout --jitter false", ["No jitter"]],
    ["service --retry-on [Busy,503,ECONNRESET,Transient,A|B]", ["Odd tag", "Odd tag", "Odd tag", "Odd tag"]],
    ["service --base 5s", ["base is cut short"]],
    ["--base 10s --up-to 5s", ["No retry"]],
    ["--base 1s --jitter full --max-attempts 100", ["No cap"]],
    ["Reconnect-Forever", ["No limit"]],
    ["--base 1s --max-attempts 9 --up-to 5s", ["No jitter", "maxAttempts can never bind"]],
    [
      "--base 1s --jitter 20% --min-delay 1ms --max-attempts 2 --up-to 1h --max-total-delay 1h",
      ["minDelay can never bind", "maxTotalDelay can never bind", "upTo can never bind on the waits alone"]
    ]
  ])("warns about %s", async (line, warnings) => {
    expect((await json(`explain ${line}`)).warnings.map((warning: string) => warning.split(":")[0])).toEqual(warnings)
  })

  it("lists the starts between resets", async () => {
    expect((await json("explain reconnectForever")).attempts[6]).toEqual({
      attempt: 7,
      earliestMs: 7875,
      latestMs: 15_750
    })
  })

  it("reads a file the same however it was saved, and lets flags override it", async () => {
    const yaml = "# Zürich\nbase: 250ms\nmaxAttempts: 4\n"
    const utf16 = Buffer.from(`\ufeff${yaml}`, "utf16le")
    const files = [
      file("plain.yaml", yaml),
      file("windows.yml", `\ufeff${yaml.replaceAll("\n", "\r\n")}`),
      file("le.yaml", utf16),
      file("be.yaml", Buffer.from(utf16).swap16()),
      file("bare.yaml", utf16.subarray(2)),
      file("commented.JSON", '\ufeff{ "base": "PT0.25S", // a comment\r\n "maxAttempts": 4 }')
    ]
    for (const name of files)
      expect(await json(`explain ${name}`)).toMatchObject({ maxAttempts: 4, maxTotalWaitMs: 1750 })
    expect((await json("explain plain.yaml --max-attempts 2")).attempts).toEqual([
      { attempt: 1, earliestMs: 0, latestMs: 0 },
      { attempt: 2, earliestMs: 250, latestMs: 250 }
    ])
  })

  it("keeps control characters off the terminal, in text and in JSON", async () => {
    const tag = "\u001b\u009b\u2028\u202e"
    const name = file("tag.json", JSON.stringify({ base: "1s", maxAttempts: 2, retryOn: [`A${tag}`] }))
    const [text, data] = [await outputOf(cli(`explain ${name}`)), await outputOf(cli(`explain ${name} --json`))]
    expect(text + data).toMatch(/^[ -~\n·█]+$/)
    expect(JSON.parse(data).spec.retryOn).toEqual([`A${tag}`])
  })

  describe("--key", () => {
    const app = `services:
  pay:
    retry: &usual { base: 1s, max_attempts: 3 }
  mail:
    retry: { base: 5 }
hosts:
  - api.example.com: { <<: *usual, max_attempts: 4 }
kind: one
---
kind: two
jobs: { base: 1s, max-attempts: 5 }
---
`
    it.each([
      ["services.pay.retry", 3],
      ["services.pay.retry --max-attempts 2", 2],
      ["hosts.0.api.example.com", 4],
      [".hosts[0].api.example.com", 4],
      ["jobs", 5]
    ])("picks %s", async (line, attempts) =>
      expect((await json(`explain ${file("app.yaml", app)} --key ${line}`)).maxAttempts).toBe(attempts)
    )

    it.each([
      ["app.yaml --key services.pai.retry", "nothing at --key services.pai.retry: services has the keys pay, mail"],
      ["app.yaml --key constructor", "the file has the keys services, hosts, kind, jobs"],
      ["app.yaml --key kind", "fits 2 places"],
      ["app.yaml --key services.mail.retry", "app.yaml, in services.mail.retry: A bare number"],
      ["service --key jobs", "no file is given"],
      ["--key jobs", "no file is given"]
    ])("refuses %s", async (line, message) => {
      file("app.yaml", app)
      expect(await cli(`explain ${line}`).ended).toEqual({
        code: 1,
        stdout: "",
        stderr: expect.stringContaining(message)
      })
    })

    it("serves simulate too, beside a preset", async () => {
      const line = `interactive ${file("app.yaml", app)} --key jobs --scenario down --seconds 1 --rate 20 --budget off`
      expect((await json(`simulate ${line}`)).results).toMatchObject([{ load: 3 }, { load: 5 }])
    })
  })

  it.each<[string, string | Buffer, string]>([
    ["typo.yaml", "base: 1s\nmax_atempts: 3", 'typo.yaml: Unknown key "max_atempts": did you mean "maxAttempts"?'],
    ["twice.json", '{"base": "1s", "maxAttempts": 2, "maxAttempts": 3}', "maxAttempts"],
    ["noted.json", '{"base": "1s", // a "note": {\n"upTo": "1m", "upTo" /* too */ : "1h"}', 'key "upTo" at line 2'],
    ["spelt.yaml", "base: 1s\nmaxAttempts: 2\nmax-attempts: 3", "are one key"],
    ["indent.yaml", "backoff:\n  match:\n    otherwise:\n      base: 1s\n      upTo: 1m", 'beside "match"'],
    ["documents.yaml", "base: 1s\nupTo: 1m\n---\nbase: 2s", "there are 2 documents"],
    ["larger.yaml", "services:\n  pay: {}", "use --key"],
    ["twice.yaml", "base: 1s\nmaxAttempts: 2\nmaxAttempts: 3", "maxAttempts"],
    ["broken.json", '{\n"base": }', "line 2"],
    ["retry.toml", 'base = "1s"', "this looks like TOML"],
    ["retry.conf", '[retry]\nbase = "1s"\nmaxAttempts = 3', "this looks like TOML"],
    ["fenced.yaml", "```yaml\nbase: 1s\nupTo: 1m\n```", "Remove the Markdown fence"],
    ["pasted.yaml", "base: 1s\nupTo:\u00a01m", "no-break space"],
    ["comma.json", '{"base": "1s", "upTo": "1m",\n}', "no comma before a closing bracket"],
    ["infinite.json", '{"base": "1s", "maxAttempts": Infinity}', 'write "unlimited"'],
    ["empty.yaml", "\n", "the file is empty"],
    ["latin.yaml", Buffer.from("# Zürich", "latin1"), "Save it as UTF-8"],
    ["big.yaml", "#".repeat(300_000), "no larger than 256 KiB"],
    ["deep.json", "[".repeat(100_000), "deep.json: "],
    ["escape.json", '{"\\u009b2J": 1}', "\\u009b2J"]
  ])("refuses %s", async (name, content, message) => {
    expect(await cli(`explain ${file(name, content)}`).ended).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(message)
    })
  })
})

it("simulate prints a table or JSON, and draws a picture", async () => {
  expect(await outputOf(cli("simulate --scenario down --seconds 2 --base 1ms --max-attempts 2 --svg out.svg"))).toMatch(
    /\nPolicy +Calls +Load +Success\nretries +[\d,]+ +2\.000 +0\.00%\nretries with a budget +[\d,]+ +1\.0\d\d +0\.00%\n$/
  )
  expect(readFileSync(join(cwd, "out.svg"), "utf8").match(/<polyline/g)).toHaveLength(4)
  const { results } = await json(
    `simulate interactive ${file("two.yaml", "base: 1ms\nmaxAttempts: 2")} --scenario down --seconds 1 --budget off`
  )
  expect(results).toMatchObject([
    { name: "interactive", load: 3 },
    { name: "two.yaml", load: 2 }
  ])
})

it.each([
  ["--help", 0, "SUBCOMMANDS"],
  ["--version", 0, "0.2.0"],
  ["explain", 2, "Missing required argument: policy"],
  ["explain --bass 1s", 2, "--base"],
  ["simulate --scenario rain", 2, "flaky"],
  ["explain service --json --error Busy", 2, "JSON, such as"],
  ["explain service --allow service", 1, "no effect without --check"],
  ["explain service --check", 0, "Worst case"],
  ["explain reconnectForever --check --allow reconnectForever", 0, "No limit"],
  ['explain service --error {"code":"ECONNRESET"}', 0, "With this error: 5 attempts"],
  ["simulate policies.ts", 1, "only explain takes a module"],
  ["explain servce", 1, "the presets are background"],
  ["explain .", 1, "cannot be read"],
  ["explain service --max-delay 5", 1, "--max-delay: A bare number is ambiguous"],
  ["simulate --rate 0", 1, "rate must be more than 0"]
])("%s exits with %d", async (line, code, text) => {
  const output = expect.stringContaining(text)
  expect(await cli(line).ended).toMatchObject(
    code === 0 ? { code, stdout: output } : { code, stdout: "", stderr: output }
  )
})

it("NO_COLOR turns colour off", async () => {
  expect(await outputOf(cli("--help", { FORCE_COLOR: "1", NO_COLOR: "" }))).toContain("\x1b[")
  expect(await outputOf(cli("--help", { FORCE_COLOR: "1", NO_COLOR: "1" }))).not.toContain("\x1b[")
})
