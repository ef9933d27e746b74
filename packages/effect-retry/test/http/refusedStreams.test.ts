import { describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { RetryHttp } from "effect-retry/http"
import { constants } from "node:http2"
import * as undici from "undici"
import { serveHttp2 } from "../support/server.ts"
import type { Send } from "./senders.ts"
import { onUndici, policy, viaClient, viaFetch } from "./senders.ts"

const method = "POST"

describe.each<[string, (url: string) => Send]>([
  [
    "undici's fetch",
    (origin) => {
      const dispatcher = new undici.H2CClient(origin)
      onTestFinished(() => dispatcher.destroy())
      return viaFetch((url: any, init: any) => undici.fetch(url, { ...init, dispatcher }))
    }
  ],
  ["HttpClient on undici", (origin) => viaClient(onUndici(() => new undici.H2CClient(origin)))]
])("HTTP/2, with %s", (_, senderFor) => {
  it("a refused stream is retried for any method, if no redirect can have come before it", async () => {
    // undici repeats a refused stream once by itself.
    const { methods, url } = await serveHttp2([...Array(3).fill({ reset: constants.NGHTTP2_REFUSED_STREAM }), 201])
    expect([(await senderFor(url)(url, { method, body: "one", redirect: "manual" })).status, methods.length]).toEqual([
      201, 4
    ])
  })

  it("another reset is retried only when that is safe", async () => {
    const reset = { reset: constants.NGHTTP2_INTERNAL_ERROR }
    const { methods, url } = await serveHttp2([reset, reset, 200])
    const send = senderFor(url)
    await expect(send(url, { method, body: "one" })).rejects.toThrow()
    expect([(await send(url)).status, methods]).toEqual([200, ["POST", "GET", "GET"]])
  })
})

it("under a fetch that follows redirects, a refused stream does not make a POST safe", async () => {
  const { methods, url } = await serveHttp2([{ reset: constants.NGHTTP2_REFUSED_STREAM }])
  const dispatcher = new undici.H2CClient(url)
  onTestFinished(() => dispatcher.destroy())
  const fetch = vi.fn((...args: Array<any>): any => undici.fetch(args[0], args[1]))
  await expect(RetryHttp.fetch(policy, { fetch })(url, { method, dispatcher } as RequestInit)).rejects.toThrow()
  expect([fetch.mock.calls.length, methods[0]]).toEqual([1, "POST"])
})
