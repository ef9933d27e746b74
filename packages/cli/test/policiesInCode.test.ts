import { expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { Budget, Policy, PolicySpec, Presets } from "effect-retry"
import { build, seeded, trees } from "../../effect-retry/test/support/generate.ts"
import { readPolicy } from "../src/child/plan.ts"
import { explained } from "./support/explained.ts"

const doubling = Policy.exponential("1 second")

it.prop(
  "the spec that is read from a policy has its bounds",
  [trees(2)],
  ([tree]) => {
    const policy = build(tree)
    const { spec } = readPolicy(policy, Infinity)!
    if (spec) expect(Policy.bounds(Effect.runSync(PolicySpec.decode(spec)))).toEqual(Policy.bounds(policy))
    else expect(JSON.stringify(tree)).toContain("stock")
  },
  seeded(40)
)

it.each(Object.entries(Presets))("the preset %s has a cap, and an end unless it says not", async (name, preset) => {
  expect((await explained(preset)).faults).toEqual(name === "reconnectForever" ? ["no end"] : [])
})

it.each([
  ["a bare curve", doubling, ["no end", "no cap"]],
  ["a few short waits", Policy.maxAttempts(doubling, 7), []],
  ["waits that pass a minute", Policy.maxAttempts(doubling, 8), ["no cap"]],
  ["a long cap", doubling.pipe(Policy.maxDelay("1 hour"), Policy.maxAttempts(20)), []],
  ["long waits that do not grow", Policy.maxAttempts(Policy.constant("1 hour"), 3), []],
  ["a limit lost in a union", Policy.either(Policy.maxAttempts(doubling, 3), Policy.constant(5000)), ["no end"]],
  ["a cap that is a floor", Policy.both(doubling, Policy.constant(5000)), ["no end", "no cap"]],
  ["a stock curve", Policy.jittered(Schedule.exponential(100)), ["no end", "no cap"]],
  ["a stock curve with a cap", Policy.maxDelay(Schedule.exponential(100), "1 minute"), ["no end"]],
  [
    "a function with a far limit",
    Policy.maxAttempts(
      Policy.custom(() => 100),
      50_000
    ),
    []
  ],
  ["a stock guard", Policy.jittered(Schedule.while(Schedule.forever, ({ input }) => input === "busy")), ["not checked"]]
])("checks %s", async (_, policy, faults) => {
  expect((await explained(policy)).faults).toEqual(faults)
})

it("finds jitter at the cap of a policy, whatever the order in the pipe", async () => {
  const policy = Schedule.exponential(100).pipe(Policy.jittered, Policy.maxDelay("1 minute"))
  expect((await explained(policy)).titles).toEqual(["No end"])
})

it("tells no observer and spends no budget", async () => {
  const told: Array<unknown> = []
  const watched = (curve: Policy.Policy) =>
    curve.pipe(
      Policy.maxAttempts(40),
      Policy.withBudget(Effect.runSync(Budget.make())),
      Policy.onRetry((retry) => Effect.sync(() => told.push(retry)))
    )
  for (const curve of [Policy.constant(10), Policy.custom(() => 10)])
    for (const error of [undefined, { _tag: "Busy" }])
      expect((await explained(watched(curve), { error })).starts).toHaveLength(40)
  expect(told).toEqual([])
})

it("adds the run that an error gives to the worst case", async () => {
  const policy = Policy.match({ Busy: Policy.maxAttempts(doubling, 2), Slow: Policy.maxAttempts(doubling, 4) })
  expect(await explained(policy, { error: { _tag: "Busy" } })).toMatchObject({ seen: { attempts: 2 }, faults: [] })
  expect((await explained(policy, { error: { _tag: "Denied" } })).text).toContain("With this error: 1 attempt.")
})

it("heeds the times of Effect.retry's options", async () => {
  expect(await explained(doubling, { times: 2 })).toMatchObject({ maxAttempts: 3, faults: [] })
})
