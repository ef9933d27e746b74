import * as Cause from "effect/Cause"
import * as Chunk from "effect/Chunk"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schedule3 from "effect/Schedule"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { withOriginal } from "../bridge/proxies.ts"
import * as Pull from "./Pull.ts"
import type { CurrentMetadata, Metadata } from "./Schedule.ts"
import { nativeMetadata } from "./Schedule.ts"

export * from "effect/Stream"
export { repeatEffect as fromEffectRepeat, unwrapScoped as unwrap } from "effect/Stream"

/** Effect 3's `catchAll` would recover from a failure that comes with a defect. */
const catchError =
  <E, A2, E2, R2>(handle: (error: E) => Stream.Stream<A2, E2, R2>) =>
  <A, R>(self: Stream.Stream<A, E, R>): Stream.Stream<A | A2, E2, R | R2> =>
    Stream.catchAllCause(self, (cause) =>
      Stream.unwrap(
        Effect.catchAll(Effect.failCause(cause), (error) => withOriginal(error, (bare) => Effect.succeed(handle(bare))))
      )
    )

export { catchError as catch }

export const provideService =
  (_: typeof CurrentMetadata, metadata: Metadata) =>
  <A, E, R>(self: Stream.Stream<A, E, R>): Stream.Stream<A, E, R> =>
    Stream.mapInputContext(self, (context: Context.Context<R>) =>
      Context.add(context, Schedule3.CurrentIterationMetadata, nativeMetadata(metadata))
    )

export const unfold = <S, A, E, R>(
  state: S,
  next: (state: S) => Effect.Effect<readonly [A, S] | undefined, E, R>
): Stream.Stream<A, E, R> => Stream.unfoldEffect(state, (now) => Effect.map(next(now), Option.fromNullable))

/** As in Effect 4, a pull gives at least one element. */
export const toPull = <A, E, R>(
  self: Stream.Stream<A, E, R>
): Effect.Effect<Pull.Pull<Chunk.Chunk<A>, E, void, R>, never, R | Scope.Scope> =>
  Effect.map(Stream.toPull(self), (pull) => {
    const some: typeof pull = Effect.flatMap(pull, (chunk) => (Chunk.isEmpty(chunk) ? some : Effect.succeed(chunk)))
    return Effect.mapErrorCause(some, Cause.map(Option.getOrElse(() => Pull.doneWith<void>(undefined))))
  })

export const fromPull = <A, E, R>(
  acquire: Effect.Effect<Pull.Pull<Chunk.Chunk<A>, E, void, R>>
): Stream.Stream<A, E, R> =>
  Stream.fromPull(
    Effect.map(
      acquire,
      Effect.mapErrorCause(Cause.map((error) => (Pull.isDone(error) ? Option.none() : Option.some(error as E))))
    )
  )
