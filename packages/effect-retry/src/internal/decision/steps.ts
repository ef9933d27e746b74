import type * as Effect from "effect/Effect"

/**
 * A generator to call with `yield*` inside `Effect.gen`. A decision is one, because a guard, a stock schedule or an
 * observer may have an Effect to run on the way. It yields only those, and is otherwise a plain function.
 */
export type Steps<A, E = never> = Effect.gen.Return<A, E>
