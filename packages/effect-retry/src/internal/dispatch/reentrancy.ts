/**
 * Calls that a dispatcher's own tasks, observers and reports make to it. The caller holds a slot and a place that
 * whatever it waits for may need, so these rules keep it from waiting for itself:
 *
 * - No wait is for a report, and so a report can keep its place among the reports while it waits.
 * - A task lends its slot while it waits for other tasks.
 * - A wait for all tasks ends when the only ones left are waiting too.
 * - A wait for a place ends, over the capacity, once enough tasks are waiting to hold every slot or every place.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { Slots, Ticket } from "../slots.ts"
import type { Task } from "./task.ts"

/**
 * The tasks that a fiber works for, one for each dispatcher: a task of one may be waiting for a task of another. Forked
 * fibers inherit this, as they would not an identity.
 */
const Within: Context.Reference<ReadonlyArray<Task>> = /* @__PURE__ */ Context.Reference("effect-retry/Within", {
  defaultValue: (): ReadonlyArray<Task> => []
})

export const within = (context: Context.Context<never>, task: Task): Context.Context<never> =>
  Context.add(context, Within, [task, ...Context.get(context, Within).filter(({ host }) => host !== task.host)])

/** Each member wakes one caller, and leaves the line. */
type Line = Set<() => void>

const release = (line: Line | undefined): void => line?.forEach((wake) => wake())

export class Reentrancy {
  readonly #backlog: Slots
  readonly #mostWaiting: number
  /** Every task that has yet to finish, with the number of its calls that are waiting. */
  readonly #waits = new Map<Task, number>()
  readonly #waiting = new Set<Task>()
  /** Tasks that have no outcome, and are not waiting. */
  readonly #busy = new Set<Task>()
  readonly #forAll: Line = new Set()
  readonly #forOne = new Map<Task, Line>()
  readonly #forCapacity = new Map<Ticket, Task>()

  constructor(backlog: Slots, mostWaiting: number) {
    this.#backlog = backlog
    this.#mostWaiting = mostWaiting
  }

  /** The task that a fiber works for. One that has outlived its task works for none. */
  taskOf(fiber: Fiber<unknown, unknown>): Task | undefined {
    return fiber.getRef(Within).find((task) => this.#waits.has(task))
  }

  isWaiting(task: Task): boolean {
    return this.#waiting.has(task)
  }

  accepted(task: Task): void {
    this.#waits.set(task, 0)
    this.#busy.add(task)
  }

  settled(task: Task): void {
    this.#busy.delete(task)
    // First, since those who waited for it are busy again.
    release(this.#forOne.get(task))
    this.#forOne.delete(task)
    if (this.#busy.size === 0) release(this.#forAll)
  }

  finished(task: Task): void {
    this.#waits.delete(task)
    this.#waiting.delete(task)
  }

  waitForAll(caller: Task): Effect.Effect<void> {
    return this.#waitIn(caller, () => this.#forAll)
  }

  waitFor(caller: Task, other: Task): Effect.Effect<void> {
    return this.#waitIn(caller, () => {
      if (!other.outcome && !this.#forOne.has(other)) this.#forOne.set(other, new Set())
      return this.#forOne.get(other)
    })
  }

  /** The caller keeps its slot: lending it would start more tasks that want a place. */
  waitForCapacity(caller: Task, place: Ticket): Effect.Effect<void> {
    const wait = Effect.suspend(() => {
      if (this.#backlog.tryEnter(place)) return Effect.void
      this.#forCapacity.set(place, caller)
      this.#count(caller, 1)
      return this.#backlog.enter(place)
    })
    const over = Effect.sync(() => {
      if (this.#forCapacity.delete(place)) this.#count(caller, -1)
    })
    return caller.resumeAfter(Effect.ensuring(wait, over), () => this.isWaiting(caller))
  }

  /** Ends every wait for a place. */
  admitAll(): void {
    for (const [place, caller] of this.#forCapacity) {
      this.#forCapacity.delete(place)
      this.#count(caller, -1)
      this.#backlog.admit(place)
    }
  }

  /** The count changes as a caller is woken, not when it runs, so that a task never seems to wait when it does not. */
  #waitIn(caller: Task, lineOf: () => Line | undefined): Effect.Effect<void> {
    const wait = Effect.callback<void>((resume) => {
      const line = lineOf()
      if (!line) return resume(Effect.void)
      const leave = () => {
        if (line.delete(wake)) this.#count(caller, -1)
      }
      const wake = () => {
        leave()
        resume(Effect.yieldNow)
      }
      line.add(wake)
      this.#count(caller, 1)
      if (line.has(wake)) caller.lendSlot()
      return Effect.sync(leave)
    })
    return caller.resumeAfter(wait, () => this.isWaiting(caller))
  }

  #count(task: Task, change: 1 | -1): void {
    const before = this.#waits.get(task)
    if (before !== undefined) {
      this.#waits.set(task, before + change)
      if (before + change > 0) {
        this.#waiting.add(task)
        this.#busy.delete(task)
      } else {
        this.#waiting.delete(task)
        if (!task.outcome) this.#busy.add(task)
      }
    }
    if (change < 0) return
    if (this.#waiting.size >= this.#mostWaiting) this.admitAll()
    if (this.#busy.size === 0) release(this.#forAll)
  }
}
