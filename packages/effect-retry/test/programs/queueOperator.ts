/**
 * A process on the store at a URL: `node queueOperator.ts URL ROLE LIBRARY`. The library is the folder of a build, or of
 * this source. It works or reviews until SIGTERM, or begins a review and hangs at the third job.
 */
import { Console, Effect, Logger, Schema } from "effect"
import { once } from "node:events"
import { storeAt } from "../queue/servers.ts"
import { mixedWork } from "../queue/mixedWork.ts"

const [url, role, library] = process.argv.slice(2) as [string, "works" | "reviews" | "hangs", string]
const extension = library.endsWith("src") ? "ts" : "js"
const core: typeof import("effect-retry") = await import(`${library}/index.${extension}`)
const { RetryQueue }: typeof import("effect-retry/queue") = await import(`${library}/queue.${extension}`)

const { choose, handle, policy } = mixedWork(core)

const program = Effect.gen(function* () {
  const queue = yield* RetryQueue.make({ name: "jobs", schema: Schema.Struct({ at: Schema.Date }), policy })
  let shown = 0
  const roles = {
    works: queue.take((_, delivery) =>
      Effect.andThen(Console.log(`${delivery.id} ${delivery.attempt}`), handle(delivery))
    ),
    reviews: queue.reviewDead(({ id }) => Effect.as(Console.log(`${choose(id)} ${id}`), choose(id))),
    hangs: queue.reviewDead(() =>
      ++shown < 3 ? Effect.succeed("keep") : Effect.andThen(Console.log("holding"), Effect.never)
    )
  }
  yield* Console.log("ready")
  yield* Effect.raceFirst(
    Effect.forever(roles[role]),
    Effect.promise(() => once(process, "SIGTERM"))
  )
  // Effect's stores leave an entry locked if they close while they fetch it.
  yield* Effect.sleep(500)
})

await Effect.runPromise(
  Effect.provide(program, [
    storeAt(url, RetryQueue.layerStoreRedis, role === "hangs" ? undefined : { pollInterval: 25 }),
    Logger.layer([])
  ])
)
