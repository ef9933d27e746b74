import { expectTypeOf, it } from "@effect/vitest"
import { Console, Effect, Schema } from "effect"
import type { Option } from "effect"
import { Presets } from "effect-retry"
import { RetryQueue } from "effect-retry/queue"
import type { PersistedQueue } from "effect/persistence"

type StoreError = PersistedQueue.PersistedQueueError

const made = RetryQueue.make({ name: "jobs", schema: Schema.Int, policy: Presets.background })
declare const queue: Effect.Success<typeof made>

it("a queue is a RetryQueue, and so is a stand-in with only offer and take", () => {
  expectTypeOf(queue).toExtend<RetryQueue.RetryQueue<number>>()
  const standIn: RetryQueue.RetryQueue<number> = {
    offer: () => Effect.succeed("1"),
    take: (_handler, { onFailure: _report }) => Effect.void
  }
  expectTypeOf(standIn).not.toExtend<RetryQueue.WithDeadJobs<number>>()
})

it("take needs what its handler and its report need, and nothing more", () => {
  expectTypeOf(queue.take(() => Effect.fail("no"))).toEqualTypeOf<Effect.Effect<void, StoreError>>()
  const report = () => Effect.void as Effect.Effect<void, "ignored", "Mailer">
  expectTypeOf(queue.take(() => Effect.void, { onFailure: report })).toEqualTypeOf<
    Effect.Effect<void, StoreError, "Mailer">
  >()
})

it("a review must choose", () => {
  const review = queue.reviewDead(({ job, reason }) => {
    expectTypeOf(job).toEqualTypeOf<Option.Option<number>>()
    return Effect.succeed(reason === "Time" ? "sendBack" : "keep")
  })
  expectTypeOf(review).toEqualTypeOf<Effect.Effect<void, StoreError>>()
  // @ts-expect-error
  void queue.reviewDead(Console.log)
})
