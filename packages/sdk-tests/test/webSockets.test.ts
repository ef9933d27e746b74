/** Real WebSockets that fail to open, or lose their connection. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { Policy, Presets, Retry } from "effect-retry"
import { Socket } from "effect/socket"
import { readFileSync } from "node:fs"
import * as http from "node:http"
import * as https from "node:https"
import { WebSocket as Ws, WebSocketServer } from "ws"
import { closedPort, hang, listen, serve, status } from "../../effect-retry/test/support/server.ts"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"

const pem = readFileSync(new URL("../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))
const at = ({ port }: { port: number }) => `ws://127.0.0.1:${port}`

/** Each succeeds at the first message, and fails with the first error or close. */
const byEvents = (socket: any) =>
  new Promise((resolve, reject) => {
    socket.onmessage = () => resolve(socket.close())
    socket.onerror = socket.onclose = reject
  })

const byEffect = (layer: typeof Socket.layerWebSocketConstructorGlobal) => (url: string) =>
  Socket.makeWebSocket(url).pipe(
    Effect.flatMap((socket) => socket.reader),
    Effect.flatMap((reader) => reader.pull),
    Effect.scoped,
    Effect.provide(layer),
    Effect.runPromise
  )

const clients: Record<string, (url: string) => Promise<unknown>> = {
  "the global WebSocket": (url) => byEvents(new WebSocket(url)),
  ws: (url) => byEvents(new Ws(url)),
  "Effect's Socket": byEffect(Socket.layerWebSocketConstructorGlobal),
  "Effect's Socket, on ws": byEffect(Layer.succeed(Socket.WebSocketConstructor, (url) => new Ws(url) as any))
}

const accept = (greet: (socket: Ws) => void, port?: number) => {
  const server = http.createServer()
  new WebSocketServer({ server }).on("connection", greet)
  return listen(server, port)
}

describe.each(Object.entries(clients))("%s", (name, connect) => {
  it("reconnectForever goes on through refusals, until the server is back", async () => {
    const down = await closedPort()
    const retried: Array<number> = []
    const policy = Presets.reconnectForever.pipe(
      Policy.maxDelay(1),
      Policy.onRetry(({ attempt }) =>
        Effect.promise(async () => retried.push(attempt) === 3 && accept((socket) => socket.send("hello"), down.port))
      )
    )
    await Retry.promise(() => connect(at(down)), policy)
    expect(retried).toEqual([1, 2, 3])
  })

  it("a handshake that meets 503, a cut connection and a restart are transient", async () => {
    for (const server of [
      await serve([status(503)]),
      await accept((socket) => socket.terminate()),
      await accept((socket) => socket.close(1012))
    ]) {
      expect(await verdictOn(connect(at(server)))).toBe("transient")
    }
  })

  it("a close by policy is fatal", async () =>
    expect(await verdictOn(connect(at(await accept((socket) => socket.close(1008)))))).toBe("fatal"))

  if (name.endsWith("ws")) {
    it("a refused login and a bad certificate are fatal, as ws says which it was", async () => {
      const { port } = await listen(https.createServer({ key: pem, cert: pem }))
      expect(await verdictOn(connect(at(await serve([status(401)]))))).toBe("fatal")
      expect(await verdictOn(connect(`wss://127.0.0.1:${port}`))).toBe("fatal")
    })
  }
})

it("ws: a handshake that times out, as the emitter gives it", async () => {
  const socket = new Ws(at(await serve([hang])), { handshakeTimeout: 20 })
  expect(await verdictOn(new Promise((_, reject) => socket.on("error", reject)))).toBe("transient")
})
