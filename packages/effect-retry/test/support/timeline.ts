import { Cause, Clock, Data, Duration, Effect, Exit, Random } from "effect"
import type { Schedule } from "effect"
import { RetryTest } from "effect-retry/testing"

export class Busy extends Data.TaggedError("Busy") {}
export class Denied extends Data.TaggedError("Denied") {}
export class Slow extends Data.TaggedError("Slow") {}

export const busy = new Busy()
export const denied = new Denied()
export const slow = new Slow()

/** Each version of Effect has its own. */
export const timeoutTag = new Cause.TimeoutError()._tag

/** An attempt that fails after a while. */
export const failAfter = <E>(millis: number, error: E) => Effect.delay(Effect.fail(error), millis)

/** An operation that fails with each of these in turn, and with the last for ever. */
export const failing = <E = Busy>(...errors: Array<E>) => {
  const [first = busy as E, ...rest] = errors
  return RetryTest.script(Effect.fail(first), ...rest.map(Effect.fail))
}

/** Runs an operation under `Effect.retryOrElse`, and adds the reason that the policy ended with. */
export const retried = <E, PE>(
  policy: Schedule.Schedule<unknown, NoInfer<E>, PE>,
  operation: Effect.Effect<unknown, E> = failing() as Effect.Effect<never, E>,
  seed = 0
) =>
  Effect.map(
    RetryTest.run(
      Effect.retryOrElse(operation, policy, (_, output) => Effect.succeed(output)),
      { seed }
    ),
    (timeline) => ({ ...timeline, reason: (timeline.exit as any).value?.reason as string | undefined })
  )

/** The error that a run failed with. */
export const errorOf = (timeline: { exit: any }) => {
  if (!Exit.hasFails(timeline.exit)) throw new Error("The run did not fail with an error")
  return Cause.squash(timeline.exit.cause) as any
}

/** Makes every draw give the same number. */
export const withDraw = (draw: number) =>
  Effect.provideService(Random.Random, { nextDoubleUnsafe: () => draw, nextIntUnsafe: () => 0 })

/** Shifts the wall clock by `offset()`, and leaves the monotonic clock and sleeping alone. */
export const withWallClock =
  (offset: () => number) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>) =>
    Clock.clockWith((clock) =>
      Effect.provideService(
        effect,
        Clock.Clock,
        Object.create(clock, { currentTimeMillisUnsafe: { value: () => clock.currentTimeMillisUnsafe() + offset() } })
      )
    )

/** An event with its durations as milliseconds. */
export const plain = (event: object) =>
  Object.fromEntries(
    Object.entries(event).map(([key, value]) => [key, Duration.isDuration(value) ? Duration.toMillis(value) : value])
  )

export const recorder = () => {
  const events: Array<Record<string, any>> = []
  return { events, record: (event: object) => Effect.sync(() => void events.push(plain(event))) }
}
