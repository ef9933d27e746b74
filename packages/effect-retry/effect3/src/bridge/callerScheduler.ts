/**
 * Effect 4 resumes a fiber with the AsyncLocalStorage store that it had. Effect 3 resumes it with the store of whatever
 * woke it, and before 3.20 with that of any other fiber in the same batch.
 */
import * as Scheduler from "effect/Scheduler"

/** As in Effect 3's default scheduler: the microtasks in a row before it lets timers run. */
const MICROTASKS_BEFORE_TIMER = 2048

/** A scheduler for the fibers of one call, which runs them with the store that is current now. */
export const callerScheduler = (): Scheduler.Scheduler => {
  const batches = new Scheduler.MixedScheduler(MICROTASKS_BEFORE_TIMER)
  const fromOutside: Array<readonly [Scheduler.Task, number]> = []
  let isInTask = false
  let wake: () => void

  const schedule = (task: Scheduler.Task, priority: number) =>
    batches.scheduleTask(() => {
      isInTask = true
      try {
        task()
      } finally {
        isInTask = false
      }
    }, priority)

  // A promise's callback has the store that was current when it was added, whoever resolves the promise.
  const listen = () =>
    void new Promise<void>((resolve) => (wake = resolve)).then(() => {
      listen()
      for (const [task, priority] of fromOutside.splice(0)) schedule(task, priority)
    })

  listen()
  return Scheduler.make((task, priority) => {
    if (isInTask) return schedule(task, priority)
    fromOutside.push([task, priority])
    wake()
  })
}
