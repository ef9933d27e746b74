/** Joins a policy to the three queues behind one name. */
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import * as Schema from "effect/Schema"
import { bounds } from "../policy/inspection.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule } from "../policy/types.ts"
import * as check from "../validate.ts"
import { countDeaths } from "./deadJobs.ts"
import { openEntries } from "./entries.ts"
import type { Review } from "./review.ts"
import { reviewDead } from "./review.ts"
import type { WithDeadJobs } from "./types.ts"
import type { Worker } from "./worker.ts"
import { takeJob } from "./worker.ts"

export const openQueue = (options: {
  readonly name: string
  readonly schema: Schema.Constraint
  readonly policy: AnySchedule
}): Effect.Effect<WithDeadJobs<any, any, any, any, any>, never, PersistedQueue.PersistedQueueFactory> => {
  check.keys("RetryQueue.make options", options, ["name", "schema", "policy"])
  const { name, policy, schema } = options
  const plan = planOf(policy)
  const maxAttempts = bounds(policy).maxAttempts ?? Infinity
  return Effect.gen(function* () {
    const factory = yield* PersistedQueue.PersistedQueueFactory
    const { offer } = yield* factory.make({ name, schema })
    const [live, dead] = [yield* openEntries(factory, name), yield* openEntries(factory, `${name}~dead`)]
    const locks = yield* openEntries(factory, `${name}~review`)
    const decode = Schema.decodeUnknownEffect(Schema.toCodecJson(schema)) as Worker["decode"]
    // A series that begins at 1 shows no increase, so an alert would miss the first death.
    yield* countDeaths(name, 0)
    return {
      offer,
      take: (handler, given) => {
        const onFailure = given?.onFailure
        check.func("RetryQueue take handler", handler)
        if (onFailure === undefined) check.keys("RetryQueue take options", given, ["onFailure"])
        else check.func("RetryQueue take onFailure", onFailure)
        return takeJob({ plan, maxAttempts, live, dead, decode, handler, onFailure } as Worker)
      },
      reviewDead: (choose) => {
        check.func("RetryQueue reviewDead choose", choose)
        return reviewDead({ live, dead, locks, decode, choose } as Review) as never
      }
    }
  })
}
