/** The default classifier, on SQLite's errors, and on those of MongoDB's driver against a mock of its wire protocol. */
import { describe, expect, it, onTestFinished } from "@effect/vitest"
import { createClient } from "@libsql/client"
import { BSON, MongoClient } from "mongodb"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import * as net from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import * as tls from "node:tls"
import { closedPort, listen } from "../../effect-retry/test/support/server.ts"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"

const drivers: Record<string, (file: string) => { run: (sql: string) => Promise<unknown>; close: () => void }> = {
  "node:sqlite": (file) => {
    const database = new DatabaseSync(file)
    return { run: async (sql) => database.exec(sql), close: () => database.close() }
  },
  libSQL: (file) => {
    const client = createClient({ url: `file:${file}` })
    return { run: (sql) => client.execute(sql), close: () => client.close() }
  }
}

it.each(Object.entries(drivers))("%s: a locked database is transient, and a duplicate is not", async (name, open) => {
  const folder = mkdtempSync(join(tmpdir(), "effect-retry-sqlite-"))
  const file = join(folder, "test.db")
  const driver = open(file)
  onTestFinished(() => (driver.close(), rmSync(folder, { recursive: true })))
  await driver.run("create table names (name text unique)")
  expect(await verdictOn(driver.run("insert into names values ('a'), ('a')"))).toBe("fatal")
  // The holder must use the same copy of SQLite, as file locks are for a whole process.
  if (name === "libSQL") {
    const holder = createClient({ url: `file:${file}` })
    const transaction = await holder.transaction("write")
    onTestFinished(() => (transaction.close(), holder.close()))
  } else {
    const holder = open(file)
    await holder.run("begin immediate")
    onTestFinished(holder.close)
  }
  expect(await verdictOn(driver.run("insert into names values ('b')"))).toBe("transient")
})

describe("MongoDB", () => {
  const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013]
  const hello = { ok: 1, isWritablePrimary: true, ismaster: true, minWireVersion: 0, maxWireVersion: 25 }

  /** Answers a `find` with this document, or hangs up. Anything else is a greeting. */
  const mock = (answer: object | undefined) =>
    listen(
      net.createServer((socket) =>
        socket
          .on("error", () => {})
          .on("data", (request: Buffer) => {
            const document = request.includes("\x02find\0") ? answer : hello
            if (!document) return socket.destroy()
            const legacy = request.readInt32LE(12) === OP_QUERY
            const [head, body] = [Buffer.alloc(legacy ? 36 : 21), BSON.serialize(document)]
            head.writeInt32LE(head.length + body.length, 0)
            head.writeInt32LE(request.readInt32LE(4), 8)
            head.writeInt32LE(legacy ? OP_REPLY : OP_MSG, 12)
            if (legacy) head.writeInt32LE(1, 32)
            return socket.write(Buffer.concat([head, body]))
          })
      )
    )

  const find = ({ port }: { port: number }, options = {}) => {
    const client = new MongoClient(`mongodb://127.0.0.1:${port}`, {
      retryReads: false,
      directConnection: true,
      ...options
    })
    onTestFinished(() => client.close())
    return verdictOn(client.db("test").collection("items").findOne())
  }

  it.each<[string, object | undefined, string]>([
    ["a write conflict", { code: 112, errorLabels: ["TransientTransactionError"] }, "transient"],
    ["an election", { code: 10107 }, "transient"],
    ["an overload", { code: 462, errorLabels: ["SystemOverloadedError", "RetryableError"] }, "throttled"],
    ["a lost connection", undefined, "transient"],
    ["a duplicate", { code: 11000 }, "fatal"],
    ["no permission", { code: 13 }, "fatal"]
  ])("%s", async (_, error, verdict) =>
    expect(await find(await mock(error && { ok: 0, errmsg: "No.", ...error }))).toBe(verdict)
  )

  it("refused", async () => expect(await find(await closedPort(), { serverSelectionTimeoutMS: 100 })).toBe("transient"))

  it("a bad certificate", async () => {
    const pem = readFileSync(new URL("../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))
    expect(
      await find(await listen(tls.createServer({ key: pem, cert: pem })), { tls: true, serverSelectionTimeoutMS: 3000 })
    ).toBe("fatal")
  })
})
