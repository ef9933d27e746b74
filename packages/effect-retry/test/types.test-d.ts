import { describe, expectTypeOf, it } from "@effect/vitest"
import { Context, Effect, flow, Schedule } from "effect"
import type { Cause } from "effect"
import { Classifier, isTransient, Policy, Presets, Retry } from "effect-retry"
import type { FatalError, NotReadyError, RetryExhausted, TransientError } from "effect-retry"
import type { Busy, Denied, Slow } from "./support/timeline.ts"

declare const failsWith: <E>() => Effect.Effect<number, E>
declare const errorOf: <A, E, R>(effect: Effect.Effect<A, E, R>) => E
declare const isBusy: (error: unknown) => error is Busy
declare const isDenied: (error: Busy | Denied) => error is Denied

const program = failsWith<Busy | Denied>()
const curve = Policy.constant(1)
const onBusy = curve.pipe(Policy.whileTag("Busy"))
const onDenied = Policy.whileTag(curve, "Denied")
const Log = Context.Service<"Log", string>("Log")

describe("under Effect.retry", () => {
  it("the opening example adds nothing to the program's types", () => {
    const policy = Policy.exponential("100 millis").pipe(
      Policy.jittered,
      Policy.upTo("30 seconds"),
      Policy.whileInput(isTransient)
    )
    expectTypeOf(Effect.retry(program, policy)).toEqualTypeOf<typeof program>()
    expectTypeOf(program.pipe(Effect.retry(policy))).toEqualTypeOf<typeof program>()
    expectTypeOf(Effect.retry(program, { schedule: policy })).toEqualTypeOf<typeof program>()
    expectTypeOf(policy).toExtend<Policy.Policy>()
  })

  it("a guard may name the errors that it expects", () => {
    expectTypeOf(
      Effect.retry(program, curve.pipe(Policy.whileInput((error: Busy | Denied) => error._tag === "Busy")))
    ).toEqualTypeOf<typeof program>()
  })

  it("respectRetryAfter keeps the types, with or without parentheses", () => {
    expectTypeOf(onBusy.pipe(Policy.respectRetryAfter)).toEqualTypeOf<typeof onBusy>()
    expectTypeOf(onBusy.pipe(Policy.respectRetryAfter(), Policy.respectRetryAfter({ max: 1 }))).toEqualTypeOf<
      typeof onBusy
    >()
  })

  it("observers add their errors and services", () => {
    const policy = curve.pipe(Policy.onRetry(() => Effect.andThen(Log, Effect.fail("observer" as const))))
    expectTypeOf(Effect.retry(program, policy)).toEqualTypeOf<
      Effect.Effect<number, Busy | Denied | "observer", "Log">
    >()
  })

  it("refuses a guard for other errors, and a bare number as a limit", () => {
    const forSlow = Policy.whileInput(curve, (error: Slow) => error._tag === "Slow")
    // @ts-expect-error
    void Effect.retry(program, forSlow)
    // @ts-expect-error
    Policy.upTo(5)
  })
})

