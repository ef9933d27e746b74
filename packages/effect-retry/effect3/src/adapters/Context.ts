import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Bridge from "../bridge/reference.ts"
import { referenceTo } from "../bridge/reference.ts"

export type { Context } from "effect/Context"
export { empty } from "effect/Context"
export { mergeCaptured as merge } from "../bridge/fiberRefs.ts"

export interface Reference<A> extends Bridge.Reference<A> {
  readonly tag: Context.Tag<never, A>
}

export const Reference = <A>(key: string, options: { readonly defaultValue: () => A }): Reference<A> => {
  const tag = Context.GenericTag<never, A>(key)
  const fallback = options.defaultValue()
  const reference = referenceTo<A>({
    defaultValue: () => fallback,
    read: (fiber) => Context.getOrElse(fiber.currentContext, tag, () => fallback),
    provide: (effect, value) => Effect.provideService(effect, tag, value)
  })
  return Object.assign(reference, { tag })
}

export const add = <R, A>(self: Context.Context<R>, reference: Reference<A>, value: A): Context.Context<R> =>
  Context.add(self, reference.tag, value)

export const get = <A>(self: Context.Context<never>, reference: Reference<A>): A =>
  Context.getOrElse(self, reference.tag, reference.defaultValue)
