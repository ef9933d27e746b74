import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Fiber3 from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import type { AnySpan } from "effect/Tracer"
import { capture } from "../bridge/fiberRefs.ts"
import type { Reference } from "../bridge/reference.ts"
import { viewing } from "../bridge/views.ts"

export class Fiber<A, E = never> {
  readonly native: Fiber3.RuntimeFiber<A, E>

  constructor(native: Fiber3.RuntimeFiber<A, E>) {
    this.native = native
  }

  get context(): Context.Context<never> {
    return capture(this.native)
  }

  get cache(): { readonly span: AnySpan | undefined } {
    return { span: this.native.currentSpan }
  }

  getRef<T>(reference: Reference<T>): T {
    return reference.read(this.native)
  }

  pollUnsafe(): Exit.Exit<A, E> | undefined {
    return this.native.unsafePoll() ?? undefined
  }

  interruptUnsafe(): void {
    this.native.unsafeInterruptAsFork(FiberId.none)
  }

  addObserver(observer: (exit: Exit.Exit<A, E>) => void): () => void {
    this.native.addObserver(observer)
    return () => this.native.removeObserver(observer)
  }
}

export const fiberOf: <A, E>(native: Fiber3.RuntimeFiber<A, E>) => Fiber<A, E> = /* @__PURE__ */ viewing(
  /* @__PURE__ */ new WeakMap(),
  (native: Fiber3.RuntimeFiber<any, any>) => new Fiber(native)
)

const awaitFiber = <A, E>(fiber: Fiber<A, E>): Effect.Effect<Exit.Exit<A, E>> => Fiber3.await(fiber.native)

export { awaitFiber as await }

/** Effect 3's `join` would also bring the fiber's FiberRefs along. */
export const join = <A, E>(fiber: Fiber<A, E>): Effect.Effect<A, E> => Effect.flatten(awaitFiber(fiber))

export const interrupt = (fiber: Fiber<unknown, unknown>): Effect.Effect<void> =>
  Effect.asVoid(Fiber3.interrupt(fiber.native))
