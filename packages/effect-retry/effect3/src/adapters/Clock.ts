import * as Clock3 from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { TestClock } from "effect/TestClock"
import type { Reference } from "../bridge/reference.ts"
import { referenceTo } from "../bridge/reference.ts"
import { viewing } from "../bridge/views.ts"

export { currentTimeMillis } from "effect/Clock"

export interface Clock {
  currentTimeMillisUnsafe(): number
  currentTimeNanosUnsafe(): bigint
  monotonicTimeNanosUnsafe(): bigint
  sleep(duration: Duration.Duration): Effect.Effect<void>
}

/** Effect 3 never wakes from a sleep that is longer than one timer can hold. */
const LONGEST_TIMER = 2 ** 31 - 1

const sleepOn = (clock: Clock3.Clock, millis: number): Effect.Effect<void> =>
  millis <= LONGEST_TIMER || millis === Infinity
    ? clock.sleep(Duration.millis(millis))
    : Effect.flatMap(clock.sleep(Duration.millis(LONGEST_TIMER)), () => sleepOn(clock, millis - LONGEST_TIMER))

const system = /* @__PURE__ */ Clock3.make()

/** As in Effect 4, all live clocks share this method, and can be told from others by it. */
const systemNanos = () => system.unsafeCurrentTimeNanos()

/** The nanoseconds of Effect 3's live clock are monotonic. */
const live = (clock: Clock3.Clock): Clock => ({
  currentTimeMillisUnsafe: () => clock.unsafeCurrentTimeMillis(),
  currentTimeNanosUnsafe: () => clock.unsafeCurrentTimeNanos(),
  monotonicTimeNanosUnsafe:
    clock.unsafeCurrentTimeNanos === system.unsafeCurrentTimeNanos ? systemNanos : () => clock.unsafeCurrentTimeNanos(),
  sleep: (duration) => (Duration.isZero(duration) ? Effect.yieldNow() : sleepOn(clock, Duration.toMillis(duration)))
})

export const toNanos = (millis: number): bigint => BigInt(Math.round(millis * 1e6))

/** Those of a `TestClock` go back with `setTime`, are inexact at today's dates, and may throw between milliseconds. */
const simulated = (clock: TestClock): Clock & { readonly stateUnsafe: () => object } => {
  let [seen, nanos] = [clock.unsafeCurrentTimeMillis(), 0n]
  return {
    currentTimeMillisUnsafe: () => clock.unsafeCurrentTimeMillis(),
    currentTimeNanosUnsafe: () => toNanos(clock.unsafeCurrentTimeMillis()),
    monotonicTimeNanosUnsafe: () => {
      const now = clock.unsafeCurrentTimeMillis()
      if (now > seen && now < Infinity) nanos += toNanos(now - seen)
      seen = now
      return nanos
    },
    sleep: (duration) => clock.sleep(duration),
    // From this, the test kit can tell that a fiber sleeps here and not on the kit's own clock.
    stateUnsafe: () => ({ sleeps: Array.from(Effect.runSync(clock.sleeps)) })
  }
}

const views = /* @__PURE__ */ new WeakMap<Clock3.Clock, Clock>()

const viewOf = /* @__PURE__ */ viewing(views, (clock) =>
  "setTime" in clock ? simulated(clock as TestClock) : live(clock)
)

/** A clock as Effect 3 needs it. What else it has, such as a test clock's `adjust`, stays within reach. */
export const nativeOf: (clock: Clock) => Clock3.Clock = /* @__PURE__ */ viewing(
  /* @__PURE__ */ new WeakMap(),
  (clock: Clock) => {
    const native: Clock3.Clock = Object.assign(Object.create(clock), {
      [Clock3.ClockTypeId]: Clock3.ClockTypeId,
      unsafeCurrentTimeMillis: () => clock.currentTimeMillisUnsafe(),
      unsafeCurrentTimeNanos: () => clock.currentTimeNanosUnsafe(),
      currentTimeMillis: Effect.sync(() => clock.currentTimeMillisUnsafe()),
      currentTimeNanos: Effect.sync(() => clock.currentTimeNanosUnsafe()),
      sleep: (duration: Duration.Duration) => clock.sleep(duration)
    })
    views.set(native, clock)
    return native
  }
)

export const Clock: Reference<Clock> = /* @__PURE__ */ referenceTo({
  defaultValue: () => viewOf(system),
  read: (fiber) => viewOf(Context.get(fiber.currentDefaultServices, Clock3.Clock)),
  provide: (effect, clock) => Effect.withClock(effect, nativeOf(clock))
})

export const clockWith = <A, E, R>(use: (clock: Clock) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.flatMap(Clock, use)
