import { expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { TestClock } from "effect/testing"
import { Gate } from "../../../src/internal/throttle/gate.ts"
import { defaultJudge } from "../../../src/internal/throttle/refusals.ts"
import { fork, refusal, times, within } from "../support.ts"

it.effect("a call's wait is its time in the line, also if it is interrupted there, and not its attempt's time", () =>
  Effect.gen(function* () {
    const reported: Array<number> = []
    const gate = new Gate({ judge: defaultJudge, maxWait: undefined, onWait: (millis) => reported.push(millis) })
    const refused = Effect.suspend(() => Effect.ignore(gate.run(gate.newCall(1000), Effect.fail(refusal()))))
    yield* TestClock.adjust(5000)
    yield* within(0, times(4, refused))

    const [leaves, stays] = [gate.newCall(1000), gate.newCall(1000)]
    const waiter = yield* fork(gate.run(leaves, Effect.void))
    yield* TestClock.adjust(30)
    yield* Fiber.interrupt(waiter)
    yield* within(1000, [gate.run(stays, Effect.sleep(500))])
    expect([leaves.waited, stays.waited]).toEqual([30, 70])
    expect(reported).toEqual([0, 0, 0, 0, 30, 70])
  })
)
