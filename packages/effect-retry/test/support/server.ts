/** Real servers on loopback, which close when the test ends. */
import { onTestFinished } from "@effect/vitest"
import * as http from "node:http"
import * as http2 from "node:http2"
import type * as net from "node:net"

export type Handler = (response: http.ServerResponse, request: http.IncomingMessage) => unknown

export const status =
  (code: number, headers: Record<string, string> = {}, body = `body of ${code}`): Handler =>
  (response) =>
    response.writeHead(code, headers).end(body)

export const reset: Handler = (response) => response.socket!.resetAndDestroy()
export const hang: Handler = () => {}
export const endless =
  (code: number): Handler =>
  (response) =>
    response.writeHead(code).write(Buffer.alloc(1 << 20))
export const cutBody: Handler = (response) =>
  response.writeHead(200, { "content-length": "100" }).write("part", () => setTimeout(() => response.destroy(), 20))

export const listen = async (server: net.Server, port = 0) => {
  const sockets = new Set<net.Socket>()
  server.on("connection", (socket) => sockets.add(socket))
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve))
  const close = () => {
    for (const socket of sockets) socket.destroy()
    return new Promise<void>((resolve) => server.close(() => resolve()))
  }
  onTestFinished(close)
  return { port: (server.address() as net.AddressInfo).port, close }
}

/** Answers each request with the next handler, and with the last from then on. */
export const serve = async (handlers: Array<Handler>, port?: number) => {
  const requests: Array<{
    at: number
    method: string
    headers: http.IncomingHttpHeaders
    body: string
    closed: boolean
  }> = []
  const server = http.createServer((request, response) => {
    const seen = { at: performance.now(), method: request.method!, headers: request.headers, body: "", closed: false }
    const handler = handlers[Math.min(requests.push(seen), handlers.length) - 1]!
    response.on("close", () => (seen.closed = true))
    request
      .on("data", (chunk: Buffer) => (seen.body += chunk.toString("latin1")))
      .on("end", () => handler(response, request))
  })
  const listening = await listen(server, port)
  return { ...listening, url: `http://127.0.0.1:${listening.port}/`, requests }
}

/** A port that this test has just used and closed, so that connecting to it is refused. */
export const closedPort = async () => {
  const server = await serve([hang])
  await server.close()
  return server
}

/** It listens first, or it could be given the port that was just closed, and redirect to itself. */
export const serveRedirectToClosedPort = async () => {
  const server = await serve([(response, request) => status(303, { location: closed.url })(response, request)])
  const closed = await closedPort()
  return server
}

/** Sends the headers and the start of a body, and no more. */
export const stalled =
  (code: number, start = "part"): Handler =>
  (response) =>
    response.writeHead(code).write(start)

/** HTTP/2 without TLS. Answers each stream with the next status, or resets it with the next error code. */
export const serveHttp2 = async (script: Array<number | { reset: number }>) => {
  const methods: Array<unknown> = []
  const server = http2.createServer().on("stream", (stream: http2.ServerHttp2Stream, headers) => {
    const step = script[Math.min(methods.push(headers[":method"]), script.length) - 1]!
    stream.on("error", () => {})
    if (typeof step === "number") stream.resume().respond({ ":status": step }, { endStream: true })
    else stream.close(step.reset)
  })
  return { url: `http://127.0.0.1:${(await listen(server)).port}/`, methods }
}
