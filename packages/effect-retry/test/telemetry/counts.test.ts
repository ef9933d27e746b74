/** What `observed` counts under each driver, as the exporters send it. */
import { afterEach, beforeEach, describe, expect, it, vi } from "@effect/vitest"
import { Effect, Logger, Stream } from "effect"
import { Dispatcher, FatalError, Policy, Retry } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import { exported } from "../support/exporters.ts"
import { serve, status } from "../support/server.ts"

type Operation = Effect.Effect<unknown, unknown>

const quietly = Effect.provide(Logger.layer([]))

// Promise code logs with the default logger.
beforeEach(() => void vi.spyOn(console, "log").mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

const failingTimes = (times: number): Operation =>
  Effect.suspend(() => (times-- > 0 ? Effect.fail("busy") : Effect.void))

const policyNamed = (name: string) => Policy.constant(0).pipe(Policy.maxAttempts(3), Policy.observed(name))

/** The counters of a policy, by the words in which their names differ. */
const counts = (name: string) =>
  Effect.map(exported(name), (series) =>
    Object.fromEntries(
      Object.entries(series).flatMap(([key, value]) => {
        const [, counter, reason] = /^retry_(\w+)_total\{policy="[^"]*"(?:,reason="(\w+)")?\}$/.exec(key) ?? []
        return counter ? [[reason ?? counter, value]] : []
      })
    )
  )

/** A success, a recovery on the third attempt, a run that is exhausted, and a fatal error. */
const fourRuns = (drive: (operation: Operation) => Operation) =>
  quietly(
    Effect.forEach(
      [Effect.void, failingTimes(2), failingTimes(3), Effect.fail(new FatalError({ cause: "denied" }))],
      (operation) => Effect.exit(drive(operation))
    )
  )

const FOUR_RUNS = { calls: 4, retries: 4, recoveries: 1, Attempts: 1, Fatal: 1 }

it.live("every series has the name and the labels that dashboards rely on", () =>
  Effect.gen(function* () {
    const policy = Policy.observed(Policy.fromDelays([5, 20]), "names")
    yield* fourRuns((operation) => Retry.run(operation, policy))
    const bounds = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, "+Inf"]
    expect(yield* exported("names")).toEqual({
      'retry_calls_total{policy="names"}': 4,
      'retry_retries_total{policy="names"}': 4,
      'retry_recoveries_total{policy="names"}': 1,
      'retry_give_ups_total{policy="names",reason="Schedule"}': 1,
      'retry_give_ups_total{policy="names",reason="Fatal"}': 1,
      'retry_wait_seconds_bucket{le="0.01",policy="names"}': 2,
      ...Object.fromEntries(bounds.map((le) => [`retry_wait_seconds_bucket{le="${le}",policy="names"}`, 4])),
      'retry_wait_seconds_sum{policy="names"}': expect.closeTo(0.05),
      'retry_wait_seconds_count{policy="names"}': 4
    })
  })
)

describe.each<[string, (operation: Operation, policy: Policy.Policy) => Operation]>([
  ["Retry.run", (operation, policy) => Retry.run(operation, policy)],
  ["Retry.run with options", (operation, policy) => Retry.run(operation, policy, { deadline: "1 minute" })],
  ["Retry.stream", (operation, policy) => Stream.runDrain(Retry.stream(Stream.fromEffect(operation), policy))],
  // An attempt that fails starts the next at once, long before a hedge falls due.
  ["Retry.hedge", (operation, policy) => Retry.hedge(operation, Policy.minDelay(policy, "1 minute"))],
  [
    "Retry.promise",
    (operation, policy) => Effect.tryPromise(() => Retry.promise(() => Effect.runPromise(operation), policy))
  ],
  [
    "a dispatcher",
    (operation, policy) =>
      Effect.gen(function* () {
        const { dispatch } = yield* Dispatcher.make({ policy, onFailure: () => Effect.void })
        yield* (yield* dispatch(operation)).await
      }).pipe(Effect.scoped)
  ]
])("%s", (name, drive) => {
  it.live("counts each run, retry, recovery and give-up once", () =>
    Effect.gen(function* () {
      yield* fourRuns((operation) => drive(operation, policyNamed(name)))
      expect(yield* counts(name)).toEqual(FOUR_RUNS)
    })
  )
})

it.live("Effect.retry tells of no success, so there is no series of recoveries", () =>
  Effect.gen(function* () {
    yield* fourRuns((operation) => Effect.retry(operation, policyNamed("plain")))
    expect(yield* counts("plain")).toEqual({ ...FOUR_RUNS, recoveries: undefined })
  })
)

it.live("nor does the body of Retry.loop", () =>
  Effect.gen(function* () {
    const inline = (operation: Operation) =>
      Effect.flatMap(Retry.loop(policyNamed("loop")), (loop) => {
        const attempt: Operation = Effect.catch(operation, (error) => Effect.flatMap(loop.retry(error), () => attempt))
        return attempt
      })
    yield* fourRuns(inline)
    expect(yield* counts("loop")).toEqual({ ...FOUR_RUNS, recoveries: undefined })
  })
)

it.live("RetryHttp counts a recovery only when the last response is no failure", () =>
  Effect.gen(function* () {
    const send = (url: string) => ({
      fetch: Effect.promise(() => RetryHttp.fetch(policyNamed("fetch"))(url)),
      client: Effect.flatMap(HttpClient.HttpClient, (client) =>
        client.pipe(RetryHttp.client(policyNamed("client"))).get(url)
      ).pipe(Effect.provide(FetchHttpClient.layer))
    })
    for (const name of ["fetch", "client"] as const) {
      for (const script of [[200], [503, 503, 200], [503], [503, 404]]) {
        const { url } = yield* Effect.promise(() => serve(script.map((code) => status(code))))
        yield* quietly(Effect.asVoid<unknown, unknown, never>(send(url)[name]))
      }
      expect(yield* counts(name)).toEqual({ calls: 4, retries: 5, recoveries: 1, Attempts: 1 })
    }
  })
)

it.live("a name that several parts of a policy have counts a run once, and each other name counts it too", () =>
  Effect.gen(function* () {
    const once = (name: string) => Policy.observed(Policy.fromDelays([0]), name)
    const policy = Policy.andThen(once("parts"), once("parts")).pipe(
      Policy.andThen(once("spare")),
      Policy.observed("parts")
    )
    yield* quietly(Retry.run(failingTimes(2), policy))
    expect([yield* counts("parts"), yield* counts("spare")]).toEqual([
      { calls: 1, retries: 2, recoveries: 1 },
      { calls: 1 }
    ])
  })
)

it.live("looking at a policy counts nothing", () =>
  Effect.gen(function* () {
    const policy = policyNamed("inspected")
    expect(yield* Policy.delays(policy)).toHaveLength(2)
    expect([Policy.bounds(policy).maxAttempts, Policy.describe(policy)]).toEqual([3, expect.any(String)])
    expect(yield* exported("inspected")).toEqual({})
  })
)
