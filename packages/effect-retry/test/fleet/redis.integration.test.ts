import { NodeRedis } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, Logger } from "effect"
import { Policy, Retry } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RateLimiter } from "effect/persistence"
import { startRedis } from "../support/databases.ts"

const policy = Policy.constant(10).pipe(
  Policy.maxAttempts(4),
  RetryFleet.limit({ key: "k", retries: 50, window: "10 minutes" })
)

const storm = async (before: (redis: Awaited<ReturnType<typeof startRedis>>) => unknown) => {
  const redis = await startRedis()
  const seen = { retries: -10_000, warnings: 0 }
  const call = Retry.run(
    Effect.suspend(() => Effect.fail(seen.retries++)),
    policy
  )
  await Effect.sync(() => before(redis)).pipe(
    Effect.andThen(Effect.replicateEffect(Effect.ignore(call), 10_000, { concurrency: "unbounded", discard: true })),
    Effect.provide(Logger.layer([Logger.make(() => seen.warnings++)])),
    Effect.provide(
      RateLimiter.layer.pipe(
        Layer.provide(RateLimiter.layerStoreRedis()),
        Layer.provide(NodeRedis.layer({ url: redis.url }))
      )
    ),
    Effect.runPromise
  )
  return seen
}

it("the cap holds when 10,000 calls fail together", async () => {
  expect(await storm(() => {})).toEqual({ retries: 50, warnings: 0 })
})

it("when Redis is silent they all go on, with one warning", async () => {
  expect(await storm((redis) => redis.signal("SIGSTOP"))).toEqual({ retries: 30_000, warnings: 1 })
})
