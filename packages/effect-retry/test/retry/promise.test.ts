import { afterEach, beforeEach, expect, it, vi } from "@effect/vitest"
import { Effect } from "effect"
import { Budget, FatalError, InvalidPolicyError, Policy, Retry, RetryExhausted, TransientError } from "effect-retry"
import { AsyncLocalStorage } from "node:async_hooks"
import { getEventListeners } from "node:events"

// Promise code runs on the live clock, so these tests put fake timers under it.
beforeEach(() => {
  vi.useFakeTimers({ now: 0 })
})
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})

const policy = Policy.exponential("1 second").pipe(Policy.maxAttempts(3))

const settled = async (promise: Promise<unknown>) => {
  const outcome = promise.then(
    (value) => ({ value }),
    (error) => ({ error })
  )
  await vi.runAllTimersAsync()
  return (await outcome) as any
}

it("retries on the policy's timeline, and leaves no listener", async () => {
  const { signal } = new AbortController()
  const starts: Array<number> = []
  const result = Retry.promise(
    async ({ attempt, lastError }) => {
      starts.push(Date.now())
      if (attempt < 3) throw attempt
      return lastError
    },
    policy,
    { signal }
  )
  expect([await settled(result), starts]).toEqual([{ value: 2 }, [0, 1000, 3000]])
  expect(getEventListeners(signal, "abort")).toEqual([])
})

it.each([new Error("boom"), "text", 0, undefined, null, { code: 1 }])("%j arrives as it was thrown", async (thrown) => {
  const throwing = () => {
    throw thrown
  }
  for (const operation of [throwing, async () => throwing()]) {
    const { error } = await settled(Retry.promise(operation, policy))
    expect(error).toBeInstanceOf(RetryExhausted)
    expect(error.cause).toBe(thrown)
    expect(
      await settled(
        Retry.promise(
          operation,
          Policy.whileInput(policy, () => false)
        )
      )
    ).toStrictEqual({ error: thrown })
  }
  expect((await settled(Retry.promise(() => Promise.reject(new FatalError({ cause: thrown })), policy))).error).toBe(
    thrown
  )
})

it("an abort ends a wait at once", async () => {
  const controller = new AbortController()
  const result = Retry.promise(() => Promise.reject("busy"), policy, { signal: controller.signal })
  await vi.advanceTimersByTimeAsync(400)
  controller.abort("enough")
  await expect(result).rejects.toBe("enough")
  expect([Date.now(), getEventListeners(controller.signal, "abort")]).toEqual([400, []])
})

it("an abort reaches the running attempt, and does not wait for it", async () => {
  const controller = new AbortController()
  const signals: Array<AbortSignal> = []
  const result = Retry.promise(({ signal }) => new Promise(() => signals.push(signal)), policy, {
    signal: controller.signal,
    attemptTimeout: 50
  })
  await vi.advanceTimersByTimeAsync(1060)
  controller.abort("enough")
  await expect(result).rejects.toBe("enough")
  expect(signals.map(({ reason }) => reason.name ?? reason)).toEqual(["TimeoutError", "enough"])
})

it("an attempt may abort its own run", async () => {
  const controller = new AbortController()
  const operation = vi.fn(() => (controller.abort("enough"), Promise.reject("busy")))
  expect(await settled(Retry.promise(operation, policy, { signal: controller.signal }))).toEqual({ error: "enough" })
  expect(operation).toHaveBeenCalledOnce()
})

it("a signal that has aborted already allows no attempt", async () => {
  const operation = vi.fn()
  await expect(Retry.promise(operation, policy, { signal: AbortSignal.abort("early") })).rejects.toBe("early")
  expect(operation).not.toHaveBeenCalled()
})

it("takes the options of Retry.run, and rejects bad ones", async () => {
  expect(await settled(Retry.promise(({ attempt }) => attempt, policy, { until: (n) => n === 2 }))).toEqual({
    value: 2
  })
  expect((await settled(Retry.promise(() => new Promise(() => {}), policy, { deadline: 20 }))).error.reason).toBe(
    "Time"
  )
  await expect(Retry.promise(() => 1, policy, { signal: new AbortController() as any })).rejects.toThrow(
    InvalidPolicyError
  )
})

it("its options may be async", async () => {
  const log: Array<unknown> = []
  const later = <A>(value: A) => new Promise<A>((resolve) => setTimeout(resolve, 10, value))
  const operation = ({ attempt }: Retry.Attempt) =>
    attempt === 1 ? Promise.reject("busy") : attempt === 2 ? "pending" : "ready"
  const result = Retry.promise(operation, policy, {
    until: (state) => later(state === "ready"),
    while: (error) => later(error === "busy"),
    onRetry: async ({ attempt }) => void log.push([await later(attempt), Date.now()])
  })
  expect([await settled(result), log]).toEqual([
    { value: "ready" },
    [
      [1, 20],
      [2, 1040]
    ]
  ])
  const busy = () => Promise.reject("busy")
  expect(await settled(Retry.promise(busy, policy, { while: () => later(false) }))).toEqual({ error: "busy" })
  const broken = () => Promise.reject("broken")
  for (const options of [{ while: broken }, { onRetry: broken }]) {
    expect(await settled(Retry.promise(busy, policy, options))).toEqual({ error: "broken" })
  }
  expect(await settled(Retry.promise(() => 1, policy, { until: broken }))).toEqual({ error: "broken" })
  const marked = () => Promise.reject(new TransientError({ cause: "busy" }))
  expect(await settled(Retry.promise(marked, policy, { exhausted: "lastError", onRetry: () => 1 }))).toEqual({
    error: "busy"
  })
})

