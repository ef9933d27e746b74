import { expect, it } from "@effect/vitest"
import { Cause, Clock, Effect, Exit } from "effect"
import { InvalidPolicyError, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, failAfter, failing } from "../support/timeline.ts"

const defectOf = (effect: Effect.Effect<unknown>) =>
  Effect.map(Effect.flip(Effect.sandbox(effect)), (cause) => String(Cause.squash(cause)))

it.effect("gives the timeline of a script that fails twice, hangs and succeeds, on every run", () =>
  Effect.gen(function* () {
    const operation = RetryTest.script(Effect.fail(busy), failAfter(50, busy), Effect.never, Effect.succeed("done"))
    const run = RetryTest.run(Retry.run(operation, Policy.exponential(100), { attemptTimeout: 1000 }))
    const timeline = yield* run
    expect(timeline).toMatchObject({
      starts: [0, 100, 350, 1750],
      waits: [100, 200, 400],
      elapsed: 1750,
      exit: Exit.succeed("done")
    })
    expect(timeline.attempts[1]).toEqual({ start: 100, end: 150, exit: Exit.fail(busy) })
    expect((yield* run).starts).toEqual(timeline.starts)
    expect(yield* Clock.currentTimeMillis).toBe(0)
  })
)

it("needs no test runner's help, and seeds jitter", async () => {
  const program = Effect.retry(failing(), Policy.constant("1 minute").pipe(Policy.jittered, Policy.upTo("1 hour")))
  const waits = async (seed?: number) => (await Effect.runPromise(RetryTest.run(program, { seed }))).waits
  expect(await waits()).toEqual(await waits())
  expect(await waits(1)).not.toEqual(await waits())
  expect((await waits()).length).toBeGreaterThan(55)
})

it.effect("waits for promises and for yields between sleeps", () =>
  Effect.gen(function* () {
    const dawdling = Effect.replicateEffect(Effect.yieldNow, 20).pipe(
      Effect.andThen(Effect.promise(async () => {})),
      Effect.andThen(Effect.fail(busy))
    )
    const program = Retry.run(RetryTest.script(dawdling), Policy.fromDelays([10, 20]), { attemptTimeout: 5000 })
    expect((yield* RetryTest.run(program)).starts).toEqual([0, 10, 30])
  })
)

it.effect("a program that never ends is a clear failure, and is finalized", () =>
  Effect.gen(function* () {
    let finalized = false
    const endless = Effect.ensuring(
      Effect.retry(Effect.fail(busy), Policy.constant(1000)),
      Effect.delay(
        Effect.sync(() => (finalized = true)),
        5
      )
    )
    expect(yield* defectOf(RetryTest.run(endless, { maxSteps: 60 }))).toBe(
      "Error: The program did not end by 1m on the test clock: it is still going after 60 steps. Give its policy a limit, or raise maxSteps."
    )
    expect(finalized).toBe(true)
    expect(yield* defectOf(RetryTest.run(Effect.retry(failing(), Policy.constant(0))))).toContain(
      "still going after 10000 steps"
    )
    expect(yield* defectOf(RetryTest.run(Effect.never, { patience: 5 }))).toContain("It may hang with no timeout")
    expect(
      yield* defectOf(RetryTest.run(Effect.retry(Effect.fail(busy), Policy.constant(0)), { patience: 5 }))
    ).toContain("no wait and no limit")
  })
)

it.effect("so is one that cannot be interrupted", () =>
  Effect.gen(function* () {
    const stubborn = Effect.uninterruptible(Effect.retry(failing(), Policy.constant(1000)))
    expect(yield* defectOf(RetryTest.run(stubborn, { maxSteps: 5, patience: 5 }))).toContain(
      "still going after 5 steps"
    )
  })
)

it.effect("a script also works outside a run, and refuses what is not an effect", () =>
  Effect.gen(function* () {
    expect(yield* Effect.replicateEffect(RetryTest.script(Effect.succeed(1), Effect.succeed(2)), 3)).toEqual([1, 2, 2])
    expect(() => RetryTest.script("fail" as any)).toThrow(InvalidPolicyError)
  })
)
