/** What TypeScript works out, with no annotation, where people write a retry inline. */
import { describe, expectTypeOf, it } from "@effect/vitest"
import { Context, Effect, flow, pipe, Schedule, Stream } from "effect"
import type { Cause, Scope } from "effect"
import { isTransient, Policy, Presets, Retry } from "effect-retry"
import type { NotReadyError, RetryExhausted, TransientError } from "effect-retry"
import type { Busy, Denied, Slow } from "./support/timeline.ts"

declare const failsWith: <E>() => Effect.Effect<number, E>
declare const errorOf: <A, E, R>(effect: Effect.Effect<A, E, R>) => E
declare const state: Effect.Effect<"pending" | "ready", Busy>
declare const asks: Effect.Effect<boolean, Slow, "Log">

type Either = Busy | Denied

const program = failsWith<Either>()
const curve = Policy.constant(1)
const Log = Context.Service<"Log", string>("Log")

describe("guards and observers take their input from the pipe", () => {
  it("under Effect.retry's builder", () => {
    const retried = Effect.retry(program, ($) =>
      $(curve).pipe(
        Policy.whileInput((error) => (expectTypeOf(error).toEqualTypeOf<Either>(), error._tag === "Busy")),
        Policy.jittered,
        Policy.untilInput((error) => (expectTypeOf(error).toEqualTypeOf<Either>(), error._tag === "Denied")),
        Policy.whileInput((error) => error._tag === "Busy"),
        Policy.whileInput(isTransient),
        Policy.onRetry(({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Either>())),
        Policy.onGiveUp(({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Either>()))
      )
    )
    expectTypeOf(retried).toEqualTypeOf<typeof program>()
    const piped = program.pipe(
      Effect.retry(($) => $(Schedule.spaced(1)).pipe(Policy.whileInput((error) => error._tag === "Busy")))
    )
    expectTypeOf(piped).toEqualTypeOf<typeof program>()
  })

  it("after a guard that names its errors", () => {
    const policy = pipe(
      curve,
      Policy.whileInput((error: Either) => error.message !== ""),
      Policy.whileInput((error) => error._tag === "Busy"),
      Policy.onRetry(({ error }) => Effect.log(error._tag))
    )
    expectTypeOf(errorOf(Retry.run(program, policy))).toEqualTypeOf<Either | RetryExhausted<Busy>>()
  })

  it("an annotation may be wider or narrower than the pipe", () => {
    const typed = Policy.whileInput(curve, (error: Either) => error.message !== "")
    const narrower = typed.pipe(
      Policy.whileInput((error: Busy) => error.message !== ""),
      Policy.onRetry(({ error }: Policy.RetryEvent<Error>) => Effect.log(error.message))
    )
    expectTypeOf(narrower).toExtend<Policy.Policy<Busy>>()
    // @ts-expect-error
    void Effect.retry(program, narrower)
  })

  it("outside a pipe they still fit any policy", () => {
    const logged = Policy.onRetry(({ error }) => Effect.succeed(expectTypeOf(error).toBeUnknown()))
    const standard = flow(
      Policy.whileInput((error) => error instanceof Error),
      logged
    )
    const typed = Policy.whileInput(curve, (error: Either) => error.message !== "")
    expectTypeOf(standard(typed)).toExtend<Policy.Policy<Either>>()
    expectTypeOf(logged(curve)).toEqualTypeOf<typeof curve>()
  })
})

describe("guards", () => {
  it("an Effect adds its errors and services", () => {
    type Asking = Effect.Effect<number, Either | Slow, "Log">
    expectTypeOf(Effect.retry(program, curve.pipe(Policy.whileInput(() => asks)))).toEqualTypeOf<Asking>()
    const policy = Policy.untilInput(curve, (error: Either) => error._tag === "Denied" || asks)
    expectTypeOf(Effect.retry(program, policy)).toEqualTypeOf<Asking>()
  })

  it("a promise does not compile", () => {
    // @ts-expect-error
    Policy.whileInput(async () => true)
    // @ts-expect-error
    void Retry.run(program, curve, { until: async () => true })
    // @ts-expect-error
    void Retry.run(program, curve, { while: async () => true })
  })

  it("whileReason", () => {
    type Api = { readonly _tag: "Api"; readonly reason: Busy | Slow }
    const api = failsWith<Api | Denied>()
    expectTypeOf(errorOf(Retry.run(api, curve.pipe(Policy.whileReason("Api", "Busy"))))).toEqualTypeOf<
      Api | Denied | RetryExhausted<Api>
    >()
    expectTypeOf(errorOf(Retry.run(api, Policy.whileReason(curve, "Api", "Busy", "Slow")))).toEqualTypeOf<
      Denied | RetryExhausted<Api>
    >()
    // @ts-expect-error
    void Retry.run(api, Policy.whileReason(curve, "Api", "Bussy"))
    // @ts-expect-error
    void Retry.run(api, Policy.whileReason(curve, "Denied", "Busy"))
  })
})

describe("the options of Retry.run", () => {
  it("while, in both forms", () => {
    type Narrowed = Denied | RetryExhausted<Busy>
    expectTypeOf(errorOf(Retry.run(program, curve, { while: (e) => e._tag === "Busy" }))).toEqualTypeOf<Narrowed>()
    const piped = program.pipe(Retry.run(curve, { while: (e) => e._tag === "Busy" }))
    expectTypeOf(errorOf(piped)).toEqualTypeOf<Narrowed>()
    expectTypeOf(Retry.run(program, curve, { while: (e) => e._tag === "Busy" && asks })).toEqualTypeOf<
      Effect.Effect<number, Either | Slow | RetryExhausted<Either>, "Log">
    >()
    // @ts-expect-error
    void program.pipe(Retry.run(curve, { while: (e: Slow) => e.message === "" }))
  })

  it("onRetry sees what the other options add, wherever they stand", () => {
    const plain = Retry.run(program, curve, {
      onRetry: ({ error }) =>
        Effect.andThen(Log, Effect.fail((expectTypeOf(error).toEqualTypeOf<Either>(), "observer" as const)))
    })
    expectTypeOf(plain).toEqualTypeOf<Effect.Effect<number, RetryExhausted<Either> | "observer", "Log">>()
    type All = Either | Cause.TimeoutError | NotReadyError<number>
    void Retry.run(program, curve, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<All>()),
      while: (error) => (expectTypeOf(error).toEqualTypeOf<Either>(), true),
      until: (n) => n > 1,
      attemptTimeout: 5
    })
    const piped = program.pipe(
      Retry.run(curve, {
        onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<All>()),
        until: (n) => n > 1,
        attemptTimeout: 5
      })
    )
    expectTypeOf(piped).toEqualTypeOf<Effect.Effect<number, RetryExhausted<All>>>()
  })

  it("a refinement in until narrows the result", () => {
    const options = { exhausted: "lastError" } as const
    type Ready = Effect.Effect<"ready", Busy | NotReadyError<"pending" | "ready">>
    expectTypeOf(Retry.run(state, curve, { ...options, until: (s) => s === "ready" })).toEqualTypeOf<Ready>()
    expectTypeOf(state.pipe(Retry.run(curve, { ...options, until: (s) => s === "ready" }))).toEqualTypeOf<Ready>()
    const found = Retry.promise(async (): Promise<string | null> => null, curve, { until: (row) => row !== null })
    expectTypeOf(found).toEqualTypeOf<Promise<string>>()
    expectTypeOf(Retry.promise(async () => 1, curve, { until: async (n) => n > 1 })).toEqualTypeOf<Promise<number>>()
  })

  it("lastError keeps the error type, in a generic helper too", () => {
    const direct = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
      Retry.run(effect, Presets.service, { exhausted: "lastError" })
    const piped = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
      effect.pipe(Retry.run(Presets.service, { exhausted: "lastError", onRetry: ({ error }) => Effect.log(error) }))
    expectTypeOf(direct(piped(program))).toEqualTypeOf<typeof program>()
    const marked = failsWith<TransientError<Busy>>()
    expectTypeOf(errorOf(Retry.run(marked, curve, { exhausted: "lastError", deadline: 5 }))).toEqualTypeOf<
      TransientError<Busy> | Cause.TimeoutError
    >()
    const exhausted = undefined as "lastError" | undefined
    expectTypeOf(errorOf(Retry.run(program, curve, { exhausted }))).toEqualTypeOf<Either | RetryExhausted<Either>>()
  })

  it("a generic helper can name its errors with Retry.Failure", () => {
    type Run<A, E, Added = never> = Effect.Effect<A, Retry.Failure<E, Policy.Guard.Transient, Added>>
    const direct = <A, E>(effect: Effect.Effect<A, E>): Run<A, E> => Retry.run(effect, Presets.service)
    const piped = <A, E>(effect: Effect.Effect<A, E>): Run<A, E> => effect.pipe(Retry.run(Presets.service))
    const timed = <A, E>(effect: Effect.Effect<A, E>): Run<A, E, Cause.TimeoutError> =>
      effect.pipe(Retry.run(Presets.service, { deadline: 5 }))
    expectTypeOf(direct(program)).toEqualTypeOf(piped(program))
    expectTypeOf(errorOf(timed(program))).toEqualTypeOf<Either | RetryExhausted<Either | Cause.TimeoutError>>()
  })

  it("a stored run stays generic, and shared options leave the types as they were", () => {
    const retrying = Retry.run(curve, { scopePerAttempt: true })
    expectTypeOf(retrying(Effect.andThen(Effect.scope, state))).toEqualTypeOf<
      Effect.Effect<"pending" | "ready", RetryExhausted<Busy>, Scope.Scope>
    >()
    const shared: Retry.Options = {}
    expectTypeOf(Retry.run(program, curve, shared)).toEqualTypeOf<
      Effect.Effect<number, RetryExhausted<Either | Cause.TimeoutError | NotReadyError<number>>>
    >()
  })
})

it("Retry.stream", () => {
  const stream = Stream.fromEffect(program)
  const onBusy = Policy.whileTag(curve, "Busy")
  type Unresumed = Stream.Stream<number, Either | RetryExhausted<Busy>>
  expectTypeOf(Retry.stream(stream, onBusy)).toEqualTypeOf<Unresumed>()
  expectTypeOf(stream.pipe(Retry.stream(onBusy))).toEqualTypeOf<Unresumed>()
  type Resumed = Stream.Stream<number, Denied | Slow | RetryExhausted<Busy>, "Log">
  const from = (n: number) => Stream.fromEffect(Effect.as(asks, n))
  expectTypeOf(Retry.stream(stream, onBusy, { resume: (last) => from(last) })).toEqualTypeOf<Resumed>()
  expectTypeOf(stream.pipe(Retry.stream(onBusy, { resume: (last) => from(last) }))).toEqualTypeOf<Resumed>()
})
