/** The recipes are functions to paste. These tests call them as they are printed. */
import { describe, expect, it, vi } from "@effect/vitest"
import { ConfigProvider, Effect, Exit, Fiber, Stream, SynchronizedRef } from "effect"
import { type Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { FetchHttpClient, type HttpClient } from "effect/http"
import { createHash, randomBytes } from "node:crypto"
import { createServer } from "node:http"
import type { Handler } from "../../effect-retry/test/support/server.ts"
import { closedPort, listen, reset, serve, status } from "../../effect-retry/test/support/server.ts"
import { errorOf, failing } from "../../effect-retry/test/support/timeline.ts"
import { examplesIn, project, root } from "./examples.ts"

const examples = examplesIn(root, ["docs/recipes.md", "docs/http.md", "docs/sharing.md"])
const { load } = project("recipes", examples)
const recipes = Object.assign(
  {},
  ...(await Promise.all(examples.filter(({ code }) => code.includes("export")).map(({ file }) => load(file))))
)

const timelineOf = (program: Effect.Effect<unknown, unknown>) => RetryTest.run(program)
const cut = { code: "ECONNRESET" }

const overHttp = <A>(program: Effect.Effect<A, any, HttpClient.HttpClient>) =>
  Effect.runPromise(Effect.provide(program, FetchHttpClient.layer))

it("a client with budgets gets through a 503 and a reset, and not a 404", async () => {
  const { requests, url } = await serve([status(503), reset, status(200), status(404)])
  const client = await overHttp<HttpClient.HttpClient>(recipes.makeClient)
  const statusOf = async () => (await Effect.runPromise(client.get(url))).status
  expect([await statusOf(), await statusOf(), requests.length]).toEqual([200, 404, 4])
})

describe("refresh a token", () => {
  /** Twenty calls with an expired token. Some are refused during the refresh, and some after it. */
  const twentyCalls = (fresh: string) =>
    Effect.gen(function* () {
      const counts = { refreshes: 0, requests: 0 }
      const token = yield* SynchronizedRef.make("old")
      const refresh = Effect.sync(() => (counts.refreshes++, fresh)).pipe(Effect.delay(100))
      const callTaking = (millis: number) => (sent: string) => {
        counts.requests++
        return Effect.delay(sent === "new" ? Effect.succeed("paid") : Effect.fail({ _tag: "Unauthorized" }), millis)
      }
      const calls = Array.from({ length: 20 }, (_, index) =>
        Effect.exit(recipes.withToken(callTaking(10 * index + 10), token, refresh) as Effect.Effect<string, unknown>)
      )
      const { exit } = yield* RetryTest.run(Effect.all(calls, { concurrency: "unbounded" }))
      return { ...counts, exits: yield* exit }
    })

  it.effect("once for twenty concurrent calls", () =>
    Effect.gen(function* () {
      const exits = Array(20).fill(Exit.succeed("paid"))
      expect(yield* twentyCalls("new")).toEqual({ refreshes: 1, requests: 40, exits })
    })
  )

  it.effect("and give up if the new one is refused too", () =>
    Effect.gen(function* () {
      const exits = Array(20).fill(Exit.fail({ _tag: "Unauthorized" }))
      expect(yield* twentyCalls("revoked")).toEqual({ refreshes: 1, requests: 40, exits })
    })
  )
})

describe("a 200 whose body says to retry", () => {
  const answer = (body: object) => status(200, {}, JSON.stringify(body))

  it("is retried, as a 503 is, and a 404 is not", async () => {
    const busy = answer({ status: "busy" })
    const { requests, url } = await serve([busy, status(503), answer({ status: "done" }), status(404)])
    expect(await overHttp(recipes.getReport(url))).toEqual({ status: "done" })
    await expect(overHttp(recipes.getReport(url))).rejects.toThrow("404")
    expect(requests).toHaveLength(4)
  })

  it("gives the policy its hint", async () => {
    const { url } = await serve([answer({ status: "busy", retryInMs: 60_000 })])
    await expect(overHttp(recipes.getReport(url))).rejects.toMatchObject({ attempts: 1, reason: "RetryAfter" })
  })
})

describe("resume a download", () => {
  const file = randomBytes(2500)

  /** The server cuts each response once the client has 1,000 bytes of it, and heeds If-Range (RFC 9110, 13.1.5). */
  const downloadWith = async (etagOf: (request: number) => string | undefined) => {
    const ranges: Array<string | undefined> = []
    const received: Array<Uint8Array> = []
    let cutIfDue = () => {}
    const send: Handler = (response, { headers }) => {
      const etag = etagOf(ranges.push(headers.range))
      const from = headers.range && headers["if-range"] === etag ? Number(/\d+/.exec(headers.range)![0]) : 0
      response.writeHead(from ? 206 : 200, { "content-length": file.length - from, ...(etag && { etag }) })
      response.write(file.subarray(from, from + 1000))
      cutIfDue = () => {
        if (Buffer.concat(received).length === from + 1000) response.destroy()
      }
    }
    const { url } = await serve([status(503), send])
    const keep = (bytes: Uint8Array) => Effect.sync(() => (received.push(bytes), cutIfDue()))
    const exit = await overHttp(
      Effect.exit(Stream.runForEach(recipes.download(url) as Stream.Stream<Uint8Array>, keep))
    )
    return { bytes: Buffer.concat(received), outcome: exit._tag, ranges }
  }

  it("gives each byte once", async () =>
    expect(await downloadWith(() => '"v1"')).toEqual({
      bytes: file,
      outcome: "Success",
      ranges: [undefined, "bytes=1000-", "bytes=2000-"]
    }))

  it.each([
    ["has changed", (request: number) => `"v${request}"`],
    ["has no ETag", () => undefined]
  ])("fails if the file %s", async (_, etagOf) =>
    expect(await downloadWith(etagOf)).toEqual({
      bytes: file.subarray(0, 1000),
      outcome: "Failure",
      ranges: [undefined, "bytes=1000-"]
    })
  )
})

it.effect("retry a Layer", () =>
  Effect.gen(function* () {
    let open = 0
    const connect = Effect.andThen(
      Effect.acquireRelease(
        Effect.sync(() => open++),
        () => Effect.sync(() => open--)
      ),
      RetryTest.script(Effect.fail(cut), Effect.fail(cut), Effect.succeed({ name: "main" }))
    )
    const { exit, starts } = yield* timelineOf(
      Effect.provide(
        Effect.sync(() => open),
        recipes.layerDb(connect)
      ) as Effect.Effect<number>
    )
    expect([exit, starts.length, open]).toEqual([Exit.succeed(1), 3, 0])
  })
)

it("reconnect a socket", async () => {
  const { port } = await closedPort()
  const messages: Array<string> = []
  const note = (message: Uint8Array) => Effect.succeed(messages.push(Buffer.from(message).toString()))
  const fiber = Effect.runFork(recipes.listen(`ws://127.0.0.1:${port}`, note))
  await new Promise((resolve) => setTimeout(resolve, 50))
  let connections = 0
  const server = createServer().on("upgrade", ({ headers }, socket) => {
    // RFC 6455, 4.2.2; then one text frame, and no closing handshake.
    const accept = createHash("sha1").update(`${headers["sec-websocket-key"]}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
    socket.write(
      `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept.digest("base64")}\r\n\r\n`
    )
    socket.write(Buffer.from([0x81, 1, 48 + ++connections]))
    void vi.waitFor(() => expect(messages).toHaveLength(connections), 30_000).then(() => socket.destroy())
  })
  await listen(server, port)
  await vi.waitFor(() => expect(messages).toEqual(["1", "2"]), 30_000)
  await Effect.runPromise(Fiber.interrupt(fiber))
})

it.effect("only the failed items of a batch", () =>
  Effect.gen(function* () {
    const sent: Array<string> = []
    const write = (items: Array<string>) => Effect.sync(() => (sent.push(items.join("")), items.slice(2)))
    expect((yield* timelineOf(recipes.writeAll("abcde".split(""), write))).exit).toEqual(Exit.void)
    expect(sent).toEqual(["abcde", "cde", "e"])
    expect(errorOf(yield* timelineOf(recipes.writeAll("abcdefghijk".split(""), write))).cause.value).toEqual(["k"])
  })
)

it.effect("a policy as a service", () =>
  Effect.gen(function* () {
    const environment = ConfigProvider.layer(ConfigProvider.fromEnv({ env: { PAY_RETRY_MAX_ATTEMPTS: "2" } }))
    const pay = recipes.PayRetry.use((policy: Policy.Policy) => Retry.run(failing(cut), policy))
    const paying = pay.pipe(Effect.provide(recipes.PayRetry.layer)) as Effect.Effect<unknown>
    expect((yield* timelineOf(Effect.provide(paying, environment))).starts).toHaveLength(2)
  })
)
