/** Jobs that take every path, by their ids, for any version of the library. */
import { Effect } from "effect"
import type * as Library from "effect-retry"

export const mixedWork = ({ Budget, Policy, TransientError }: typeof Library) => ({
  policy: Policy.constant(10).pipe(
    Policy.respectRetryAfter,
    Policy.upTo("1 hour"),
    Policy.untilInput((error) => error === "fatal"),
    Policy.withBudget(Effect.runSync(Budget.make({ burst: 1, quietAfter: 300 })))
  ),
  handle: ({ attempt, id }: { readonly attempt: number; readonly id: string }): Effect.Effect<void, unknown> => {
    const hinted = new TransientError({ cause: "busy", retryAfter: 200 })
    const error = id.startsWith("fatal") ? "fatal" : attempt > 1 ? undefined : id.startsWith("hinted") ? hinted : "busy"
    return Effect.delay(error ? Effect.fail(error) : Effect.void, 20)
  },
  choose: (id: string): "keep" | "discard" => (id === "fatal-discard" ? "discard" : "keep")
})
