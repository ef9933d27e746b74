/** Effect 4 reads the clock, randomness and all else that has a default from one context. Effect 3 has a place for each. */
import * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import type { RuntimeFiber } from "effect/Fiber"

export interface Place<A> {
  readonly defaultValue: () => A
  readonly read: (fiber: RuntimeFiber<unknown, unknown>) => A
  readonly provide: <B, E, R>(effect: Effect.Effect<B, E, R>, value: A) => Effect.Effect<B, E, R>
}

export interface Reference<A> extends Effect.Effect<A>, Place<A> {}

export const referenceTo = <A>(place: Place<A>): Reference<A> =>
  Object.assign(Object.create(Effectable.CommitPrototype), place, {
    commit: () => Effect.withFiberRuntime<A>((fiber) => Effect.succeed(place.read(fiber)))
  })
