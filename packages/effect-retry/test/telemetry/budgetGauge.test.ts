import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Budget, InvalidPolicyError, Policy, Retry } from "effect-retry"
import { TestClock } from "effect/testing"
import { exported } from "../support/exporters.ts"

const spend = (budget: Budget.Budget) =>
  Effect.ignore(Retry.run(Effect.fail("down"), Policy.withBudget(Policy.constant(0), budget)))

/** Each attempt earns half a token and each failure costs one, so a call that fails for good leaves a debt of half. */
const options = { burst: 4, maxFailureRate: 0.5, quietAfter: "1 minute" } as const

const gauge = (name: string, tokens: number) => ({ [`retry_budget_tokens{budget=${JSON.stringify(name)}}`]: tokens })

it.effect("a named budget shows its tokens from the start, and as they come back with no call made", () =>
  Effect.gen(function* () {
    const budget = yield* Budget.make({ ...options, name: "ledger" })
    expect(yield* exported("ledger")).toEqual(gauge("ledger", 4))
    yield* spend(budget)
    expect(yield* exported("ledger")).toEqual(gauge("ledger", -0.5))
    yield* TestClock.adjust("1 minute")
    expect(yield* exported("ledger")).toEqual(gauge("ledger", 4))
  })
)

it.effect("budgets by key show one series, for the key with the fewest tokens", () =>
  Effect.gen(function* () {
    const budgets = yield* Budget.makeKeyed({ ...options, name: "hosts", maxKeys: 50 })
    expect(yield* exported("hosts")).toEqual(gauge("hosts", 4))
    yield* spend(budgets.get("dead"))
    const healthy = (from: number) =>
      Effect.forEach(
        Array.from({ length: 30 }, (_, n) => budgets.get(`host ${from + n}`)),
        (budget) => Retry.run(Effect.void, Policy.withBudget(Policy.none, budget))
      )
    yield* healthy(0)
    expect(yield* exported("hosts")).toEqual(gauge("hosts", -0.5))
    // The dead key is forgotten.
    yield* healthy(30)
    expect(yield* exported("hosts")).toEqual(gauge("hosts", 4.5))
  })
)

it.effect("of two budgets with one name, the one used last is shown", () =>
  Effect.gen(function* () {
    const first = yield* Budget.make({ ...options, name: "twice" })
    yield* Budget.make({ name: "twice" })
    expect(yield* exported("twice")).toEqual(gauge("twice", 12))
    yield* spend(first)
    expect(yield* exported("twice")).toEqual(gauge("twice", -0.5))
  })
)

it.effect("a name stays text, and a bad one is refused", () =>
  Effect.gen(function* () {
    const name = 'café "a"} 9\\'
    yield* Budget.make({ name })
    expect(yield* exported(name)).toEqual(gauge(name, 12))
    for (const make of [Budget.make, Budget.makeKeyed]) {
      for (const bad of ["", "two\nlines", 7 as never]) expect(() => make({ name: bad })).toThrow(InvalidPolicyError)
    }
  })
)
