import { expect, it } from "@effect/vitest"
import { Duration, Effect, Schedule, Schema } from "effect"
import { Policy } from "effect-retry"
import { build, scripts, seeded, trees } from "../support/generate.ts"
import { model } from "../support/model.ts"
import { withDraw } from "../support/timeline.ts"

it.effect.prop(
  "no run goes outside Policy.bounds",
  { tree: trees(2), script: scripts, draw: Schema.Literals([0, 0.5, 0.999]) },
  Effect.fn(function* ({ draw, script, tree }) {
    const policy = build(tree)
    const bounds = Policy.bounds(policy)
    const millis = (duration: Duration.Duration | undefined) => (duration ? Duration.toMillis(duration) : Infinity)
    const { waits } = model(tree, script)
    expect(waits.length + 1).toBeLessThanOrEqual(bounds.maxAttempts ?? Infinity)
    let waited = 0
    for (const [n, wait] of waits.entries()) {
      waited += wait
      expect(waited).toBeGreaterThan(millis(bounds.starts[n + 1]!.earliest) - 0.01)
      expect(waited).toBeLessThan(Math.min(millis(bounds.starts[n + 1]!.latest), millis(bounds.maxTotalWait)) + 0.01)
    }
    const instant = yield* Policy.delays(policy, { limit: 300 }).pipe(withDraw(draw))
    if (instant.length < 300) {
      expect(instant.reduce((sum, delay) => sum + millis(delay), 0)).toBeGreaterThan(millis(bounds.minTotalWait) - 0.01)
    }
  }),
  seeded(300)
)

const firstWait = (policy: Policy.PolicyLike) => {
  const { earliest, latest } = Policy.bounds(policy).starts[1]!
  return [earliest, latest!].map(Duration.toMillis)
}

it("stacked jitters reach their least with one low draw and one high", () => {
  const policy = Policy.constant(300).pipe(
    Policy.jitteredWith({ add: [-500, 100] }),
    Policy.jitteredWith({ factor: [1, 2] }),
    Policy.addDelay(1000)
  )
  expect(firstWait(policy)).toEqual([600, 1800])
})

it("a stock schedule may ask for more than the cap, which moves jitter under it", () => {
  const policy = Policy.addDelay(Schedule.spaced(250), 250).pipe(
    Policy.jitteredWith({ factor: [0.75, 1.25] }),
    Policy.maxDelay(200)
  )
  expect(firstWait(policy)).toEqual([87.5, 200])
})

it("jitter that only subtracts can be least for a delay between the shortest and the longest", () => {
  const adjusted = (policy: Policy.PolicyLike) =>
    Policy.jitteredWith(policy, { add: [-1000, -1000] }).pipe(
      Policy.jitteredWith({ factor: [1, 2] }),
      Policy.jitteredWith({ add: [3000, 3100] }),
      Policy.maxDelay(1200)
    )
  const policy = adjusted(Policy.match({ A: Policy.constant(0), B: Policy.constant(900) }, Policy.constant(100)))
  expect(firstWait(adjusted(Policy.constant(100)))).toEqual([700, 1200])
  expect(firstWait(policy)[0]).toBeLessThanOrEqual(700)
})
