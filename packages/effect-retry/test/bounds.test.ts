import { expect, it } from "@effect/vitest"
import { Duration, Effect, Schema } from "effect"
import { Policy } from "effect-retry"
import { build, scripts, seeded, trees } from "./support/generate.ts"
import { model } from "./support/model.ts"
import { withDraw } from "./support/timeline.ts"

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
