/** A decision is synchronous, unless it has to run an Effect: a stock schedule's step, or a guard that is one. */
import type { Effect } from "effect/Effect"

export interface Pending<A> {
  readonly effect: Effect<A>
  readonly chain: <B>(next: (value: A) => Soon<B>) => Pending<B>
}

/** A value, or an Effect that will give it. */
export type Soon<A> = A | Pending<A>

export const isPending = <A>(soon: Soon<A>): soon is Pending<A> => typeof soon === "object" && "chain" in soon!

export const after = <A, B>(soon: Soon<A>, next: (value: A) => Soon<B>): Soon<B> =>
  isPending(soon) ? soon.chain(next) : next(soon)
