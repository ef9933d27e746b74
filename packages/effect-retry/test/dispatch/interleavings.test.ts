import { expect, it } from "@effect/vitest"
import { Arbitrary, Clock, Effect, Exit, Fiber, Logger, Schema } from "effect"
import { Dispatcher, Policy, Throttle, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { seeded } from "../support/generate.ts"
import { busy } from "../support/timeline.ts"
import { refusal, refuse } from "../throttle/support.ts"
import { gauge, scenario } from "./scenario.ts"

const oneOf = <const T extends ReadonlyArray<string | number>>(...values: T) =>
  Arbitrary.schema(Schema.Literals(values))

const action = Arbitrary.all({
  // Calls that end the dispatcher are rare, so that most runs get somewhere first.
  call: oneOf("none", "none2", "dispatch", "dispatch2", "child", "child2", "await", "cancel", "cancel2", "end"),
  end: oneOf("drain", "timed drain", "close"),
  from: oneOf("outside", "attempt", "attempt2", "finalizer", "onRetry", "onGiveUp", "onFailure"),
  via: oneOf("directly", "timeout", "race", "all"),
  ending: oneOf("succeed", "fail", "fail2", "flaky", "die", "throttled", "slow"),
  at: oneOf(0, 1, 5, 10, 11, 15, 20, 25, 30, 45),
  takes: oneOf(0, 5, 10)
})

const forks = {
  directly: (call: Effect.Effect<unknown>) => call,
  timeout: (call: Effect.Effect<unknown>) => Effect.timeoutOption(call, 12),
  race: (call: Effect.Effect<unknown>) => Effect.race(call, Effect.never),
  all: (call: Effect.Effect<unknown>) => Effect.all([call, call], { concurrency: 2 })
}

it.effect.prop(
  "every accepted task has exactly one outcome and nothing deadlocks, whoever calls what, and when",
  {
    actions: Arbitrary.array(action, { minLength: 6, maxLength: 20 }),
    whenFull: Schema.Literals(["wait", "refuse"]),
    concurrency: Schema.Literals([1, 2, 3]),
    capacity: Schema.Literals([1, 2, 4, 20]),
    extra: Schema.Literals(["none", "attemptTimeout", "throttle"]),
    last: Schema.Literals(["close", "drain", "neither"])
  },
  ({ actions, capacity, concurrency, extra, last, whenFull }) =>
    scenario(function* () {
      type Action = (typeof actions)[number]
      const reported: Array<number> = []
      const overruns: Array<number> = []
      const handles: Array<Dispatcher.Handle<unknown, unknown>> = []
      const [attempts, reports] = [gauge(), gauge()]
      const hooks = new Map<unknown, (from: string) => Effect.Effect<unknown>>()
      const hook = (key: unknown, from: string) => hooks.get(key)?.(from) ?? Effect.void
      const throttle = extra === "throttle" ? yield* Throttle.make() : undefined
      if (throttle) yield* Effect.forkChild(Effect.delay(refuse(throttle, 16, refusal(20)), 12))
      const dispatcher: Dispatcher.Dispatcher = yield* Dispatcher.make({
        policy: Policy.constant(10).pipe(
          Policy.maxAttempts(3),
          Policy.onRetry(({ error }) => hook(error, "onRetry")),
          Policy.onGiveUp(({ error }) => hook(error, "onGiveUp"))
        ),
        concurrency,
        capacity,
        whenFull,
        attemptTimeout: extra === "attemptTimeout" ? 25 : undefined,
        throttle,
        onFailure: ({ id }) =>
          reports.around(
            Effect.andThen(
              Effect.delay(hook(id, "onFailure"), 7),
              Effect.sync(() => reported.push(id))
            )
          )
      })

      const callOf = ({ call, end, takes }: Action, earlier: typeof handles): Effect.Effect<unknown, unknown> => {
        const child = Effect.tap(dispatcher.dispatch(Effect.delay(takes ? Effect.fail(busy) : Effect.void, 3)), keep)
        if (call.startsWith("none")) return Effect.void
        if (call.startsWith("dispatch")) return Effect.andThen(child, child)
        if (call.startsWith("child")) return Effect.flatMap(child, (handle) => handle.await)
        // Only an earlier task: a ring of tasks that await one another is a deadlock of the user's making.
        if (call === "await") return earlier.at(-1 - takes / 5)?.await ?? Effect.void
        if (call.startsWith("cancel")) return handles.at(-1 - takes / 5)?.cancel ?? Effect.void
        if (end !== "timed drain") return end === "close" ? dispatcher.close : dispatcher.drain()
        return Effect.gen(function* () {
          const due = (yield* Clock.currentTimeMillis) + takes * 3
          yield* Effect.ignore(dispatcher.drain({ timeout: takes * 3 }))
          if ((yield* Clock.currentTimeMillis) > due) overruns.push(due)
        })
      }
      const keep = (handle: (typeof handles)[number]) => Effect.sync(() => handles.push(handle))

      const act = (each: Action): Effect.Effect<unknown, unknown> => {
        const earlier = [...handles]
        const call = forks[each.via](
          Effect.catch(
            Effect.suspend(() => callOf(each, earlier)),
            () => Effect.void
          )
        )
        const callFrom = (from: string) => (each.from.startsWith(from) ? call : Effect.void)
        if (each.from === "outside") return call
        const error = new Error("its own")
        hooks.set(error, callFrom)
        const endings: Record<string, Effect.Effect<unknown, unknown>> = {
          succeed: Effect.void,
          fail: Effect.fail(error),
          flaky: RetryTest.script(Effect.fail(error), Effect.void),
          die: Effect.die("bug"),
          throttled: Effect.fail(new TransientError({ cause: error, throttled: true, retryAfter: 20 })),
          slow: Effect.sleep(300)
        }
        const work = attempts.around(Effect.delay(endings[each.ending.replace("2", "")]!, each.takes))
        const task = Effect.ensuring(Effect.andThen(callFrom("attempt"), work), callFrom("finalizer"))
        return Effect.tap(dispatcher.dispatch(task), (handle) => (hooks.set(handle.id, callFrom), keep(handle)))
      }

      const actors = yield* Effect.forEach(actions, (each) =>
        Effect.forkChild(Effect.flatMap(Effect.sleep(each.at), () => act(each)))
      )
      yield* Effect.sleep(60)
      if (last !== "neither") yield* last === "close" ? dispatcher.close : dispatcher.drain()
      expect((yield* Fiber.awaitAll(actors)).filter(Exit.hasDies)).toEqual([])
      const failed: Array<number> = []
      for (const { await: outcome, id } of handles) {
        const exit = yield* outcome
        if (Exit.hasFails(exit) || Exit.hasDies(exit)) failed.push(id)
      }
      yield* dispatcher.close
      // A caller that is interrupted just as its task is accepted never sees the handle.
      const known = reported.filter((id) => handles.some((handle) => handle.id === id))
      expect(known.toSorted((a, b) => a - b)).toEqual(failed.toSorted((a, b) => a - b))
      expect([new Set(reported).size, attempts.count.now, reports.count.now, overruns]).toEqual([
        reported.length,
        0,
        0,
        []
      ])
      expect(reports.count.most).toBeLessThanOrEqual(Math.min(concurrency, capacity))
      // A task whose wait is cut short goes on without queueing for the slot that it lent.
      if (extra !== "attemptTimeout" && actions.every(({ via, from }) => via !== "timeout" || from === "outside"))
        expect(attempts.count.most).toBeLessThanOrEqual(concurrency)
    }).pipe(Effect.provide(Logger.layer([]))),
  { ...seeded(500), timeout: 60_000 }
)
