/** Two failures open a circuit that the fleet shares. The policy waits that out, and does not call meanwhile. */
import { NodeRuntime } from "@effect/platform-node"
import { Console, Duration, Effect, Layer } from "effect"
import { isTransient, Policy, Retry, TransientError } from "effect-retry"
import { CircuitBreaker } from "effect/persistence"
import { redis } from "./redis.ts"

const policy = Policy.constant("10 millis").pipe(
  Policy.respectRetryAfter,
  Policy.maxAttempts(6),
  Policy.whileInput(isTransient),
  Policy.onRetry(({ delay, error }: Policy.RetryEvent<Error>) =>
    Console.log(`${error.message}: waiting ${Duration.toMillis(delay)}ms`)
  )
)

const program = Effect.gen(function* () {
  const breaker = yield* CircuitBreaker.make({ tripPolicy: CircuitBreaker.consecutive(2), openDuration: "2 seconds" })
  let calls = 0
  const call = Effect.suspend(() =>
    ++calls < 3 ? Effect.fail(new TransientError({ cause: new Error("busy") })) : Effect.void
  )
  yield* Retry.run(breaker.execute(call, { key: "search" }), policy)
  yield* Console.log(`done after ${calls} calls`)
})

program.pipe(Effect.scoped, Effect.provide(Layer.provide(CircuitBreaker.layerStoreRedis(), redis)), NodeRuntime.runMain)
