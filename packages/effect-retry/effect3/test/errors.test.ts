/** The errors of Effect 3 and of its packages. The shared tests put its HTTP clients to real servers. */
import { FileSystem, HttpClientError, HttpClientRequest, Error as PlatformError, Socket } from "@effect/platform"
import { NodeFileSystem, NodeSocket } from "@effect/platform-node"
import { SqlError } from "@effect/sql"
import { Cause, Effect } from "effect"
import { Classifier, FatalError, isTransient, Policy, Retry, TransientError } from "effect-retry/effect3"
import { RetryTest } from "effect-retry/effect3/testing"
import { closedPort } from "../../test/support/server.ts"
import { expect, it } from "./harness/runner.ts"

const request = HttpClientRequest.get("http://127.0.0.1/")
const reset = Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" })
const rejection = (effect: Effect.Effect<unknown, unknown>) =>
  Effect.runPromise(effect).catch((error: unknown) => error)
const errorOf = (effect: Effect.Effect<unknown, unknown>) => Effect.runPromise(Effect.flip(effect))
const system = (reason: PlatformError.SystemErrorReason) =>
  new PlatformError.SystemError({ reason, module: "FileSystem", method: "open" })
const sql = (cause: unknown, message = "Failed to execute statement") => new SqlError.SqlError({ cause, message })

it.each<[string, boolean, () => unknown]>([
  ["a timeout", true, () => errorOf(Effect.timeout(Effect.never, 1))],
  ["what tryPromise caught", true, () => errorOf(Effect.tryPromise(() => Promise.reject(reset)))],
  ["a bug that tryPromise caught", false, () => errorOf(Effect.tryPromise(() => Promise.reject(new TypeError())))],
  ["a missing element", false, () => new Cause.NoSuchElementException()],
  ["the FiberFailure of a timeout", true, () => rejection(Effect.timeout(Effect.never, 1))],
  ["the FiberFailure of a reset, in a span", true, () => rejection(Effect.withSpan(Effect.fail(reset), "call"))],
  ["a FiberFailure as a cause", true, async () => new Error("", { cause: await rejection(Effect.fail(reset)) })],
  ["the FiberFailure of a fatal error", false, () => rejection(Effect.fail(new FatalError({ cause: reset })))],
  ["the FiberFailure of an interruption", false, () => rejection(Effect.interrupt)],
  ["a transport error", true, () => new HttpClientError.RequestError({ request, reason: "Transport" })],
  ["a bad URL", false, () => new HttpClientError.RequestError({ request, reason: "InvalidUrl" })],
  [
    "a transport error that is a bad certificate",
    false,
    () => new HttpClientError.RequestError({ request, reason: "Transport", cause: { code: "CERT_HAS_EXPIRED" } })
  ],
  ["a busy file", true, () => system("Busy")],
  ["a system call that timed out", true, () => system("TimedOut")],
  [
    "a missing file",
    false,
    () =>
      errorOf(
        Effect.flatMap(FileSystem.FileSystem, (fs) => fs.readFile("/none/such")).pipe(
          Effect.provide(NodeFileSystem.layer)
        )
      )
  ],
  [
    "a socket that is refused",
    true,
    async () =>
      errorOf(
        Effect.flatMap(NodeSocket.makeNet({ host: "127.0.0.1", port: (await closedPort()).port }), (s) =>
          s.run(() => {})
        )
      )
  ],
  ["a socket that is slow to open", true, () => new Socket.SocketGenericError({ reason: "OpenTimeout", cause: "" })],
  ["a socket whose server restarts", true, () => new Socket.SocketCloseError({ reason: "Close", code: 1012 })],
  ["a socket that broke a policy", false, () => new Socket.SocketCloseError({ reason: "Close", code: 1008 })],
  ["a deadlock", true, () => sql({ severity: "ERROR", code: "40P01" })],
  ["a duplicate key", false, () => sql({ severity: "ERROR", code: "23505" })],
  ["a lost connection to a database", true, () => sql(reset)],
  ["PgClient's timer", true, () => sql(new Error("Connection timed out"), "PgClient: Connection timed out")],
  ["MysqlClient's timer", true, () => sql(new Error("connection timeout"), "MysqlClient: Connection timeout")],
  ["a rate limit of @effect/experimental", true, () => ({ _tag: "RateLimiterError", reason: "Exceeded" })],
  ["a fault in its store", false, () => ({ _tag: "RateLimiterError", reason: "StoreError" })],
  ["a wrong number of rows", false, () => new SqlError.ResultLengthMismatch({ expected: 1, actual: 2 })]
])("%s: %s", async (_, transient, make) => expect(isTransient(await make())).toBe(transient))

it("a FiberFailure gives its error's hint", async () => {
  const error = await rejection(Effect.fail(new TransientError({ cause: 429, retryAfter: "3 seconds" })))
  const policy = Policy.constant(1).pipe(
    Policy.maxAttempts(2),
    Policy.respectRetryAfter,
    Policy.whileInput(isTransient)
  )
  const { waits } = await Effect.runPromise(RetryTest.run(Retry.run(RetryTest.script(Effect.fail(error)), policy)))
  expect(waits.map((wait) => Math.floor(wait / 1000))).toEqual([3])
})

it("a rule for timeouts takes Effect 3's, by either name", () => {
  for (const tag of ["TimeoutException", "TimeoutError"]) {
    expect(Classifier.add(Classifier.empty, { tag, kind: "transient" })(new Cause.TimeoutException())).toBe(true)
  }
})
