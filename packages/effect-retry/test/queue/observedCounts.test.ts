import { expect, it } from "@effect/vitest"
import { Effect, Metric } from "effect"
import { Budget, Policy } from "effect-retry"
import { alone } from "./shift.ts"
import { exported } from "../support/exporters.ts"

it.effect("a queue counts a job once, however often it replays the policy or a budget postpones the job", () =>
  Effect.gen(function* () {
    const budget = yield* Budget.make({ burst: 1, quietAfter: "10 seconds" })
    const policy = Policy.constant(10).pipe(Policy.maxAttempts(5), Policy.withBudget(budget), Policy.observed("mail"))
    const failures: Record<string, number> = { sound: 0, recovers: 3, dies: 5 }
    const handler = (attempt: number, job: string) => (attempt > failures[job]! ? Effect.void : Effect.fail("busy"))
    const { starts } = yield* alone(policy, handler, { jobs: Object.keys(failures) })
    expect([starts.length, Math.max(...starts) > 1000]).toEqual([10, true])
    expect(yield* exported("mail")).toMatchObject({
      'retry_calls_total{policy="mail"}': 3,
      'retry_retries_total{policy="mail"}': 7,
      'retry_wait_seconds_count{policy="mail"}': 7,
      'retry_recoveries_total{policy="mail"}': 1,
      'retry_give_ups_total{policy="mail",reason="Attempts"}': 1
    })
  }).pipe(Effect.provideService(Metric.MetricRegistry, new Map()))
)
