/** The default classifier, on the errors of MongoDB's driver against a mock of its wire protocol. */
import { describe, expect, it, onTestFinished } from "@effect/vitest"
import { Classifier, isTransient, Policy, Retry } from "effect-retry"
import { BSON, MongoClient } from "mongodb"
import { readFileSync } from "node:fs"
import * as tls from "node:tls"
import { closedPort, listen } from "../../effect-retry/test/support/server.ts"
import { rejection, verdictOn } from "../../effect-retry/test/support/verdict.ts"
import { serveTcp } from "./support/faults.ts"

const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013]
const CUT = "cut"
type Answer = object | typeof CUT

const hello = {
  ok: 1,
  isWritablePrimary: true,
  ismaster: true,
  minWireVersion: 0,
  maxWireVersion: 25,
  logicalSessionTimeoutMinutes: 30,
  setName: "test"
}

/** Answers the commands that are named, and greets any other. Keeps those that it got. */
const mock = async (answers: Record<string, (command: BSON.Document) => Answer>) => {
  const commands: Array<BSON.Document> = []
  const port = await serveTcp((socket, request) => {
    const legacy = request.readInt32LE(12) === OP_QUERY
    const command = legacy ? {} : BSON.deserialize(request.subarray(21), { allowObjectSmallerThanBufferSize: true })
    commands.push(command)
    const answer = answers[Object.keys(command)[0]!]?.(command) ?? hello
    if (answer === CUT) return socket.destroy()
    const [head, body] = [Buffer.alloc(legacy ? 36 : 21), BSON.serialize(answer)]
    head.writeInt32LE(head.length + body.length, 0)
    head.writeInt32LE(request.readInt32LE(4), 8)
    head.writeInt32LE(legacy ? OP_REPLY : OP_MSG, 12)
    if (legacy) head.writeInt32LE(1, 32)
    return socket.write(Buffer.concat([head, body]))
  })
  return { port, commands }
}

const connect = ({ port }: { port: number }, options = {}) => {
  const client = new MongoClient(`mongodb://127.0.0.1:${port}`, {
    retryReads: false,
    retryWrites: false,
    directConnection: true,
    minHeartbeatFrequencyMS: 10,
    ...options
  })
  onTestFinished(() => client.close())
  return { client, items: client.db("test").collection("items") }
}

const refusal = (error: object) => ({ ok: 0, errmsg: "No.", ...error })
const steppedDown = { ok: 1, n: 1, writeConcernError: { code: 189, codeName: "PrimarySteppedDown", errmsg: "No." } }

describe("a read", () => {
  const find = (server: { port: number }, options = {}) => verdictOn(connect(server, options).items.findOne())

  it.each<[string, Answer, string]>([
    ["a write conflict", refusal({ code: 112, errorLabels: ["TransientTransactionError"] }), "transient"],
    ["an election", refusal({ code: 10107 }), "transient"],
    ["an overload", refusal({ code: 462, errorLabels: ["SystemOverloadedError", "RetryableError"] }), "throttled"],
    ["a lost connection", CUT, "transient"],
    ["a duplicate", refusal({ code: 11000 }), "fatal"],
    ["no permission", refusal({ code: 13 }), "fatal"]
  ])("%s", async (_, answer, verdict) => expect(await find(await mock({ find: () => answer }))).toBe(verdict))

  it("refused", async () => expect(await find(await closedPort(), { serverSelectionTimeoutMS: 100 })).toBe("transient"))

  it("a bad certificate", async () => {
    const pem = readFileSync(new URL("../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))
    expect(
      await find(await listen(tls.createServer({ key: pem, cert: pem })), { tls: true, serverSelectionTimeoutMS: 3000 })
    ).toBe("fatal")
  })
})

describe("a transaction", () => {
  const policy = Policy.constant(0).pipe(Policy.maxAttempts(3), Policy.whileInput(isTransient))
  const inserted = { ok: 1, n: 1 }

  /** Retries a transaction until it fails for good. Gives the error, and how many times it began. */
  const transact = async (insert: Answer, commitTransaction: Answer) => {
    const server = await mock({ insert: () => insert, commitTransaction: () => commitTransaction })
    const { client, items } = connect(server)
    const transaction = () =>
      client.withSession(async (session) => {
        session.startTransaction()
        await items.insertOne({}, { session })
        await session.commitTransaction()
      })
    const error = await rejection(Retry.promise(transaction, policy))
    return { error, begun: server.commands.filter((command) => command.startTransaction).length }
  }

  it.each<[string, Answer]>([
    ["the socket is cut", CUT],
    ["the write concern fails", steppedDown],
    ["the primary steps down", refusal({ code: 189, errorLabels: ["RetryableWriteError"] })]
  ])("does not run again when %s at the commit", async (_, answer) => {
    const { begun, error } = await transact(inserted, answer)
    expect(error.errorLabels).toContain("UnknownTransactionCommitResult")
    expect([begun, Classifier.explain(Classifier.defaults, error).rule]).toEqual([1, "commit"])
  })

  it.each<[string, Answer, Answer]>([
    ["the socket is cut before the commit", CUT, inserted],
    ["the server refuses the commit", inserted, refusal({ code: 251, errorLabels: ["TransientTransactionError"] })]
  ])("runs again when %s", async (_, insert, commit) => expect((await transact(insert, commit)).begun).toBe(3))
})

it("a write whose write concern failed was made, so it is not made again", async () => {
  const { items } = connect(await mock({ insert: () => steppedDown }))
  expect([await verdictOn(items.insertOne({})), await verdictOn(items.insertMany([{}]))]).toEqual(["fatal", "fatal"])
})

it("a bulk write that the server turned away is made again", async () => {
  const { items } = connect(await mock({ insert: () => refusal({ code: 10107 }) }))
  expect(await verdictOn(items.insertMany([{}]))).toBe("transient")
})
