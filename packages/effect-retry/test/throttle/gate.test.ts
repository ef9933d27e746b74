import { expect, it } from "@effect/vitest"
import { Clock, Effect, Fiber } from "effect"
import { TestClock } from "effect/testing"
import { Throttle, TransientError } from "../../src/index.ts"

it.effect("holds attempts through the hint, after four refusals in a row", () =>
  Effect.gen(function* () {
    const throttle = yield* Throttle.make()
    const refusal = Effect.fail(new TransientError({ cause: "busy", throttled: true, retryAfter: 1000 }))
    yield* Effect.replicateEffect(Effect.ignore(throttle.run(refusal)), 4)
    const next = yield* Effect.forkChild(throttle.run(Clock.currentTimeMillis))
    yield* TestClock.adjust(2000)
    expect(yield* Fiber.join(next)).toBe(1000)
  })
)