it.each([undefined, { signal: new AbortController().signal }, { attemptTimeout: 50 }])(
  "the caller is in the stack of the rejection, and its async context reaches each attempt (%j)",
  async (options) => {
    const storage = new AsyncLocalStorage<string>()
    const contexts: Array<unknown> = []
    async function chargeCard(fatalAt: number) {
      const operation = async ({ attempt }: Retry.Attempt) => {
        await Promise.resolve()
        contexts.push(storage.getStore())
        throw attempt === fatalAt ? new FatalError({ cause: new Error("declined") }) : new Error("busy")
      }
      return await Retry.promise(operation, policy, options)
    }
    for (const fatalAt of [1, 3, Infinity]) {
      const { error } = await settled(storage.run("request", () => chargeCard(fatalAt)))
      expect(error.stack).toContain("chargeCard")
      expect(error.stack.split("\n")[0]).toContain(error.message)
    }
    expect(contexts).toEqual(Array(7).fill("request"))
  }
)

it.each([{}, { attemptTimeout: 50 }])(
  "an abort after success still reaches the attempt's signal (%j)",
  async (options) => {
    for (const succeedsAt of [1, 2]) {
      const controller = new AbortController()
      const operation = (given: Retry.Attempt & { signal: AbortSignal }) =>
        given.attempt < succeedsAt ? Promise.reject("busy") : { ...given }
      const { value } = await settled(Retry.promise(operation, policy, { ...options, signal: controller.signal }))
      expect(value.signal.aborted).toBe(false)
      controller.abort("enough")
      expect([value.signal.reason, getEventListeners(controller.signal, "abort")]).toEqual(["enough", []])
    }
  }
)

it("an abort does not wait for a first attempt either, and a signal that is read late has aborted", async () => {
  const controller = new AbortController()
  const attempts: Array<{ signal: AbortSignal }> = []
  const hang = (given: { signal: AbortSignal }) => new Promise(() => attempts.push(given))
  const result = Retry.promise(hang, policy, { signal: controller.signal })
  controller.abort("enough")
  await expect(result).rejects.toBe("enough")
  await settled(Retry.promise(hang, Policy.none, { attemptTimeout: 5 }))
  expect(attempts.map(({ signal }) => signal.reason.name ?? signal.reason)).toEqual(["enough", "TimeoutError"])
})

it("an attempt that was given up cannot settle a later one", async () => {
  const operation = ({ attempt }: Retry.Attempt) =>
    new Promise((resolve) => setTimeout(resolve, attempt === 1 ? 1060 : 40, attempt))
  expect(await settled(Retry.promise(operation, policy, { attemptTimeout: 50 }))).toEqual({ value: 2 })
})

it("a first attempt counts toward the time limit and the budget", async () => {
  const slow = () => new Promise((_, reject) => setTimeout(reject, 4500, "busy"))
  expect((await settled(Retry.promise(slow, Policy.upTo(policy, "5 seconds")))).error).toMatchObject({ attempts: 1 })
  const budget = Effect.runSync(Budget.make())
  const { tokens } = Effect.runSync(budget.state)
  await Retry.promise(() => 1, Policy.withBudget(policy, budget))
  expect(Effect.runSync(budget.state).tokens).toBeGreaterThan(tokens)
})

it("for await tells the loop each outcome, and cannot end silently", async () => {
  const starts: Array<number> = []
  const looping = async (errors: Array<unknown>) => {
    for await (const { attempt, failed } of Retry.loop(policy)) {
      starts.push(Date.now())
      if (errors[attempt - 1] === "done") return attempt
      if (errors[attempt - 1]) failed(errors[attempt - 1])
    }
    return "fell out"
  }
  expect([await settled(looping(["busy", undefined, "done"])), starts]).toEqual([{ value: 3 }, [0, 1000, 3000]])
  expect((await settled(looping([1, 2, 3]))).error).toMatchObject({ reason: "Attempts", cause: 3 })
  expect((await settled(looping([]))).error.cause._tag).toBe("NotReadyError")
  expect(await settled(looping([new FatalError({ cause: "denied" })]))).toEqual({ error: "denied" })
})

it("for await ends its wait on an abort", async () => {
  const controller = new AbortController()
  const result = (async () => {
    for await (const { failed } of Retry.loop(policy, { signal: controller.signal })) failed("busy")
  })()
  await vi.advanceTimersByTimeAsync(1200)
  controller.abort("enough")
  await expect(result).rejects.toBe("enough")
  expect(getEventListeners(controller.signal, "abort")).toEqual([])
})
