/** Time that jumps from one event to the next, with an Effect clock and scheduler that run on it. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

interface Event {
  readonly time: number
  readonly order: number
  readonly run: () => void
}

const precedes = (a: Event, b: Event): boolean => a.time < b.time || (a.time === b.time && a.order < b.order)

/** `TestClock` keeps its sleeps in a sorted list and yields for each, which is too slow for a storm. This has a heap. */
export class VirtualTime {
  now = 0
  private readonly heap: Array<Event> = []
  private scheduled = 0

  after(delay: number, run: () => void): void {
    const event = { time: this.now + delay, order: this.scheduled++, run }
    let index = this.heap.length
    for (let parent = (index - 1) >> 1; index > 0 && precedes(event, this.heap[parent]!); parent = (index - 1) >> 1) {
      this.heap[index] = this.heap[parent]!
      index = parent
    }
    this.heap[index] = event
  }

  /** Runs the next event, unless there is none up to `end`. */
  step(end: number): boolean {
    const { heap } = this
    const first = heap[0]
    if (!first || first.time > end) return false
    const last = heap.pop()!
    let index = 0
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++
      if (!precedes(heap[child]!, last)) break
      heap[index] = heap[child]!
      index = child
    }
    if (heap.length > 0) heap[index] = last
    this.now = first.time
    first.run()
    return true
  }

  services(): Context.Context<never> {
    const millis = () => this.now
    const nanos = () => BigInt(Math.round(this.now * 1e6))
    return Context.make(Clock.Clock, {
      currentTimeMillisUnsafe: millis,
      currentTimeMillis: Effect.sync(millis),
      currentTimeNanosUnsafe: nanos,
      currentTimeNanos: Effect.sync(nanos),
      monotonicTimeNanosUnsafe: nanos,
      monotonicTimeNanos: Effect.sync(nanos),
      sleep: (duration) =>
        Effect.callback((resume) => this.after(Duration.toMillis(duration), () => resume(Effect.void)))
    }).pipe(
      Context.add(Scheduler.Scheduler, {
        executionMode: "async",
        shouldYield: () => false,
        makeDispatcher: () => ({ scheduleTask: (task) => this.after(0, task), flush: () => {} })
      })
    )
  }
}
