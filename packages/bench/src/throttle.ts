/** What a throttle costs while it is open, and how that grows with the line at its gate. */
import { Effect, Fiber } from "effect"
import { Throttle, TransientError } from "effect-retry"
import { compare, inFiber, table, target } from "./measure.ts"

const refusal = Effect.fail(new TransientError({ cause: "busy", throttled: true, retryAfter: "1 minute" }))

/** Waiters join a throttle that is holding. Every other one is interrupted, and then the rest from the back. */
const line = (waiters: number) => async () => {
  const { run } = Effect.runSync(Throttle.make())
  Effect.runSync(Effect.replicateEffect(Effect.ignore(run(refusal)), 4))
  const fibers = Array.from({ length: waiters }, () => Effect.runFork(run(Effect.void)))
  await Effect.runPromise(Fiber.interruptAll(fibers.filter((_, n) => n % 2 === 0)))
  await Effect.runPromise(Fiber.interruptAll(fibers.filter((_, n) => n % 2 === 1).toReversed()))
}

/** The same waiters, with nothing to wait for: what Effect and the collector take for so many fibers. */
const fibersAlone = (waiters: number) => async () => {
  await Effect.runPromise(Fiber.interruptAll(Array.from({ length: waiters }, () => Effect.runFork(Effect.never))))
}

export const throttle = async (): Promise<void> => {
  const { run } = Effect.runSync(Throttle.make())
  const call = Effect.sync(() => 1)
  const open = await compare(
    { bare: inFiber(() => call), "through an open throttle": inFiber(() => run(call)) },
    20_000
  )
  table("Throttle: a call that succeeds", "ns", open)

  const ns = await compare(
    {
      "10,000 waiters": line(10_000),
      "100,000 waiters": line(100_000),
      "10,000 fibers alone": fibersAlone(10_000),
      "100,000 fibers alone": fibersAlone(100_000)
    },
    1,
    7
  )
  const millis = Object.fromEntries(Object.entries(ns).map(([name, time]) => [name, time / 1e6]))
  table("Throttle: joining the line and leaving it", "ms", millis)
  target("100,000 / 10,000", ns["100,000 waiters"] / ns["10,000 waiters"], "at most", 13)
}
