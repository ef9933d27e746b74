import type { Effect } from "effect/Effect"
import type { YieldWrap } from "effect/Utils"

/** Effect 3 wraps what a generator yields. */
export type Steps<A, E = never> = Generator<YieldWrap<Effect<any, E>>, A, any>
