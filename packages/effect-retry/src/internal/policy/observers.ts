/** The public combinators that run the user's own effects. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Watcher } from "../decision/plan.ts"
import * as check from "../validate.ts"
import { measured } from "./clock.ts"
import { combinator } from "./combinator.ts"
import { watch } from "./schedule.ts"
import type { AnySchedule, GiveUpEvent, Guard, Policy, PolicyLike, RetryEvent } from "./types.ts"

type Observer = (event: RetryEvent<never>) => Effect.Effect<unknown, unknown, unknown>

export const retryWatcher = (argument: string, observer: Observer): Watcher => {
  check.func(argument, observer)
  return {
    text: "onRetry",
    onRetry: ({ attempt, elapsed, error, held = 0 }, delay) =>
      effectFrom(
        argument,
        observer({ attempt, error: error as never, elapsed: measured(elapsed + held), delay: Duration.millis(delay) })
      )
  }
}

/** An observer that returns nothing has done its work. One that returns a promise would run on unawaited. */
const effectFrom = (argument: string, result: unknown): Effect.Effect<unknown> | undefined =>
  result == null || Effect.isEffect(result)
    ? (result as Effect.Effect<unknown> | undefined)
    : check.refuse(`${argument}'s result`, result, "an Effect")

/**
 * Runs once for each retry that is to be made, before the wait. If it fails, the run fails with its error.
 *
 * ```ts
 * import { Console, Effect } from "effect"
 * import { Policy } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(
 *   Policy.onRetry(({ attempt }) => Console.log(`attempt ${attempt} failed`)),
 *   Policy.maxAttempts(2)
 * )
 *
 * await Effect.runPromiseExit(Effect.retry(Effect.fail("busy"), policy)) // => attempt 1 failed
 * ```
 */
export const onRetry: {
  <E2, R2, In2 = unknown>(
    observer: (event: RetryEvent<In2>) => Effect.Effect<unknown, E2, R2>
  ): <In, E, R, G>(
    self: PolicyLike<In, E, R, G> | Guard.Incoming<PolicyLike<In2, never, never, never>>
  ) => Policy<In & In2, E | E2, R | R2, G>
  <In, E, R, G, E2, R2, In2 = In>(
    self: PolicyLike<In, E, R, G>,
    observer: (event: RetryEvent<In2>) => Effect.Effect<unknown, E2, R2>
  ): Policy<In & In2, E | E2, R | R2, G>
} = /* @__PURE__ */ combinator((self: AnySchedule, observer: Observer) =>
  watch(self, retryWatcher("onRetry observer", observer))
)

/**
 * Runs once when the run ends in failure, with the reason. If it fails, the run fails with its error.
 *
 * ```ts
 * import { Console, Effect } from "effect"
 * import { Policy } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(
 *   Policy.maxAttempts(3),
 *   Policy.onGiveUp(({ attempt, reason }) => Console.log(`gave up at attempt ${attempt}: ${reason}`))
 * )
 *
 * await Effect.runPromiseExit(Effect.retry(Effect.fail("busy"), policy)) // => gave up at attempt 3: Attempts
 * ```
 */
export const onGiveUp: {
  <E2, R2, In2 = unknown>(
    observer: (event: GiveUpEvent<In2>) => Effect.Effect<unknown, E2, R2>
  ): <In, E, R, G>(
    self: PolicyLike<In, E, R, G> | Guard.Incoming<PolicyLike<In2, never, never, never>>
  ) => Policy<In & In2, E | E2, R | R2, G>
  <In, E, R, G, E2, R2, In2 = In>(
    self: PolicyLike<In, E, R, G>,
    observer: (event: GiveUpEvent<In2>) => Effect.Effect<unknown, E2, R2>
  ): Policy<In & In2, E | E2, R | R2, G>
} = /* @__PURE__ */ combinator((self: AnySchedule, observer: (event: GiveUpEvent) => Effect.Effect<unknown>) => {
  check.func("onGiveUp observer", observer)
  return watch(self, {
    text: "onGiveUp",
    onGiveUp: ({ attempt, elapsed, error, held = 0 }, reason) =>
      effectFrom("onGiveUp observer", observer({ attempt, error, elapsed: measured(elapsed + held), reason }))
  })
})
