import type * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import { withFiber } from "./Effect.ts"
import type { Fiber } from "./Fiber.ts"

export const Prototype = <Self extends Effect.Effect<any, any, any>>(options: {
  readonly label: string
  readonly evaluate: (this: Self, fiber: Fiber<unknown, unknown>) => Effect.Effect<unknown, unknown, unknown>
}): Self =>
  Object.assign(Object.create(Effectable.CommitPrototype), {
    commit(this: Self) {
      return withFiber((fiber) => options.evaluate.call(this, fiber))
    }
  })
