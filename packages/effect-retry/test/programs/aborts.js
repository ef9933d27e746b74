/** Uses of signals that must print no warning and not end the process. Plain JavaScript, for Node 20 too. */
import { Effect } from "effect"
import { Policy } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { FetchHttpClient, HttpClient } from "effect/http"
import { createServer } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"

const refused = new Set()
const server = createServer(({ url }, response) => {
  if (url === "/limited") response.writeHead(429).write(" ".repeat(4096))
  else response.writeHead(refused.has(url) ? 200 : 503).end()
  refused.add(url)
})
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
const url = `http://127.0.0.1:${server.address().port}/`
const policy = Policy.constant(1).pipe(Policy.maxAttempts(2))
const statuses = { shared: new Set(), unread: new Set() }

for (const options of [{}, { attemptTimeout: "1 minute" }]) {
  const fetch = RetryHttp.fetch(policy, options)

  const { signal } = new AbortController()
  refused.clear()
  const calls = Array.from({ length: 50 }, (_, index) => fetch(url + index, { signal }))
  for (const { status } of await Promise.all(calls)) statuses.shared.add(status)

  const caller = new AbortController()
  statuses.unread.add((await fetch(`${url}limited`, { signal: caller.signal })).status)
  caller.abort()

  const inScope = Effect.flatMap(HttpClient.HttpClient, (client) =>
    client.pipe(HttpClient.withScope, RetryHttp.client(policy, options)).get(`${url}limited`)
  )
  const response = await inScope.pipe(Effect.scoped, Effect.provide(FetchHttpClient.layer), Effect.runPromise)
  statuses.unread.add(response.status)
}

// An unhandled rejection is reported after a turn of the event loop.
await sleep(50)
console.log(JSON.stringify({ shared: [...statuses.shared], unread: [...statuses.unread] }))
server.close().closeAllConnections()
