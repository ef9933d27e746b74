import { expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { Throttle } from "effect-retry"
import { TestClock } from "effect/testing"
import { exported } from "../support/exporters.ts"
import { fork, refusal, refuse, within } from "../throttle/support.ts"

it.effect("a throttle with a name reports its rate, and how long attempts wait", () =>
  Effect.gen(function* () {
    const throttle = yield* Throttle.make({ name: "search" })
    const rate = Effect.map(exported("search"), (series) => series['retry_throttle_rate{throttle="search"}'])
    expect(yield* rate).toBe(-1)
    yield* refuse(throttle, 8, refusal(5000))
    expect(yield* rate).toBe(0)

    const interrupted = yield* fork(throttle.run(Effect.void))
    yield* TestClock.adjust(250)
    yield* Fiber.interrupt(interrupted)
    yield* within(751, [throttle.run(Effect.void)])
    expect(yield* rate).toBeCloseTo(0.95)
    expect(yield* exported("search")).toMatchObject({
      'retry_throttle_wait_seconds_bucket{le="0.01",throttle="search"}': 8,
      'retry_throttle_wait_seconds_bucket{le="0.5",throttle="search"}': 9,
      'retry_throttle_wait_seconds_count{throttle="search"}': 10,
      'retry_throttle_wait_seconds_sum{throttle="search"}': 1
    })

    yield* TestClock.adjust("1 minute")
    expect(yield* rate).toBe(-1)
  })
)

it.effect("keyed throttles make one series, with the lowest rate", () =>
  Effect.gen(function* () {
    const { get } = yield* Throttle.makeKeyed({ name: "tenants" })
    yield* get("open").run(Effect.void)
    yield* refuse(get("held"), 4, refusal())
    const series = Object.entries(yield* exported("tenants")).filter(([name]) => !name.includes("_bucket"))
    expect(Object.fromEntries(series)).toEqual({
      'retry_throttle_rate{throttle="tenants"}': 0,
      'retry_throttle_wait_seconds_count{throttle="tenants"}': 5,
      'retry_throttle_wait_seconds_sum{throttle="tenants"}': 0
    })
  })
)
