/** What the option `onRetry` knows of an error. */
import { describe, expectTypeOf, it } from "@effect/vitest"
import { Effect } from "effect"
import type { Cause } from "effect"
import { Policy, Presets, Retry } from "effect-retry"
import type { FatalError, NotReadyError, RetryExhausted, TransientError } from "effect-retry"
import type { Busy, Denied, Slow } from "./support/timeline.ts"

declare const failsWith: <E>() => Effect.Effect<number, E>
declare const isBusy: (error: unknown) => error is Busy

type Three = Busy | Denied | Slow

const program = failsWith<Three>()
const curve = Policy.constant(1)
const onBusy = curve.pipe(Policy.whileTag("Busy"))
const onSlow = curve.pipe(Policy.whileTag("Slow"))

describe("the error is one that the guards take", () => {
  it("tags, in both forms", () => {
    void Retry.run(program, onBusy, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy>())
    })
    const piped = program.pipe(
      Retry.run(onBusy, { onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy>()) })
    )
    expectTypeOf(piped).toEqualTypeOf<Effect.Effect<number, Denied | Slow | RetryExhausted<Busy>>>()
  })

  it("refinements", () => {
    void Retry.run(failsWith<unknown>(), Policy.whileInput(curve, isBusy), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy>())
    })
    void Retry.run(program, Policy.untilInput(curve, isBusy), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Denied | Slow>())
    })
  })

  it("compositions", () => {
    void Retry.run(program, Policy.andThen(onBusy, onSlow), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy | Slow>())
    })
    void Retry.run(program, Policy.match({ Denied: curve }, onSlow), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Denied | Slow>())
    })
    void Retry.run(program, Policy.both(Presets.service, onSlow), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Slow>())
    })
  })
})

describe("it claims no more than the run does", () => {
  it("the errors of attemptTimeout and until pass every guard", () => {
    void Retry.run(program, onBusy, {
      onRetry: ({ error }) =>
        Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy | Cause.TimeoutError | NotReadyError<number>>()),
      attemptTimeout: 5,
      until: (n) => n > 1
    })
  })

  it("an error keeps its marker", () => {
    void Retry.run(failsWith<TransientError<Busy | Slow> | FatalError<Busy>>(), onBusy, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<TransientError<Busy>>())
    })
  })

  it("a tag says nothing more of a wide type", () => {
    void Retry.run(failsWith<Error>(), onBusy, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Error>())
    })
    void Retry.run(failsWith<unknown>(), onBusy, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toBeUnknown())
    })
    void Retry.run(failsWith<any>(), onBusy, { onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toBeAny()) })
  })

  it("a branch without a guard, or a policy that is chosen at run time, may take any", () => {
    void Retry.run(program, Policy.either(onBusy, curve), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Three>())
    })
    void Retry.run(program, Policy.either(onBusy, onSlow as Policy.Policy), {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Three>())
    })
    void Retry.run(program, Math.random() > 0.5 ? onBusy : onSlow, {
      onRetry: ({ error }) => Effect.succeed(expectTypeOf(error).toEqualTypeOf<Busy | Slow>())
    })
  })
})

describe("an observer may take more than it is given", () => {
  it("by an annotation", () => {
    const onRetry = ({ error }: Policy.RetryEvent<Three>) => Effect.log(error._tag)
    type Run = Effect.Effect<number, Denied | Slow | RetryExhausted<Busy>>
    expectTypeOf(Retry.run(program, onBusy, { onRetry })).toEqualTypeOf<Run>()
    expectTypeOf(program.pipe(Retry.run(onBusy, { onRetry }))).toEqualTypeOf<Run>()
    const stored = Retry.run(onBusy, { onRetry })
    expectTypeOf(stored(program)).toEqualTypeOf<Run>()
    // @ts-expect-error
    void Retry.run(program, onBusy, { onRetry: ({ error }: Policy.RetryEvent<Slow>) => Effect.log(error) })
  })

  it("in a helper that is generic in its errors", () => {
    const policy = Policy.whileInput(curve, isBusy)
    const direct = <A, E>(effect: Effect.Effect<A, E>, log: (error: E) => Effect.Effect<void>) =>
      Retry.run(effect, policy, { onRetry: ({ error }) => log(error) })
    const piped = <A, E>(effect: Effect.Effect<A, E>, onRetry: (event: Policy.RetryEvent<E>) => Effect.Effect<void>) =>
      effect.pipe(Retry.run(policy, { onRetry }))
    expectTypeOf(direct(program, Effect.log)).toEqualTypeOf(piped(program, Effect.log))
  })
})

it("an observer may be written for the errors that it is given", () => {
  const onRetry = ({ error }: Policy.RetryEvent<Busy>) => Effect.log(error._tag)
  type Run = Effect.Effect<number, Denied | Slow | RetryExhausted<Busy>>
  expectTypeOf(Retry.run(program, onBusy, { onRetry })).toEqualTypeOf<Run>()
  expectTypeOf(program.pipe(Retry.run(onBusy, { onRetry }))).toEqualTypeOf<Run>()
})

it("Retry.promise, whose errors only a refinement can name", () => {
  const call = async (): Promise<number | null> => 1
  const refined = Policy.whileInput(curve, isBusy)
  void Retry.promise(call, refined, { onRetry: ({ error }) => expectTypeOf(error).toEqualTypeOf<Busy>() })
  void Retry.promise(call, onBusy, { onRetry: ({ error }) => expectTypeOf(error).toBeUnknown() })
  void Retry.promise(call, refined, {
    onRetry: ({ error }) => expectTypeOf(error).toEqualTypeOf<Busy | Cause.TimeoutError>(),
    attemptTimeout: 5
  })
  const ready = Retry.promise(call, refined, {
    onRetry: ({ error }) => expectTypeOf(error._tag).toEqualTypeOf<"Busy" | "NotReadyError">(),
    until: (value) => value !== null
  })
  expectTypeOf(ready).toEqualTypeOf<Promise<number>>()
  // @ts-expect-error
  void Retry.promise(call, refined, { deadline: 5, dedline: 5 })
})

it("Retry.promise takes a policy that is chosen at run time", () => {
  const policy = Math.random() > 0.5 ? Policy.whileInput(curve, isBusy) : Presets.service
  void Retry.promise(async () => 1, policy, { onRetry: ({ error }) => expectTypeOf(error).toBeUnknown() })
})
