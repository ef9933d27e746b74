/** In Effect 4, the steps of a schedule and the pulls of a stream end by failing with `Done`. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"

const DoneId = "~effect-retry/Done"

export interface Done<A = void> {
  readonly [DoneId]: A
}

export type Pull<A, E = never, D = void, R = never> = Effect.Effect<A, E | Done<D>, R>

export const doneWith = <A>(value: A): Done<A> => ({ [DoneId]: value })

export const isDone = (error: unknown): error is Done<unknown> => DoneId in Object(error)

export const done = <A>(value: A): Effect.Effect<never, Done<A>> => Effect.failCause(Cause.fail(doneWith(value)))

export const matchEffect = <A, E, D, R, B, C, E2>(
  self: Pull<A, E, D, R>,
  cases: {
    readonly onSuccess: (value: A) => Effect.Effect<B>
    readonly onDone: (value: D) => Effect.Effect<C>
    readonly onFailure: (cause: Cause.Cause<E>) => Effect.Effect<never, E2>
  }
): Effect.Effect<B | C, E2, R> =>
  Effect.matchCauseEffect(self, {
    onSuccess: cases.onSuccess,
    onFailure: (cause): Effect.Effect<C, E2> => {
      const [error] = Cause.failures(cause)
      return isDone(error) ? cases.onDone(error[DoneId] as D) : cases.onFailure(cause as Cause.Cause<E>)
    }
  })

export const catchDone = <A, E, D, R, B>(
  self: Pull<A, E, D, R>,
  onDone: (value: D) => Effect.Effect<B>
): Effect.Effect<A | B, E, R> =>
  matchEffect<A, E, D, R, A, B, E>(self, { onSuccess: Effect.succeed, onDone, onFailure: Effect.failCause })
