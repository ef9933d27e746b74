/** Joins a policy to the two queues behind one name. */
import * as Effect from "effect/Effect"
import * as PersistedQueue from "effect/persistence/PersistedQueue"
import * as Schema from "effect/Schema"
import type { WithDeadJobs } from "../../RetryQueue.ts"
import { bounds } from "../policy/inspection.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule } from "../policy/types.ts"
import * as check from "../validate.ts"
import type { Storage } from "./deadJobs.ts"
import { review } from "./deadJobs.ts"
import { entryTaker, openEntries } from "./entries.ts"
import type { Work } from "./worker.ts"
import { deliver } from "./worker.ts"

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
    const decode = Schema.decodeUnknownEffect(Schema.toCodecJson(schema)) as Storage["decode"]
    const takeEntry = entryTaker(factory, name)
    return {
      offer,
      take: (handler, given) => {
        const onFailure = given?.onFailure
        check.func("RetryQueue take handler", handler)
        if (onFailure === undefined) check.keys("RetryQueue take options", given, ["onFailure"])
        else check.func("RetryQueue take onFailure", onFailure)
        const work = { name, plan, maxAttempts, live, dead, decode, handler, onFailure } as Work
        return takeEntry((element, claim) => deliver(work, element, claim))
      },
      reviewDead: (choose) =>
        review({ live, dead, decode }, check.func("RetryQueue reviewDead choose", choose) as never) as never
    }
  })
}
