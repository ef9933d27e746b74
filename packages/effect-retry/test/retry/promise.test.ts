import { afterEach, beforeEach, expect, it, vi } from "@effect/vitest"
import { FatalError, InvalidPolicyError, Policy, Retry, RetryExhausted } from "effect-retry"
import { getEventListeners } from "node:events"

// Promise code runs on the live clock, so these tests put fake timers under it.
beforeEach(() => void vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date", "hrtime"] }))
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

it("for await tells the loop each outcome, and cannot end in silence", async () => {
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
