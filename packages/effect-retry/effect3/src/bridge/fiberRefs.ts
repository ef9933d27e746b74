/**
 * In Effect 4, a context is all that a fiber inherits. In Effect 3 the clock, the logger and the rest are FiberRefs, so
 * a context that is captured here carries them along, until a fiber is started from it.
 */
import * as Context from "effect/Context"
import type { RuntimeFiber } from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"

const Carried = /* @__PURE__ */ Context.GenericTag<"FiberRefs", FiberRefs.FiberRefs>("effect-retry/FiberRefs")

export const refsIn = (context: Context.Context<never>): FiberRefs.FiberRefs =>
  Option.getOrElse(Context.getOption(context, Carried), FiberRefs.empty)

export const servicesIn = (context: Context.Context<never>): Context.Context<never> => Context.omit(Carried)(context)

export const capture = (fiber: RuntimeFiber<unknown, unknown>): Context.Context<never> =>
  Context.add(fiber.currentContext, Carried, fiber.getFiberRefs())

/** What the second has set wins. */
export const mergeCaptured = <A, B>(first: Context.Context<A>, second: Context.Context<B>): Context.Context<A | B> => {
  const later = refsIn(second)
  let refs = refsIn(first)
  for (const fiberRef of FiberRefs.fiberRefs(later)) {
    const value = FiberRefs.getOrDefault(later, fiberRef)
    refs = FiberRefs.updateAs(refs, { fiberId: FiberId.runtime(-1, 0), fiberRef, value })
  }
  return Context.add(Context.merge(first, second), Carried, refs)
}
