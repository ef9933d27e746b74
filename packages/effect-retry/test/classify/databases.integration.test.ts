/** The default classifier, on what real database clients throw. */
import { PgClient } from "@effect/sql-pg"
import { beforeAll, describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { Effect, Latch, Redacted } from "effect"
import { Classifier, isTransient, Policy, Presets, Retry } from "effect-retry"
import { Reactivity } from "effect/reactivity"
import pg from "pg"
import { createClient } from "redis"
import { startPostgres, startRedis } from "../support/databases.ts"
import { closedPort } from "../support/server.ts"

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

describe("PostgreSQL", () => {
  let url: string
  beforeAll(async () => {
    const server = await startPostgres()
    url = server.url
    return server.stop
  })
  const admin = (text: string) => Effect.runPromise(withPg(url, (query) => query(text)))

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
  const rejection = (call: Promise<unknown>) =>
    call.then(
      () => expect.unreachable("the call succeeded"),
      (error) => error
    )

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
