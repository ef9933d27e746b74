import { ExponentialBackoff, handleWhen, retry } from "cockatiel"
import { Effect } from "effect"
import { isTransient, Retry } from "effect-retry"
import pRetry from "p-retry"
import { awaited, compare, inFiber, ratio, table, target } from "./measure.ts"
import { busy, empty, flaky, isBusy, ours, stock } from "./policies.ts"

const policy = ours()
const stockPolicy = stock()

const byHand = async (operation: () => Promise<unknown>): Promise<unknown> => {
  for (let attempt = 1; ; attempt++) {
    try {
      return await operation()
    } catch (error) {
      if (attempt > 10 || !isBusy(error)) throw error
      await new Promise((resolve) => setTimeout(resolve, 100 * 2 ** (attempt - 1) * (0.8 + 0.4 * Math.random())))
    }
  }
}

export const firstSuccess = async (): Promise<void> => {
  const effect = Effect.sync(() => 1)
  const operation = async () => 1
  const cockatiel = retry(handleWhen(isBusy), { maxAttempts: 10, backoff: new ExponentialBackoff() })
  const { signal } = new AbortController()
  const options = { retries: 10, minTimeout: 100, randomize: true, maxRetryTime: 3_600_000 }
  const ns = await compare(
    {
      "Retry.run": inFiber(() => Retry.run(effect, policy)),
      "Effect.retry, our policy": inFiber(() => Effect.retry(effect, policy)),
      "Effect.retry, stock policy": inFiber(() => Effect.retry(effect, stockPolicy)),
      "Retry.run, with a runPromise for each call": awaited(() => Effect.runPromise(Retry.run(effect, policy))),
      "Retry.promise": awaited(() => Retry.promise(operation, policy)),
      cockatiel: awaited(() => cockatiel.execute(operation)),
      "a hand-written loop": awaited(() => byHand(operation))
    },
    5000
  )
  table("A call that succeeds at once", "ns", ns)
  target("Retry.promise / cockatiel", ns["Retry.promise"] / ns.cockatiel, "at most", 1.5)
  target("Retry.run / cockatiel", ns["Retry.run"] / ns.cockatiel, "at most", 2.5)

  // Apart, as these make work for the collector, which would do it in the others' time.
  const heavier = await compare(
    {
      "p-retry": awaited(() => pRetry(operation, options)),
      "Retry.promise, reading its signal": awaited(() => Retry.promise(async ({ signal }) => signal, policy)),
      "Retry.run, given an option": inFiber(() => Retry.run(effect, policy, { exhausted: "lastError" })),
      "Retry.promise, given a signal": awaited(() => Retry.promise(operation, policy, { signal })),
      "cockatiel, given a signal": awaited(() => cockatiel.execute(operation, signal)),
      "p-retry, given a signal": awaited(() => pRetry(operation, { ...options, signal }))
    },
    5000,
    21
  )
  table("The same, with p-retry, signals or options", "ns", heavier)
}

export const fiveFailures = async (): Promise<void> => {
  const operation = flaky(5)
  const [nothing, classified] = [empty(), ours(isTransient)]
  const ns = await compare(
    {
      "Effect.retry, our policy": inFiber(() => Effect.retry(operation, policy)),
      "Effect.retry, our policy with isTransient": inFiber(() => Effect.retry(operation, classified)),
      "Effect.retry, stock policy": inFiber(() => Effect.retry(operation, stockPolicy)),
      "Effect.retry, empty schedule": inFiber(() => Effect.retry(operation, nothing)),
      "Retry.run": inFiber(() => Retry.run(operation, policy))
    },
    1000
  )
  const own = ns["Effect.retry, our policy"]
  table("Five failures, then success", "ns", ns)
  target("ours / empty", own / ns["Effect.retry, empty schedule"], "at most", 1.7)
  ratio("stock / ours", ns["Effect.retry, stock policy"] / own)
  ratio("Retry.run / Effect.retry", ns["Retry.run"] / own)
}

export const classifying = async (): Promise<void> => {
  const judging = (error: unknown) => async (times: number) => {
    for (let done = 0; done < times; done++) isTransient(error)
  }
  const ns = await compare(
    {
      "a reset connection": judging(busy),
      "the same, under fetch's TypeError": judging(new TypeError("fetch failed", { cause: busy })),
      "an error that no rule knows": judging(new Error("something else"))
    },
    5000
  )
  table("isTransient", "ns", ns)
}
