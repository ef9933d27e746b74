/** How time and memory grow with the number of retries, of waiting calls and of tasks. */
import { Duration, Effect, Fiber } from "effect"
import { Dispatcher, Policy, Retry } from "effect-retry"
import { compare, heapUsed, inFiber, median, ratio, table, target } from "./measure.ts"
import { busy, empty, flaky, isBusy, ours, stock } from "./policies.ts"

type Runner = (operation: Effect.Effect<unknown, Error>) => Effect.Effect<unknown, unknown>

export const longRuns = async (): Promise<void> => {
  const policy = ours(isBusy, Infinity)
  const runners: Record<string, Runner> = { "Effect.retry": Effect.retry(policy), "Retry.run": Retry.run(policy) }
  for (const [name, run] of Object.entries(runners)) {
    const million = (retries: number) => () => inFiber(() => run(flaky(retries)))(1_000_000 / retries)
    const ns = await compare({ "10": million(10), "1,000,000": million(1_000_000) }, 1_000_000, 3)
    table(`${name}: time for each retry, by retries in a run`, "ns", ns)

    const heap: Array<number> = []
    let attempts = 0
    const watched = Effect.suspend(() => {
      if (++attempts === 10 || attempts === 1_000_000) heap.push(heapUsed())
      return attempts < 1_000_000 ? Effect.fail(busy) : Effect.void
    })
    await inFiber(() => run(watched))(1)
    target("a million / ten", ns["1,000,000"] / ns["10"], "at most", 1.25)
    target("bytes kept for each retry", (heap[1]! - heap[0]!) / 1_000_000, "at most", 0.5)
  }
}

const bytesPerWaitingCall = async (run: Runner): Promise<number> => {
  const calls = 100_000
  // An attempt takes a little time, as a real one does, so that no elapsed time is a shared zero.
  const operation = Effect.andThen(Effect.sleep(1), Effect.fail(busy))
  const before = heapUsed()
  const fibers = Array.from({ length: calls }, () => Effect.runFork(run(operation)))
  await Effect.runPromise(Effect.sleep(100))
  const bytes = (heapUsed() - before) / calls
  await Effect.runPromise(Fiber.interruptAll(fibers))
  return bytes
}

export const waitingCalls = async (): Promise<void> => {
  const policy = ours(isBusy, 10, "1 minute")
  const runners: Record<string, Runner> = {
    "empty schedule": Effect.retry(empty(Duration.minutes(1))),
    "our policy": Effect.retry(policy),
    "stock policy": Effect.retry(stock("1 minute")),
    "Retry.run": Retry.run(policy)
  }
  const samples = Object.fromEntries(Object.keys(runners).map((name) => [name, [] as Array<number>]))
  for (let round = 0; round < 3; round++) {
    for (const [name, run] of Object.entries(runners)) samples[name]!.push(await bytesPerWaitingCall(run))
  }
  const bytes = Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, median(all)]))
  table("Heap for each of 100,000 waiting calls", "B", bytes)
  ratio("our policy / empty", bytes["our policy"]! / bytes["empty schedule"]!)
  ratio("Retry.run / empty", bytes["Retry.run"]! / bytes["empty schedule"]!)
}

export const dispatcher = async (): Promise<void> => {
  const policy = Policy.constant(1).pipe(Policy.maxAttempts(3))
  const batch = (tasks: number) =>
    inFiber(() =>
      Effect.gen(function* () {
        const { dispatch } = yield* Dispatcher.make({ policy, concurrency: 16, capacity: tasks })
        const handles = yield* Effect.forEach(Array.from({ length: tasks }), () =>
          dispatch(Effect.andThen(Effect.yieldNow, flaky(1)))
        )
        yield* Effect.forEach(handles, (handle) => Effect.flatten(handle.await), { discard: true })
      }).pipe(Effect.scoped)
    )
  const ns = await compare({ "10,000 tasks": batch(10_000), "100,000 tasks": batch(100_000) }, 1, 3)
  table(
    "Dispatcher: tasks that fail once",
    "ms",
    Object.fromEntries(Object.entries(ns).map(([name, time]) => [name, time / 1e6]))
  )
  target("100,000 / 10,000", ns["100,000 tasks"] / ns["10,000 tasks"], "at most", 13)
}
