/** The signal that a caller gives to `Retry.promise` and `Retry.loop`. */
import { describe, expect, it } from "@effect/vitest"
import { AbortController as Polyfill } from "abort-controller"
import { Policy, Retry } from "effect-retry"
import { getEventListeners } from "node:events"

const hourly = Policy.constant("1 hour")
const hang = () => new Promise<never>(() => {})
const fail = () => Promise.reject("busy")

/** Each is left in an attempt or in a wait, until the signal aborts. */
describe.each<[string, (signal: AbortSignal) => Promise<unknown>]>([
  ["a first attempt", (signal) => Retry.promise(hang, hourly, { signal })],
  ["a wait", (signal) => Retry.promise(fail, hourly, { signal })],
  [
    "an attempt with a timeout",
    (signal) => Retry.promise(({ signal: own }) => own && hang(), hourly, { signal, attemptTimeout: "1 hour" })
  ],
  [
    "a loop's wait",
    async (signal) => {
      for await (const { failed } of Retry.loop(hourly, { signal })) failed("busy")
    }
  ]
])("%s", (_, call) => {
  const reasonOf = (signal: AbortSignal): Promise<any> => call(signal).catch((reason) => reason)
  const nextTask = () => new Promise((resolve) => setImmediate(resolve))

  it("shares one listener with the other calls, where Node 20 would warn at eleven", async () => {
    const controller = new AbortController()
    const calls = Array.from({ length: 50 }, () => reasonOf(controller.signal))
    await nextTask()
    expect(getEventListeners(controller.signal, "abort")).toHaveLength(1)
    controller.abort("enough")
    expect(await Promise.all(calls)).toEqual(Array(50).fill("enough"))
    expect(getEventListeners(controller.signal, "abort")).toEqual([])
  })

  it("takes a signal that has neither throwIfAborted nor a reason", async () => {
    const controller = new Polyfill()
    const signal = controller.signal as AbortSignal
    const running = reasonOf(signal)
    await nextTask()
    controller.abort()
    expect([(await running).name, (await reasonOf(signal)).name]).toEqual(["AbortError", "AbortError"])
  })
})

it("an attempt gets the caller's own signal, unless a timeout may cut it short", async () => {
  const { signal } = new AbortController()
  const areOwn = async (options: object) => {
    const own: Array<boolean> = []
    const operation = (given: Retry.Attempt & { signal: AbortSignal }) => {
      own.push(given.signal === signal)
      if (given.attempt === 1) throw "busy"
    }
    await Retry.promise(operation, Policy.constant(0), { ...options, signal })
    return own
  }
  for (const options of [{}, { until: () => true }, { attemptTimeout: Infinity }]) {
    expect(await areOwn(options)).toEqual([true, true])
  }
  for (const options of [{ attemptTimeout: "1 hour" }, { deadline: "1 hour" }]) {
    expect(await areOwn(options)).toEqual([false, false])
  }
})

it("without a caller's signal, each attempt has one of its own, which survives a spread", async () => {
  const copy = () => Retry.promise((attempt) => ({ ...attempt }), hourly)
  const [first, second] = [await copy(), await copy()]
  expect([first.signal instanceof AbortSignal, first.signal === second.signal]).toEqual([true, false])
})
