import type * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"

export * from "effect/Scope"

export const fork = (parent: Scope.Scope): Effect.Effect<Scope.CloseableScope> =>
  Scope.fork(parent, { _tag: "Sequential" })
