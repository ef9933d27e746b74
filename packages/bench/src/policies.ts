/** One policy, written three ways: exponential, jitter, a cap, two limits and a guard. */
import { Duration, Effect, Schedule } from "effect"
import { Policy } from "effect-retry"

export const busy: Error = Object.assign(new Error("socket hang up"), { _tag: "Busy", code: "ECONNRESET" })

export const isBusy = (error: unknown): boolean => (error as { _tag: string })._tag === "Busy"

export const ours = (guard = isBusy, times = 10, base: Duration.Input = 100): Policy.Policy =>
  Policy.exponential(base).pipe(
    Policy.jittered,
    Policy.maxDelay("5 minutes"),
    Policy.upTo({ duration: "1 hour", times }),
    Policy.whileInput(guard)
  )

export const stock = (base: Duration.Input = 100): Schedule.Schedule<unknown> =>
  Schedule.exponential(base).pipe(
    Schedule.jittered,
    Schedule.modifyDelay(({ duration }) => Effect.succeed(Duration.min(duration, Duration.minutes(5)))),
    Schedule.upTo({ duration: "1 hour", times: 10 }),
    Schedule.while(({ input }) => isBusy(input))
  )

/** The least that any schedule can cost. */
export const empty = (delay: Duration.Duration = Duration.zero): Schedule.Schedule<unknown> =>
  Schedule.fromStep(Effect.sync(() => () => Effect.succeed<[void, Duration.Duration]>([undefined, delay])))

/** An operation that fails this many times, succeeds once, and starts over. */
export const flaky = (failures: number): Effect.Effect<void, Error> => {
  const failure = Effect.fail(busy)
  let calls = 0
  return Effect.suspend(() => (++calls % (failures + 1) === 0 ? Effect.void : failure))
}
