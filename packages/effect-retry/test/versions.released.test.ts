/** A service and a package of policies that hold different copies of this library. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import * as Present from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { PlanId } from "../src/internal/contract.ts"
import { offerOf } from "../src/internal/decision/plan.ts"
import { released, RELEASES } from "./support/released.ts"
import { busy, denied, errorOf, failAfter, failing, recorder, retried } from "./support/timeline.ts"

type Library = typeof Present

const releases = await Promise.all(
  RELEASES.map(async (commit) => [commit, (await import(join(released(commit), "dist/index.js"))) as Library] as const)
)

describe.each(
  releases.flatMap(([commit, Released]): Array<[string, Library, Library]> => [
    [`the policies of ${commit} in a service on this version`, Released, Present],
    [`this version's policies in a service on ${commit}`, Present, Released]
  ])
)("%s", (_, Shared, Service) => {
  const three = Shared.Policy.exponential(100).pipe(Shared.Policy.maxAttempts(3))
  const run = (operation: Effect.Effect<unknown, unknown>, policy: Present.Policy.Policy, options = {}) =>
    RetryTest.run(Service.Retry.run(operation, policy, options))

  it.effect("keep their limits and their reasons, alone and in combinators", () =>
    Effect.gen(function* () {
      const budgeted = Shared.Policy.withBudget(three, yield* Shared.Budget.make({ burst: 99 }))
      for (const policy of [three, budgeted]) {
        const ran = yield* run(failing(), policy)
        expect([ran.starts, errorOf(ran).reason]).toEqual([[0, 100, 300], "Attempts"])
        expect(yield* retried(Service.Policy.maxDelay(policy, 150))).toMatchObject({
          waits: [100, 150],
          reason: "Attempts"
        })
        expect((yield* retried(Service.Policy.andThen(policy, policy))).waits).toEqual([100, 200, 100, 200])
        expect((yield* retried(Service.Policy.both(policy, Schedule.spaced(150)))).waits).toEqual([150, 200])
        expect((yield* RetryTest.run(Service.Retry.hedge(RetryTest.script(Effect.sleep(900)), policy))).starts).toEqual(
          [0, 100, 300]
        )
      }
    })
  )

  it.effect("count the first attempt, and let an attempt's timeout past their guards", () =>
    Effect.gen(function* () {
      const timed = Shared.Policy.constant(1000).pipe(Shared.Policy.upTo("10 seconds"), Shared.Policy.whileTag("Busy"))
      for (const policy of [timed, Shared.Policy.withBudget(timed, yield* Shared.Budget.make())]) {
        expect((yield* run(RetryTest.script(failAfter(8000, busy)), policy)).starts).toEqual([0, 9000])
        const ran = yield* run(RetryTest.script(Effect.never, Effect.fail(denied)), policy, { attemptTimeout: 5 })
        expect([ran.starts, errorOf(ran)]).toEqual([[0, 1005], denied])
      }
    })
  )

  it.effect("tell their observers once", () =>
    Effect.gen(function* () {
      const { events, record } = recorder()
      yield* run(failing(), three.pipe(Shared.Policy.onRetry(record), Shared.Policy.onGiveUp(record)))
      expect(events.map(({ attempt, reason }) => reason ?? attempt)).toEqual([1, 2, "Attempts"])
    })
  )

  it.effect("their budgets hear of every call once, whoever made the budget and whoever added it", () =>
    Effect.gen(function* () {
      for (const [Maker, Adder] of [
        [Shared, Shared],
        [Shared, Service],
        [Service, Shared]
      ] as const) {
        const budget = yield* Maker.Budget.make({ burst: 10, maxFailureRate: 0.25 })
        const policy = Adder.Policy.withBudget(three, budget)
        const tokens = Effect.map(budget.state, (state) => state.tokens)
        const calls = Effect.gen(function* () {
          yield* Service.Retry.run(Effect.void, policy)
          yield* Service.Retry.run(Effect.void, Service.Policy.jittered(policy))
          yield* Effect.retry(Effect.void, Service.Policy.jittered(policy))
          yield* Effect.promise(() => Service.Retry.promise(() => 1, policy))
          expect(yield* tokens).toBe(11)
          yield* Service.Retry.run(RetryTest.script(Effect.fail(busy), Effect.void), policy)
          expect(yield* tokens).toBe(10.5)
          yield* Effect.replicateEffect(Effect.flip(Service.Retry.run(Effect.fail(busy), policy)), 20)
          return yield* Service.Retry.run(Effect.fail(busy), policy)
        })
        expect(errorOf(yield* RetryTest.run(calls))).toMatchObject({ reason: "Budget", attempts: 1 })
      }
    })
  )

  it.effect("markers, classifiers and isTransient work in the other's policies", () =>
    Effect.gen(function* () {
      const hinted = Service.Policy.constant(1).pipe(Service.Policy.respectRetryAfter, Service.Policy.maxAttempts(2))
      expect(errorOf(yield* run(failing(new Shared.FatalError({ cause: busy })), hinted))).toBe(busy)
      const marked = failing(new Shared.TransientError({ cause: busy, retryAfter: 5000 }))
      const classifier = Service.Classifier.add(Shared.Classifier.empty, { tag: "Busy", retryAfter: 5000 })
      for (const [operation, guard] of [
        [marked, Service.isTransient],
        [marked, Shared.isTransient],
        [failing(), classifier],
        [failing(), Shared.Classifier.add(Shared.Classifier.empty, { tag: "Busy", retryAfter: 5000 })]
      ] as const) {
        const ran = yield* run(operation, Service.Policy.whileInput(hinted, guard))
        expect([Math.floor(ran.waits[0]! / 1000), errorOf(ran).cause]).toEqual([5, busy])
        expect(Shared.isTransient(errorOf(ran))).toBe(false)
      }
    })
  )

  it.effect("a spec that one writes, the other reads", () =>
    Effect.gen(function* () {
      for (const preset of Object.values(Shared.Presets)) {
        expect(String(yield* Service.PolicySpec.decode(yield* Shared.PolicySpec.encode(preset)))).toBe(String(preset))
      }
    })
  )
})

it.effect.each(releases)("a spec file means what it meant in %s", ([commit, Released]) =>
  Effect.gen(function* () {
    const stored = JSON.parse(readFileSync(join(released(commit), "test/fixtures/spec-v1.json"), "utf8"))
    const [then, now] = yield* Effect.forEach([Released, Present], ({ PolicySpec }) => PolicySpec.decode(stored))
    expect(yield* Present.PolicySpec.encode(now!)).toEqual(yield* Released.PolicySpec.encode(then!))
  })
)

it.effect("a later version's plan is not read, whatever is in it", () =>
  Effect.gen(function* () {
    const { [PlanId]: plan, ...rest } = Present.Policy.maxAttempts(Present.Policy.constant(100), 3) as any
    const later = Object.assign(Schedule.fromStep(rest.step), rest, { [`${PlanId}0`]: { ...plan, retries: undefined } })
    for (const { Retry } of [Present, ...releases.map(([, Released]) => Released)]) {
      expect((yield* RetryTest.run(Retry.run(failing(), later as Present.Policy.Policy))).starts).toEqual([0, 100, 200])
    }
  })
)

it("a plan has the fields that its version says", () => {
  const plan = (Present.Policy.resetAfter(Present.Policy.none, 1) as any)[PlanId]
  expect([PlanId, ...[plan, plan.backoff, offerOf(0)].map((part) => Object.keys(part).join(" "))]).toEqual([
    "~effect-retry/Plan/3",
    "backoff guards adjustments added floor cap hints retries time total watchers",
    "healthy kind text branches open watchers",
    "delay hint spread longestWait latest branches"
  ])
})
