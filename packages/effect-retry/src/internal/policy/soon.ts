/** Joins the pure decision to Effect, for the times when it has to run one. */
import * as Effect from "effect/Effect"
import type { Pending, Soon } from "../decision/pending.ts"
import { isPending } from "../decision/pending.ts"

export const whenKnown = <A, B, E>(soon: Soon<A>, next: (value: A) => Effect.Effect<B, E>): Effect.Effect<B, E> =>
  isPending(soon) ? Effect.flatMap(soon.effect, next) : next(soon)

export const toEffect = <A>(soon: Soon<A>): Effect.Effect<A> => whenKnown(soon, Effect.succeed)

export const pending = <A>(effect: Effect.Effect<A>): Pending<A> => ({
  effect,
  chain: (next) => pending(Effect.flatMap(effect, (value) => toEffect(next(value))))
})
