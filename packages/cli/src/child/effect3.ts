/** Runs schedules on the project's Effect 3. Each failure is thrown as itself. */
import type * as Three from "effect3"
import type { Conditions, Runtime } from "./runtime.ts"

export const onEffect3 = (three: typeof Three): Runtime => {
  const { Cause, Chunk, Clock, Duration, Effect, Random, Schedule, ScheduleDecision, ScheduleIntervals } = three
  const runner = ({ clock, draw }: Conditions) => {
    const time: Three.Clock.Clock = {
      [Clock.ClockTypeId]: Clock.ClockTypeId,
      unsafeCurrentTimeMillis: () => clock.now,
      currentTimeMillis: Effect.sync(() => clock.now),
      unsafeCurrentTimeNanos: () => clock.nanos(),
      currentTimeNanos: Effect.sync(() => clock.nanos()),
      sleep: (duration) => Effect.promise((signal) => clock.sleep(Duration.toMillis(duration), signal))
    } as Three.Clock.Clock
    const between = (min: number, max: number) => min + draw * (max - min)
    const random = {
      [Random.RandomTypeId]: Random.RandomTypeId,
      next: Effect.succeed(draw),
      nextBoolean: Effect.succeed(draw > 0.5),
      nextInt: Effect.succeed(Math.floor(between(0, Number.MAX_SAFE_INTEGER))),
      nextRange: (min, max) => Effect.succeed(between(min, max)),
      nextIntBetween: (min, max) => Effect.succeed(Math.floor(between(min, max))),
      shuffle: (elements) => Effect.succeed(Chunk.fromIterable(elements))
    } as Three.Random.Random
    return async <A>(effect: Three.Effect.Effect<A>): Promise<A> => {
      const exit = await Effect.runPromiseExit(effect.pipe(Effect.withClock(time), Effect.withRandom(random)))
      if (exit._tag === "Failure") throw Cause.squash(exit.cause)
      return exit.value
    }
  }
  return {
    // Early versions have no `Schedule.isSchedule`.
    isSchedule: (value) => three.Predicate.hasProperty(value, Schedule.ScheduleTypeId),
    begin: async (value, conditions) => {
      const [run, schedule] = [runner(conditions), value as Three.Schedule.Schedule<unknown>]
      let state: unknown = schedule.initial
      return async () => {
        const { clock, error } = conditions
        const { now } = clock
        const [next, , decision] = await run(Effect.suspend(() => schedule.step(now, error, state)))
        state = next
        return ScheduleDecision.isDone(decision)
          ? undefined
          : Math.max(0, ScheduleIntervals.start(decision.intervals) - now)
      }
    },
    runWaits: async (effect, conditions) => {
      const waits = await runner(conditions)(effect as Three.Effect.Effect<Array<Three.Duration.Duration>>)
      return waits.map((wait) => Duration.toMillis(wait))
    }
  }
}
