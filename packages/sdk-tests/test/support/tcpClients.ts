/** Clients with protocols of their own, and mocks that speak just enough of each to bring about a fault. */
import { onTestFinished } from "@effect/vitest"
import { connect as connectNats } from "@nats-io/transport-node"
import { connect as connectAmqp } from "amqplib"
import cassandraDriver from "cassandra-driver"
import { connectAsync as connectMqtt } from "mqtt"
import type { Socket } from "node:net"
import { closedPort } from "../../../effect-retry/test/support/server.ts"
import type { Faults } from "./faults.ts"
import { BRIEF, PATIENT, serveTcp, sized, uint } from "./faults.ts"

type Answer = (socket: Socket, request: Buffer) => unknown

/** `mock` starts a server that gets as far as the request of interest, and gives that one the answer. */
const overTcp = (
  call: (port: number, timeout: number) => Promise<unknown>,
  mock: (answer: Answer) => Promise<number>,
  answers: { outage: Answer; rateLimit: Answer; badLogin: Answer }
): Faults => {
  const against =
    (answer: Answer, timeout = PATIENT) =>
    async () =>
      call(await mock(answer), timeout)
  return {
    "a refusal": async () => call((await closedPort()).port, PATIENT),
    "a cut": against((socket) => socket.end()),
    "a timeout": against(() => {}, BRIEF),
    "an outage": against(answers.outage),
    "a rate limit": against(answers.rateLimit),
    "a bad login": against(answers.badLogin)
  }
}

// Cassandra's native protocol, version 4
const [ERROR, STARTUP, READY, RESULT] = [0, 1, 2, 8]
const cqlFrame = (request: Buffer, opcode: number, ...body: Array<Buffer>) =>
  Buffer.concat([Buffer.of(0x84, 0), request.subarray(2, 4), Buffer.of(opcode), sized(4, Buffer.concat(body))])
const [ROWS, ONE_TABLE, VARCHAR] = [2, 1, 13]
/** A result with one column of text. */
const cqlRows = (column: string, values: Array<string>) => [
  ...[ROWS, ONE_TABLE, 1].map((value) => uint(4, value)),
  ...["system", "local", column].map((name) => sized(2, name)),
  uint(2, VARCHAR),
  uint(4, values.length),
  ...values.map((value) => sized(4, value))
]

const cqlError =
  (code: number, message: string, ...details: Array<Buffer>): Answer =>
  (socket, request) =>
    socket.write(cqlFrame(request, ERROR, uint(4, code), sized(2, message), ...details))

const mockCassandra = (answer: Answer) =>
  serveTcp((socket, data) => {
    for (let rest = data; rest.length > 0;) {
      const request = rest.subarray(0, 9 + rest.readUInt32BE(5))
      rest = rest.subarray(request.length)
      // The node describes itself, and has no peers to discover.
      const rows = cqlRows("release_version", request.includes("system.local") ? ["3.11.0"] : [])
      if (request.includes("items")) answer(socket, request)
      else socket.write(request[4] === STARTUP ? cqlFrame(request, READY) : cqlFrame(request, RESULT, ...rows))
    }
  })

const queryCassandra = (port: number, readTimeout: number) => {
  const { loadBalancing, retry } = cassandraDriver.policies
  const client = new cassandraDriver.Client({
    contactPoints: [`127.0.0.1:${port}`],
    protocolOptions: { maxVersion: 4 },
    policies: { loadBalancing: new loadBalancing.RoundRobinPolicy(), retry: new retry.RetryPolicy() },
    isMetadataSyncEnabled: false,
    monitorReporting: { enabled: false }
  })
  onTestFinished(() => client.shutdown())
  return client.execute("select * from items", [], { readTimeout })
}

const cassandra = overTcp(queryCassandra, mockCassandra, {
  outage: cqlError(0x1000, "Cannot achieve consistency level ONE", uint(2, 1), uint(4, 1), uint(4, 0)),
  rateLimit: cqlError(0x1001, "Server is in overloaded state."),
  badLogin: cqlError(0x0100, "Provided username test and/or password are incorrect")
})

// AMQP 0-9-1: methods of the class "connection", on channel 0
const [START, CLOSE] = [10, 50]
const amqpFrame = (method: number, ...fields: Array<Buffer>) =>
  Buffer.concat([
    Buffer.of(1, 0, 0),
    sized(4, Buffer.concat([uint(2, 10), uint(2, method), ...fields])),
    Buffer.of(0xce)
  ])
const amqpClose =
  (code: number, text: string): Answer =>
  (socket) =>
    socket.write(amqpFrame(CLOSE, uint(2, code), sized(1, text), uint(4, 0)))

const amqplib = overTcp(
  (port, timeout) => connectAmqp(`amqp://test:test@127.0.0.1:${port}`, { timeout }),
  (answer) =>
    serveTcp((socket, request) =>
      request.toString().startsWith("AMQP")
        ? socket.write(amqpFrame(START, Buffer.of(0, 9), uint(4, 0), sized(4, "PLAIN"), sized(4, "en_US")))
        : answer(socket, request)
    ),
  {
    outage: amqpClose(320, "CONNECTION_FORCED - broker forced connection closure with reason 'shutdown'"),
    rateLimit: amqpClose(506, "RESOURCE_ERROR - no sockets are left"),
    badLogin: amqpClose(403, "ACCESS_REFUSED - Login was refused using authentication mechanism PLAIN.")
  }
)

/** MQTT 5's CONNACK, with a reason code. */
const connack =
  (reason: number): Answer =>
  (socket) =>
    socket.write(Buffer.of(0x20, 3, 0, reason, 0))

const mqtt = overTcp(
  (port, connectTimeout) =>
    connectMqtt(`mqtt://127.0.0.1:${port}`, { protocolVersion: 5, reconnectPeriod: 0, connectTimeout }, false),
  serveTcp,
  { outage: connack(0x88), rateLimit: connack(0x9f), badLogin: connack(0x86) }
)

const natsError =
  (text: string): Answer =>
  (socket) =>
    socket.end(`-ERR '${text}'\r\n`)

const nats = overTcp(
  (port, timeout) =>
    connectNats({ servers: `127.0.0.1:${port}`, timeout, reconnect: false, ignoreClusterUpdates: true }),
  (answer) => serveTcp(answer, `INFO {"server_id":"test","version":"2.11.0","proto":1,"headers":true}\r\n`),
  {
    outage: natsError("Stale Connection"),
    rateLimit: natsError("maximum connections exceeded"),
    badLogin: natsError("Authorization Violation")
  }
)

export const tcpClients: Record<string, Faults> = { Cassandra: cassandra, amqplib, "MQTT.js": mqtt, NATS: nats }
