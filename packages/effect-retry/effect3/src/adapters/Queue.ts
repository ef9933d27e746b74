/** Effect 3's queue has no `peek`, and a `take` that loses a race loses its element too. This has one reader. */
import * as Effect from "effect/Effect"

export interface Queue<A> {
  readonly elements: Array<A>
  readonly filled: Effect.Latch
}

export const unbounded = <A>(): Effect.Effect<Queue<A>> =>
  Effect.map(Effect.makeLatch(), (filled) => ({ elements: [], filled }))

export const offer = <A>({ elements, filled }: Queue<A>, element: A): Effect.Effect<void> =>
  Effect.sync(() => {
    elements.push(element)
    filled.unsafeOpen()
  })

export const peek = <A>({ elements, filled }: Queue<A>): Effect.Effect<A> =>
  Effect.map(filled.await, () => elements[0]!)

export const take = <A>({ elements, filled }: Queue<A>): Effect.Effect<A> =>
  Effect.map(filled.await, () => {
    if (elements.length === 1) filled.unsafeClose()
    return elements.shift()!
  })
