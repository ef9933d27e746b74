/** Interrupts every entry point at every stage, on the live clock, and prints what is left. It must exit by itself. */
import { Effect, Fiber, Layer, Schema, Stream } from "effect"
import { Dispatcher, Policy, Retry, Throttle } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { RetryHttp } from "effect-retry/http"
import { RetryQueue } from "effect-retry/queue"
import { RetryTest } from "effect-retry/testing"
import { FetchHttpClient, HttpClient } from "effect/http"
import { PersistedQueue, RateLimiter } from "effect/persistence"
import { getEventListeners } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"

// The oldest versions of Effect 4 have no supervisor, so fibers are not counted there.
const { Supervisor } = await import("effect")

type Stage = "the attempt" | "onRetry" | "the wait" | "onGiveUp"

let reached = () => {}
const arrive = Effect.sync(() => reached())
const stall = Effect.andThen(arrive, Effect.sleep("1 hour"))

let openResponses = 0
const server = createServer((request, response) => {
  openResponses++
  response.on("close", () => openResponses--)
  if (request.url === "/hang") reached()
  else response.writeHead(503).write("an endless body")
})
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

const entriesAt = (stage: Stage, signal: AbortSignal) => {
  const policyWith = (stalled: Effect.Effect<void>) =>
    Policy.constant("1 hour").pipe(
      Policy.maxAttempts(stage === "onGiveUp" ? 1 : 5),
      Policy.onRetry(() => (stage === "onRetry" ? stalled : arrive)),
      Policy.onGiveUp(() => (stage === "onGiveUp" ? stalled : Effect.void))
    )
  const policy = policyWith(stall)
  // A worker that is stopped lets its observers end, so that the job's outcome is stored.
  const queuePolicy = policyWith(Effect.andThen(arrive, Effect.sleep(100)))
  const task = stage === "the attempt" ? stall : Effect.fail("busy")
  const url = `${origin}/${stage === "the attempt" ? "hang" : "busy"}`
  const long = { attemptTimeout: "2 hours", deadline: "3 hours", stop: Effect.sleep("4 hours") } as const
  const call = (signal: AbortSignal) => Effect.runPromise(task, { signal })
  const promised = (start: () => Promise<unknown>) => Effect.tryPromise(start)
  return {
    "Effect.retry": Effect.retry(task, policy),
    "Retry.run": Retry.run(task, policy),
    "Retry.run with options": Retry.run(task, policy, long),
    "Retry.run behind a throttle": Effect.flatMap(Throttle.make(), (throttle) =>
      Effect.scoped(Retry.run(task, policy, { ...long, throttle, scopePerAttempt: true }))
    ),
    "Retry.stream": Effect.flatMap(Throttle.make(), (throttle) =>
      Stream.runDrain(Retry.stream(Stream.fromEffect(task), policy, { throttle }))
    ),
    "Retry.hedge": Retry.hedge(Effect.delay(task, 1), Policy.both(policy, Policy.constant(1))),
    "Retry.attempts": Stream.runForEach(Retry.attempts(policy), () => Effect.ignore(task)),
    "Retry.loop": Effect.flatMap(Retry.loop(policy, { stop: long.stop, signal }), (loop) =>
      Effect.forever(Effect.catch(task, loop.retry))
    ),
    "Retry.promise": promised(() => Retry.promise((attempt) => call(attempt.signal), policy, { ...long, signal })),
    "Retry.promise with a signal alone": promised(() =>
      Retry.promise((attempt) => call(attempt.signal), policy, { signal })
    ),
    "for await": promised(async () => {
      for await (const { failed } of Retry.loop(policy, { signal })) await call(signal).catch(failed)
    }),
    Dispatcher: Effect.scoped(
      Effect.flatMap(
        Dispatcher.make({ policy, capacity: 2, concurrency: 1, onFailure: () => Effect.void }),
        ({ dispatch }) => Effect.forever(dispatch(task))
      )
    ),
    "RetryHttp.fetch": promised(() => RetryHttp.fetch(policy, { attemptTimeout: "1 hour" })(url, { signal })),
    "RetryHttp.client": Effect.flatMap(HttpClient.HttpClient, (client) =>
      RetryHttp.client(policy, { attemptTimeout: "1 hour" })(client).get(url)
    ).pipe(Effect.provide(FetchHttpClient.layer)),
    RetryQueue: Effect.suspend(() =>
      RetryQueue.make({ name: "jobs", schema: Schema.Int, policy: queuePolicy }).pipe(
        Effect.tap((queue) => queue.offer(1)),
        Effect.flatMap((queue) => Effect.forever(queue.take(() => task, { onFailure: () => Effect.void }))),
        Effect.provide(Layer.provide(PersistedQueue.layer, PersistedQueue.layerStoreMemory))
      )
    ),
    RetryFleet: Effect.suspend(() =>
      Effect.retry(task, RetryFleet.limit(policy, { key: "k", retries: 9, window: "1 hour" })).pipe(
        Effect.provide(Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory))
      )
    ),
    RetryTest: RetryTest.run(Effect.andThen(Effect.ignore(Retry.run(task, policy)), Effect.never), {
      patience: "1 hour"
    })
  } satisfies Record<string, Effect.Effect<unknown, unknown>>
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve))
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length

const leftOut = process.env.ENTRIES_LEFT_OUT?.split(",") ?? []
let cases = 0
for (const stage of ["the attempt", "onRetry", "the wait", "onGiveUp"] as const) {
  for (const name of Object.keys(entriesAt(stage, AbortSignal.abort()))) {
    if (leftOut.includes(name)) continue
    const controller = new AbortController()
    const fibers = new Set<unknown>()
    const supervisor = {
      onStart: (fiber: unknown) => void fibers.add(fiber),
      onEnd: (fiber: unknown) => void fibers.delete(fiber),
      onBlock() {},
      onUnblock() {}
    }
    const entry: Effect.Effect<unknown, unknown> = (entriesAt(stage, controller.signal) as any)[name]
    const arrived = new Promise<void>((resolve) => (reached = resolve))
    const fiber = Effect.runFork(Supervisor ? Effect.provideService(entry, Supervisor.Supervisor, supervisor) : entry)
    await arrived
    await nextTask()
    if (fiber.pollUnsafe()) console.log(`${name} had ended before ${stage}`)
    await Effect.runPromise(Fiber.interrupt(fiber))
    if (/^(Retry.promise|for await|RetryHttp.fetch)/.test(name)) controller.abort()
    for (const end = Date.now() + 5000; await nextTask(), openResponses > 0 && Date.now() < end;);
    const left = {
      fibers: fibers.size,
      timers: timers(),
      listeners: getEventListeners(controller.signal, "abort").length,
      openResponses
    }
    if (Object.values(left).some(Boolean)) console.log(`${name}, in ${stage}, left ${JSON.stringify(left)}`)
    cases++
  }
}
server.close()
console.log(`${cases} cases`)
