/** Calls from Promise code that run side by side, each with an AsyncLocalStorage store of its own. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import type { Throttle } from "effect-retry"
import { Policy, Retry, TransientError } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { AsyncLocalStorage } from "node:async_hooks"

type Call = (policy: Policy.Policy, look: () => void) => Promise<unknown>

const failing = (look: () => void) => async () => {
  look()
  throw new TransientError({ cause: "busy" })
}

const fetching = (look: () => void) => async () => {
  look()
  return new Response(null, { status: 503 })
}

/** It lets one attempt through at a time, so each call is woken by another. */
const oneAtATime = (): Throttle.Throttle => {
  const line: Array<() => void> = []
  const enter = Effect.callback<void>((resume) => {
    if (line.push(() => resume(Effect.void)) === 1) resume(Effect.void)
  })
  const leave = Effect.sync(() => {
    line.shift()
    line[0]?.()
  })
  return {
    run: (attempt) => Effect.andThen(enter, Effect.ensuring(attempt, leave)),
    state: Effect.succeed({ phase: "pacing", rate: 1, waiting: 0 })
  }
}

const throttle = oneAtATime()

describe.each([0, 1])("with waits of %i ms", (wait) => {
  it.each<[string, Call]>([
    ["Retry.promise", (policy, look) => Retry.promise(failing(look), policy)],
    [
      "Retry.promise with options",
      (policy, look) =>
        Retry.promise(failing(look), policy, { attemptTimeout: "1 hour", throttle, onRetry: async () => look() })
    ],
    [
      "Retry.loop",
      async (policy, look) => {
        for await (const { failed } of Retry.loop(policy)) await failing(look)().catch(failed)
      }
    ],
    ["RetryHttp.fetch", (policy, look) => RetryHttp.fetch(policy, { fetch: fetching(look) })("http://localhost/")],
    [
      "RetryHttp.fetch with options",
      (policy, look) =>
        RetryHttp.fetch(policy, {
          fetch: fetching(look),
          attemptTimeout: "1 hour",
          throttles: { get: () => throttle }
        })("http://localhost/")
    ]
  ])("the attempts, guards and observers of %s see their caller's store", async (_, call) => {
    const storage = new AsyncLocalStorage<string>()
    const storesSeenBy = async (caller: string) => {
      const seen: Array<string | undefined> = []
      const look = () => seen.push(storage.getStore()) > 0
      const policy = Policy.constant(wait).pipe(
        Policy.maxAttempts(3),
        Policy.whileInput(look),
        Policy.onRetry(() => Effect.sync(look)),
        Policy.onGiveUp(() => Effect.sync(look))
      )
      await storage.run(caller, () => call(policy, look)).catch(() => {})
      expect(seen.length).toBeGreaterThanOrEqual(9)
      return [...new Set(seen)]
    }
    expect(await Promise.all(["a", "b", "c"].map(storesSeenBy))).toEqual([["a"], ["b"], ["c"]])
    storage.disable()
  })
})
