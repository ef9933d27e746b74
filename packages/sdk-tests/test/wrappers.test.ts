/** The default classifier, on clients that keep a status, a cause or a hint in a place of their own. */
import { describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { neon, neonConfig } from "@neondatabase/serverless"
import { createTRPCUntypedClient, httpLink } from "@trpc/client"
import { list } from "@vercel/blob"
import { request } from "graphql-request"
import { Kafka, logLevel } from "kafkajs"
import { createTransport } from "nodemailer"
import type { Handler } from "../../effect-retry/test/support/server.ts"
import { closedPort, reset, serve, status } from "../../effect-retry/test/support/server.ts"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"
import { BRIEF, json, PATIENT, serveTcp } from "./support/faults.ts"

type Case = [name: string, handler: Handler, verdict: string]

const fromTrpc = (httpStatus: number, code: string) =>
  json(httpStatus, { error: { message: "No.", code: -32603, data: { code, httpStatus } } })
const fromGraphQl = (code: string) => json(200, { errors: [{ message: "No.", extensions: { code } }] })
const fromBlob = (code: number, name: string, headers = {}) => json(code, { error: { code: name } }, headers)

describe.each<[string, (url: string) => Promise<unknown>, Array<Case>]>([
  [
    "Neon",
    (url) => {
      neonConfig.fetchEndpoint = url
      return neon("postgres://test:test@127.0.0.1/test").query("select 1")
    },
    [
      ["503", status(503), "transient"],
      ["429", status(429), "throttled"],
      ["a deadlock", json(400, { message: "No.", severity: "ERROR", code: "40P01" }), "transient"],
      ["a bad login", json(400, { message: "No.", severity: "FATAL", code: "28P01" }), "fatal"]
    ]
  ],
  [
    "tRPC",
    (url) => createTRPCUntypedClient({ links: [httpLink({ url })] }).query("items"),
    [
      ["503", fromTrpc(503, "SERVICE_UNAVAILABLE"), "transient"],
      ["429", fromTrpc(429, "TOO_MANY_REQUESTS"), "throttled"],
      ["a proxy's 502", json(502, {}), "transient"],
      ["a bad login", fromTrpc(401, "UNAUTHORIZED"), "fatal"]
    ]
  ],
  [
    "graphql-request",
    (url) => request(url, "{ items }"),
    [
      ["503", status(503), "transient"],
      ["a rate limit as 200", fromGraphQl("THROTTLED"), "throttled"],
      ["a bad query", fromGraphQl("GRAPHQL_VALIDATION_FAILED"), "fatal"]
    ]
  ],
  [
    "Vercel Blob",
    (url) => {
      vi.stubEnv("VERCEL_BLOB_API_URL", url).stubEnv("VERCEL_BLOB_RETRIES", "0")
      onTestFinished(() => void vi.unstubAllEnvs())
      return list({ token: "vercel_blob_rw_store_key" })
    },
    [
      ["503", fromBlob(503, "service_unavailable"), "transient"],
      ["429", fromBlob(429, "rate_limited", { "retry-after": "7" }), "throttled 7000"],
      ["a bad login", fromBlob(403, "forbidden"), "fatal"]
    ]
  ]
])("%s", (_, call, cases) => {
  it.each<Case>([...cases, ["a reset", reset, "transient"]])("%s", async (_, handler, verdict) =>
    expect(await verdictOn(call((await serve([handler])).url))).toBe(verdict)
  )
  it("refused", async () => expect(await verdictOn(call((await closedPort()).url))).toBe("transient"))
})

describe("nodemailer", () => {
  const send = (port: number, greetingTimeout = PATIENT) =>
    verdictOn(
      createTransport({ host: "127.0.0.1", port, name: "test", greetingTimeout }).sendMail({
        from: "a@example.test",
        to: "b@example.test"
      })
    )

  it.each([
    ["RCPT", "451 Try again later", "transient"],
    ["RCPT", "550 No such user", "fatal"],
    ["MAIL", "503 Bad sequence of commands", "fatal"],
    ["EHLO", "421 Shutting down", "transient"]
  ])("%s is answered with %s", async (command, reply, verdict) => {
    const port = await serveTcp(
      (socket, line) => socket.write(`${line.includes(command) ? reply : "250 OK"}\r\n`),
      "220 Hello\r\n"
    )
    expect(await send(port)).toBe(verdict)
  })

  it("a server that turns us away as it hangs up", async () =>
    expect(await send(await serveTcp((socket) => socket.end("554 Blocked"), "220 Hello\r\n"))).toBe("fatal"))
  it("a reset", async () =>
    expect(await send(await serveTcp((socket) => socket.resetAndDestroy(), "220 Hello\r\n"))).toBe("transient"))
  it("no greeting", async () => expect(await send(await serveTcp(() => {}), BRIEF)).toBe("transient"))
  it("refused", async () => expect(await send((await closedPort()).port)).toBe("transient"))
})

it.each([
  ["refused", async () => (await closedPort()).port],
  ["cut", () => serveTcp((socket) => socket.end())]
])("kafkajs, once its own retries are spent: %s", async (_, start) => {
  const retry = { retries: 1, initialRetryTime: 1 }
  const admin = new Kafka({ brokers: [`127.0.0.1:${await start()}`], retry, logLevel: logLevel.NOTHING }).admin()
  onTestFinished(() => admin.disconnect())
  expect(await verdictOn(admin.connect())).toBe("transient")
})
