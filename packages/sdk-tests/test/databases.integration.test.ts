/** The default classifier, on what real database clients throw. */
import { PgClient } from "@effect/sql-pg"
import { beforeAll, describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { PrismaPg } from "@prisma/adapter-pg"
import { getPrismaClient } from "@prisma/client/runtime/client"
import { Effect, Latch, Redacted } from "effect"
import { Classifier, isTransient, Policy, Presets, Retry } from "effect-retry"
import { Reactivity } from "effect/reactivity"
import { Redis } from "ioredis"
import mysql from "mysql2/promise"
import { createServer } from "node:net"
import pg from "pg"
import postgres from "postgres"
import { createClient } from "redis"
import { startMariaDb, startPostgres, startRedis } from "../../effect-retry/test/support/databases.ts"
import { closedPort, listen } from "../../effect-retry/test/support/server.ts"
import { rejection, verdictOf, verdictOn } from "../../effect-retry/test/support/verdict.ts"

type Query = (text: string) => Effect.Effect<ReadonlyArray<any>, unknown>
type Transact = <A>(url: string, body: (query: Query) => Effect.Effect<A, unknown>) => Effect.Effect<A, unknown>

const raw = <A>(call: () => Promise<A>) => Effect.tryPromise({ try: call, catch: (error) => error })

const withPg: Transact = (url, body) =>
  Effect.acquireUseRelease(
    Effect.sync(() => new pg.Client(url).on("error", () => {})),
    (client) => {
      const query: Query = (text) => raw(async () => (await client.query(text)).rows)
      return raw(() => client.connect()).pipe(
        Effect.andThen(query("begin")),
        Effect.andThen(body(query)),
        Effect.tap(query("commit"))
      )
    },
    (client) => Effect.promise(() => client.end())
  )

const withEffect: Transact = (url, body) =>
  PgClient.make({ url: Redacted.make(url) }).pipe(
    Effect.flatMap((sql) => sql.withTransaction(body((text) => sql.unsafe(text)))),
    Effect.scoped,
    Effect.provide(Reactivity.layer)
  )

/** What `prisma generate` writes for one model, so that the tests need no engine to be downloaded. */
const prismaAt = (connectionString: string, max = 5) => {
  const compiler = "@prisma/client/runtime/query_compiler_fast_bg.postgresql"
  const Client = getPrismaClient({
    previewFeatures: [],
    clientVersion: "7",
    engineVersion: "",
    activeProvider: "postgresql",
    inlineSchema: `datasource db {\n provider = "postgresql"\n}\nmodel Item {\n id Int @id\n}`,
    runtimeDataModel: {
      models: { Item: { fields: [{ name: "id", kind: "scalar", type: "Int" }], dbName: null } as any },
      enums: {},
      types: {}
    },
    parameterizationSchema: { strings: [], graph: "AAAA" },
    compilerWasm: {
      importName: "./query_compiler_fast_bg.js",
      getRuntime: () => import(`${compiler}.mjs`),
      getQueryCompilerWasmModule: async () =>
        new WebAssembly.Module(Buffer.from((await import(`${compiler}.wasm-base64.mjs`)).wasm, "base64"))
    }
  })
  const client: any = new Client({ adapter: new PrismaPg({ connectionString, max }) })
  onTestFinished(() => client.$disconnect())
  return client
}

describe("PostgreSQL", () => {
  let url: string
  beforeAll(async () => {
    const server = await startPostgres()
    url = server.url
    return server.stop
  })
  const admin = (text: string) => Effect.runPromise(withPg(url, (query) => query(text)))

  it("postgres.js", async () => {
    const connect = (to: string, options = {}) => {
      const sql = postgres(to, options)
      onTestFinished(() => sql.end({ timeout: 0 }))
      return sql
    }
    const at = ({ port }: { port: number }) => `postgres://test@127.0.0.1:${port}/postgres`
    const sql = connect(url)
    expect(await verdictOn(sql`do $$ begin raise exception using errcode = '40001'; end $$`)).toBe("transient")
    expect(await verdictOn(sql`select pg_terminate_backend(pg_backend_pid())`)).toBe("transient")
    expect(await verdictOn(connect(at(await closedPort()))`select 1`)).toBe("transient")
    expect(await verdictOn(connect(at(await listen(createServer())), { connect_timeout: 0.1 })`select 1`)).toBe(
      "transient"
    )
    const late = await rejection(connect(url, { query_timeout: 0.1 })`select pg_sleep(30)`)
    expect([late.code, verdictOf(late)]).toEqual(["QUERY_TIMEOUT", "transient"])
    expect(await verdictOn(sql`selec 1`)).toBe("fatal")
    await sql.end()
    expect(await verdictOn(sql`select 1`)).toBe("fatal")
  })

  describe("Prisma", () => {
    const patient = { isolationLevel: "Serializable", maxWait: 30_000, timeout: 30_000 }
    beforeAll(() => admin(`create table "Item" (id int primary key)`).then(() => {}))

    it("a write conflict, in a query and at the commit", async () => {
      const prisma = prismaAt(url)
      const rival = (id: number) =>
        prisma.$transaction(
          async (tx: any) => [await tx.item.findMany(), await tx.item.create({ data: { id } })],
          patient
        )
      const inQuery = await rejection(
        prisma.$transaction(async (tx: any) => {
          await tx.item.findMany()
          await rival(1)
          await tx.item.create({ data: { id: 2 } })
        }, patient)
      )
      const atCommit = await rejection(
        prisma.$transaction(async (tx: any) => {
          await tx.item.findMany()
          await tx.item.create({ data: { id: 3 } })
          await rival(4)
        }, patient)
      )
      expect([inQuery.code, verdictOf(inQuery), verdictOf(atCommit)]).toEqual(["P2034", "transient", "transient"])
    })

    it("raw queries", async () => {
      const prisma = prismaAt(url)
      const raise = (code: string) =>
        verdictOn(prisma.$executeRawUnsafe(`do $$ begin raise exception using errcode = '${code}'; end $$`))
      expect([await raise("40P01"), await raise("55P03"), await raise("42601")]).toEqual([
        "transient",
        "transient",
        "fatal"
      ])
    })

    it("a server that is down, and a pool that is used up", async () => {
      const down = prismaAt(`postgres://test@127.0.0.1:${(await closedPort()).port}/postgres`)
      expect([await verdictOn(down.item.findMany()), await verdictOn(down.$queryRawUnsafe("select 1"))]).toEqual([
        "transient",
        "transient"
      ])
      const one = prismaAt(url, 1)
      const second = () => verdictOn(one.$transaction(async () => {}, { maxWait: 20 }))
      expect(await one.$transaction(second, patient)).toBe("transient")
    })

    it("a duplicate, a missing record and a transaction that has ended are fatal", async () => {
      const prisma = prismaAt(url)
      await prisma.item.create({ data: { id: 10 } })
      expect(await verdictOn(prisma.item.create({ data: { id: 10 } }))).toBe("fatal")
      expect(await verdictOn(prisma.item.delete({ where: { id: 11 } }))).toBe("fatal")
      let ended: any
      await prisma.$transaction(async (tx: any) => void (ended = tx), patient)
      expect(await verdictOn(ended.item.findMany())).toBe("fatal")
    })
  })

  describe.each([
    ["pg", withPg],
    ["@effect/sql-pg", withEffect]
  ])("%s", (_, transact) => {
    const errorOf = (text: string, target = url) =>
      Effect.runPromise(Effect.flip(transact(target, (query) => query(text))))

    /** Two transactions take a first step, meet, and take a second. Gives what was retried, and the final balances. */
    const collide = async (steps: (own: number, other: number) => readonly [Array<string>, string]) => {
      await admin(
        "drop table if exists accounts; create table accounts as select id, 0 as balance from generate_series(0, 1) id"
      )
      const retried: Array<any> = []
      const ready = [Latch.makeUnsafe(), Latch.makeUnsafe()]
      const policy = Policy.onRetry(Presets.database, ({ error }) => Effect.sync(() => retried.push(error)))
      const one = (own: number) => {
        const [before, after] = steps(own, 1 - own)
        const meet = Effect.andThen(ready[own]!.open, ready[1 - own]!.await)
        return Retry.run(
          transact(url, (query) => Effect.all([Effect.forEach(before, query), meet, query(after)])),
          policy
        )
      }
      await Effect.runPromise(Effect.all([one(0), one(1)], { concurrency: 2 }))
      const balances = (await admin("select balance from accounts order by balance")).map(({ balance }) => balance)
      return [[...new Set(retried.map((error) => error.code ?? error.reason.cause.code))], balances]
    }
    const bump = (id: number) => `update accounts set balance = balance + 1 where id = ${id}`

    it("a serialization failure is retried to success", async () => {
      const outcome = await collide(() => [
        ["set transaction isolation level serializable", "select * from accounts"],
        bump(0)
      ])
      expect(outcome).toEqual([["40001"], [0, 2]])
    })

    it("a deadlock is retried to success", async () => {
      expect(await collide((own, other) => [[bump(own)], bump(other)])).toEqual([["40P01"], [2, 2]])
    })

    it("a connection that is killed, in a query or between two, is transient", async () => {
      expect(isTransient(await errorOf("select pg_terminate_backend(pg_backend_pid())"))).toBe(true)
      const idle = transact(url, (query) =>
        query("select pg_backend_pid() as pid").pipe(
          Effect.flatMap(([{ pid }]) => raw(() => admin(`select pg_terminate_backend(${pid}, 5000)`))),
          Effect.andThen(query("select 1"))
        )
      )
      const retried = vi.fn(() => Effect.void)
      await Effect.runPromiseExit(
        Retry.run(idle, Presets.database.pipe(Policy.maxAttempts(2), Policy.onRetry(retried)))
      )
      expect(retried).toHaveBeenCalledOnce()
    })

    it("a refused connection is transient", async () => {
      expect(
        isTransient(await errorOf("select 1", `postgres://test@127.0.0.1:${(await closedPort()).port}/postgres`))
      ).toBe(true)
    })

    it("too many connections is throttling", async () => {
      await admin("drop role if exists limited; create role limited login connection limit 0")
      expect(
        Classifier.classify(Classifier.defaults, await errorOf("select 1", url.replace("test@", "limited@"))).kind
      ).toBe("throttled")
    })

    it("a unique violation, a syntax error and an unknown user are not transient", async () => {
      await admin("drop table if exists names; create table names (name text unique)")
      const errors = [
        await errorOf("insert into names values ('a'), ('a')"),
        await errorOf("selec 1"),
        await errorOf("select 1", url.replace("test@", "nobody@"))
      ]
      expect(errors.map(isTransient)).toEqual([false, false, false])
    })
  })
})

describe("Redis", () => {
  const connect = async (url: string, options: Parameters<typeof createClient>[0] = {}) => {
    const client = createClient({ url, ...options }).on("error", () => {})
    await client.connect()
    onTestFinished(() => (client.isOpen ? client.destroy() : undefined))
    return client
  }

  it("commands are retried through a restart", async () => {
    const server = await startRedis()
    const client = await connect(server.url, { disableOfflineQueue: true, socket: { reconnectStrategy: 20 } })
    const inFlight = rejection(client.blPop("nothing", 0))
    await vi.waitFor(async () =>
      expect(await (await connect(server.url)).info("clients")).toContain("blocked_clients:1")
    )
    await server.kill()
    expect(isTransient(await inFlight)).toBe(true)
    const restart = vi.fn(() => startRedis(server.port))
    const policy = Policy.constant(50).pipe(
      Policy.upTo("20 seconds"),
      Policy.whileInput(isTransient),
      Policy.onRetry(({ attempt }) => (attempt === 2 ? Effect.promise(restart) : Effect.void))
    )
    expect([await Retry.promise(() => client.incr("n"), policy), restart.mock.calls.length]).toEqual([1, 1])
  })

  it("a refused connection, a command timeout and a replica are transient", async () => {
    const { port } = await closedPort()
    const { signal, url } = await startRedis()
    const client = await connect(url)
    expect(
      isTransient(await rejection(connect(`redis://127.0.0.1:${port}`, { socket: { reconnectStrategy: false } })))
    ).toBe(true)
    await client.replicaOf("127.0.0.1", port)
    expect(isTransient(await rejection(client.set("a", "1")))).toBe(true)
    signal("SIGKILL")
    await vi.waitFor(() => expect(client.isReady).toBe(false))
    expect(isTransient(await rejection(client.withCommandOptions({ timeout: 20 }).get("a")))).toBe(true)
  })

  it("a wrong type and a client that you closed are not", async () => {
    const client = await connect((await startRedis()).url)
    await client.set("text", "a")
    const wrongType = await rejection(client.lPush("text", "b"))
    client.destroy()
    expect([wrongType, await rejection(client.get("text"))].map(isTransient)).toEqual([false, false])
  })
})

describe("ioredis", () => {
  const connect = async (port: number, options = {}) => {
    const client = new Redis(port, "127.0.0.1", { lazyConnect: true, ...options }).on("error", () => {})
    onTestFinished(() => client.disconnect())
    await client.connect()
    return client
  }

  it("a timeout, a replica, and a server that has gone are transient", async () => {
    const { kill, port, signal } = await startRedis()
    const client = await connect(port, { maxRetriesPerRequest: 0 })
    const unqueued = await connect(port, { enableOfflineQueue: false })
    const hasty = await connect(port)
    await client.replicaof("127.0.0.1", (await closedPort()).port)
    expect(await verdictOn(client.set("a", "1"))).toBe("transient")
    signal("SIGSTOP")
    hasty.options.commandTimeout = 20
    expect(await verdictOn(hasty.get("a"))).toBe("transient")
    const inFlight = verdictOn(client.get("a"))
    await kill()
    await vi.waitFor(() => expect(unqueued.status).not.toBe("ready"), 10_000)
    expect([await inFlight, await verdictOn(unqueued.get("a"))]).toEqual(["transient", "transient"])
  })

  it("a wrong type and a client that you closed are not", async () => {
    const client = await connect((await startRedis()).port)
    await client.set("text", "a")
    expect(await verdictOn(client.lpush("text", "b"))).toBe("fatal")
    await client.quit()
    expect(await verdictOn(client.get("text"))).toBe("fatal")
  })
})

describe("MariaDB, with mysql2", () => {
  let port: number
  beforeAll(async () => {
    const server = await startMariaDb()
    port = server.port
    const admin = await mysql.createConnection({ host: "127.0.0.1", port, user: "root", multipleStatements: true })
    await admin.query(`create database shop; use shop;
      create table accounts (id int primary key, balance int); insert into accounts values (0, 0), (1, 0);
      create user limited@'127.0.0.1' with max_user_connections 1; grant all on shop.* to limited@'127.0.0.1'`)
    await admin.end()
    return server.stop
  })
  const connect = async (options = {}) => {
    const connection = await mysql.createConnection({
      host: "127.0.0.1",
      port,
      user: "root",
      database: "shop",
      ...options
    })
    onTestFinished(() => connection.destroy())
    return connection.on("error", () => {})
  }
  const bump = (id: number) => `update accounts set balance = balance + 1 where id = ${id}`

  it("a deadlock is retried to success", async () => {
    const ready = [Promise.withResolvers<void>(), Promise.withResolvers<void>()]
    const retried: Array<string> = []
    const policy = Policy.onRetry(Presets.database, ({ error }) => Effect.sync(() => retried.push((error as any).code)))
    const transfer = async (own: number) => {
      const connection = await connect()
      await Retry.promise(async () => {
        await connection.beginTransaction()
        await connection.query(bump(own))
        ready[own]!.resolve()
        await ready[1 - own]!.promise
        await connection.query(bump(1 - own))
        await connection.commit()
      }, policy)
    }
    await Promise.all([transfer(0), transfer(1)])
    const [rows] = await (await connect()).query("select balance from accounts")
    expect([new Set(retried), rows]).toEqual([new Set(["ER_LOCK_DEADLOCK"]), [{ balance: 2 }, { balance: 2 }]])
  })

  it("a lock timeout, a statement timeout and the client's timeout are transient", async () => {
    const [holder, waiter] = [await connect(), await connect()]
    await holder.beginTransaction()
    await holder.query(bump(0))
    expect(await verdictOn(waiter.query(`set statement innodb_lock_wait_timeout = 0 for ${bump(0)}`))).toBe("transient")
    expect(await verdictOn(waiter.query(`set statement max_statement_time = 0.02 for ${bump(0)}`))).toBe("transient")
    expect(await verdictOn(waiter.query({ sql: "select sleep(5)", timeout: 20 }))).toBe("transient")
  })

  it("a connection that is refused or killed is transient", async () => {
    expect(await verdictOn(connect({ port: (await closedPort()).port }))).toBe("transient")
    expect(await verdictOn((await connect()).query("kill connection_id()"))).toBe("transient")
    const [victim, killer] = [await connect(), await connect()]
    const inFlight = verdictOn(victim.query("select sleep(60)"))
    await killer.query(`kill ${victim.threadId}`)
    expect(await inFlight).toBe("transient")
  })

  it("too many connections is throttling", async () => {
    await connect({ user: "limited" })
    expect(await verdictOn(connect({ user: "limited" }))).toBe("throttled")
  })

  it("a duplicate, a syntax error, a query that you kill and an unknown user are fatal", async () => {
    const connection = await connect()
    for (const query of ["insert into accounts values (1, 0)", "selec 1", "kill query connection_id()"]) {
      expect(await verdictOn(connection.query(query))).toBe("fatal")
    }
    expect(await verdictOn(connect({ user: "nobody" }))).toBe("fatal")
  })
})
