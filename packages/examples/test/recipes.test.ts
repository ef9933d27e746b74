/** The README's first example and the recipes are functions to paste. These tests call them as they are printed. */
import { expect, it, vi } from "@effect/vitest"
import { Clock, ConfigProvider, Effect, Exit, Fiber, Ref, Stream } from "effect"
import { TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { FetchHttpClient } from "effect/http"
import { createHash } from "node:crypto"
import { createServer } from "node:http"
import type { Handler } from "../../effect-retry/test/support/server.ts"
import { closedPort, listen, reset, serve, status } from "../../effect-retry/test/support/server.ts"
import { errorOf, failing } from "../../effect-retry/test/support/timeline.ts"
import { examplesIn, project, root } from "./examples.ts"

const examples = examplesIn(root).filter(({ file }) => /^(README|docs-recipes)-/.test(file))
const { load } = project("recipes", examples)
const recipes = Object.assign(
  {},
  ...(await Promise.all(examples.filter(({ code }) => code.includes("export")).map(({ file }) => load(file))))
)

const timelineOf = (program: Effect.Effect<unknown, unknown>) => RetryTest.run(program)
const cut = { code: "ECONNRESET" }

it("the README's call gets through a 503 and a reset, and not a 404", async () => {
  const { requests, url } = await serve([status(503), reset, status(200, {}, '{"id":7}'), status(404)])
  expect(await Effect.runPromise(recipes.getJson(url))).toEqual({ id: 7 })
  await expect(Effect.runPromise(recipes.getJson(url))).rejects.toThrow("404")
  expect(requests).toHaveLength(4)
})

it.effect("refresh a token", () =>
  Effect.gen(function* () {
    const sent: Array<string> = []
    const call = (token: string) => (
      sent.push(token),
      token === "new" ? Effect.succeed("paid") : Effect.fail({ _tag: "Unauthorized" })
    )
    const using = (fresh: string) =>
      Effect.flatMap(Ref.make("old"), (token) => timelineOf(recipes.withToken(call, token, Effect.succeed(fresh))))
    expect((yield* using("new")).exit).toEqual(Exit.succeed("paid"))
    expect(errorOf(yield* using("revoked"))).toEqual({ _tag: "Unauthorized" })
    expect(sent).toEqual(["old", "new", "old", "revoked"])
  })
)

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

it("resume a stream", async () => {
  let cutOff = () => {}
  const next: Handler = (response, { headers }) => {
    const id = Number(headers["last-event-id"] ?? 0) + 1
    response.writeHead(200).write(`id: ${id}\ndata: event ${id}\n\n`)
    cutOff = () => void response.destroy()
  }
  const { url } = await serve([next])
  const events = (recipes.events(url) as Stream.Stream<{ data: string }>).pipe(
    Stream.map(({ data }) => (cutOff(), data)),
    Stream.take(3)
  )
  expect(await Effect.runPromise(Effect.provide(Stream.runCollect(events), FetchHttpClient.layer))).toEqual([
    "event 1",
    "event 2",
    "event 3"
  ])
})

it.effect("a batch against a rate-limited API", () =>
  Effect.gen(function* () {
    const accepted = new Map<number, number>()
    const send = (item: number) =>
      Effect.flatMap(Clock.currentTimeMillis, (now) => {
        const second = Math.floor(now / 1000)
        const count = accepted.get(second) ?? 0
        if (count === 50)
          return Effect.fail(new TransientError({ cause: 429, throttled: true, retryAfter: 1000 - (now % 1000) }))
        accepted.set(second, count + 1)
        return Effect.delay(Effect.succeed(item), 100)
      })
    const items = Array.from({ length: 1000 }, (_, item) => item)
    const { exit, starts } = yield* timelineOf(recipes.sendAll(items, send))
    expect(exit).toEqual(Exit.succeed(items))
    expect(starts.length).toBeLessThan(1200)
  })
)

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
    const paying = recipes.pay(failing(cut)).pipe(Effect.provide(recipes.PayRetry.layer)) as Effect.Effect<unknown>
    expect((yield* timelineOf(Effect.provide(paying, environment))).starts).toHaveLength(2)
  })
)
