import { expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, Exit, Fiber, Logger, Schema, Scope } from "effect"
import { Policy } from "effect-retry"
import type { RetryQueue } from "effect-retry/queue"
import { PersistedQueue } from "effect/persistence"
import { onStore, open, refused, stepped, stores } from "./shift.ts"

type Queue = RetryQueue.WithDeadJobs<string>
type Choice = "keep" | "sendBack" | "discard"

const opened = open(Policy.none)

/** Runs a test on the memory store, with the clock moving on whenever all fibers wait. */
const timeline = (test: Effect.Effect<void, unknown, any>) =>
  Effect.gen(function* () {
    const { clock, until } = yield* stepped
    const fiber = yield* test.pipe(
      Effect.provide([stores, Logger.layer([])]),
      Effect.provideService(Clock.Clock, clock),
      Effect.forkChild
    )
    while (!fiber.pollUnsafe()) yield* until(clock.currentTimeMillisUnsafe() + 60_000)
    yield* Fiber.join(fiber)
  }) as Effect.Effect<void, unknown>

const kill = (...ids: ReadonlyArray<string>) =>
  Effect.flatMap(opened, (queue) =>
    Effect.forEach(ids, (id) =>
      Effect.andThen(
        queue.offer(id, { id }),
        queue.take(() => Effect.fail("no"))
      )
    )
  )

/** What a review showed, how it ended, and when. */
const outcome = (queue: Queue, choose: (id: string) => Effect.Effect<Choice> = () => Effect.succeed("keep")) =>
  Effect.gen(function* () {
    const seen: Array<string> = []
    const review = queue.reviewDead(({ id }) => (seen.push(id), choose(id)))
    const end = yield* Effect.match(review, { onSuccess: () => "done", onFailure: ({ message }) => message })
    return [seen.join(""), end, yield* Clock.currentTimeMillis]
  })

const keepAfter = (millis: number) => () => Effect.as(Effect.sleep(millis), "keep" as const)
const NO_ANSWER = "The review gave up after 30 seconds. The store did not answer"

it.effect("a review ends as soon as it has shown all, and keeps them in their order", () =>
  timeline(
    Effect.gen(function* () {
      const queue = yield* opened
      expect(yield* outcome(queue)).toEqual(["", "done", 0])
      yield* kill("a", "b", "c")
      expect([yield* outcome(queue), yield* outcome(queue)]).toEqual([
        ["abc", "done", 0],
        ["abc", "done", 0]
      ])
    })
  )
)

it.effect("a review waits for a store that is slow to deliver", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      const slow = onStore((store) => ({ take: (options) => Effect.delay(store.take(options), 8000) }))
      expect(yield* outcome(yield* slow(opened))).toEqual(["abc", "done", 48_000])
    })
  )
)

it.effect("a review fails when the store refuses, or is silent, and the next shows all", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      expect(yield* outcome(yield* onStore(() => ({ offer: () => refused }))(opened))).toEqual(["", "refused", 0])
      expect(yield* outcome(yield* onStore(() => ({ offer: () => Effect.never }))(opened))).toEqual([
        "",
        NO_ANSWER,
        30_000
      ])
      let takes = 3
      const failing = onStore((store) => ({ take: (options) => (takes-- > 0 ? store.take(options) : Effect.never) }))
      expect(yield* outcome(yield* failing(opened))).toEqual(["ab", NO_ANSWER, 60_000])
      // The store may have fetched a job for the take that was given up, so the next review waits for it.
      expect(yield* outcome(yield* opened)).toEqual(["cab", "done", 95_000])
    })
  )
)

it.effect("a review fails if the store cannot take a job's removal", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a")
      const failing = onStore((store) => ({
        take: (options) =>
          Effect.tap(store.take(options), () =>
            Effect.addFinalizer((exit) => (exit._tag === "Success" ? Effect.die("down") : Effect.void))
          )
      }))
      expect(yield* outcome(yield* failing(opened), () => Effect.succeed("discard"))).toEqual([
        "a",
        "The store could not settle an entry",
        0
      ])
    })
  )
)

