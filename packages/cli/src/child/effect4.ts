/** Runs schedules on the project's Effect 4. Each failure is thrown as itself. */
import type * as Four from "effect"
import type { Conditions, Runtime } from "./runtime.ts"

export const onEffect4 = ({ Cause, Clock, Duration, Effect, Pull, Random, Schedule }: typeof Four): Runtime => {
  const runner = ({ clock, draw }: Conditions) => {
    const [millis, nanos] = [() => clock.now, () => clock.nanos()]
    const time: Four.Clock.Clock = {
      currentTimeMillisUnsafe: millis,
      currentTimeMillis: Effect.sync(millis),
      currentTimeNanosUnsafe: nanos,
      currentTimeNanos: Effect.sync(nanos),
      monotonicTimeNanosUnsafe: nanos,
      monotonicTimeNanos: Effect.sync(nanos),
      sleep: (duration) => Effect.promise((signal) => clock.sleep(Duration.toMillis(duration), signal))
    }
    const random = {
      nextDoubleUnsafe: () => draw,
      nextIntUnsafe: () => Math.round((draw * 2 - 1) * Number.MAX_SAFE_INTEGER)
    }
    return async <A>(effect: Four.Effect.Effect<A, unknown>): Promise<A> => {
      const exit = await Effect.runPromiseExit(
        effect.pipe(Effect.provideService(Clock.Clock, time), Effect.provideService(Random.Random, random))
      )
      if (exit._tag === "Failure") throw Cause.squash(exit.cause)
      return exit.value
    }
  }
  return {
    isSchedule: Schedule.isSchedule,
    begin: async (schedule, conditions) => {
      const run = runner(conditions)
      const step = await run(Schedule.toStep(schedule as Four.Schedule.Schedule<unknown>))
      const next = Pull.matchEffect(
        Effect.suspend(() => step(conditions.clock.now, conditions.error)),
        {
          onSuccess: ([, wait]) => Effect.succeed(Math.max(0, Duration.toMillis(wait))),
          onDone: () => Effect.succeed(undefined),
          onFailure: Effect.failCause
        }
      )
      return () => run(next)
    },
    runWaits: async (effect, conditions) => {
      const waits = await runner(conditions)(effect as Four.Effect.Effect<Array<Four.Duration.Duration>>)
      return waits.map((wait) => Duration.toMillis(wait))
    }
  }
}
