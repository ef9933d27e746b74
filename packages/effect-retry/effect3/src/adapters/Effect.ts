import type * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Fiber3 from "effect/Fiber"
import { dual } from "effect/Function"
import type * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as Scope from "effect/Scope"
import { callerScheduler } from "../bridge/callerScheduler.ts"
import { capture, refsIn, servicesIn } from "../bridge/fiberRefs.ts"
import { failAgain, withOriginal } from "../bridge/proxies.ts"
import { race } from "../bridge/race.ts"
import type { Reference } from "../bridge/reference.ts"
import { clockWith } from "./Clock.ts"
import type { Fiber } from "./Fiber.ts"
import { fiberOf } from "./Fiber.ts"
import * as Result from "./Result.ts"

export * from "effect/Effect"
export { async as callback, catchAllCause as catchCause } from "effect/Effect"
export { failAgain as fail, race as raceFirst }

type Fx<A, E = never, R = never> = Effect.Effect<A, E, R>
type Any = Fx<any, any, any>

export type Success<T> = T extends Effect.Effect<infer A, any, any> ? A : never
export type Error<T> = T extends Effect.Effect<any, infer E, any> ? E : never
export type Services<T> = T extends Effect.Effect<any, any, infer R> ? R : never

export const yieldNow: Fx<void> = /* @__PURE__ */ Effect.yieldNow()

const TURNS = 50

/**
 * Lets others go first. In Effect 4 a fiber that is woken or interrupted runs on the spot, so a whole chain of them ends
 * in one turn of the scheduler. In Effect 3 each link takes a turn.
 */
export const yieldNowWith = (priority: number): Fx<void> =>
  Effect.replicateEffect(Effect.yieldNow({ priority }), TURNS, { discard: true })

/** Effect 3's own would hide the context of the fiber that closes the scope, which says whether that is a task. */
export const acquireRelease = <A, E, R>(
  acquire: Fx<A, E, R>,
  release: (resource: A) => Fx<unknown>
): Fx<A, E, R | Scope.Scope> =>
  Effect.uninterruptible(
    Effect.tap(acquire, (resource) =>
      Effect.flatMap(Effect.scope, (scope) =>
        Scope.addFinalizer(
          scope,
          Effect.suspend(() => release(resource))
        )
      )
    )
  )

export const withFiber = <A, E = never, R = never>(use: (fiber: Fiber<unknown, unknown>) => Fx<A, E, R>): Fx<A, E, R> =>
  Effect.withFiberRuntime((fiber) => use(fiberOf(fiber)))

export const withFiberSucceed = <A>(use: (fiber: Fiber<unknown, unknown>) => A): Fx<A> =>
  withFiber((fiber) => Effect.succeed(use(fiber)))

export const context = <R = never>(): Fx<Context.Context<R>, never, R> =>
  Effect.withFiberRuntime((fiber) => Effect.succeed(capture(fiber) as Context.Context<R>))

export const provideService: {
  <S>(reference: Reference<S>, value: NoInfer<S>): <A, E, R>(self: Fx<A, E, R>) => Fx<A, E, R>
  <A, E, R, S>(self: Fx<A, E, R>, reference: Reference<S>, value: NoInfer<S>): Fx<A, E, R>
  <A, E, R, I, S>(self: Fx<A, E, R>, tag: Context.Tag<I, S>, value: NoInfer<S>): Fx<A, E, Exclude<R, I>>
} = /* @__PURE__ */ dual(3, (self: Any, key: Reference<unknown> | Context.Tag<unknown, unknown>, value: unknown) =>
  "read" in key ? key.provide(self, value) : Effect.provideService(self, key, value)
)

/** Effect 3 builds a layer afresh each time that it is provided. */
export const provide = <A, E, R>(
  self: Fx<A, E, R>,
  layer: Layer.Layer<never>,
  _options: { readonly local: true }
): Fx<A, E, R> => Effect.provide(self, layer)

const catchError: {
  <E, A2, E2, R2>(handle: (error: E) => Fx<A2, E2, R2>): <A, R>(self: Fx<A, E, R>) => Fx<A | A2, E2, R | R2>
  <A, E, R, A2, E2, R2>(self: Fx<A, E, R>, handle: (error: E) => Fx<A2, E2, R2>): Fx<A | A2, E2, R | R2>
} = /* @__PURE__ */ dual(2, (self: Any, handle: (error: unknown) => Any) =>
  Effect.catchAll(self, (error) => withOriginal(error, handle))
)

export { catchError as catch }

