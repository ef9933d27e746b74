import { describe, expect, it } from "@effect/vitest"
import { Cause, Clock, Deferred, Effect, Exit, Schedule, Stream } from "effect"
import { InvalidPolicyError, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { TestConsole } from "effect/testing"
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

it.effect.each([
  ["a stock exponential", Schedule.exponential(100)],
  ["a steep one", Schedule.exponential("1 hour", 1000)],
  ["one with jitter", Schedule.jittered(Schedule.exponential(100))],
  ["a stock fibonacci", Schedule.fibonacci(100)],
  ["our exponential", Policy.exponential(100)]
] as Array<[string, Schedule.Schedule<unknown>]>)("so is one whose waits grow for ever, under %s", ([, schedule]) =>
  Effect.gen(function* () {
    for (const program of [
      Effect.retry(failing(), schedule),
      Effect.retry(Effect.fail(busy), schedule),
      Retry.run(failing(), schedule)
    ]) {
      const defect = yield* defectOf(RetryTest.run<never, unknown, never>(program, { maxSteps: 1600 }))
      expect(defect).toMatch(/^Error: The program did not end on the test clock: .* Give its policy a limit/)
    }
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

describe("an operation that is not a script", () => {
  const policy = Policy.exponential(100).pipe(Policy.maxAttempts(4))
  const mock = (failures: number) => {
    let calls = 0
    return Effect.suspend(() => Effect.delay(++calls > failures ? Effect.succeed(calls) : Effect.fail("busy"), 10))
  }
  type Operation = ReturnType<typeof mock>
  const drivers: Record<string, (operation: Operation) => Effect.Effect<unknown, unknown>> = {
    "Retry.run": Retry.run(policy),
    "Retry.run with options": Retry.run(policy, { attemptTimeout: 50, deadline: 5000 }),
    "Retry.run on a stock schedule": Retry.run(Schedule.exponential(100)),
    "Effect.retry": Effect.retry(policy),
    "Effect.retry with options": Effect.retry({ schedule: policy, times: 9 }),
    "a policy inside a stock schedule inside a policy": Effect.retry(
      Policy.maxAttempts(
        Schedule.tap(policy, () => Effect.void),
        9
      )
    ),
    "Retry.stream": (operation) => Stream.runDrain(Retry.stream(Stream.fromEffect(operation), policy)),
    "Retry.loop": (operation) =>
      Effect.gen(function* () {
        const loop = yield* Retry.loop(policy)
        while (yield* Effect.isFailure(operation)) yield* loop.retry("busy")
      })
  }

  it.effect.each(Object.entries(drivers))("is recorded under %s", ([, drive]) =>
    Effect.gen(function* () {
      expect(yield* RetryTest.run(drive(mock(2)))).toMatchObject({ starts: [0, 110, 320], waits: [100, 200] })
      expect(yield* RetryTest.run(drive(mock(0)))).toMatchObject({ starts: [0], waits: [], elapsed: 10 })
    })
  )

  it.effect("is recorded under a hedge, also one with no delay", () =>
    Effect.gen(function* () {
      expect((yield* RetryTest.run(Retry.hedge(Effect.sleep(250), policy))).starts).toEqual([0, 100])
      const atOnce = Policy.maxAttempts(Policy.constant(0), 3)
      expect(yield* RetryTest.run(Retry.hedge(Effect.sleep(250), atOnce))).toMatchObject({
        starts: [0, 0, 0],
        elapsed: 250
      })
      expect((yield* RetryTest.run(Retry.hedge(Effect.fail("busy"), atOnce))).starts).toEqual([0, 0, 0])
      expect((yield* RetryTest.run(Retry.hedge(Effect.void, atOnce))).starts).toEqual([0])
    })
  )

  it.effect("has no retry listed that was refused, cut off or changed by a stock schedule", () =>
    Effect.gen(function* () {
      const startsOf = (program: Effect.Effect<unknown, unknown>) =>
        Effect.map(RetryTest.run(program), (run) => run.starts)
      expect(yield* startsOf(Effect.retry(mock(9), { schedule: policy, while: () => false }))).toEqual([0])
      expect(yield* startsOf(Effect.timeout(Effect.retry(mock(9), policy), 200))).toEqual([0, 110])
      expect(yield* startsOf(Effect.retry(mock(1), Schedule.max([policy, Schedule.spaced(500)])))).toEqual([0, 510])
      expect(yield* startsOf(Effect.retry(mock(2), Policy.constant(0)))).toEqual([0, 10, 20])
    })
  )

  it.effect("has its exits listed", () =>
    Effect.gen(function* () {
      const { attempts } = yield* RetryTest.run(Retry.run(mock(1), policy))
      expect(attempts).toEqual([
        { start: 0, end: 10, exit: Exit.fail("busy") },
        { start: 110, end: 120, exit: Exit.succeed(2) }
      ])
    })
  )
})

describe("a fiber on another clock", () => {
  /** A worker that began outside the kit, as one from a layer does. */
  const worker = Effect.gen(function* () {
    const [asked, answered] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    yield* Deferred.await(asked).pipe(
      Effect.andThen(Effect.sleep(100)),
      Effect.andThen(Deferred.succeed(answered, undefined)),
      Effect.forkChild({ startImmediately: true })
    )
    return Effect.andThen(Deferred.succeed(asked, undefined), Deferred.await(answered))
  })
  const isVisible = Clock.clockWith((clock) => Effect.succeed("stateUnsafe" in clock))

  it.effect("is named when the program waits for it", () =>
    Effect.gen(function* () {
      const exit = yield* Effect.exit(RetryTest.run(yield* worker, { patience: 20 }))
      expect(String(exit)).toMatch((yield* isVisible) ? /A fiber sleeps on another clock/ : /sleeps on another clock/)
    })
  )

  it.effect("is warned of when a timeout ends the program first", () =>
    Effect.gen(function* () {
      yield* RetryTest.run(Effect.timeout(yield* worker, 5000))
      expect(/on another clock/.test(String(yield* TestConsole.logLines))).toBe(yield* isVisible)
    })
  )
})
