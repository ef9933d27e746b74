/** Three calls to a flaky server on loopback: one recovers, one is fatal, and one runs out of attempts. */
import { Console, Data, Duration, Effect } from "effect"
import { isTransient, Policy } from "effect-retry"
import { createServer } from "node:http"
import type { Server } from "node:http"
import type { AddressInfo } from "node:net"

const answers: Record<string, Array<number | "reset">> = {
  "/flaky": [503, "reset", 200],
  "/forbidden": [403],
  "/down": [503]
}

const flakyServer = Effect.acquireRelease(
  Effect.callback<Server>((resume) => {
    const server = createServer((request, response) => {
      const script = answers[request.url ?? ""] ?? [404]
      const answer = script.length > 1 ? script.shift()! : script[0]!
      if (answer === "reset") request.socket.resetAndDestroy()
      else response.writeHead(answer).end("hello")
    }).listen(0, "127.0.0.1", () => resume(Effect.succeed(server)))
  }),
  (server) => Effect.sync(() => server.close().closeAllConnections())
)

class CallError extends Data.TaggedError("CallError")<{ message: string; status?: number; cause?: unknown }> {}

const get = Effect.fn(function* (url: string) {
  const { status, text } = yield* Effect.tryPromise({
    try: async (signal) => {
      const response = await fetch(url, { signal })
      return { status: response.status, text: await response.text() }
    },
    catch: (cause) => new CallError({ message: "connection lost", cause })
  })
  return status === 200 ? text : yield* new CallError({ message: `status ${status}`, status })
})

const backoff = Policy.exponential("100 millis").pipe(
  Policy.jittered,
  Policy.maxAttempts(4),
  Policy.whileInput(isTransient)
)

const policy = backoff.pipe(
  Policy.onRetry(({ attempt, delay, error }: Policy.RetryEvent<CallError>) =>
    Console.log(`  attempt ${attempt}: ${error.message}, waiting ${Duration.format(delay)}`)
  ),
  Policy.onGiveUp(({ attempt, error, reason }: Policy.GiveUpEvent<CallError>) =>
    Console.log(`  attempt ${attempt}: ${error.message}, giving up (${reason})`)
  )
)

const demo = Effect.gen(function* () {
  const { port } = (yield* flakyServer).address() as AddressInfo
  yield* Console.log(`Policy: ${Policy.describe(backoff)}`)
  for (const path of Object.keys(answers)) {
    yield* Console.log(`\nGET ${path}`)
    let attempts = 0
    const program = Effect.suspend(() => (attempts++, get(`http://127.0.0.1:${port}${path}`)))
    yield* Effect.retry(program, policy).pipe(
      Effect.flatMap((text) => Console.log(`  attempt ${attempts}: got "${text}"`)),
      Effect.ignore
    )
  }
})

await Effect.runPromise(Effect.scoped(demo))
