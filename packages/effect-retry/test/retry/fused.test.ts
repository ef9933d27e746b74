import { expect, it } from "@effect/vitest"
import { Effect, Tracer } from "effect"
import { Policy, Retry } from "effect-retry"

/** A tracer's `context` is called for each turn of the run loop. */
const turnsOf = (effect: Effect.Effect<unknown, unknown>) =>
  Effect.gen(function* () {
    let turns = 0
    const tracer = Tracer.make({
      span: (options) => new Tracer.NativeSpan(options),
      context: (primitive, fiber) => (turns++, primitive["~effect/Effect/evaluate"](fiber))
    })
    yield* Effect.withTracer(effect, tracer)
    return turns
  })

it.effect("a call that succeeds takes no more turns of the run loop than a bare catch", () =>
  Effect.gen(function* () {
    const operation = Effect.suspend((): Effect.Effect<void, string> => Effect.void)
    const bare = yield* turnsOf(Effect.catch(operation, () => Effect.void))
    expect(bare).toBeGreaterThan(2)
    expect(yield* turnsOf(Retry.run(operation, Policy.constant(1)))).toBe(bare)
  })
)
