/**
 * A stored job keeps only its count of attempts, and every worker rebuilds its waits from its id. So the order of random
 * draws is part of what is stored. These waits are the ones that commit 1746205 gives. Never update them.
 */
import { expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { Policy, Presets, TransientError } from "effect-retry"
import { alone } from "./shift.ts"

const timed = Policy.upTo("1 hour")
const custom = Policy.custom(({ random }) => 1000 + Math.floor(random * 1000))
const both = Policy.both(Policy.random(1000, 5000), Policy.jitteredWith(Policy.exponential(1000), "full"))

it.effect.each([
  ["a preset", Presets.background, [865, 1447, 20_649, 5298, 11_915, 27_425]],
  ["decorrelated", timed(Policy.maxDelay(Policy.decorrelated(1000), 60_000)), [2461, 3858, 5197, 5738, 8936, 19_429]],
  ["random with jitter", Policy.jittered(Policy.random(1000, 5000)), [3841, 2405, 3210, 4867, 2387, 1005]],
  ["a custom curve", timed(custom), [1730, 1447, 1396, 1324, 1489, 1714]],
  ["a composition", both, [3923, 2587, 2957, 7395, 12_171, 1238]],
  ["a stock schedule", timed(Schedule.jittered(Schedule.exponential(1000))), [1092, 1958, 3835, 7439, 15_933, 34_741]]
] as const)("a job's id gives the same waits for good: %s", ([, policy, waits]) =>
  Effect.gen(function* () {
    const { starts } = yield* alone(policy, (attempt) =>
      attempt > 6
        ? Effect.void
        : Effect.fail(new TransientError({ cause: "busy", retryAfter: attempt === 3 ? 20_000 : undefined }))
    )
    expect(starts.slice(1).map((at, n) => Math.round(at - starts[n]!))).toEqual(waits)
  })
)
