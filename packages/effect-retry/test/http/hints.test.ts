import { expect, it } from "@effect/vitest"
import { Duration, Effect } from "effect"
import { Policy } from "effect-retry"
import { HttpClient } from "effect/http"
import type { Handler } from "../support/server.ts"
import { serve, status } from "../support/server.ts"
import { policy, sendersWith } from "./senders.ts"

it.each(sendersWith("filtered", HttpClient.filterStatusOk))("%s reads decimals and reset headers", async (_, send) => {
  const peeking = Policy.onRetry(policy, ({ delay }) => Effect.fail(Math.floor(Duration.toSeconds(delay))))
  const planned = async (handler: Handler) => send((await serve([handler])).url, { policy: peeking }).catch((s) => s)
  expect(await planned(status(503, { "retry-after": "2.5" }))).toBe(2)
  expect(await planned(status(429, { "ratelimit-remaining": "0", "ratelimit-reset": "5" }))).toBe(5)
  const github = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1800000004" }
  expect(await planned(status(403, { ...github, date: new Date(1_800_000_000_000).toUTCString() }))).toBe(4)
})
