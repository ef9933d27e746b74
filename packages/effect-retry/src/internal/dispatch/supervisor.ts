/** The life of a dispatcher: it accepts tasks, reports their failures, drains and closes. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { DispatchError } from "../../errors.ts"
import { Deadline } from "../retry/current.ts"
import type { Ticket } from "../slots.ts"
import { Slots } from "../slots.ts"
import * as check from "../validate.ts"
import { Reentrancy, within } from "./reentrancy.ts"
import type { Host, Outcome, Rules, State } from "./task.ts"
import { Task } from "./task.ts"
import type { Dispatcher, Handle } from "./types.ts"

export interface DispatcherSettings extends Rules {
  readonly capacity: number
  readonly concurrency: number
  readonly whenFull: "wait" | "refuse"
  readonly onFailure: (failure: { readonly id: number; readonly cause: Cause.Cause<unknown> }) => Effect.Effect<unknown>
}

export const logFailure: DispatcherSettings["onFailure"] = ({ cause, id }) =>
  Effect.logError(`Task ${id} failed`, cause)

const MOST_NAMED = 100

export class Supervisor {
  readonly #settings: DispatcherSettings
  readonly #services: Context.Context<never>
  readonly #host: Host
  readonly #backlog: Slots
  readonly #reports: Slots
  readonly #reentrancy: Reentrancy
  /** Each task keeps its place in the backlog until it has been reported, so that slow reports cannot pile up. */
  readonly #places = new Map<Task, Ticket>()
  /** The tasks that closing has yet to reach. Each is reached once, however many callers close. */
  #toClose = new Set<Task>()
  /** Completes when no task is left, and none can come. */
  readonly #over = Deferred.makeUnsafe<void>()
  #state: State = "Open"
  #accepted = 0
  #hasWarned = false

  constructor(settings: DispatcherSettings, services: Context.Context<never>) {
    const fewest = Math.min(settings.concurrency, settings.capacity)
    this.#settings = settings
    this.#services = services
    this.#host = { rules: settings, slots: new Slots(settings.concurrency), state: () => this.#state }
    this.#backlog = new Slots(settings.capacity)
    this.#reports = new Slots(fewest)
    this.#reentrancy = new Reentrancy(this.#backlog, fewest)
  }

  get front(): Dispatcher<any, any, any> {
    return {
      dispatch: (operation) => this.#dispatch(operation as Effect.Effect<unknown>),
      drain: (options) => {
        check.keys("drain options", options, ["timeout"])
        const timeout = options?.timeout === undefined ? Infinity : check.limit("drain timeout", options.timeout)
        return this.#asCaller((caller) => this.#drain(caller, timeout))
      },
      close: this.#asCaller((caller) => {
        this.#close(caller)
        return this.#waitForAll(caller)
      })
    }
  }

  #asCaller<A, E>(
    call: (caller: Task | undefined, fiber: Fiber<unknown, unknown>) => Effect.Effect<A, E>
  ): Effect.Effect<A, E> {
    return Effect.withFiber((fiber) => call(this.#reentrancy.taskOf(fiber), fiber))
  }

  #dispatch(operation: Effect.Effect<unknown, unknown>): Effect.Effect<Handle<any, any>, DispatchError> {
    return Effect.uninterruptibleMask((restore) =>
      this.#asCaller((caller, { context }) => {
        // A report hands its task's place on, so there is always one for sending a failed task again.
        const inherited = caller?.outcome && this.#places.get(caller)
        if (inherited) this.#places.set(caller, {})
        const place = inherited ?? {}
        const accept = () => this.#accept(operation, place, context)
        if (place.held || this.#backlog.tryEnter(place)) return accept()
        if (this.#settings.whenFull === "refuse") return Effect.fail(new DispatchError({ reason: "Full" }))
        return restore(caller ? this.#reentrancy.waitForCapacity(caller, place) : this.#backlog.enter(place)).pipe(
          Effect.onError(() => Effect.sync(() => this.#backlog.leave(place))),
          Effect.flatMap(accept)
        )
      })
    )
  }

  /** One synchronous step, so that a task is either refused or known to `drain` and `close`. */
  #accept(
    operation: Effect.Effect<unknown, unknown>,
    place: Ticket,
    ofCaller: Context.Context<never>
  ): Effect.Effect<Handle<any, any>, DispatchError> {
    if (this.#state !== "Open") return Effect.fail(new DispatchError({ reason: this.#state }))
    const task = new Task(++this.#accepted, this.#host)
    const finished = Deferred.makeUnsafe<Outcome>()
    // A task outlives the run that dispatched it, so it does not inherit that run's deadline.
    const context = within(Context.add(Context.merge(this.#services, ofCaller), Deadline, Infinity), task)
    this.#places.set(task, place)
    this.#toClose.add(task)
    this.#reentrancy.accepted(task)
    task.start(operation, context, (outcome, wasCancelled) => {
      this.#toClose.delete(task)
      this.#reentrancy.settled(task)
      const finish = () => this.#finish(task, finished)
      if (outcome._tag === "Success" || wasCancelled) finish()
      // On a fiber of its own, which nothing interrupts.
      else Effect.runForkWith(context)(this.#report(task.id, outcome.cause)).addObserver(finish)
    })
    return Effect.succeed(this.#handle(task, Deferred.await(finished)))
  }

  #report(id: number, cause: Cause.Cause<unknown>): Effect.Effect<unknown> {
    const ticket: Ticket = {}
    return this.#reports.enter(ticket).pipe(
      Effect.flatMap(() => this.#settings.onFailure({ id, cause })),
      Effect.catchCause((defect) => logFailure({ id, cause: Cause.combine(cause, defect) })),
      Effect.ensuring(Effect.sync(() => this.#reports.leave(ticket)))
    )
  }

  #finish(task: Task, finished: Deferred.Deferred<Outcome>): void {
    this.#backlog.leave(this.#places.get(task)!)
    this.#places.delete(task)
    this.#reentrancy.finished(task)
    this.#endIfOver()
    Deferred.doneUnsafe(finished, Effect.succeed(task.outcome!))
  }

  #handle(task: Task, finished: Effect.Effect<Outcome>): Handle<any, any> {
    return {
      id: task.id,
      await: this.#asCaller((caller, fiber) => {
        if (!caller) return finished
        if (task.runsOn(fiber))
          return Effect.die(new Error(`Task ${task.id} awaits its own handle, and could never end`))
        return Effect.map(this.#reentrancy.waitFor(caller, task), () => task.outcome!)
      }),
      cancel: this.#asCaller((caller) => {
        if (!caller) {
          task.cancel()
          return Effect.asVoid(finished)
        }
        // Interruption runs finalizers on the spot, so a chain of them that cancel one another would overflow the stack.
        const cancel = Effect.uninterruptible(Effect.map(Effect.yieldNow, () => task.cancel()))
        return Effect.flatMap(cancel, () =>
          // A task that is waiting may be waiting for the caller.
          task === caller || this.#reentrancy.isWaiting(task) ? Effect.void : this.#reentrancy.waitFor(caller, task)
        )
      })
    }
  }

  #waitForAll(caller: Task | undefined): Effect.Effect<void> {
    return caller ? this.#reentrancy.waitForAll(caller) : Deferred.await(this.#over)
  }

  #drain(caller: Task | undefined, timeout: number): Effect.Effect<void, Cause.TimeoutError> {
    if (this.#state === "Open") {
      this.#refuseAs("Draining")
      for (const task of this.#toClose) task.wake()
      this.#endIfOver()
    }
    if (timeout === Infinity) return this.#waitForAll(caller)
    return Effect.flatMap(Effect.timeoutOption(this.#waitForAll(caller), timeout), (drained) =>
      drained._tag === "Some" ? Effect.void : this.#timedOut(caller)
    )
  }

  /** Waits for no finalizer and no report, but lets those that take no time end. */
  #timedOut(caller: Task | undefined): Effect.Effect<never, Cause.TimeoutError> {
    this.#close(caller)
    return Effect.yieldNow.pipe(
      Effect.andThen(Effect.yieldNowWith(1)),
      Effect.flatMap(() => this.#warnOfUnfinished(caller)),
      Effect.andThen(Effect.fail(new Cause.TimeoutError("The dispatcher did not drain in time")))
    )
  }

  /** The process may be about to exit, and then this is the last trace of these tasks. */
  #warnOfUnfinished(caller: Task | undefined): Effect.Effect<void> {
    if (this.#hasWarned) return Effect.void
    const ids = [...this.#places.keys()].filter((task) => task !== caller).map(({ id }) => id)
    if (ids.length === 0) return Effect.void
    this.#hasWarned = true
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ""
    return Effect.logWarning(
      `The dispatcher did not drain in time. Tasks yet to end or be reported: ${ids.slice(0, MOST_NAMED).join(", ")}${more}`
    )
  }

  #close(caller: Task | undefined): void {
    // Only the first call from inside cuts tasks off, or the reports that it causes would cut off the one that it spared.
    if (caller && this.#state === "Closed") return
    this.#refuseAs("Closed")
    const tasks = this.#toClose
    this.#toClose = new Set()
    // An observer that closes goes on to its end, so that its task fails with the error that it saw.
    if (caller?.isDeciding && tasks.delete(caller)) this.#toClose.add(caller)
    for (const task of tasks) task.close()
    // What is still in the queue was waiting to retry. It passes through, and ends as stopped.
    this.#host.slots.open()
    this.#endIfOver()
  }

  #refuseAs(state: "Draining" | "Closed"): void {
    this.#state = state
    this.#reentrancy.admitAll()
    this.#backlog.open()
  }

  #endIfOver(): void {
    if (this.#state === "Open" || this.#places.size > 0) return
    this.#state = "Closed"
    Deferred.doneUnsafe(this.#over, Effect.void)
  }
}