export const tapError = <A, E, R, E2, R2>(
  self: Fx<A, E, R>,
  use: (error: E) => Fx<unknown, E2, R2>
): Fx<A, E | E2, R | R2> => Effect.tapError(self, (error) => withOriginal(error, use))

export const result = <A, E, R>(self: Fx<A, E, R>): Fx<Result.Result<A, E>, never, R> =>
  catchError(Effect.map(self, Result.succeed), (error) => Effect.succeed(Result.fail(error)))

export const fromResult = <A, E>(self: Result.Result<A, E>): Fx<A, E> =>
  Result.isSuccess(self) ? Effect.succeed(self.success) : failAgain(self.failure)

export const ignoreCause = <R>(self: Fx<unknown, unknown, R>): Fx<void, never, R> => Effect.asVoid(Effect.exit(self))

export const sleep = (duration: Duration.DurationInput): Fx<void> =>
  clockWith((clock) => clock.sleep(Duration.decode(duration)))

export const timeoutOption = <A, E, R>(
  self: Fx<A, E, R>,
  duration: Duration.DurationInput
): Fx<Option.Option<A>, E, R> => race(Effect.asSome(self), Effect.as(sleep(duration), Option.none()))

export const timeoutOrElse = <A, E, R, A2, E2, R2>(
  self: Fx<A, E, R>,
  options: { readonly duration: Duration.DurationInput; readonly orElse: () => Fx<A2, E2, R2> }
): Fx<A | A2, E | E2, R | R2> =>
  Effect.flatMap(timeoutOption(self, options.duration), (option): Fx<A | A2, E2, R2> =>
    Option.isSome(option) ? Effect.succeed(option.value) : options.orElse()
  )

interface ForkOptions {
  readonly startImmediately?: boolean
}

type Forking = <A, E, R>(self: Fx<A, E, R>) => Fx<Fiber<A, E>, never, R>

/** A fork in Effect 3 is as interruptible as its parent, and starts only once the parent yields. */
const forking =
  (fork: <A, E, R>(self: Fx<A, E, R>) => Fx<Fiber3.RuntimeFiber<A, E>, never, R>, options?: ForkOptions): Forking =>
  (self) => {
    const forked = Effect.map(fork(Effect.interruptible(self)), fiberOf)
    return options?.startImmediately ? Effect.zipLeft(forked, yieldNow) : forked
  }

interface Fork {
  <A, E, R>(self: Fx<A, E, R>, options?: ForkOptions): Fx<Fiber<A, E>, never, R>
  (options?: ForkOptions): Forking
}

const takesEffect = (args: IArguments) => Effect.isEffect(args[0])

export const forkChild: Fork = /* @__PURE__ */ dual(takesEffect, (self: Any, options?: ForkOptions) =>
  forking(Effect.fork, options)(self)
)

export const forkDetach: Fork = /* @__PURE__ */ dual(takesEffect, (self: Any, options?: ForkOptions) =>
  forking(Effect.forkDaemon, options)(self)
)

export const forkIn: {
  <A, E, R>(self: Fx<A, E, R>, scope: Scope.Scope, options?: ForkOptions): Fx<Fiber<A, E>, never, R>
  (scope: Scope.Scope, options?: ForkOptions): Forking
} = /* @__PURE__ */ dual(takesEffect, (self: Any, scope: Scope.Scope, options?: ForkOptions) =>
  forking(Effect.forkIn(scope), options)(self)
)

export const runForkWith =
  (captured: Context.Context<never>) =>
  <A, E>(effect: Fx<A, E>, options?: { readonly uninterruptible?: boolean }): Fiber<A, E> => {
    const flags = Runtime.defaultRuntimeFlags
    const runtimeFlags = options?.uninterruptible ? RuntimeFlags.disable(flags, RuntimeFlags.Interruption) : flags
    const runtime = Runtime.make({ context: servicesIn(captured), fiberRefs: refsIn(captured), runtimeFlags })
    return fiberOf(Runtime.runFork(runtime)(effect))
  }

/** Effect 3's leaves its listener on the signal, which may last as long as the process, and loses the caller's store. */
export const runPromiseExit = <A, E>(
  effect: Fx<A, E>,
  { signal }: { readonly signal?: AbortSignal | undefined } = {}
): Promise<Exit.Exit<A, E>> =>
  new Promise((resolve) => {
    const fiber = fiberOf(Effect.runFork(effect, { scheduler: callerScheduler() }))
    const abort = () => fiber.interruptUnsafe()
    if (signal?.aborted) abort()
    signal?.addEventListener("abort", abort)
    fiber.addObserver((exit) => {
      signal?.removeEventListener("abort", abort)
      resolve(exit)
    })
  })
