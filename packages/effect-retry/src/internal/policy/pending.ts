/** Joins the pure decision to Effect, for the times when a stock schedule has a say in it. */
import * as Effect from "effect/Effect"
import type { Answer, Later } from "../decision/plan.ts"
import { isLater } from "../decision/plan.ts"

interface Pending extends Later {
  readonly effect: Effect.Effect<Answer>
}

export const pending = (effect: Effect.Effect<Answer>): Pending => ({
  effect,
  chain: (next) => pending(whenEffect(effect, next))
})

const whenEffect = (effect: Effect.Effect<Answer>, next: (answer: Answer) => Answer | Later): Effect.Effect<Answer> =>
  Effect.flatMap(effect, (answer) => whenAnswered(next(answer), Effect.succeed))

export const whenAnswered = <A, E>(
  answer: Answer | Later,
  next: (answer: Answer) => Effect.Effect<A, E>
): Effect.Effect<A, E> => (isLater(answer) ? Effect.flatMap((answer as Pending).effect, next) : next(answer))
