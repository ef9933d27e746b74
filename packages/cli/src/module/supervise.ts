/** Runs a bundle in a process of its own, and in another if a schedule hangs the first or ends it. */
import type { CliError } from "effect/cli"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import { fork } from "node:child_process"
import type { Examined, Failed, Finding, Loaded, Reply, Request } from "../child/protocol.ts"
import { problem } from "../file.ts"

const LOAD_SECONDS = 30
const SCHEDULE_SECONDS = 10

/** Gives a function that waits for the process's next reply. The process is killed when the scope closes. */
const start = Effect.fnUntraced(function* (request: Request) {
  const replies = yield* Queue.unbounded<Reply>()
  const stopped = (why: string) => Queue.offerUnsafe(replies, { _tag: "Failed", why })
  const child = yield* Effect.acquireRelease(
    Effect.sync(() =>
      fork(new URL("./child.js", import.meta.url), {
        // A cron schedule without a zone must give the same waits on every machine.
        env: { ...process.env, TZ: "UTC" },
        // What the module prints goes to stderr, as stdout may be JSON.
        stdio: ["ignore", 2, 2, "ipc"],
        serialization: "advanced"
      })
    ),
    (child) => Effect.sync(() => child.kill("SIGKILL"))
  )
  child.on("message", (reply: Reply) => Queue.offerUnsafe(replies, reply))
  child.on("error", (error) => stopped(`it could not be run (${error.message})`))
  child.on("close", (code, signal) => stopped(`it ended the process (${signal ?? `exit code ${code}`})`))
  child.send(request)
  return <Expected extends Reply>(seconds: number) =>
    Effect.timeoutOrElse(Queue.take(replies), {
      duration: seconds * 1000,
      orElse: () =>
        Effect.succeed<Reply>({ _tag: "Failed", why: `it was still running after ${seconds}s of real time` })
    }) as Effect.Effect<Expected | Failed>
})

export interface Findings extends Pick<Loaded, "allNames" | "notRun"> {
  readonly schedules: ReadonlyArray<Finding & { readonly name: string }>
}

/** The schedules from `skip` on, up to the first that stops the process. */
const runOnce = Effect.fnUntraced(function* (path: string, request: Request) {
  const next = yield* start(request)
  const loaded = yield* next<Loaded>(LOAD_SECONDS)
  if (loaded._tag === "Failed") return yield* problem(path, `failed to load: ${loaded.why}`)
  const schedules: Array<Findings["schedules"][number]> = []
  for (const name of loaded.names.slice(request.skip)) {
    const reply = yield* next<Examined>(SCHEDULE_SECONDS)
    schedules.push({
      name,
      ...(reply._tag === "Failed" ? { description: "a schedule", failure: reply.why } : reply.finding)
    })
    if (reply._tag === "Failed") break
  }
  return { ...loaded, schedules }
}, Effect.scoped)

export const supervise: (path: string, request: Omit<Request, "skip">) => Effect.Effect<Findings, CliError.UserError> =
  Effect.fnUntraced(function* (path, request) {
    const schedules: Array<Findings["schedules"][number]> = []
    while (true) {
      const run = yield* runOnce(path, { ...request, skip: schedules.length })
      schedules.push(...run.schedules)
      if (schedules.length >= run.names.length) return { ...run, schedules }
    }
  })
