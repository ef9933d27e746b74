import * as Effect from "effect/Effect"
import type { Steps } from "../decision/steps.ts"

export const toEffect = <A>(steps: Steps<A>): Effect.Effect<A> => Effect.gen(() => steps)
