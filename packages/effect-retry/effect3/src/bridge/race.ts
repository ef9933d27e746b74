/**
 * Effect 3's own races cannot end a loser inside an uninterruptible region, wait for the other side when one interrupts
 * itself, and let a parent's finalizers run before its racers have stopped.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"

type Racer<A, E> = Fiber.RuntimeFiber<A, E>

const firstOf = <A, E>(racers: ReadonlyArray<Racer<A, E>>): Effect.Effect<Racer<A, E>> =>
  Effect.async((resume) => {
    for (const racer of racers) {
      if (racer.unsafePoll()) return resume(Effect.succeed(racer))
      racer.addObserver(() => resume(Effect.succeed(racer)))
    }
  })

/** The second starts only if the first has not ended at once. Both have ended when this does. */
export const race = <A, E, R, A2, E2, R2>(
  first: Effect.Effect<A, E, R>,
  second: Effect.Effect<A2, E2, R2>
): Effect.Effect<A | A2, E | E2, R | R2> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(Effect.fork(Effect.interruptible(first)), (left) => {
      const unlessOver = Effect.suspend(() => (left.unsafePoll() ? Effect.never : second))
      return Effect.flatMap(Effect.fork(Effect.interruptible(unlessOver)), (right) => {
        const racers: Array<Racer<A | A2, E | E2>> = [left, right]
        const won = Effect.ensuring(restore(firstOf(racers)), Fiber.interruptAll(racers))
        return Effect.flatMap(won, (winner) => Effect.zipRight(winner.inheritAll, winner.unsafePoll()!))
      })
    })
  )
