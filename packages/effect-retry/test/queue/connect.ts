/** Workers and reviewers on a real server. */
import { onTestFinished, vi } from "@effect/vitest"
import { Effect, Fiber, Layer, Logger, ManagedRuntime, Schema } from "effect"
import type { Policy } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import { startPostgres, startRedis } from "../support/databases.ts"
import { node } from "../support/process.ts"
import type { Times } from "./servers.ts"
import { storeAt } from "./servers.ts"

const Job = Schema.Struct({ at: Schema.Date })
export type Handler = (delivery: RetryQueue.Delivery, job: typeof Job.Type) => Effect.Effect<unknown, unknown>

export const worker = (...args: Array<string>) => node([`${import.meta.dirname}/../programs/queueWorker.ts`, ...args])
export const operator = (url: string, role: string, library = "../../src") =>
  node([`${import.meta.dirname}/../programs/queueOperator.ts`, url, role, library])
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 25 })

export const postgres = async () => {
  const server = await startPostgres()
  onTestFinished(server.stop)
  return server
}

export const SERVERS = [
  ["Redis", () => startRedis()],
  ["PostgreSQL", postgres]
] as const

/** This process's own connection to the queue. */
export const connect = async (url: string, policy: Policy.Policy<any, any, never, any>, times?: Times) => {
  const runtime = ManagedRuntime.make(Layer.provide(storeAt(url, RetryQueue.layerStoreRedis, times), Logger.layer([])))
  const logs: Array<string> = []
  const logger = Logger.layer([Logger.make(({ message }) => logs.push(String(message)))])
  const fibers: Array<Fiber.Fiber<unknown, unknown>> = []
  const stop = () => Effect.runPromise(Fiber.interruptAll(fibers.splice(0)))
  onTestFinished(() => stop().then(() => runtime.dispose()))
  const queue = await runtime.runPromise(RetryQueue.make({ name: "jobs", schema: Job, policy }))
  const runs: Array<string> = []
  return {
    queue,
    runs,
    logs,
    stop,
    run: runtime.runPromise,
    alive: () => fibers.filter((fiber) => !fiber.pollUnsafe()).length,
    offer: (...ids: Array<string>) =>
      runtime.runPromise(Effect.forEach(ids, (id) => queue.offer({ at: new Date(0) }, { id }))),
    work: (handler: Handler, options?: Parameters<typeof queue.take>[1], workers = 4) => {
      const take = queue.take(
        (job, delivery) => (runs.push(`${delivery.id} ${delivery.attempt}`), handler(delivery, job)),
        options
      ) as Effect.Effect<void>
      for (let n = 0; n < workers; n++) fibers.push(Effect.runFork(Effect.provide(Effect.forever(take), logger)))
    },
    review: async (choose: (id: string) => "keep" | "sendBack" | "discard" = () => "keep") => {
      const seen: Record<string, RetryQueue.DeadJob<typeof Job.Type>> = {}
      await runtime.runPromise(queue.reviewDead((dead) => Effect.sync(() => ((seen[dead.id] = dead), choose(dead.id)))))
      return seen
    }
  }
}
