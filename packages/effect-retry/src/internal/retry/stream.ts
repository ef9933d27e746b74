/** `Retry.stream`. */
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import type { Plan } from "../decision/plan.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule, Guard, GuardOf, PolicyLike } from "../policy/types.ts"
import type { Throttle } from "../throttle/types.ts"
import * as check from "../validate.ts"
import type { AnyEffect, Gate } from "./call.ts"
import { ManualCall } from "./manual.ts"
import type { CheckedOptions } from "./options.ts"
import { settingsOf } from "./options.ts"
import type { Applied, Failure } from "./outcome.ts"

type AnyStream = Stream.Stream<unknown, unknown>

type StreamOptions<A, E, R> = {
  /** Gives the stream that goes on after this element. Without it, a failure after the first element is not retried. */
  readonly resume?: ((last: A) => Stream.Stream<A, E, R>) | undefined
  /** Paces each attempt, and learns from what it does up to its first element. */
  readonly throttle?: Throttle | undefined
}

/** `X` is the value of `exhausted`. An optional key would lose the `undefined` in a value that may be either. */
type ExhaustedOption<X> =
  | {
      /** `"lastError"` fails with the last error just as it was, as `Stream.retry` does, and never with `RetryExhausted`. */
      readonly exhausted: X
    }
  | { readonly exhausted?: undefined }

type Exhausted = "lastError" | undefined

type StreamError<E, G, X> = X extends "lastError" ? E : Failure<E, G>

/** Without `resume`, even an error that the guards take can come out as itself. */
type Unresumed<G> = Guard.And<G, unknown>

/** What `Retry.stream(policy)` gives: a function from a stream to its run. It has a name so that it can be exported. */
export interface RetryingStream<In, PE, PR, G, Last, E2, A2, X = undefined> {
  <A extends Last, E extends In, R>(
    self: Applied<Stream.Stream<A, E, R> | Guard.Incoming<Stream.Stream<Last, unknown, unknown>>, E | E2, G>
  ): Stream.Stream<A | A2, StreamError<E | E2, G, X> | PE, R | PR>
}

/** Opens a stream behind the gate, which sees the attempt until it has emitted, ended or failed. */
const behindGate = (gate: Gate, call: ManualCall, stream: AnyStream): AnyStream => {
  const open = Effect.gen(function* () {
    const pull = yield* Stream.toPull(stream)
    const rest = Stream.fromPull(Effect.succeed(pull))
    return yield* Pull.catchDone(
      Effect.map(pull, (first) => Stream.concat(Stream.fromIterable(first), rest)),
      () => Effect.succeed(Stream.empty)
    )
  })
  return Stream.unwrap(
    Effect.suspend(() => call.behindGate(gate, open as AnyEffect) as Effect.Effect<AnyStream, unknown>)
  )
}

const retrying = (
  self: AnyStream,
  plan: Plan,
  { ending, makeGate }: CheckedOptions,
  resume: ((last: unknown) => AnyStream) | undefined
): AnyStream =>
  Stream.unwrap(
    Effect.withFiberSucceed((fiber) => {
      const call = new ManualCall(plan, fiber, { ending })
      const gate = makeGate?.(plan)
      let last: readonly [element: unknown] | undefined
      let failed: readonly [error: unknown] | undefined
      /** Whether the latest attempt has emitted or ended, and has not failed since. */
      let isWorking = false

      const attempt = (stream: AnyStream, metadata: Schedule.Metadata): AnyStream =>
        (gate ? behindGate(gate, call, stream) : stream).pipe(
          Stream.provideService(Schedule.CurrentMetadata, metadata),
          Stream.map((element) => {
            last = [element]
            isWorking = true
            return element
          }),
          Stream.catch((error) => {
            failed = [error]
            return Stream.empty
          })
        )

      const next = Effect.suspend(() => {
        const report = failed
        failed = undefined
        isWorking = !report
        if (!report) return Effect.succeed(undefined)
        if (last && !resume) return call.refuse(report)
        return Effect.map(call.retry(report), (metadata) => {
          const stream = last ? Stream.suspend(() => resume!(last![0])) : self
          return [attempt(stream, metadata), undefined] as const
        })
      })

      // One attempt follows another at the same depth, so a stream may reconnect for ever.
      const retries = Stream.flatMap(
        Stream.unfold(undefined, () => next),
        (stream) => stream
      )
      // A consumer may stop before the end, so a recovery is reported when the stream is let go.
      const recovery = Effect.suspend(() => (isWorking ? call.recovered() : Effect.void))
      return Stream.concat(attempt(self, Schedule.CurrentMetadata.defaultValue()), Stream.ensuring(retries, recovery))
    })
  )

