import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Policy, Presets } from "effect-retry"
import { simulate } from "effect-retry-cli"
import type { Options } from "effect-retry-cli"
import { progressOn } from "../src/simulation/progress.ts"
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

describe.each([1, 2, 3])("with seed %d", (seed) => {
  const service = { name: "service", policy: Presets.service, budget: {} }
  const rateLimited = { name: "rateLimited", policy: Presets.rateLimited, budget: {} }
  const one = (options: Partial<Options>) => run({ contenders: [service], clients: 1, seed, ...options })

  describe("the default budget loses no call that would have worked", () => {
    it.each<[Partial<Options>, "success" | "successInFault", number]>([
      [{ scenario: "bucket", concurrency: 1000, contenders: [rateLimited] }, "success", 0.99],
      [{ scenario: "flaky", calls: 1000 }, "success", 0.99],
      [{ scenario: "blip", rate: 100, seconds: 30 }, "successInFault", 0.99],
      [{ scenario: "blip", rate: 500, seconds: 18 }, "successInFault", 0.99],
      [{ scenario: "bad-host", rate: 100 }, "success", 0.98],
      [{ scenario: "bad-host", rate: 5, seconds: 600 }, "success", 0.9]
    ])("case %#: %j", async (options, measure, least) => {
      expect((await one(options))[measure]).toBeGreaterThanOrEqual(least)
    })

    it("a lone call that needs 15 attempts", async () => {
      const contenders = [{ ...service, policy: Policy.maxAttempts(Policy.constant("1 second"), 15) }]
      expect(await one({ scenario: "starting", calls: 1, contenders })).toMatchObject({ attempts: 15, success: 1 })
    })

    it("and adds little load to a dependency that is down", async () => {
      expect((await one({ scenario: "down", rate: 1 / 60, seconds: 36_000 })).load).toBeLessThanOrEqual(2.3)
      expect((await one({ scenario: "down", calls: 1000 })).load).toBeLessThanOrEqual(1.7)
      expect((await one({ scenario: "hang", rate: 100, contenders: [budgeted] })).load).toBeLessThanOrEqual(1.01)
      expect((await one({ scenario: "overload", rate: 100, contenders: [budgeted] })).load).toBeLessThanOrEqual(1.1)
    })
  })
})

describe("a throttle", () => {
  const plain = { name: "plain", policy: Presets.rateLimited }
  const contenders = [plain, { ...plain, name: "throttled", budget: {}, throttle: true }]
  const compare = async (options: Partial<Options>) => {
    const { ideal, results } = await Effect.runPromise(simulate({ ...options, contenders }))
    const [without, within] = results.map((result) => ({ ...result, finish: Number(result.finish) }))
    return { ideal: ideal!, without: without!, within: within! }
  }

  it("gets every call through a rate limit, near the ideal time, with up to 20 clients", async () => {
    const overIdeal: Array<number> = []
    for (const scenario of ["bucket", "window", "sliding", "concurrent", "halving"] as const) {
      for (const [seed, clients] of [1, 4, 20].entries()) {
        const { ideal, within, without } = await compare({ scenario, clients, seed, hints: overIdeal.length % 2 === 0 })
        expect(within.success, `${scenario} ${clients}`).toBe(1)
        expect(within.finish / without.finish, `${scenario} ${clients}`).toBeLessThanOrEqual(1.35)
        overIdeal.push(within.finish / ideal)
      }
    }
    expect(overIdeal.reduce((sum, ratio) => sum + ratio) / overIdeal.length).toBeLessThanOrEqual(1.3)
  })

  it.each([
    ["healthy", 1],
    ["spurious", 1],
    ["dead-route", 0.9],
    ["quota", 0.5]
  ] as const)("steps aside where slowing down cannot help: %s", async (scenario, success) => {
    const { within, without } = await compare({ scenario })
    expect([without.success, within.success]).toEqual([success, success])
    expect(within.finish).toBeLessThanOrEqual(without.finish * 1.35)
  })
})

it.each([
  ["bucket", 19.1],
  ["window", 90.1],
  ["concurrent", 11],
  ["halving", 24.1],
  ["dead-route", undefined],
  ["quota", undefined]
] as const)("the ideal finish of %s is %s", async (scenario, ideal) => {
  const report = await Effect.runPromise(simulate({ scenario, contenders: [{ name: "once", policy: Policy.none }] }))
  expect(report.ideal).toEqual(ideal && expect.closeTo(ideal))
})

it("a batch is split between clients, and its timeline adds up", async () => {
  const { timeline, ...result } = await run({ scenario: "healthy", calls: 101, clients: 2, concurrency: 4 })
  expect(result).toMatchObject({ calls: 101, finish: 2.6, refusals: 0 })
  expect(timeline.map(({ done }) => done)).toEqual([36, 40, 25])
})

it("progress is shown in place on a terminal, and every 5s elsewhere", () => {
  const written = (isTTY: boolean) => {
    const texts: Array<string> = []
    let now = 0
    const { clear, show } = progressOn({ isTTY, write: (text) => texts.push(text) }, () => now)
    for (now of [4999, 5000, 9999]) show(now / 10_000)
    clear()
    return texts
  }
  expect(written(false)).toEqual(["Simulating 50%\n"])
  expect(written(true).map((text) => text.trim())).toEqual(["Simulating 49%", "Simulating 50%", "Simulating 99%", ""])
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
  [{ calls: 10, rate: 5 }, "A batch has calls and concurrency, and no rate or seconds"],
  [{ calls: 0 }, "calls must be a whole number from 1 to 1,000,000, but is 0"],
  [{ calls: 9, clients: 3, concurrency: 2 }, "concurrency must be a whole number from 3"],
  [{ hints: false }, "hints is for rate limits, and stall is not one"],
  [
    { calls: 1, scenario: "down", contenders: [{ name: "x", policy: Policy.whileTag(policy, "Busy") }] },
    "does not retry"
  ],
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
