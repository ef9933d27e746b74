/** The six faults that each client is put through, and how to bring them about for a client that speaks HTTP. */
import { readFileSync } from "node:fs"
import * as https from "node:https"
import * as net from "node:net"
import type { Handler } from "../../../effect-retry/test/support/server.ts"
import { closedPort, hang, listen, reset, serve, status } from "../../../effect-retry/test/support/server.ts"

export const FAULTS = ["a refusal", "a cut", "a timeout", "an outage", "a rate limit", "a bad login"] as const

/** For each fault, a call that meets it. */
export type Faults = Record<(typeof FAULTS)[number], () => Promise<unknown>>

/** A client that speaks HTTP can also meet a server that it does not trust. */
export type HttpFaults = Faults & { "a bad certificate": () => Promise<unknown> }

/** Timeouts in milliseconds: one that is meant to pass, and one that is not. */
export const [BRIEF, PATIENT] = [100, 30_000]

export const json = (code: number, body: unknown, headers = {}): Handler =>
  status(code, { "content-type": "application/json", ...headers }, JSON.stringify(body))

const pem = readFileSync(new URL("../../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))

export const overHttp = (
  call: (url: URL, timeout: number) => Promise<unknown>,
  answers: { outage: Handler; rateLimit: Handler; badLogin: Handler }
): HttpFaults => {
  const against =
    (handler: Handler, timeout = PATIENT) =>
    async () =>
      call(new URL((await serve([handler])).url), timeout)
  return {
    "a refusal": async () => call(new URL((await closedPort()).url), PATIENT),
    "a cut": against(reset),
    "a timeout": against(hang, BRIEF),
    "an outage": against(answers.outage),
    "a rate limit": against(answers.rateLimit),
    "a bad login": against(answers.badLogin),
    "a bad certificate": async () => {
      const { port } = await listen(https.createServer({ key: pem, cert: pem }))
      return call(new URL(`https://127.0.0.1:${port}`), PATIENT)
    }
  }
}

/** A TCP server that sends its greeting, and passes on each chunk that it gets. Gives its port. */
export const serveTcp = async (onData: (socket: net.Socket, data: Buffer) => unknown, greeting = "") => {
  const server = net.createServer((socket) =>
    socket
      .on("error", () => {})
      .on("data", (data: Buffer) => onData(socket, data))
      .write(greeting)
  )
  return (await listen(server)).port
}

/** An unsigned number in network byte order. */
export const uint = (bytes: number, value: number) => {
  const buffer = Buffer.alloc(bytes)
  buffer.writeUIntBE(value, 0, bytes)
  return buffer
}

/** Text or bytes, after their length. */
export const sized = (bytes: number, content: string | Buffer) =>
  Buffer.concat([uint(bytes, content.length), Buffer.from(content)])
