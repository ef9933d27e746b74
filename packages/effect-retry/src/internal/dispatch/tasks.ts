/** The life of a dispatcher and of its tasks. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { DispatchError } from "../../errors.ts"
import type { Plan } from "../decision/plan.ts"
import { Deadline } from "../retry/current.ts"
import type { Stop } from "../retry/stop.ts"
import type { Settings as RunSettings } from "../retry/attemptLoop.ts"
import { runAttempts } from "../retry/attemptLoop.ts"
import type { Failure } from "../retry/outcome.ts"
import type { Ticket } from "../slots.ts"
import { Slots } from "../slots.ts"
import * as check from "../validate.ts"

/** An accepted task. */
export interface Handle<A, E> {
  /** Counted from 1, in the order of acceptance. */
  readonly id: number
  /** How the task ended. A cancelled task is interrupted. */
  readonly await: Effect.Effect<Exit.Exit<A, E | DispatchError>>
  /** Interrupts the task, and waits until it has ended. */
  readonly cancel: Effect.Effect<void>
}

/** Runs tasks under one policy. */
export interface Dispatcher<In = unknown, PE = never, G = unknown> {
  /** Accepts a task, and returns at once. The task runs with the services of the caller, but outlives it. */
  readonly dispatch: <A, E extends In, R>(
    task: Effect.Effect<A, E, R>
  ) => Effect.Effect<Handle<A, Failure<E, G, Cause.TimeoutError> | PE>, DispatchError, R>
  /**
   * Refuses new tasks, lets running attempts finish, gives each waiting task one last attempt at once, and waits for
   * them all. When `timeout` passes first, it closes the dispatcher and fails.
   */
  readonly drain: (options?: {
    readonly timeout?: Duration.Input | undefined
  }) => Effect.Effect<void, Cause.TimeoutError>
  /**
   * Refuses new tasks and stops all retries. Tasks that are waiting to retry end as `"Stopped"`, and the others are
   * interrupted and fail with a `DispatchError`. Closing the scope does this too.
   */
  readonly close: Effect.Effect<void>
}

export interface Settings {
  readonly plan: Plan
  readonly run: Omit<RunSettings, "stop">
  readonly capacity: number
  readonly concurrency: number
  readonly whenFull: "wait" | "refuse"
  readonly onFailure: (failure: { readonly id: number; readonly cause: Cause.Cause<unknown> }) => Effect.Effect<unknown>
}

interface Task {
  readonly id: number
  readonly slot: Ticket
  readonly place: Ticket
  /** Set from a failure until the next attempt has its slot. Completing it ends the sleep. */
  alarm?: Deferred.Deferred<void> | undefined
  /** Set once the task has itself called `drain` or `close`. */
  waitsForOthers?: true
  cutOff?: "cancelled" | "closed"
}

export const logFailure: Settings["onFailure"] = ({ cause, id }) => Effect.logError(`Task ${id} failed`, cause)

