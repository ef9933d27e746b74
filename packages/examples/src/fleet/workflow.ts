/** A policy in a workflow's `Activity.retry`. Effect has no workflow engine on Redis, so only the activity uses it. */
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Schema } from "effect"
import { Policy } from "effect-retry"
import { Redis } from "effect/persistence"
import { Activity, Workflow, WorkflowEngine } from "effect/workflow"
import { redis } from "./redis.ts"

class Busy extends Schema.TaggedError<Busy>()("Busy", {}) {}

const policy = Policy.exponential("50 millis").pipe(Policy.jittered, Policy.maxAttempts(5), Policy.whileTag("Busy"))

const Ship = Workflow.make("Ship", {
  payload: { order: Schema.String },
  success: Schema.Int,
  error: Busy,
  idempotencyKey: ({ order }) => order
})

const book = (order: string) =>
  Activity.make({
    name: "book a courier",
    success: Schema.Int,
    error: Busy,
    execute: Effect.gen(function* () {
      const calls = yield* Effect.orDie((yield* Redis.Redis).send<number>("INCR", `courier:${order}`))
      return calls < 3 ? yield* new Busy() : yield* Activity.CurrentAttempt
    })
  })

const engine = Ship.toLayer(({ order }) => Activity.retry(book(order), { schedule: policy })).pipe(
  Layer.provideMerge(WorkflowEngine.layerMemory),
  Layer.provide(redis)
)

Ship.execute({ order: "1001" }).pipe(
  Effect.flatMap((attempt) => Console.log(`booked on attempt ${attempt}`)),
  Effect.provide(engine),
  NodeRuntime.runMain
)