const prepare = (policy: AnySchedule, options: StreamOptions<unknown, unknown, never> | undefined) => {
  const plan = planOf(policy)
  const settings = settingsOf("Retry.stream", options, ["resume", "throttle", "exhausted"])
  const resume = options?.resume === undefined ? undefined : check.func("Retry.stream resume", options.resume)
  return (self: AnyStream) => retrying(self, plan, settings, resume)
}

/**
 * Retries a stream, and never repeats an element. Until the first element it starts again from the beginning. After
 * that a failure comes out as itself, unless `resume` says how to go on. The policy's limits bind the whole stream, and
 * `Policy.resetAfter` starts them afresh.
 *
 * ```ts
 * import { Effect, Stream } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * // Cut off after every second number.
 * const from = (n: number) => Stream.concat(Stream.make(n, n + 1), Stream.fail("cut"))
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(5))
 * const numbers = Retry.stream(from(1), policy, { resume: (last) => from(last + 1) })
 *
 * const firstFive = await Effect.runPromise(Stream.runCollect(Stream.take(numbers, 5)))
 *
 * console.log(Array.from(firstFive)) // => [ 1, 2, 3, 4, 5 ]
 * ```
 */
export const stream: {
  <A, E, R, P extends PolicyLike<E | E2, unknown, unknown>, E2 = never, R2 = never, X extends Exhausted = undefined>(
    self: Stream.Stream<A, E, R>,
    policy: P & NoInfer<Applied<unknown, E | E2, GuardOf<P>>>,
    options: StreamOptions<NoInfer<A>, E2, R2> & ExhaustedOption<X> & { readonly resume: {} }
  ): Stream.Stream<A, StreamError<E | E2, GuardOf<P>, NoInfer<X>> | Schedule.Error<P>, R | R2 | Schedule.Env<P>>
  <A, E, R, P extends PolicyLike<E | E2, unknown, unknown>, E2 = never, R2 = never, X extends Exhausted = undefined>(
    self: Stream.Stream<A, E, R>,
    policy: P & NoInfer<Applied<unknown, E | E2, GuardOf<P>>>,
    options?: StreamOptions<NoInfer<A>, E2, R2> & ExhaustedOption<X>
  ): Stream.Stream<
    A,
    StreamError<E | E2, Unresumed<GuardOf<P>>, NoInfer<X>> | Schedule.Error<P>,
    R | R2 | Schedule.Env<P>
  >
  <In, PE, PR, G, A, E2 extends In = never, R2 = never, X extends Exhausted = undefined>(
    policy: PolicyLike<In, PE, PR, G>,
    options: StreamOptions<A, E2, R2> & ExhaustedOption<X> & { readonly resume: {} }
  ): RetryingStream<In, PE, PR | R2, G, A, E2, A, NoInfer<X>>
  <In, PE, PR, G, X extends Exhausted = undefined>(
    policy: PolicyLike<In, PE, PR, G>,
    options?: Pick<StreamOptions<never, never, never>, "throttle"> & ExhaustedOption<X>
  ): RetryingStream<In, PE, PR, Unresumed<G>, unknown, never, never, NoInfer<X>>
} = (first: any, second?: any, third?: any): any =>
  Schedule.isSchedule(first) ? prepare(first, second) : prepare(second, third)(first)
