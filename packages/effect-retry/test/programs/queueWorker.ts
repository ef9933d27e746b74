/**
 * A worker process on the store at a URL: `node queueWorker.ts URL BEHAVIOUR [LIBRARY]`. It prints each delivery. The
 * library is the path of a build's queue entry, and this source by default.
 */
import { Console, Effect, Schema } from "effect"
import { storeAt } from "../queue/servers.ts"

const [url, behaviour, library = "../../src"] = process.argv.slice(2) as [string, "hangs" | "fails" | "exits", string?]
const extension = library.endsWith("src") ? "ts" : "js"
const { Policy }: typeof import("effect-retry") = await import(`${library}/index.${extension}`)
const { RetryQueue }: typeof import("effect-retry/queue") = await import(`${library}/queue.${extension}`)

const program = Effect.gen(function* () {
  const policy = behaviour === "fails" ? Policy.fromDelays([1, 1, 3000]) : Policy.maxAttempts(Policy.constant(1), 1)
  const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.Struct({ at: Schema.Date }), policy })
  const take = queue.take(
    (_, { attempt, id }) =>
      Effect.andThen(Console.log(`${id} ${attempt}`), () => {
        if (behaviour === "exits") process.kill(process.pid, "SIGKILL")
        return behaviour === "fails" ? Effect.fail("busy") : Effect.never
      }),
    { onFailure: (_, { id }) => Console.log(`${id} reported`) }
  )
  if (behaviour !== "fails") return yield* Effect.forever(take)
  // Leaves one job that waits for its fourth attempt, and one that has had none.
  yield* queue.offer({ at: new Date(1) }, { id: "waiting" })
  yield* Effect.replicateEffect(take, 3)
  return yield* queue.offer({ at: new Date(2) }, { id: "fresh" })
})

await Effect.runPromise(Effect.provide(program, storeAt(url)))
