import { expectTypeOf, it } from "@effect/vitest"
import type { Stream } from "effect"
import type { RetryExhausted, TransientError } from "effect-retry"
import { Policy, Retry } from "effect-retry"
import type { Busy, Denied, Slow } from "../support/timeline.ts"

declare const numbers: Stream.Stream<number, Busy | Denied>
declare const from: (last: number) => Stream.Stream<number, Slow>
declare const marked: Stream.Stream<number, TransientError<Busy>>
declare const either: "lastError" | undefined

const onBusy = Policy.constant(1).pipe(Policy.whileTag("Busy"))

it('with exhausted: "lastError", a stream keeps its errors', () => {
  type Same = Stream.Stream<number, Busy | Denied>
  expectTypeOf(Retry.stream(numbers, onBusy, { exhausted: "lastError" })).toEqualTypeOf<Same>()
  expectTypeOf(numbers.pipe(Retry.stream(onBusy, { exhausted: "lastError" }))).toEqualTypeOf<Same>()
  expectTypeOf(Retry.stream(marked, onBusy, { exhausted: "lastError" })).toEqualTypeOf<typeof marked>()

  type Resumed = Stream.Stream<number, Busy | Denied | Slow>
  const direct = Retry.stream(numbers, onBusy, { exhausted: "lastError", resume: (last) => from(last) })
  const piped = numbers.pipe(Retry.stream(onBusy, { exhausted: "lastError", resume: (last) => from(last) }))
  expectTypeOf(direct).toEqualTypeOf<Resumed>()
  expectTypeOf(piped).toEqualTypeOf<Resumed>()
})

it("where it may be unset, RetryExhausted stays possible", () => {
  type Both = Stream.Stream<number, Busy | Denied | RetryExhausted<Busy>>
  const shared: { readonly exhausted?: "lastError" | undefined } = {}
  expectTypeOf(Retry.stream(numbers, onBusy, { exhausted: either })).toEqualTypeOf<Both>()
  expectTypeOf(numbers.pipe(Retry.stream(onBusy, { exhausted: either }))).toEqualTypeOf<Both>()
  expectTypeOf(Retry.stream(numbers, onBusy, shared)).toEqualTypeOf<Both>()
  expectTypeOf(Retry.stream(numbers, onBusy, {})).toEqualTypeOf<Both>()
})

it("no other value or key is taken", () => {
  // @ts-expect-error
  Retry.stream(numbers, onBusy, { exhausted: "last" })
  // @ts-expect-error
  Retry.stream(numbers, onBusy, { exhausted: "lastError", deadline: 1 })
})
