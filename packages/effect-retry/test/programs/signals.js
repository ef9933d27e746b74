/** Plain JavaScript, for Node 20 too. Run with --expose-gc. Prints what becomes of linked signals under garbage collection. */
import { Policy } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { getEventListeners } from "node:events"
import { createServer } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"
import { keepLinked, linkedTo } from "../../dist/internal/signals.js"

const collect = async () => {
  for (let round = 0; round < 6; round++) await sleep(5).then(() => gc())
}

/** Collects garbage until the promise settles, or for long enough that it never will. */
const underGc = async (promise) => {
  let result = "never"
  void promise.then((value) => (result = value))
  for (const end = Date.now() + 6000; result === "never" && Date.now() < end;) await collect()
  return result
}

const heard = (signal) =>
  new Promise((resolve) => signal.addEventListener("abort", (event) => resolve(event.target.reason.name)))

const bytesKept = async (call, calls = 10_000) => {
  const used = async () => {
    for (let count = 0; count < calls; count++) await (count % 500 ? call() : sleep(0).then(call))
    await collect()
    return process.memoryUsage().heapUsed
  }
  const before = await used()
  return Math.round(((await used()) - before) / calls)
}

const server = createServer((request, response) => (request.url === "/stalled" ? response.write("part") : undefined))
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
const url = `http://127.0.0.1:${server.address().port}/`
const withTimeout = { attemptTimeout: "1 minute" }
const inRequest = (...args) => [new Request(...args)]
const endOf = (path, options, argumentsFor = Array.of) =>
  RetryHttp.fetch(
    Policy.none,
    options
  )(...argumentsFor(url + path, { signal: AbortSignal.timeout(1500) }))
    .then((response) => response.text())
    .catch((error) => error.name)

const polled = linkedTo(AbortSignal.timeout(1500)).signal
const lasting = new AbortController()
const deriving = (link) => {
  const result = { heard: heard(AbortSignal.any([link.signal])) }
  keepLinked(result, link)
  return result
}
const late = new AbortController()
const derived = deriving(linkedTo(late.signal))
const [listener, composite, headers, linkedHeaders, body, linkedBody, request, linkedRequest] = await Promise.all(
  [
    heard(linkedTo(AbortSignal.timeout(1500)).signal),
    heard(linkedTo(AbortSignal.any([AbortSignal.timeout(1500)])).signal),
    endOf("silent"),
    endOf("silent", withTimeout),
    endOf("stalled"),
    endOf("stalled", withTimeout),
    endOf("stalled", {}, inRequest),
    endOf("stalled", withTimeout, inRequest)
  ].map(underGc)
)

const answering = (options) => {
  const fetch = RetryHttp.fetch(Policy.none, { ...options, fetch: async () => new Response() })
  return () => fetch(url, { signal: lasting.signal })
}
const lastingComposite = AbortSignal.any([lasting.signal])
const listened = (caller) => {
  const link = linkedTo(caller)
  link.signal.addEventListener("abort", () => {})
  return link
}
const bytes = {
  link: await bytesKept(() => linkedTo(lasting.signal)),
  composite: await bytesKept(() => linkedTo(lastingComposite)),
  fetch: await bytesKept(answering()),
  linkedFetch: await bytesKept(answering(withTimeout)),
  listenedAndAborted: await bytesKept(() => listened(lasting.signal).abort("done")),
  listenedAndDropped: await bytesKept(() => listened(new AbortController().signal))
}
const listeners = getEventListeners(lasting.signal, "abort").length
late.abort()

const reasons = {
  listener,
  composite,
  headers,
  linkedHeaders,
  body,
  linkedBody,
  request,
  linkedRequest,
  polled: polled.reason?.name,
  derived: await underGc(derived.heard)
}
console.log(JSON.stringify({ reasons, listeners, bytes }))
server.close().closeAllConnections()
