import { describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { AbortController as PolyfillController } from "abort-controller"
import { Effect } from "effect"
import { Policy } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { getEventListeners } from "node:events"
import { linkedTo } from "../../src/internal/signals.ts"
import { serve, status } from "../support/server.ts"
import { nodeFetches, ok, policy } from "./senders.ts"

it.each([true, false])("the first abort gives the reason (with AbortSignal.any: %s)", (native) => {
  if (!native) vi.stubGlobal("AbortSignal", class {})
  onTestFinished(() => void vi.unstubAllGlobals())
  const caller = new AbortController()
  const [early, late, alone] = [linkedTo(caller.signal), linkedTo(caller.signal), linkedTo(undefined)]
  early.abort("own")
  expect([caller.signal.aborted, late.signal.aborted]).toEqual([false, false])
  caller.abort("caller's")
  late.abort("own")
  alone.abort("own")
  expect([early, late, linkedTo(caller.signal), alone].map(({ signal }) => signal.reason)).toEqual([
    "own",
    "caller's",
    "caller's",
    "own"
  ])
})

it("without a timeout, each attempt gets the caller's own signal, or none", async () => {
  const { signal } = new AbortController()
  const given: Array<unknown> = []
  const fetch = RetryHttp.fetch(Policy.maxAttempts(policy, 2), {
    fetch: async (_, init) => (given.push(init?.signal), new Response(null, { status: 503 }))
  })
  await fetch("https://api.example", { signal })
  await fetch("https://api.example")
  expect(given.map((each) => each && each === signal)).toEqual([true, true, undefined, undefined])
  expect(getEventListeners(signal, "abort")).toEqual([])
})

// The fetch of Node 24 takes no polyfill's signal.
describe.each([{}, { attemptTimeout: 60_000 }])("a polyfill's signal, with %j", (options) => {
  const aborted = { name: "AbortError" }
  const send = (url: string, { signal }: PolyfillController, own: Policy.Policy = policy) =>
    RetryHttp.fetch(own, { ...options, fetch: nodeFetches[0]![1] })(url, { signal: signal as AbortSignal })

  it("lets retries through", async () => {
    expect((await send((await serve([status(503), ok])).url, new PolyfillController())).status).toBe(200)
  })

  it("ends an attempt, and then lets no call begin", async () => {
    const caller = new PolyfillController()
    const { requests, url } = await serve([() => caller.abort()])
    await expect(send(url, caller)).rejects.toMatchObject(aborted)
    await expect(send(url, caller)).rejects.toMatchObject(aborted)
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true]), 10_000)
  })

  it("ends a wait", async () => {
    const caller = new PolyfillController()
    const slow = Policy.onRetry(Policy.constant("1 hour"), () => Effect.sync(() => setTimeout(() => caller.abort())))
    await expect(send((await serve([status(503)])).url, caller, slow)).rejects.toMatchObject(aborted)
  })
})