it.effect("two reviews at once each show all, and one that must wait for 30 seconds fails", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      const queue = yield* opened
      const both = (millis: number) =>
        Effect.all([outcome(queue, keepAfter(millis)), outcome(queue)], { concurrency: 2 })
      expect(yield* both(1000)).toEqual([
        ["abc", "done", 3000],
        ["abc", "done", 3000]
      ])
      expect(yield* both(20_000)).toEqual([
        ["abc", "done", 63_000],
        ["", expect.stringContaining("Another review"), 33_000]
      ])
    })
  )
)

it.effect("a review ends though a job dies every second", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      let deaths = 0
      yield* Effect.forkChild(
        Effect.forever(
          Effect.delay(
            Effect.suspend(() => kill(`${deaths++}`)),
            1000
          )
        )
      )
      expect(yield* outcome(yield* opened, keepAfter(2000))).toEqual(["abc", "done", 6000])
    })
  )
)

it.effect("two dead jobs with one id are both shown", () =>
  timeline(
    Effect.gen(function* () {
      const [queue, store] = [yield* opened, yield* PersistedQueue.PersistedQueueStore]
      yield* kill("a")
      yield* store.cleanup({ timeToLive: Duration.zero, failedTimeToLive: undefined })
      yield* kill("a")
      expect(yield* outcome(queue, () => Effect.succeed("sendBack"))).toEqual(["aa", "done", 0])
    })
  )
)

it.effect("after a review that was interrupted, the next shows all at once, and leaves no marker", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      const queue = yield* opened
      yield* Effect.timeoutOption(outcome(queue, keepAfter(1000)), 1500)
      expect(yield* outcome(queue, () => Effect.succeed("discard"))).toEqual(["cab", "done", 1500])
      const raw = yield* PersistedQueue.make({ name: "jobs~dead", schema: Schema.Any })
      expect(yield* Effect.timeoutOption(raw.take(Effect.succeed), 1000)).toMatchObject({ _tag: "None" })
    })
  )
)

it.effect("after a review that was killed, the next waits for a job whose lock lapses later than the review's", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      // Each entry comes back, counted, 90 seconds after it was taken, whatever its taker does.
      const lapsing = onStore((store) => ({
        take: (options) =>
          Effect.gen(function* () {
            const scope = yield* Scope.make()
            yield* Effect.forkDetach(Effect.delay(Scope.close(scope, Exit.fail("killed")), 90_000))
            return yield* Scope.provide(
              store.take({ ...options, retryDelay: () => Effect.succeed(Duration.zero) }),
              scope
            )
          })
      }))
      const queue = yield* opened
      for (const start of [0, 135_000]) {
        yield* Effect.timeoutOption(outcome(yield* lapsing(opened), keepAfter(10_000)), 25_000)
        expect(yield* outcome(queue)).toEqual(["", expect.stringContaining("was killed"), start + 55_000])
        yield* Effect.sleep(20_000)
        expect(yield* outcome(queue)).toEqual(["abc", "done", start + 125_000])
        expect(yield* outcome(queue)).toEqual(["abc", "done", start + 125_000])
        yield* Effect.sleep(10_000)
      }
    })
  )
)

it.effect("a review holds one dead job at a time, however many it keeps", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      const held: Array<number> = [0]
      const change = (by: number) => Effect.sync(() => held.push(held.at(-1)! + by))
      const counting = onStore((store) => ({
        take: (options) =>
          Effect.tap(store.take(options), () =>
            options.name === "jobs~dead" ? Effect.acquireRelease(change(1), () => change(-1)) : Effect.void
          )
      }))
      expect([yield* outcome(yield* counting(opened)), Math.max(...held)]).toEqual([["abc", "done", 0], 1])
    })
  )
)

it.effect("a review whose marker is lost shows each job once, and fails", () =>
  timeline(
    Effect.gen(function* () {
      yield* kill("a", "b", "c")
      const losing = onStore((store) => ({
        offer: (options) => (options.name === "jobs~dead" ? Effect.void : store.offer(options))
      }))
      expect(yield* outcome(yield* losing(opened))).toEqual(["abc", expect.stringContaining("its marker"), 1000])
      expect(yield* outcome(yield* opened)).toEqual(["bca", "done", 1000])
    })
  )
)