export const open = (settings: Settings, services: Context.Context<never>): Dispatcher<any, any, any> => {
  const backlog = new Slots(settings.capacity)
  const slots = new Slots(settings.concurrency)
  const tasks = new Map<Fiber.Fiber<unknown, unknown>, Task>()
  let state: "Open" | "Draining" | "Closed" = "Open"
  let accepted = 0

  const stopOf = (task: Task): Stop => ({
    isStopped: () => state !== "Open",
    wait: Effect.fnUntraced(function* (delay) {
      slots.leave(task.slot)
      task.alarm = Deferred.makeUnsafe()
      if (state === "Open") yield* Effect.raceFirst(Deferred.await(task.alarm), Effect.sleep(delay))
      yield* slots.enter(task.slot)
      task.alarm = undefined
      return state !== "Closed"
    })
  })

  /** Runs uninterruptibly but for the attempts, so that every task reports, however early it is cut off. */
  const perform = Effect.fnUntraced(function* (task: Task, operation: Effect.Effect<unknown, unknown>) {
    const attempts = Effect.andThen(
      slots.enter(task.slot),
      runAttempts(operation, settings.plan, { ...settings.run, stop: stopOf(task) })
    )
    let exit = yield* Effect.exit(Effect.interruptible(attempts))
    slots.leave(task.slot)
    // Before the report, which may want to dispatch another task.
    backlog.leave(task.place)
    if (exit._tag === "Failure") {
      const cutOff = Cause.hasInterruptsOnly(exit.cause) ? task.cutOff : undefined
      const cause = cutOff === "closed" ? Cause.fail(new DispatchError({ reason: "Closed" })) : exit.cause
      exit = Exit.failCause(cause)
      if (cutOff !== "cancelled") {
        const reported = Effect.suspend(() => settings.onFailure({ id: task.id, cause }))
        yield* Effect.catchCause(reported, (defect) => logFailure({ id: task.id, cause: Cause.combine(cause, defect) }))
      }
    }
    return exit
  })

  /** One synchronous step, so that a task is either refused or known to `drain` and `close`. */
  const accept = (
    operation: Effect.Effect<unknown, unknown>,
    place: Ticket
  ): Effect.Effect<Handle<any, any>, DispatchError> =>
    Effect.withFiber((caller) => {
      if (state !== "Open") return Effect.fail(new DispatchError({ reason: state }))
      const task: Task = { id: ++accepted, place, slot: {} }
      const outcome = Deferred.makeUnsafe<Exit.Exit<unknown, unknown>>()
      // A task outlives the run that dispatched it, so it does not inherit that run's deadline.
      const context = Context.add(Context.merge(services, caller.context), Deadline, Infinity)
      const performed = perform(task, operation)
      const fiber = Effect.runForkWith(context)(Effect.andThen(Effect.yieldNow, performed), { uninterruptible: true })
      tasks.set(fiber, task)
      fiber.addObserver((exit) => {
        tasks.delete(fiber)
        Deferred.doneUnsafe(outcome, exit)
      })
      const cancel = Effect.suspend(() => {
        task.cutOff ??= "cancelled"
        return Fiber.interrupt(fiber)
      })
      return Effect.succeed({ id: task.id, await: Deferred.await(outcome), cancel })
    })

  /** Waits for every task. Tasks that ask this themselves do not wait for one another, or for themselves. */
  const idle = Effect.withFiber((asking) => {
    const own = tasks.get(asking)
    if (own) own.waitsForOthers = true
    const awaited = [...tasks].filter(([, task]) => !(own && task.waitsForOthers))
    return Effect.forEach(awaited, ([fiber]) => Fiber.await(fiber), { discard: true })
  })

  const close = Effect.suspend(() => {
    state = "Closed"
    backlog.open()
    for (const [fiber, task] of tasks) {
      if (task.alarm) Deferred.doneUnsafe(task.alarm, Effect.void)
      else {
        task.cutOff ??= "closed"
        fiber.interruptUnsafe()
      }
    }
    // What is still in the queue was waiting to retry. It passes through, and ends as stopped.
    slots.open()
    return idle
  })

  const drain = Effect.suspend(() => {
    if (state === "Open") state = "Draining"
    backlog.open()
    for (const { alarm } of tasks.values()) if (alarm) Deferred.doneUnsafe(alarm, Effect.void)
    return Effect.andThen(idle, close)
  })

  return {
    close,
    drain: (options) => {
      check.keys("drain options", options, ["timeout"])
      if (options?.timeout === undefined) return drain
      return Effect.timeoutOrElse(drain, {
        duration: check.limit("drain timeout", options.timeout),
        orElse: () => Effect.andThen(close, Effect.fail(new Cause.TimeoutError("The dispatcher did not drain in time")))
      })
    },
    dispatch: (operation): Effect.Effect<any, DispatchError> =>
      Effect.uninterruptibleMask((restore) => {
        const place: Ticket = {}
        const refusing = settings.whenFull === "refuse"
        if (refusing && !backlog.tryEnter(place)) return Effect.fail(new DispatchError({ reason: "Full" }))
        return (refusing ? Effect.void : restore(backlog.enter(place))).pipe(
          Effect.andThen(accept(operation as Effect.Effect<unknown>, place)),
          Effect.onError(() => Effect.sync(() => backlog.leave(place)))
        )
      })
  }
}
