/** Tests to copy: a shared policy and a service's logic, on a TestClock, with no waiting. */
import * as Policies from "@example/retry-policies"
import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Exit, Logger } from "effect"
import { RetryTest } from "effect-retry/testing"
import { charge, Declined, GatewayError } from "../src/services/charge.ts"

const unavailable = Effect.fail(new GatewayError({ cause: { status: 503 } }))

const run = (gateway: Parameters<typeof charge>[0], env: Record<string, string> = {}) =>
  RetryTest.run(Effect.flatMap(Policies.payments, (policy) => charge(gateway, policy))).pipe(
    Effect.provide([ConfigProvider.layer(ConfigProvider.fromEnv({ env })), Logger.layer([])])
  )

it.effect("gets through a failure and a hang", () =>
  Effect.gen(function* () {
    const timeline = yield* run(RetryTest.script(unavailable, Effect.never, Effect.void), { PAY_RETRY_JITTER: "none" })
    expect(timeline).toMatchObject({ starts: [0, 200, 2600], exit: Exit.succeed("paid") })
  })
)

it.effect("does not retry a card that is declined", () =>
  Effect.gen(function* () {
    expect(yield* run(RetryTest.script(Effect.fail(new Declined())))).toMatchObject({
      starts: [0],
      exit: Exit.succeed("declined")
    })
  })
)

it.effect("gives up after four attempts, or after as many as an operator says", () =>
  Effect.gen(function* () {
    const down = RetryTest.script(unavailable)
    expect(yield* run(down)).toMatchObject({ starts: { length: 4 }, exit: Exit.succeed("try later") })
    expect((yield* run(down, { PAY_RETRY_MAX_ATTEMPTS: "2" })).starts).toHaveLength(2)
  })
)
