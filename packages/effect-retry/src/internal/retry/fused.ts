import type * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import type { Fiber } from "effect/Fiber"

type AnyEffect = Effect.Effect<unknown, unknown>
type Steps = Record<PropertyKey, (fiber: Fiber<unknown, unknown>) => AnyEffect>

/**
 * The prototype of an effect that stands for the one that `expand` gives. It takes that one's first step itself, as the
 * run loop would have, because a turn of the loop is a fifth of the cost of a call that succeeds. Effect does not export
 * the key of a step, so it is looked up; where there is none, the loop takes the turn.
 */
export const fused = <Self extends AnyEffect>(
  label: string,
  expand: (self: Self, fiber: Fiber<unknown, unknown>) => AnyEffect
): AnyEffect => {
  function evaluate(this: AnyEffect, fiber: Fiber<unknown, unknown>): AnyEffect {
    const effect = expand(this as Self, fiber)
    return key === undefined ? effect : (effect as unknown as Steps)[key]!(fiber)
  }
  const prototype = Effectable.Prototype<AnyEffect>({ label, evaluate })
  const key = Reflect.ownKeys(prototype).find((name) => Reflect.get(prototype, name) === evaluate)
  return prototype
}
