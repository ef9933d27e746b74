import { describe, expect, it } from "@effect/vitest"
import { Cause, Context, Effect, Exit } from "effect"
import { InvalidPolicyError, Policy, Retry, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, denied, errorOf, failing, retried } from "../support/timeline.ts"

const curve = Policy.constant(100).pipe(Policy.maxAttempts(3))
const mixed = () => failing<unknown>(busy, denied)

describe("a guard that is an Effect", () => {
  const isBusy = (error: unknown) => Effect.delay(Effect.succeed(error === busy), 5)

  it.effect("decides as a plain one would, and its time counts", () =>
    Effect.gen(function* () {
      const whileBusy = Policy.whileInput(curve, isBusy)
      expect(yield* retried(whileBusy, mixed())).toMatchObject({ starts: [0, 105], reason: "Fatal" })
      expect((yield* RetryTest.run(Retry.run(mixed(), whileBusy))).starts).toEqual([0, 105])
      expect((yield* retried(Policy.untilInput(curve, isBusy), failing<unknown>(denied, busy))).starts).toEqual([
        0, 105
      ])
    })
  )

  it.effect("is followed by the guards after it, and not asked once one before it has refused", () =>
    Effect.gen(function* () {
      expect(yield* retried(curve.pipe(Policy.whileInput(isBusy), Policy.whileTag("Slow")))).toMatchObject({
        elapsed: 5,
        reason: "Fatal"
      })
      expect((yield* retried(curve.pipe(Policy.whileTag("Slow"), Policy.whileInput(isBusy)))).elapsed).toBe(0)
    })
  )

  it.effect("gets the program's services, and fails the run with its error", () =>
    Effect.gen(function* () {
      const Mood = Context.Service<string>("Mood")
      const policy = Policy.whileInput(curve, () => Effect.flatMap(Mood, Effect.fail))
      for (const run of [Effect.retry(failing(), policy), Retry.run(failing(), policy)]) {
        expect(yield* RetryTest.run(Effect.provideService(run, Mood, "broken"))).toMatchObject({
          starts: [0],
          exit: Exit.fail("broken")
        })
      }
    })
  )
})

describe.each([
  ["a boolean", (yes: boolean) => yes],
  ["an Effect", Effect.succeed]
])("a guard that gives %s is asked once for each failure", (_, answer) => {
  const counting = (reply = true) => {
    const asked: Array<unknown> = []
    return { asked, guard: (error: unknown) => (asked.push(error), answer(reply)) }
  }

  it.effect("however many branches have it", () =>
    Effect.gen(function* () {
      for (const [reply, failures] of [
        [true, 3],
        [false, 1]
      ] as const) {
        const { asked, guard } = counting(reply)
        const branch = () => Policy.whileInput(curve, guard)
        yield* retried(Policy.either(branch(), Policy.both(branch(), branch())))
        expect(asked).toHaveLength(failures)
      }
    })
  )

  it.effect("however often a loop looks ahead", () =>
    Effect.gen(function* () {
      const { asked, guard } = counting()
      const loop = yield* Retry.loop(Policy.whileInput(curve, guard))
      yield* Effect.all([loop.hasNext(1), loop.hasNext(1), loop.hasNext(2), loop.next(2), loop.next(2)])
      expect(asked).toEqual([1, 2, 2])
    })
  )

  it.effect("under a hedge, and in a dry run", () =>
    Effect.gen(function* () {
      const { asked, guard } = counting()
      yield* RetryTest.run(Retry.hedge(failing(), Policy.whileInput(curve, guard)))
      expect(asked).toHaveLength(3)
      expect(yield* Policy.delays(Policy.whileInput(curve, guard), { error: busy })).toHaveLength(2)
    })
  )
})

it.effect("a predicate of match is asked once for each failure too", () =>
  Effect.gen(function* () {
    const asked: Array<unknown> = []
    const policy = Policy.match([
      [(error: unknown) => asked.push(error) > 0, Policy.onGiveUp(curve, () => Effect.void)]
    ])
    yield* RetryTest.run(Retry.run(failing(), policy))
    yield* retried(policy)
    expect(asked).toHaveLength(6)
  })
)

describe("a promise is never read as true", () => {
  const promising = (async () => false) as any
  const operation = failing()

  it.effect.each<[string, Effect.Effect<unknown, unknown>]>([
    ["whileInput predicate", Effect.retry(operation, Policy.whileInput(curve, promising as () => boolean))],
    ["untilInput predicate", Retry.run(operation, Policy.untilInput(curve, promising as () => boolean))],
    [
      "whileInput predicate",
      Retry.run(
        operation,
        Policy.whileInput(curve, () => Effect.succeed(promising()))
      )
    ],
    ["match predicate", Retry.run(operation, Policy.match([[promising, curve]]))],
    ["match predicate", Retry.run(operation, Policy.match([[(): any => Effect.succeed(false), curve]]))],
    ["Retry.run while", Retry.run(operation, curve, { while: promising as () => boolean })],
    ["until", Retry.run(RetryTest.script(Effect.succeed("pending")), curve, { until: promising as () => boolean })],
    ["onRetry observer", Retry.run(operation, Policy.onRetry(curve, promising as () => Effect.Effect<void>))],
    ["onGiveUp observer", Retry.run(operation, Policy.onGiveUp(Policy.none, promising as () => Effect.Effect<void>))]
  ])("by %s", ([argument, program]) =>
    Effect.gen(function* () {
      const { exit, starts } = yield* RetryTest.run(program)
      const defect = Exit.isFailure(exit) && Cause.squash(exit.cause)
      expect([starts, defect instanceof InvalidPolicyError]).toEqual([[0], true])
      expect((defect as Error).message).toContain(`${argument}'s result must be`)
    })
  )

  it.effect("nor is an Effect, by until", () =>
    Effect.gen(function* () {
      const states = RetryTest.script(Effect.succeed("pending"), Effect.succeed("ready"))
      const until = (state: string): any => Effect.succeed(state === "ready")
      expect((yield* RetryTest.run(Retry.run(states, curve, { until }))).exit).toEqual(Exit.succeed("ready"))
    })
  )
})

describe("whileReason", () => {
  const policy = curve.pipe(Policy.whileReason("Api", "Busy", "Slow"))
  const api = (reason: unknown) => ({ _tag: "Api", reason })

  it.effect.each<[unknown, number]>([
    [api(busy), 3],
    [api({ _tag: "Slow" }), 3],
    [new TransientError({ cause: api(busy) }), 3],
    [api(denied), 1],
    [api("Busy"), 1],
    [api(undefined), 1],
    [{ _tag: "Other", reason: busy }, 1],
    [{ cause: api(busy) }, 1],
    [busy, 1],
    [null, 1]
  ])("%j", ([error, attempts]) =>
    Effect.gen(function* () {
      expect((yield* retried(policy, failing(error))).starts).toHaveLength(attempts)
    })
  )

  it.effect("lets another reason out as itself", () =>
    Effect.gen(function* () {
      const refused = api(denied)
      expect(errorOf(yield* RetryTest.run(Retry.run(failing<unknown>(api(busy), refused), policy)))).toBe(refused)
    })
  )

  it("needs a tag and a reason", () => {
    expect(() => (Policy.whileReason as any)("Api")).toThrow("whileReason reasons must be one or more strings")
    expect(() => (Policy.whileReason as any)(1, "Busy")).toThrow("whileReason tag must be a string")
  })
})
