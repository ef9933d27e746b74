/**
 * The `effect` of the shared tests: Effect 3, under the names of Effect 4. Most of what both versions have, such as
 * `Effect.fail` and `Effect.timeout`, is Effect 3's own, and passes through no adapter.
 */
import * as Three from "effect"
import * as AdaptedCause from "../../.generated/src/adapters/Cause.ts"
import * as AdaptedClock from "../../.generated/src/adapters/Clock.ts"
import * as AdaptedDeferred from "../../.generated/src/adapters/Deferred.ts"
import * as Adapted from "../../.generated/src/adapters/Effect.ts"
import { fiberOf } from "../../.generated/src/adapters/Fiber.ts"
import * as AdaptedRandom from "../../.generated/src/adapters/Random.ts"
import * as AdaptedSchedule from "../../.generated/src/adapters/Schedule.ts"
import { PlanId } from "../../.generated/src/internal/contract.ts"
import * as Four from "./effect4.ts"

export * from "effect"
export * as Pull from "../../.generated/src/adapters/Pull.ts"
export * as Result from "../../.generated/src/adapters/Result.ts"
export { PlatformError, Schema } from "./effect4.ts"

const { dual } = Three.Function

export const Arbitrary = {
  ...Four.Arbitrary,
  sampleEffect: (...args: Parameters<typeof Four.Arbitrary.sampleEffect>) =>
    Three.Effect.promise(() => Four.Effect.runPromise(Four.Arbitrary.sampleEffect(...args)))
}

export const ConfigProvider = {
  fromEnv: ({ env }: { env: Record<string, string> }) =>
    Three.ConfigProvider.fromMap(new Map(Object.entries(env)), { pathDelim: "_" }),
  fromUnknown: Three.ConfigProvider.fromJson
}

const addTo = (example: object, members: ThisType<any>) => Object.assign(Object.getPrototypeOf(example), members)

addTo(Three.Config.string(), {
  parse(provider: Three.ConfigProvider.ConfigProvider) {
    return Three.Effect.mapError(provider.load(this), ({ message, path }: any) => ({
      message: `${message}\n  at ${path.map((step: string) => `["${step}"]`).join("")}`
    }))
  }
})

addTo(Three.Effect.runFork(Three.Effect.void), {
  pollUnsafe() {
    return fiberOf(this).pollUnsafe()
  },
  interruptUnsafe() {
    fiberOf(this).interruptUnsafe()
  }
})

addTo(Three.Exit.fail(0), {
  toString() {
    return Three.Cause.pretty(this.cause)
  }
})

export const Supervisor = {
  Supervisor: {
    read: undefined,
    provide: (effect: Three.Effect.Effect<unknown>, hooks: Record<"onStart" | "onEnd", (fiber: unknown) => void>) =>
      Three.Effect.supervised(
        effect,
        Object.assign(Object.create(Three.Supervisor.AbstractSupervisor.prototype), {
          onStart: (...args: Array<unknown>) => hooks.onStart(args.at(-1)),
          onEnd: (...args: Array<unknown>) => hooks.onEnd(args.at(-1))
        })
      )
  }
}

const forking = (fork: (...args: Array<any>) => any) =>
  dual(
    (args) => Three.Effect.isEffect(args[0]),
    (...args: Array<any>) => Three.Effect.map(fork(...args), (fiber: any) => fiber.native)
  )

/** Acquires a policy before the first attempt, as Effect 4 does. plainRetry.test.ts has what happens without this. */
const acquiring =
  (drive: (...args: Array<any>) => any) =>
  (self: unknown, given: any, ...rest: Array<unknown>) => {
    const policy = given.schedule ?? given
    if (!(PlanId in policy)) return drive(self, given, ...rest)
    return Three.Effect.flatMap(AdaptedSchedule.toStep(policy), (step) => {
      const schedule = Three.Schedule.makeWithState(step, policy.step)
      return drive(self, given === policy ? schedule : { ...given, schedule }, ...rest)
    })
  }