describe("Retry.run", () => {
  it("tags", () => {
    expectTypeOf(errorOf(Retry.run(program, onBusy))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
    expectTypeOf(errorOf(program.pipe(Retry.run(onBusy)))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
    expectTypeOf(errorOf(Retry.hedge(program, onBusy))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
    const shared = flow(Policy.jittered, Policy.whileTag("Busy", "Slow"), Policy.maxAttempts(3))(curve)
    expectTypeOf(errorOf(Retry.run(program, shared))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
  })

  it("tags that match no error do not compile", () => {
    // @ts-expect-error
    void Retry.run(program, Policy.whileTag(curve, "Bussy"))
    // @ts-expect-error
    void program.pipe(Retry.run(Policy.whileTag(curve, "Bussy")))
    expectTypeOf(errorOf(Retry.run(Effect.void, onBusy))).toBeNever()
  })

  it("a tag or a policy that is chosen at run time", () => {
    const tag = "Busy" as "Busy" | "Denied"
    expectTypeOf(errorOf(Retry.run(program, Policy.whileTag(curve, tag)))).toEqualTypeOf<
      Busy | Denied | RetryExhausted<Busy | Denied>
    >()
    expectTypeOf(errorOf(Retry.run(program, tag === "Busy" ? onBusy : Policy.none))).toEqualTypeOf<
      Denied | RetryExhausted<Busy | Denied>
    >()
  })

  it("a refinement that picks by value leaves both possible", () => {
    type Http = { readonly status: number; readonly url: string }
    const is503 = (error: unknown): error is { status: 503 } => Boolean(error)
    expectTypeOf(errorOf(Retry.run(failsWith<Http>(), Policy.whileInput(curve, is503)))).toEqualTypeOf<
      Http | RetryExhausted<Http & { status: 503 }>
    >()
    expectTypeOf(errorOf(Retry.run(failsWith<Http>(), Policy.untilInput(curve, is503)))).toEqualTypeOf<
      (Http & { status: 503 }) | RetryExhausted<Http>
    >()
  })

  it("a helper may be generic in its errors", () => {
    const helper = <A, E>(effect: Effect.Effect<A, E>) => Retry.run(effect, Presets.service)
    expectTypeOf(errorOf(helper(program))).toEqualTypeOf<Busy | Denied | RetryExhausted<Busy | Denied>>()
  })

  it("refinements", () => {
    expectTypeOf(errorOf(Retry.run(program, curve.pipe(Policy.whileInput(isBusy))))).toEqualTypeOf<
      Denied | RetryExhausted<Busy>
    >()
    expectTypeOf(errorOf(Retry.run(program, Policy.untilInput(curve, isDenied)))).toEqualTypeOf<
      Denied | RetryExhausted<Busy>
    >()
    expectTypeOf(errorOf(Retry.run(failsWith<Error>(), Policy.whileInput(curve, isBusy)))).toExtend<
      Error | RetryExhausted<Busy>
    >()
  })

  it("with a plain predicate, a stock schedule or an annotation, both stay possible", () => {
    type Both = Busy | Denied | RetryExhausted<Busy | Denied>
    expectTypeOf(
      errorOf(
        Retry.run(
          program,
          Policy.whileInput(curve, () => Math.random() > 0.5)
        )
      )
    ).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(program, Policy.whileInput(curve, Classifier.defaults)))).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(program, Presets.service))).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(program, Schedule.recurs(1)))).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(program, onBusy as Policy.Policy))).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(program, Policy.whileTag(curve, "Busy" as string)))).toEqualTypeOf<Both>()
    expectTypeOf(errorOf(Retry.run(failsWith<unknown>(), onBusy))).toBeUnknown()
  })

  it("with no guard, only exhaustion", () => {
    expectTypeOf(errorOf(Retry.run(program, curve))).toEqualTypeOf<RetryExhausted<Busy | Denied>>()
  })

  it("markers", () => {
    const marked = failsWith<TransientError<Busy> | FatalError<Denied>>()
    expectTypeOf(errorOf(Retry.run(marked, curve))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
    expectTypeOf(errorOf(Retry.run(marked, Presets.service))).toEqualTypeOf<Denied | RetryExhausted<Busy>>()
    expectTypeOf(errorOf(Retry.run(failsWith<TransientError<Busy | Denied>>(), onBusy))).toEqualTypeOf<
      Denied | RetryExhausted<Busy>
    >()
    expectTypeOf(errorOf(Retry.run(Retry.run(marked, curve), Presets.service))).toEqualTypeOf<
      Denied | RetryExhausted<Busy> | RetryExhausted<Denied>
    >()
  })

  it("compositions", () => {
    const three = failsWith<Busy | Denied | Slow>()
    expectTypeOf(errorOf(Retry.run(three, Policy.either(onBusy, onDenied)))).toEqualTypeOf<
      Slow | RetryExhausted<Busy | Denied>
    >()
    expectTypeOf(errorOf(Retry.run(three, Policy.both(onBusy, curve)))).toEqualTypeOf<
      Slow | Denied | RetryExhausted<Busy>
    >()
    // After the hand-over, the second policy's guard refuses Busy.
    expectTypeOf(errorOf(Retry.run(three, Policy.andThen(onBusy, onDenied)))).toEqualTypeOf<
      Slow | Busy | RetryExhausted<Busy | Denied>
    >()
    expectTypeOf(errorOf(Retry.run(three, Policy.match({ Busy: curve, Slow: onBusy })))).toEqualTypeOf<
      Denied | Slow | RetryExhausted<Busy>
    >()
    expectTypeOf(errorOf(Retry.run(three, Policy.match({ Busy: curve }, onDenied)))).toEqualTypeOf<
      Slow | RetryExhausted<Busy | Denied>
    >()
    expectTypeOf(errorOf(Retry.run(three, Policy.resetAfter(onBusy, 1)))).toEqualTypeOf<
      Slow | Denied | RetryExhausted<Busy>
    >()
    expectTypeOf(errorOf(Retry.run(program, Policy.match([[isTransient, curve]])))).toEqualTypeOf<
      Busy | Denied | RetryExhausted<Busy | Denied>
    >()
  })

  it("options", () => {
    expectTypeOf(errorOf(Retry.run(program, onBusy, { deadline: 5 }))).toEqualTypeOf<
      Denied | RetryExhausted<Busy | Cause.TimeoutError>
    >()
    expectTypeOf(errorOf(program.pipe(Retry.run(onBusy, { attemptTimeout: 5 })))).toEqualTypeOf<
      Denied | RetryExhausted<Busy | Cause.TimeoutError>
    >()
    expectTypeOf(errorOf(Retry.run(program, onBusy, { until: (n) => n > 1 }))).toEqualTypeOf<
      Denied | RetryExhausted<Busy | NotReadyError<number>>
    >()
    expectTypeOf(errorOf(program.pipe(Retry.run(onBusy, { until: (n: number) => n > 1 })))).toEqualTypeOf<
      Denied | RetryExhausted<Busy | NotReadyError<number>>
    >()
    expectTypeOf(Retry.run(program, onBusy, { stop: Log })).toEqualTypeOf<
      Effect.Effect<number, Denied | RetryExhausted<Busy>, "Log">
    >()
    const shared: Retry.Options = { attemptTimeout: 5 }
    expectTypeOf(Retry.run(program, onBusy, shared)).toExtend<Effect.Effect<number, unknown>>()
    // @ts-expect-error
    void Retry.run(program, onBusy, { deadline: 5, timeout: 5 })
  })
})
