/** A real PostgreSQL, behind a proxy that passes a statement on and then cuts the connection in place of the answer. */
import { beforeAll, describe, expect, it, onTestFinished } from "@effect/vitest"
import { FatalError, isTransient, Policy, Retry } from "effect-retry"
import knex from "knex"
import * as net from "node:net"
import postgres from "postgres"
import { startPostgres } from "../../effect-retry/test/support/databases.ts"
import { listen } from "../../effect-retry/test/support/server.ts"

let url: URL
beforeAll(async () => {
  const server = await startPostgres()
  url = new URL(server.url)
  return server.stop
})

/** Cuts the first connection on which the server reports that it has done this command. */
const cutAfter = async (command: string) => {
  let cuts = 0
  const proxy = net.createServer((client) => {
    const server = net.connect(Number(url.port), "127.0.0.1").on("error", () => {})
    client
      .on("error", () => {})
      .on("close", () => server.destroy())
      .pipe(server)
    server.on("data", (data) => (data.includes(command) && cuts++ === 0 ? client.end() : client.write(data)))
  })
  return Object.assign(new URL(url), { port: (await listen(proxy)).port }).href
}

const INSERT = "insert into payments values (1)"

/** Each gives a function that runs the transaction once. */
const clients: Record<string, (url: string) => () => Promise<unknown>> = {
  knex: (connection) => {
    const database = knex({ client: "pg", connection, log: { warn: () => {} } })
    onTestFinished(() => database.destroy())
    return () => database.transaction((transaction) => transaction.raw(INSERT))
  },
  // Its error is the same before the commit and after, so the program has to say which it was.
  "postgres.js, with a marker": (url) => {
    const sql = postgres(url)
    onTestFinished(() => sql.end({ timeout: 0 }))
    return async () => {
      let committing = false
      try {
        await sql.begin(async (transaction) => {
          await transaction.unsafe(INSERT)
          committing = true
        })
      } catch (cause) {
        throw committing && (cause as postgres.PostgresError).code !== "40001" ? new FatalError({ cause }) : cause
      }
    }
  }
}

describe.each(Object.entries(clients))("%s", (_, connect) => {
  const policy = Policy.constant("10 millis").pipe(Policy.maxAttempts(3), Policy.whileInput(isTransient))

  const pay = async (command: string) => {
    const sql = postgres(url.href, { onnotice: () => {} })
    onTestFinished(() => sql.end())
    await sql.unsafe("drop table if exists payments; create table payments (amount int)")
    const outcome = await Retry.promise(connect(await cutAfter(command)), policy).then(
      () => "succeeded",
      () => "failed"
    )
    return { outcome, payments: (await sql`select from payments`).length }
  }

  it("a transaction that is cut before its commit runs again", async () =>
    expect(await pay("INSERT 0 1")).toEqual({ outcome: "succeeded", payments: 1 }))

  it("one that is cut after its commit does not", async () =>
    expect(await pay("COMMIT")).toEqual({ outcome: "failed", payments: 1 }))
})