export const Effect = {
  ...Three.Effect,
  callback: Three.Effect.async,
  catch: Three.Effect.catchAll,
  catchCause: Three.Effect.catchAllCause,
  clockWith: AdaptedClock.clockWith,
  // Inside a span, an error is not itself. spans.test.ts has those cases.
  fn: Three.Effect.fnUntraced,
  forkChild: forking(Adapted.forkChild),
  forkDetach: forking(Adapted.forkDetach),
  provideService: Adapted.provideService,
  retry: dual(2, acquiring(Three.Effect.retry)),
  retryOrElse: dual(3, acquiring(Three.Effect.retryOrElse)),
  // Effect 3's own would never end in a finalizer.
  race: Adapted.raceFirst,
  timeoutOption: dual(2, Adapted.timeoutOption),
  result: Adapted.result,
  runPromise: (...args: Parameters<typeof Three.Effect.runPromiseExit>) =>
    Three.Effect.runPromiseExit(...args).then(
      Three.Exit.getOrElse((cause) => Promise.reject(AdaptedCause.squash(cause)))
    ),
  yieldNow: Adapted.yieldNow
}

export const Cause = { ...AdaptedCause, UnknownError: Three.Cause.UnknownException }

export const Clock = AdaptedClock

export const Context = { ...Three.Context, Service: Three.Context.GenericTag }

export const Deferred = AdaptedDeferred

const failedWith =
  (test: (cause: Three.Cause.Cause<unknown>) => boolean) => (exit: Three.Exit.Exit<unknown, unknown>) =>
    Three.Exit.isFailure(exit) && test(exit.cause)

export const Exit = {
  ...Three.Exit,
  hasDies: failedWith(Three.Cause.isDie),
  hasFails: failedWith(Three.Cause.isFailure),
  hasInterrupts: Three.Exit.isInterrupted
}

export const Latch = { makeUnsafe: Three.Effect.unsafeMakeLatch, make: Three.Effect.makeLatch }

export const Layer = { ...Three.Layer, effect: Three.Layer.scoped }

export const Logger = {
  ...Three.Logger,
  make: (log: (entry: object) => unknown) =>
    Three.Logger.make((entry) =>
      log({
        ...entry,
        logLevel: entry.logLevel._tag,
        cause: { reasons: [...Three.Cause.failures(entry.cause), ...Three.Cause.defects(entry.cause)] }
      })
    ),
  layer: (loggers: Array<Three.Logger.Logger<unknown, unknown>>) =>
    Three.Layer.locallyScoped(Three.FiberRef.currentLoggers, Three.HashSet.fromIterable(loggers))
}

export const Random = {
  ...Three.Random,
  ...AdaptedRandom,
  shuffle: (elements: Iterable<unknown>) => Three.Effect.map(Three.Random.shuffle(elements), (all) => [...all])
}

export const Schedule = {
  ...Three.Schedule,
  CurrentMetadata: AdaptedSchedule.CurrentMetadata,
  fromStep: AdaptedSchedule.fromStep,
  while: dual(2, (self: Three.Schedule.Schedule<unknown>, test: (metadata: object) => boolean) =>
    Three.Schedule.check(self, (input, output) => test({ input, output }))
  ),
  toStep: AdaptedSchedule.toStep,
  concat: Three.Schedule.andThen,
  max: (all: Array<Three.Schedule.Schedule<any>>) => all.reduce((a, b) => Three.Schedule.intersect(a, b)),
  tap: dual(2, (self: Three.Schedule.Schedule<unknown>, use: (metadata: object) => Three.Effect.Effect<void>) =>
    Three.Schedule.onDecision(self, (output, { _tag }) => (_tag === "Done" ? Three.Effect.void : use({ output })))
  ),
  upTo: dual(2, (self: Three.Schedule.Schedule<unknown>, limit: { times?: number; duration?: number }) =>
    limit.times === undefined
      ? Three.Schedule.upTo(self, limit.duration! + 1)
      : Three.Schedule.zipLeft(self, Three.Schedule.recurs(limit.times))
  )
}

export const Scope = { ...Three.Scope, provide: Three.Scope.extend }

export const Stream = {
  ...Three.Stream,
  runFold: (self: Three.Stream.Stream<unknown>, zero: () => unknown, add: (sum: unknown, next: unknown) => unknown) =>
    Three.Stream.runFold(self, zero(), add),
  scoped: Three.identity,
  unwrap: Three.Stream.unwrapScoped,
  runCollect: (self: Three.Stream.Stream<unknown>) => Three.Effect.map(Three.Stream.runCollect(self), (all) => [...all])
}
