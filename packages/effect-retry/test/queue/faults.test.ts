/**
 * Workers and a reviewer take a few jobs along every path that the queue has. The run is repeated with one fault at each
 * operation of the store in turn. The seed orders the jobs, and gives the store's latencies and the number of workers.
 */
import { expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, Exit, Fiber, Layer, Logger, Random, Record, References, Scope } from "effect"
import { Policy, TransientError } from "effect-retry"
import { RetryFleet } from "effect-retry/fleet"
import { busy, denied } from "../support/timeline.ts"
import type { Store } from "./shift.ts"
import { onStore, open, refused, review, stepped, stores } from "./shift.ts"

const SEED = process.env.SEED ?? "1"
const [WAIT, HINT, STALL, LOCK] = [2000, 20_000, 12_000, 90_000]

const FAULTS = ["a stop before", "a stop after", "a stall before", "a stall after", "a lost reply to"] as const
type Fault = (typeof FAULTS)[number]

const policy = Policy.constant(WAIT).pipe(
  Policy.respectRetryAfter,
  Policy.upTo("30 seconds"),
  Policy.untilInput((error) => error === denied),
  Policy.onRetry(() => Effect.sleep(10)),
  RetryFleet.limit({ key: "k", retries: 2, window: "10 seconds" })
)

const hint = new TransientError({ cause: busy, retryAfter: HINT })

/** The errors of each job's first runs. Four retries are more than the cap lets through at once. */
const scripts: Record<string, ReadonlyArray<unknown>> = {
  sound: [],
  retried: [busy],
  twice: [busy, busy],
  hinted: [hint],
  sendBack: [denied],
  keep: [denied],
  discard: [denied]
}

/** A store on which operation number `at` goes wrong. Taking and settling are an operation each. */
const faulty =
  (fault: Fault | undefined, at: number, stop: () => void, operations: Array<string>) => (store: Store) => {
    const operation = <A, E, R>(name: string, apply: Effect.Effect<A, E, R>, lost: Effect.Effect<A, E, R>) =>
      Effect.gen(function* () {
        const now = operations.push(name) === at ? fault : undefined
        const pause = (when: "before" | "after") =>
          Effect.gen(function* () {
            if (now === `a stop ${when}`) stop()
            yield* Effect.sleep(now === `a stall ${when}` ? STALL : yield* Random.nextIntBetween(1, 2))
          })
        yield* pause("before")
        const result = yield* now === "a lost reply to" ? lost : apply
        yield* pause("after")
        return result
      })
    const take: Store["take"] = (options) =>
      Effect.gen(function* () {
        const scope = yield* Scope.make()
        let lapsed = false
        const retryDelay = (attempts: number) => (lapsed ? Effect.succeed(Duration.zero) : options.retryDelay(attempts))
        let end = (exit: Exit.Exit<unknown, unknown>) => Scope.close(scope, exit)
        yield* Effect.addFinalizer((exit) => end(exit))
        const entry = yield* Scope.provide(store.take({ ...options, retryDelay }), scope)
        // An entry whose taker never heard of it comes back, counted, when its lock lapses.
        const lost = Effect.suspend(() => {
          lapsed = true
          end = () => Effect.void
          return Effect.andThen(
            Effect.forkDetach(Effect.delay(Scope.close(scope, Exit.fail("lapsed")), LOCK)),
            take(options)
          )
        })
        const delivered = yield* operation(`take from ${options.name}`, Effect.succeed(entry), lost)
        // A store that hears nothing of a settlement repeats it, and dies in the end.
        if (!lapsed) {
          end = (exit) => {
            const close = Scope.close(scope, exit)
            return operation(`settle in ${options.name}`, close, Effect.andThen(close, Effect.die("no reply")))
          }
        }
        return delivered
      })
    const offer: Store["offer"] = (options) =>
      operation(`offer to ${options.name}`, store.offer(options), Effect.andThen(store.offer(options), refused))
    return { offer, take }
  }

