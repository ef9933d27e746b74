/** A guard whose tags match nothing, in a policy that knows its input. */
import { expectTypeOf, it } from "@effect/vitest"
import { Effect } from "effect"
import { Policy, Retry } from "effect-retry"
import type { RetryExhausted, TransientError } from "effect-retry"
import type { Busy, Denied, Slow } from "./support/timeline.ts"

declare const failsWith: <E>() => Effect.Effect<number, E>

type Api = { readonly _tag: "Api"; readonly reason: Busy | Slow }

const program = failsWith<Busy | Denied>()
const api = failsWith<Api | Denied>()
const curve = Policy.constant(1)

it("does not compile under Effect.retry's builder", () => {
  // @ts-expect-error
  void Effect.retry(program, ($) => $(curve).pipe(Policy.whileTag("Bussy")))
  // @ts-expect-error
  void program.pipe(Effect.retry(($) => $(curve).pipe(Policy.jittered, Policy.whileTag("Bussy"), Policy.jittered)))
  // @ts-expect-error
  void Effect.retry(program, ($) => Policy.whileTag($(curve), "Bussy"))
  // @ts-expect-error
  void Effect.retry(api, ($) => $(curve).pipe(Policy.whileReason("Api", "Bussy")))
  // @ts-expect-error
  void Effect.retry(api, ($) => Policy.whileReason($(curve), "Apy", "Busy"))
})

it("one tag that matches is enough, also under a marker", () => {
  const some = Effect.retry(program, ($) => $(curve).pipe(Policy.whileTag("Busy", "Slow")))
  expectTypeOf(some).toEqualTypeOf<typeof program>()
  void Effect.retry(program, ($) => Policy.whileTag($(curve), "Busy" as string))
  void Effect.retry(failsWith<TransientError<Busy>>(), ($) => $(curve).pipe(Policy.whileTag("Busy")))
  void Effect.retry(api, ($) => $(curve).pipe(Policy.whileReason("Api", "Busy", "Gone")))
  void Effect.retry(failsWith<TransientError<Api>>(), ($) => Policy.whileReason($(curve), "Api", "Slow"))
})

it("an input that is wide, generic or empty may have any tag", () => {
  void Effect.retry(failsWith<Error>(), ($) => $(curve).pipe(Policy.whileTag("Busy")))
  void Effect.retry(failsWith<unknown>(), ($) => $(curve).pipe(Policy.whileReason("Api", "Busy")))
  void Effect.retry(failsWith<any>(), ($) => $(curve).pipe(Policy.whileTag("Busy"), Policy.whileReason("Api", "Busy")))
  void Effect.retry(failsWith<never>(), ($) => $(curve).pipe(Policy.whileTag("Busy")))
  Policy.whileInput(curve, (error: { status: number }) => error.status > 499).pipe(Policy.whileTag("Busy"))
  const helper = <A, E>(effect: Effect.Effect<A, E | Denied>) =>
    Effect.retry(effect, ($) => Policy.whileTag($(curve).pipe(Policy.whileTag("Busy")), "Busy"))
  expectTypeOf(helper(program)).toEqualTypeOf<typeof program>()
})

it("the check of Retry.run takes a program that is written as a call of a dual function", () => {
  const policy = Policy.whileInput(curve, (error: Error) => error.message !== "").pipe(Policy.whileTag("Busy"))
  type Run = Effect.Effect<number, Busy | Denied | RetryExhausted<Busy>>
  expectTypeOf(Retry.run(Effect.as(program, 1), policy)).toEqualTypeOf<Run>()
  expectTypeOf(Retry.run(Effect.as(program, 1), policy, {})).toEqualTypeOf<Run>()
})
