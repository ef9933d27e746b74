import { NodeRedis } from "@effect/platform-node"
import { expect, it, onTestFinished, vi } from "@effect/vitest"
import { Effect, Layer, Logger } from "effect"
import { Budget, Policy } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RateLimiter } from "effect/persistence"
import { createClient } from "redis"
import { startRedis } from "../../effect-retry/test/support/databases.ts"
import { node, outputOf } from "../../effect-retry/test/support/process.ts"

const example = (name: string, url: string, ...args: Array<string>) =>
  node([`${import.meta.dirname}/../src/fleet/${name}.ts`, ...args], { env: { REDIS_URL: url } })

it("two workers lose none of 1,000 jobs when one is killed, and retry no fatal job", async () => {
  const { url } = await startRedis()
  const redis = await createClient({ url }).connect()
  onTestFinished(() => redis.destroy())
  const finished = async () => (await redis.hLen("emails:sent")) + (await redis.hLen("emails:failed"))
  const [victim, survivor] = [example("durable", url), example("durable", url)]
  await Promise.all([victim.says(/working/), survivor.says(/working/)])
  await outputOf(example("durable", url, "1000"))
  await vi.waitFor(async () => expect(await finished()).toBeGreaterThan(200), { timeout: 30_000, interval: 5 })
  await victim.kill("SIGKILL")
  expect(await finished()).toBeLessThan(1000)
  await vi.waitFor(async () => expect(await finished()).toBe(1000), { timeout: 80_000 })

  const [sent, failed, runs] = [
    await redis.hGetAll("emails:sent"),
    await redis.hGetAll("emails:failed"),
    await redis.hGetAll("emails:runs")
  ]
  const jobs = [...Array(1000).keys()]
  expect(failed).toEqual(
    Object.fromEntries(jobs.filter((job) => job % 10 === 0).map((job) => [job, "no such address"]))
  )
  expect(Object.keys(sent).map(Number)).toEqual(jobs.filter((job) => job % 10 !== 0))
  // Only the jobs that the victim held when it died, at most 8, are delivered once more than the policy asks.
  const needed = (job: number) => (job % 10 !== 0 && job % 3 === 0 ? 3 : 1)
  const extra = jobs.reduce((sum, job) => sum + Math.max(0, Number(runs[job]) - needed(job)), 0)
  expect(extra).toBeLessThanOrEqual(8)
})

it("a cap on retries holds across two processes", async () => {
  const { url } = await startRedis()
  const outputs = await Promise.all([outputOf(example("cap", url)), outputOf(example("cap", url))])
  expect(outputs.reduce((sum, output) => sum + Number(/retries: (\d+)/.exec(output)![1]), 0)).toBe(50)
})

it.each(["SIGKILL", "SIGSTOP"] as const)(
  "when Redis gets %s, first attempts go on and the local budget decides",
  async (signal) => {
    const redis = await startRedis()
    let attempts = 0
    const program = Effect.gen(function* () {
      const policy = Policy.constant(1).pipe(
        Policy.maxAttempts(2),
        Policy.withBudget(yield* Budget.make({ burst: 6, maxFailureRate: 0 })),
        RetryFleet.limit({ key: "k", retries: 1, window: "1 hour", timeout: 500 })
      )
      const calls = (count: number) =>
        Effect.replicateEffect(
          Effect.ignore(
            Effect.retry(
              Effect.suspend(() => Effect.fail(++attempts)),
              policy
            )
          ),
          count
        )
      // This takes the cap's one retry. A refusal would be remembered, and Redis would not be asked again.
      yield* calls(1)
      expect(attempts).toBe(2)
      redis.signal(signal)
      yield* calls(20)
      expect(attempts).toBe(2 + 20 + 2)
    })
    const limiter = RateLimiter.layer.pipe(
      Layer.provide(RateLimiter.layerStoreRedis()),
      Layer.provide(NodeRedis.layer({ url: redis.url }))
    )
    await Effect.runPromise(program.pipe(Effect.provide(limiter), Effect.provide(Logger.layer([]))))
  }
)

it("a policy waits out an open circuit", async () => {
  const output = await outputOf(example("circuit", (await startRedis()).url))
  expect(output).toMatch(
    /^(Error: busy: waiting 10ms\n){2}Circuit open: waiting \d{4}ms\n(Circuit open: waiting 10ms\n)?done after 3 calls\n$/
  )
})

it("a policy serves in a workflow", async () => {
  expect(await outputOf(example("workflow", (await startRedis()).url))).toBe("booked on attempt 3\n")
})
