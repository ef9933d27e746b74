/** The hooks that `Policy.observed` counts calls and recoveries with. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { Dispatcher, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { watch } from "../../src/internal/policy/schedule.ts"
import { busy, failAfter, slow } from "../support/timeline.ts"

type Operation = Effect.Effect<unknown, unknown>

const three = Policy.constant(1).pipe(Policy.maxAttempts(3))

const watched = (policy: Policy.Policy = three) => {
  const heard: Array<string> = []
  const watcher = {
    text: "",
    started: () => void heard.push("started"),
    onRecovery: () => Effect.sync(() => heard.push("recovered"))
  }
  return { heard, policy: watch(policy, watcher) as Policy.Policy }
}

const failingTimes = (times: number): Operation => Effect.suspend(() => (times-- > 0 ? Effect.fail(busy) : Effect.void))

describe.each<[string, (operation: Operation, policy: Policy.Policy) => Operation]>([
  ["Retry.run", (operation, policy) => Retry.run(operation, policy)],
  ["Retry.run with options", (operation, policy) => Retry.run(operation, policy, { attemptTimeout: 50, deadline: 99 })],
  [
    "Retry.promise",
    (operation, policy) => Effect.tryPromise(() => Retry.promise(() => Effect.runPromise(operation), policy))
  ],
  ["Retry.hedge", (operation, policy) => Retry.hedge(operation, policy)],
  ["Retry.stream", (operation, policy) => Stream.runDrain(Retry.stream(Stream.fromEffect(operation), policy))],
  [
    "a dispatcher",
    (operation, policy) =>
      Effect.gen(function* () {
        const { dispatch } = yield* Dispatcher.make({ policy, onFailure: () => Effect.void })
        yield* (yield* dispatch(operation)).await
      }).pipe(Effect.scoped)
  ]
])("%s", (_, drive) => {
  it.effect.each([
    [0, ["started"]],
    [2, ["started", "recovered"]],
    [3, ["started"]]
  ] as const)("after %j", ([failures, expected]) =>
    Effect.gen(function* () {
      const { heard, policy } = watched()
      yield* RetryTest.run(drive(failingTimes(failures), policy), { patience: "1 minute" })
      expect(heard).toEqual(expected)
    })
  )
})

it.effect("only the branch that retried hears of the recovery", () =>
  Effect.gen(function* () {
    const [onBusy, onSlow] = [watched(), watched()]
    const operation = RetryTest.script(Effect.fail(slow), Effect.void)
    yield* RetryTest.run(Retry.run(operation, Policy.match({ Busy: onBusy.policy, Slow: onSlow.policy })))
    expect([onBusy.heard, onSlow.heard]).toEqual([["started"], ["started", "recovered"]])
  })
)

it.effect("a hedge has recovered only if a later attempt wins", () =>
  Effect.gen(function* () {
    const [first, later] = [watched(), watched()]
    yield* RetryTest.run(Retry.hedge(RetryTest.script(Effect.sleep(9), Effect.never), first.policy))
    yield* RetryTest.run(Retry.hedge(RetryTest.script(Effect.never, Effect.sleep(2), Effect.sleep(1)), later.policy))
    expect([first.heard, later.heard]).toEqual([["started"], ["started", "recovered"]])
  })
)

it.effect(
  "a stream has recovered if it is let go while a retry works, and not if it gives up or is still waiting",
  () =>
    Effect.gen(function* () {
      const cut = Stream.concat(Stream.make(1), Stream.fromEffect(failAfter(10, busy)))
      const heardFrom = (use: (stream: Stream.Stream<number, unknown>) => Operation) => {
        const { heard, policy } = watched(Policy.constant(100).pipe(Policy.maxAttempts(3)))
        return Effect.as(RetryTest.run(use(Retry.stream(cut, policy, { resume: () => cut }))), heard)
      }
      expect(yield* heardFrom((stream) => Stream.runDrain(Stream.take(stream, 3)))).toEqual(["started", "recovered"])
      expect(yield* heardFrom(Stream.runDrain)).toEqual(["started"])
      expect(yield* heardFrom((stream) => Effect.timeoutOption(Stream.runDrain(stream), 150))).toEqual(["started"])
    })
)
