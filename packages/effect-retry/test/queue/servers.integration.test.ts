import { describe, expect, it, onTestFinished } from "@effect/vitest"
import { Effect, Option, Schema } from "effect"
import { Policy, Retry, TransientError } from "effect-retry"
import { PersistedQueue } from "effect/persistence"
import { Client } from "pg"
import { startRedis } from "../support/databases.ts"
import { outputOf } from "../support/process.ts"
import { hasHistory, released } from "../support/released.ts"
import type { Handler } from "./connect.ts"
import { connect, eventually, postgres, SERVERS, worker } from "./connect.ts"

describe.each(SERVERS)("on %s", (_, start) => {
  it("bad jobs, reports and observers end no worker, and the dead are kept and sent back", async () => {
    const policy = Policy.constant(10).pipe(
      Policy.respectRetryAfter,
      Policy.upTo("1 second"),
      Policy.whileInput((error) => error !== "fatal"),
      Policy.onRetry(() => Effect.die("observer"))
    )
    const queue = await connect((await start()).url, policy)
    const handlers: Record<string, Handler> = {
      interrupted: () => Effect.interrupt,
      unreported: ({ attempt }) => (mended ? Effect.succeed(attempt) : Effect.fail("fatal")),
      hinted: () => Effect.fail(new TransientError({ cause: new Error("busy"), retryAfter: 400 })),
      counted: () => Effect.flatMap(Retry.current, ({ attempt }) => (attempt < 3 ? Effect.fail("a\0b") : Effect.void))
    }
    let mended = false
    await queue.offer(...Object.keys(handlers))
    const other = await queue.run(PersistedQueue.make({ name: "jobs", schema: Schema.Int }))
    await queue.run(other.offer(7, { id: "undecodable" }))
    queue.work((delivery, job) => handlers[delivery.id]!(delivery, job), { onFailure: () => Effect.die("report") })
    await eventually(() => expect(queue.logs.filter((log) => log.startsWith("A job is dead")).length).toBe(4))
    await eventually(async () =>
      expect(await queue.review()).toMatchObject({
        interrupted: { reason: "Defect", attempts: 1 },
        unreported: { reason: "Fatal", attempts: 1, error: "fatal", job: Option.some({ at: new Date(0) }) },
        hinted: { reason: "Time", attempts: 3, error: { message: "busy" } },
        undecodable: { reason: "Undecodable", payload: 7, job: Option.none() }
      })
    )
    expect(queue.runs.splice(0).toSorted().join()).toBe(
      "counted 1,counted 2,counted 3,hinted 1,hinted 2,hinted 3,interrupted 1,unreported 1"
    )
    mended = true
    await queue.review((id) => (id === "unreported" ? "sendBack" : id === "hinted" ? "keep" : "discard"))
    await eventually(() => expect(queue.runs).toEqual(["unreported 1"]))
    expect([Object.keys(await queue.review()), queue.alive()]).toEqual([["hinted"], 4])
  })

  it("a job that kills every worker is set aside after three spare deliveries", async () => {
    const { url } = await start()
    const queue = await connect(url, Policy.maxAttempts(Policy.constant(1), 1))
    await queue.offer("poison")
    for (const attempt of [1, 2, 3, 4]) expect((await worker(url, "exits").ended).stdout).toBe(`poison ${attempt}\n`)
    queue.work(() => Effect.void)
    await eventually(async () =>
      expect(await queue.review()).toMatchObject({ poison: { reason: "Crashed", attempts: 4 } })
    )
    expect(queue.runs).toEqual([])
  })

  it.skipIf(!hasHistory())("jobs that 1614ad1 stored run at the right attempt", async () => {
    const [{ url }, library] = [await start(), `${released("1614ad1")}/dist`]
    const policy = Policy.constant(1).pipe(Policy.maxAttempts(5))
    const queue = await connect(url, policy)
    await queue.offer("held")
    const victim = worker(url, "hangs", library)
    await victim.says(/held 1/)
    expect(await outputOf(worker(url, "fails", library))).toBe("waiting 1\nwaiting 2\nwaiting 3\n")
    await victim.kill()
    const dates: Record<string, number> = {}
    queue.work(({ id }, { at }) => ((dates[id] = at.getTime()), id === "waiting" ? Effect.fail("busy") : Effect.void))
    await eventually(() => expect(queue.runs.toSorted()).toEqual(["fresh 1", "held 2", "waiting 4", "waiting 5"]))
    expect(dates).toEqual({ held: 0, waiting: 1, fresh: 2 })
    await eventually(async () =>
      expect(await queue.review()).toMatchObject({ waiting: { reason: "Attempts", attempts: 5 } })
    )
  })
})

it("SQL's last_failure shows the error", async () => {
  const { url } = await postgres()
  const queue = await connect(url, Policy.constant("1 hour"))
  await queue.offer("1")
  queue.work(() => Effect.fail(new TransientError({ cause: new RangeError("mail server\0busy") })))
  const client = new Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  await eventually(async () =>
    expect((await client.query("SELECT last_failure FROM effect_queue")).rows).toEqual([
      { last_failure: String.raw`Error: {"name":"RangeError","message":"mail server\u0000busy"}` }
    ])
  )
})

it("after an outage of Redis, a survivor still recovers the job of a worker that dies", async () => {
  const first = await startRedis()
  const queue = await connect(first.url, Policy.constant(1))
  // The survivor is kept busy, so that the victim gets the next job.
  const gate = Promise.withResolvers<void>()
  queue.work(() => Effect.promise(() => gate.promise), undefined, 1)
  await queue.offer("before")
  await eventually(() => expect(queue.runs).toEqual(["before 1"]))
  await first.kill()
  await eventually(() => expect(queue.logs.join()).toContain("Could not look for the jobs of dead workers"))
  const { url } = await startRedis(first.port)
  const victim = worker(url, "hangs")
  await eventually(() => queue.offer("after"))
  await victim.says(/after 1/)
  await victim.kill()
  gate.resolve()
  await eventually(() => expect(queue.runs).toEqual(["before 1", "after 2"]))
})
