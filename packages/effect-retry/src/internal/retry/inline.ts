/** `Retry.loop` and `Retry.attempts`. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import * as Stream from "effect/Stream"
import type { NotReadyError, RetryExhausted } from "../../errors.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule, PolicyLike } from "../policy/types.ts"
import { aborted, toPromise } from "./abort.ts"
import type { Report, Stoppable } from "./manual.ts"
import { ManualCall, unstoppable } from "./manual.ts"
import type { Attempt } from "./current.ts"
import { settingsOf, signalOf } from "./options.ts"
import { withStop } from "./stop.ts"
import type { Failure } from "./outcome.ts"

interface LoopOptions<R> {
  /** No wait ends later than this after the loop began. The body of the loop is yours, and is not interrupted. */
  readonly deadline?: Duration.Input | undefined
  /** Run at each step and during each wait. Once it completes, the loop ends with the reason `"Stopped"`. */
  readonly stop?: Effect.Effect<unknown, never, R> | undefined
  /** Ends a wait: `for await` throws the signal's reason, and an Effect is interrupted. */
  readonly signal?: AbortSignal | undefined
}

/** Takes the attempt's error, or nothing for a result that was not good enough, which guards do not judge. */
interface Step<A, In, E, R, G> {
  (): Effect.Effect<A, RetryExhausted<NotReadyError<undefined>> | E, R>
  <Error extends In>(error: Error): Effect.Effect<A, Failure<Error, G> | E, R>
}

/** A run in progress, which you move on. It begins in its first attempt. */
export interface Loop<In = unknown, E = never, R = never, G = unknown> {
  /** The attempt that is running. */
  readonly current: Effect.Effect<Attempt>
  /** Waits for the next attempt, or fails with the fatal error or `RetryExhausted`. */
  readonly retry: Step<void, In, E, R, G>
  /** The same, but gives the wait to you, for a timer of your own. */
  readonly next: Step<Duration.Duration, In, E, R, G>
  /** Whether the policy would allow another attempt if asked now. It uses none up, and tells no observer. */
  readonly hasNext: (...error: [error?: In]) => Effect.Effect<boolean, E, R>
  /** Starts again from the first attempt. */
  readonly reset: Effect.Effect<void>
}

const opener = (
  owner: string,
  policy: AnySchedule,
  options: LoopOptions<unknown> | undefined
): Effect.Effect<ManualCall> => {
  const plan = planOf(policy)
  const { deadline, stop } = settingsOf(owner, options, ["deadline", "stop", "signal"])
  const signal = signalOf(owner, options?.signal)
  const untilStop: Stoppable = stop ? (step) => withStop(stop, step) : unstoppable
  const stoppable: Stoppable = signal ? (step) => Effect.raceFirst(aborted(signal), untilStop(step)) : untilStop
  return Effect.withFiberSucceed((fiber) => new ManualCall(plan, fiber, { deadline }, stoppable))
}

const loopOf = (open: Effect.Effect<ManualCall>) =>
  Effect.map(open, (call) => ({
    current: Effect.sync(() => call.current),
    retry: (...report: Report) => Effect.suspend(() => Effect.asVoid(call.retry(report))),
    next: (...report: Report) => Effect.suspend(() => call.next(report)),
    hasNext: (...report: Report) => Effect.suspend(() => call.hasNext(report)),
    reset: Effect.map(open, (fresh) => void (call = fresh))
  }))

async function* iterate(open: Effect.Effect<ManualCall>, signal: AbortSignal | undefined) {
  const call = await toPromise(open, signal)
  for (;;) {
    let report: Report = []
    yield { ...call.current, failed: (error: unknown) => void (report = [error]) }
    await toPromise(call.retry(report), signal)
  }
}

type Iteration<In> = Attempt & {
  /** Tells the loop what this attempt failed with. Without it, going on means "not good enough". */
  readonly failed: (error: In) => void
}

/**
 * Retries inline, where you keep `break` and `return`. Yield it in `Effect.gen`, or use it in `for await`. Either way
 * the loop never just ends: running out fails with `RetryExhausted`, and a fatal error with itself.
 *
 * ```ts
 * import { Policy, Retry } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(5))
 *
 * for await (const { attempt, failed } of Retry.loop(policy)) {
 *   try {
 *     if (attempt < 3) throw new Error("busy")
 *     console.log(`done on attempt ${attempt}`) // => done on attempt 3
 *     break
 *   } catch (error) {
 *     failed(error)
 *   }
 * }
 * ```
 */
export const loop = <In, E, R, G, R2 = never>(
  policy: PolicyLike<In, E, R, G>,
  options?: LoopOptions<R2>
): Effect.Effect<Loop<In, E, R | R2, G>> & ([R | R2] extends [never] ? AsyncIterable<Iteration<In>> : unknown) => {
  const open = opener("Retry.loop", policy, options)
  return Object.assign(Object.create(Effectable.Prototype({ label: "Retry.loop", evaluate: () => loopOf(open) })), {
    [Symbol.asyncIterator]: () => iterate(open, options?.signal)
  })
}

/**
 * The attempts of a policy as a stream: the first at once, and each other after its wait. There is no error for guards
 * to judge. When the policy runs out the stream fails with `RetryExhausted`, so end it yourself when you are done.
 *
 * ```ts
 * import { Console, Effect, Stream } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * const attempts = Retry.attempts(Policy.constant("1 millis").pipe(Policy.maxAttempts(2)))
 * const polling = Stream.runForEach(attempts, ({ attempt }) => Console.log(`poll ${attempt}`))
 *
 * const error = await Effect.runPromise(Effect.flip(polling))
 * // => poll 1
 * // => poll 2
 * console.log(error.reason) // => Attempts
 * ```
 */
export const attempts = <E, R>(
  policy: PolicyLike<NotReadyError<undefined>, E, R>
): Stream.Stream<Attempt, RetryExhausted<NotReadyError<undefined>> | E, R> =>
  Stream.unwrap(
    Effect.map(opener("Retry.attempts", policy, undefined), (call) =>
      Stream.concat(
        Stream.succeed(call.current),
        Stream.fromEffectRepeat(Effect.map(call.retry([]), () => call.current))
      )
    )
  ) as Stream.Stream<Attempt>
