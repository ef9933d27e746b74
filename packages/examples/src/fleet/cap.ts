/** Each process makes 100 calls that fail. However many processes there are, they share 50 retries in ten minutes. */
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer } from "effect"
import { Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RateLimiter } from "effect/persistence"
import { redis } from "./redis.ts"

const policy = Policy.constant("10 millis").pipe(
  Policy.maxAttempts(3),
  RetryFleet.limit({ key: "payments", retries: 50, window: "10 minutes", timeout: "5 seconds" })
)

const program = Effect.gen(function* () {
  let attempts = 0
  const call = Effect.suspend(() => (attempts++, Effect.fail("down")))
  yield* Effect.replicateEffect(Effect.ignore(Effect.retry(call, policy)), 100, { concurrency: 4 })
  yield* Console.log(`retries: ${attempts - 100}`)
})

program.pipe(
  Effect.provide(RateLimiter.layer.pipe(Layer.provide(RateLimiter.layerStoreRedis()), Layer.provide(redis))),
  NodeRuntime.runMain
)
