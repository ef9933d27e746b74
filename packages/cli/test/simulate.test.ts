import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Policy } from "effect-retry"
import { simulate } from "effect-retry-cli"
import type { Options } from "effect-retry-cli"
import { toSvg } from "../src/simulation/svg.ts"

const policy = Policy.exponential("100 millis").pipe(Policy.jitteredWith("full"), Policy.maxAttempts(4))
const plain = { name: "plain", policy }
const budgeted = { name: "budgeted", policy, budget: {} }

const run = async (options: Partial<Options>) =>
  (await Effect.runPromise(simulate({ contenders: [budgeted], ...options }))).results[0]!

describe.each([
  ["100 calls a second", {}],
  ["1 call a second", { clients: 2, rate: 2, seconds: 6000 }]
])("the default budget, at %s for each client", (_, traffic) => {
  it("lets retries through when 20% fail", async () => {
    expect((await run({ ...traffic, scenario: "flaky" })).success).toBeGreaterThanOrEqual(0.997)
  })

  it.each([
    ["down", 1.01],
    ["hang", 1.01],
    ["overload", 1.1],
    ["throttled", 1.05]
  ] as const)("%s: load is at most %d", async (scenario, most) => {
    expect((await run({ ...traffic, scenario })).load).toBeLessThanOrEqual(most)
  })
})

it("a stall never ends with plain retries, and does with the budget", async () => {
  expect((await run({ contenders: [plain], seconds: 40 })).recovery).toBe("never")
  expect((await run({})).recovery).toBeLessThanOrEqual(10)
})

it("the models give the load that arithmetic predicts", async () => {
  const load = async (scenario: Options["scenario"]) => (await run({ contenders: [plain], scenario, seconds: 10 })).load
  expect([await load("down"), await load("hang"), await load("flaky")]).toEqual([
    4,
    4,
    expect.closeTo(1 + 0.2 + 0.04 + 0.008, 1)
  ])
  const once = await run({ contenders: [{ name: "once", policy: Policy.none }], scenario: "overload", seconds: 10 })
  expect([once.load, once.success]).toEqual([1, expect.closeTo(2 / 3, 1)])
})

it("a client with one call a minute still retries a blip", async () => {
  const traffic = { scenario: "flaky", clients: 1, rate: 1 / 60, seconds: 300_000 } as const
  expect((await run(traffic)).success).toBe((await run({ ...traffic, contenders: [plain] })).success)
})

it("is seeded, and tells its progress", async () => {
  const progress: Array<number> = []
  const options = { seconds: 20, contenders: [budgeted, budgeted] }
  const { results } = await Effect.runPromise(
    simulate({ ...options, onProgress: (done) => Effect.sync(() => void progress.push(done)) })
  )
  expect(results[1]).toEqual(results[0])
  expect((await run({ seconds: 20, seed: 2 })).calls).not.toBe(results[0]!.calls)
  expect([progress.length > 2, progress.at(-1), progress]).toEqual([true, 1, progress.toSorted((a, b) => a - b)])
})

it.each<[any, string]>([
  [{ rate: 0 }, "rate must be more than 0, but is 0"],
  [{ clients: 1.5 }, "clients must be a whole number"],
  [{ seconds: NaN }, "seconds must be 1 or more"],
  [{ rate: 1e9 }, "at most 1,000,000 calls"],
  [{ rate: 1e-9 }, "No call arrived"],
  [{ scenario: "toString" }, "scenario must be one of flaky"],
  [{ duration: 5 }, 'no option "duration"'],
  [{ contenders: [] }, "no policy"]
])("refuses %j", (options, message) => expect(run(options)).rejects.toThrow(message))

it("a policy's defect is not counted as a failed call", () =>
  expect(run({ contenders: [{ name: "broken", policy: Policy.custom(() => NaN) }], scenario: "down" })).rejects.toThrow(
    "but is NaN"
  ))

it("a name stays text in the picture", async () => {
  const svg = toSvg(
    await Effect.runPromise(
      simulate({ contenders: [{ name: '</text><script>&"\0', policy }], scenario: "flaky", seconds: 3, rate: 1 })
    )
  )
  expect(svg).toContain("&#60;/text&#62;&#60;script&#62;&#38;&#34;\\u0000</text>")
  expect(svg).not.toMatch(/<script|NaN/)
})
