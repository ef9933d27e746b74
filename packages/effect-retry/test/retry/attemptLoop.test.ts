/** The loop's hooks, without the modules that use them. */
import { describe, expect, it } from "@effect/vitest"
import { Clock, Effect, Schedule } from "effect"
import { Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { planOf } from "../../src/internal/policy/schedule.ts"
import type { Gate } from "../../src/internal/retry/attemptLoop.ts"
import { runAttempts } from "../../src/internal/retry/attemptLoop.ts"
import { busy, errorOf, failAfter } from "../support/timeline.ts"

const twice = Policy.constant(100).pipe(Policy.maxAttempts(2))

describe("what a failed attempt left is discarded", () => {
  const log = (policy: Policy.Policy) =>
    Effect.gen(function* () {
      const lines = new Set<string>()
      const note = (name: string) => Effect.map(Clock.currentTimeMillis, (now) => lines.add(`${name} at ${now}`))
      const observed = Policy.onRetry(policy, () => Effect.andThen(note("observer"), Effect.sleep(30)))
      yield* RetryTest.run(runAttempts(Effect.fail(busy), planOf(observed), { discard: note("discard") }))
      return [...lines]
    })

  it.effect("before the observers, when no time limit can take the retry back", () =>
    Effect.gen(function* () {
      expect((yield* log(twice)).slice(0, 2)).toEqual(["discard at 0", "observer at 0"])
    })
  )

  it.effect("after them, under a limit of the policy, of a branch or of a run around it", () =>
    Effect.gen(function* () {
      const late = ["observer at 0", "discard at 30"]
      expect(yield* log(Policy.upTo(twice, "1000 millis"))).toEqual(late)
      expect(yield* log(Policy.both(twice, Policy.upTo(twice, "1000 millis")))).toEqual(late)
      expect(yield* Retry.run(log(twice), Policy.none, { deadline: 1000 })).toEqual(late)
    })
  )

  it.effect("never, when the observers use the time up or there is no retry", () =>
    Effect.gen(function* () {
      expect(yield* log(Policy.upTo(twice, "110 millis"))).toEqual(["observer at 0"])
      expect(yield* log(Policy.none)).toEqual([])
    })
  )
})

it.effect("a stop's wait that runs a millisecond past the time limit starts no attempt", () =>
  Effect.gen(function* () {
    const run = (takes: number) =>
      RetryTest.run(
        runAttempts(failAfter(50, busy), planOf(Policy.upTo(twice, "500 millis")), {
          stop: { isStopped: () => false, wait: () => Effect.as(Effect.sleep(takes), true) }
        })
      )
    const [inTime, late] = [yield* run(450), yield* run(451)]
    expect([inTime.starts, errorOf(inTime).reason]).toEqual([[0, 500], "Attempts"])
    expect([late.starts, errorOf(late).reason]).toEqual([[0], "Time"])
  })
)

it.effect("a retry sees the metadata that Effect.retry would give it, which counts from the first failure", () =>
  Effect.gen(function* () {
    const seen: Array<Array<number>> = []
    const operation = Effect.gen(function* () {
      const { attempt, elapsed, elapsedSincePrevious, now, start } = yield* Schedule.CurrentMetadata
      if (attempt > 0) seen.push([attempt, start, now, elapsed, elapsedSincePrevious])
      return yield* failAfter(10, busy)
    })
    yield* RetryTest.run(Retry.run(operation, Policy.linear(100).pipe(Policy.maxAttempts(4))))
    expect(seen).toEqual([
      [1, 10, 10, 0, 0],
      [2, 10, 120, 110, 110],
      [3, 10, 330, 320, 210]
    ])
  })
)

it.effect("a wait is no part of the attempt after it, which resetAfter would take for a healthy one", () =>
  Effect.gen(function* () {
    const policy = Policy.linear(100).pipe(Policy.resetAfter(50), Policy.maxAttempts(4))
    expect((yield* RetryTest.run(Retry.run(Effect.fail(busy), policy))).waits).toEqual([100, 200, 300])
  })
)

it.effect("nor is the time that the attempt was held at the gate", () =>
  Effect.gen(function* () {
    const policy = Policy.linear(100).pipe(Policy.resetAfter(50), Policy.maxAttempts(4))
    const gate: Gate = (attempt) => Effect.delay(attempt, 60)
    const { starts } = yield* RetryTest.run(runAttempts(Effect.fail(busy), planOf(policy), { makeGate: () => gate }))
    expect(starts).toEqual([60, 220, 480, 840])
  })
)