const run = (fault?: Fault, at = 0) =>
  Effect.gen(function* () {
    const [clean, { clock, until }] = [yield* open(policy), yield* stepped]
    for (const id of yield* Random.shuffle(Object.keys(scripts))) yield* clean.offer(id, { id })
    const [operations, running] = [[] as Array<string>, new Set<Fiber.Fiber<unknown, unknown>>()]
    const stop = () => running.forEach((fiber) => void Effect.runFork(Fiber.interrupt(fiber)))
    const queue = yield* onStore(faulty(fault, at, stop, operations))(open(policy))

    const runs: Record<string, Array<{ at: number; attempt: number }>> = {}
    const work = queue.take((id, { attempt }) =>
      Effect.suspend(() => {
        const error = scripts[id]![(runs[id] ??= []).push({ attempt, at: clock.currentTimeMillisUnsafe() }) - 1]
        return error ? Effect.fail(error) : Effect.void
      })
    )
    const reviewing = queue.reviewDead(({ id }) => Effect.succeed(id === "sendBack" || id === "discard" ? id : "keep"))
    /** Runs in a fiber that a stop interrupts, and gives whether it succeeded. */
    const stoppable = (effect: Effect.Effect<unknown, unknown>) =>
      Effect.flatMap(
        Effect.forkChild(effect),
        (fiber) => (running.add(fiber), Effect.map(Fiber.await(fiber), Exit.isSuccess))
      )
    const worker = Effect.forever(stoppable(Effect.forever(work)))
    const reviewer = Effect.forEach([40_000, 200_000], (wait) =>
      Effect.delay(Effect.repeat(stoppable(reviewing), { until: (ok) => ok }), wait)
    )
    const workers = Array.from({ length: yield* Random.nextIntBetween(1, 3) }, () => worker)
    const all = Effect.all([...workers, reviewer], { concurrency: "unbounded" })
    const fiber = yield* Effect.forkChild(Effect.provideService(all, Clock.Clock, clock))
    yield* until(clock.currentTimeMillisUnsafe() + 900_000)
    yield* Fiber.interrupt(fiber)
    return { operations, runs, dead: (yield* review(clean)).map(({ id }) => id) }
  }).pipe(
    Effect.provide([Layer.fresh(stores), Logger.layer([])]),
    Effect.provideService(References.PreventSchedulerYield, true),
    Random.withSeed(SEED)
  )

it.effect.each(FAULTS)("%s any operation of the store loses, kills, copies and hurries no job", (fault) =>
  Effect.gen(function* () {
    const { operations } = yield* run()
    // Offers, takes and settlements, in each of the three queues.
    expect(new Set(operations).size).toBe(9)
    for (const [n, operation] of operations.entries()) {
      const { dead, runs } = yield* run(fault, n + 1)
      const where = `${fault} operation ${n + 1}, ${operation}, with SEED=${SEED}`
      expect(dead, where).toEqual(["keep"])
      const attempts = Object.fromEntries(
        Object.entries(runs).map(([id, each]) => [id, each.map(({ attempt }) => attempt)])
      )
      const expected = {
        sound: [1],
        retried: [1, 2],
        twice: [1, 2, 3],
        hinted: [1, 2],
        sendBack: [1, 1],
        keep: [1],
        discard: [1]
      }
      // The store counts a delivery that never arrived, so only then may a number be skipped.
      const skips = fault === "a lost reply to" && operation === "take from jobs"
      const counts = (all: Record<string, Array<number>>) => Record.map(all, (each) => (skips ? each.length : each))
      expect(counts(attempts), where).toEqual(counts(expected))
      for (const [id, least] of Object.entries({ retried: WAIT, twice: WAIT, hinted: HINT })) {
        const gaps = runs[id]!.slice(1).map(({ at }, before) => at - runs[id]![before]!.at)
        expect(Math.min(...gaps), `${id}, after ${where}`).toBeGreaterThanOrEqual(least)
      }
    }
  })
)
