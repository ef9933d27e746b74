import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Random3 from "effect/Random"
import { isaac } from "../bridge/isaac.ts"
import type { Reference } from "../bridge/reference.ts"
import { referenceTo } from "../bridge/reference.ts"
import { viewing } from "../bridge/views.ts"

export interface Random {
  nextDoubleUnsafe(): number
}

const views = /* @__PURE__ */ new WeakMap<Random3.Random, Random>()

/** `Random.fixed` may give 1, which a draw never is. */
const viewOf = /* @__PURE__ */ viewing(views, (random) => ({
  nextDoubleUnsafe: () => Math.min(Effect.runSync(random.next), 1 - Number.EPSILON / 2)
}))

const nativeOf = (random: Random): Random3.Random => {
  const next = Effect.sync(() => random.nextDoubleUnsafe())
  const nextRange = (min: number, max: number) => Effect.map(next, (draw) => min + draw * (max - min))
  const nextIntBetween = (min: number, max: number) => Effect.map(nextRange(min, max), Math.floor)
  const native: Random3.Random = {
    [Random3.RandomTypeId]: Random3.RandomTypeId,
    next,
    nextRange,
    nextIntBetween,
    nextInt: nextIntBetween(0, Number.MAX_SAFE_INTEGER),
    nextBoolean: Effect.map(next, (draw) => draw > 0.5),
    shuffle: (elements) => Effect.flatMap(next, (seed) => Random3.make(`${seed}`).shuffle(elements))
  }
  views.set(native, random)
  return native
}

export const Random: Reference<Random> = /* @__PURE__ */ referenceTo({
  defaultValue: () => ({ nextDoubleUnsafe: Math.random }),
  read: (fiber) => viewOf(Context.get(fiber.currentDefaultServices, Random3.Random)),
  provide: (effect, random) => Effect.withRandom(effect, nativeOf(random))
})

export const withSeed: {
  (seed: string | number): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
  <A, E, R>(self: Effect.Effect<A, E, R>, seed: string | number): Effect.Effect<A, E, R>
} = /* @__PURE__ */ dual(2, (self: Effect.Effect<unknown>, seed: string | number) =>
  Effect.suspend(() => Random.provide(self, { nextDoubleUnsafe: isaac(seed) }))
)
