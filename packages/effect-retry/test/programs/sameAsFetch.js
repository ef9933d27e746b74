/**
 * Sends generated requests with plain `fetch` and with `RetryHttp.fetch` to a server that asks for no retry, and prints
 * those that differ in their result or in what the server saw. Plain JavaScript, for Node 20 too.
 *
 * Arguments: a seed, and the number of requests.
 */
import { AbortController as PolyfillController } from "abort-controller"
import { Effect, Random } from "effect"
import { Budget, Classifier, Policy, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { createHash } from "node:crypto"
import { createServer } from "node:http"
import { isDeepStrictEqual } from "node:util"
import { gzipSync } from "node:zlib"

const bytes = () => new TextEncoder().encode("0123456789")
const large = "large ".repeat(50_000)

const bodies = {
  none: () => undefined,
  null: () => null,
  empty: () => "",
  text: () => "größer",
  large: () => large,
  number: () => 7,
  params: () => new URLSearchParams("a=1 2&a=ü"),
  bytes,
  view: () => new DataView(bytes().buffer, 2, 5),
  buffer: () => Buffer.from("pooled"),
  arrayBuffer: () => bytes().buffer,
  blob: () => new Blob(["a,b"], { type: "text/csv" }),
  form: () => {
    const form = new FormData()
    form.append("field", "one\ntwo")
    form.append("file", new Blob([bytes()], { type: "image/png" }), "a.png")
    return form
  },
  stream: () => new Blob(["streamed"]).stream(),
  generator: async function* () {
    yield bytes()
  }
}

const headerForms = {
  none: () => undefined,
  record: () => ({ "X-Tenant": "a", Authorization: "Bearer b" }),
  headers: () => new Headers({ "Content-Type": "application/json" }),
  list: () => ["2", "1"].map((value) => ["X-Repeated", value]),
  map: () => new Map([["Idempotency-Key", "k"]]),
  invalid: () => ({ "no spaces": "a" })
}

const withReferrer = (url, init) => new Request(url, { ...init, referrer: new URL("/from", url).href })

/** Each gives the arguments of `fetch`. */
const inputs = {
  string: (url, init) => [url, init],
  url: (url, init) => [new URL(url), init],
  inherited: (url, init) => [url, Object.create(init)],
  request: (url, init) => [new Request(url, init)],
  requestWithReferrer: (url, init) => [withReferrer(url, init)],
  requestAndSignal: (url, { signal, ...init }) => [new Request(url, init), { signal }],
  requestAndHeaders: (url, init) => [withReferrer(url, init), { headers: { "X-Other": "1" } }],
  requestAndInit: (url, init) => [new Request(url, { method: "PUT", body: "first" }), init],
  requestAsInit: (url, init) => [url, new Request(url, init)],
  usedRequest: (url, init) => {
    const request = new Request(url, init)
    void request.body?.getReader().read()
    return [request]
  }
}

const answers = {
  ok: (response) => response.writeHead(200, { "set-cookie": ["a=1", "b=2"] }).end("hello"),
  noContent: (response) => response.writeHead(204).end(),
  notModified: (response) => response.writeHead(304).end(),
  notFound: (response) => response.writeHead(404, "Nothing here").end("no"),
  conflict: (response) => response.writeHead(409).end("taken"),
  finalLimit: (response) => response.writeHead(429, { "x-should-retry": "false" }).end(large.slice(0, 4096)),
  large: (response) => response.end(large),
  gzip: (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(large))
}

const readings = {
  text: (response) => response.text().then(digest),
  cancelled: (response) => response.body?.cancel(),
  unread: () => undefined
}

const policy = Policy.constant(1).pipe(Policy.maxAttempts(3))
const retrying = {
  plain: RetryHttp.fetch(policy),
  timeout: RetryHttp.fetch(policy, { attemptTimeout: "1 minute" }),
  protected: RetryHttp.fetch(policy, {
    budgets: Effect.runSync(Budget.makeKeyed()),
    throttles: Effect.runSync(Throttle.makeKeyed({ classifier: Classifier.empty })),
    key: ({ body, url }) => `${url} ${body?.length}`
  })
}

/** A value that is listed twice is drawn twice as often. */
const choices = {
  input: Object.keys(inputs),
  method: [undefined, "GET", "HEAD", "POST", "POST", "post", "PUT", "PUT", "PATCH", "DELETE", "OPTIONS"],
  body: [...Object.keys(bodies), "none", "none"],
  headers: [...Object.keys(headerForms), "none", "record"],
  redirect: [undefined, undefined, undefined, 301, 302, 303, 307, 308],
  redirectMode: [undefined, undefined, "follow", "manual", "error"],
  signal: ["none", "none", "null", "never", "before", "atServer", "midBody", "afterwards"],
  controller: ["native", "native", "withReason", "polyfill"],
  answer: Object.keys(answers),
  reading: Object.keys(readings),
  options: Object.keys(retrying)
}

const generate = Effect.gen(function* () {
  const example = {}
  for (const [name, values] of Object.entries(choices)) {
    example[name] = values[Math.floor((yield* Random.next) * values.length)]
  }
  // Most GETs with a body would be a waste, as `fetch` refuses them.
  const takesBody = ![undefined, "GET", "HEAD"].includes(example.method)
  return takesBody || (yield* Random.next) < 0.1 ? example : { ...example, body: "none" }
})

const digest = (text) => (text.length > 500 ? createHash("sha256").update(text).digest("hex") : text)
const withoutBoundary = (text) => text.replaceAll(/formdata-undici-\d+/g, "boundary")

let handle
const server = createServer((request, response) => {
  const chunks = []
  const onEnd = handle
  request.on("data", (chunk) => chunks.push(chunk)).on("end", () => onEnd(request, Buffer.concat(chunks), response))
})
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
const url = `http://127.0.0.1:${server.address().port}/first?q=1#part`

const describeError = (error) => ({ name: error.name, message: error.message, cause: error.cause?.message })

const run = async (send, example) => {
  const controller = example.controller === "polyfill" ? new PolyfillController() : new AbortController()
  const abortAt = (moment) => {
    if (example.signal === moment) controller.abort(example.controller === "withReason" ? new Error("mine") : undefined)
  }
  const seen = []
  handle = (request, body, response) => {
    const head = withoutBoundary([request.method, request.url, ...request.rawHeaders].join(" "))
    seen.push([head, digest(withoutBoundary(body.toString("latin1")))])
    response.sendDate = false
    if (example.redirect && request.url !== "/second")
      response.writeHead(example.redirect, { location: "/second" }).end()
    else if (example.signal === "atServer") abortAt("atServer")
    else if (example.signal === "midBody" && request.method !== "HEAD") response.write("part")
    else answers[example.answer](response)
  }

  let args
  try {
    args = inputs[example.input](url, {
      method: example.method,
      body: bodies[example.body](),
      headers: headerForms[example.headers](),
      redirect: example.redirectMode,
      signal: example.signal === "none" ? undefined : example.signal === "null" ? null : controller.signal,
      duplex: "half"
    })
  } catch {
    // There is no such Request.
    return undefined
  }

  abortAt("before")
  const result = await send(...args).then(async (response) => {
    const { redirected, status, statusText, type, url } = response
    const [headers, bodyUsed] = [[...response.headers], args.map((argument) => argument?.bodyUsed)]
    const reading = Promise.resolve(readings[example.reading](response)).catch(describeError)
    abortAt("midBody")
    return { status, statusText, type, url, redirected, headers, bodyUsed, read: await reading }
  }, describeError)
  abortAt("afterwards")
  return { result, seen }
}

/** Node 24's own `fetch` ends the process on these. */
const crashesFetch = ({ body, signal }) => ["form", "generator"].includes(body) && signal === "before"

const mayDiffer = ({ headers, input, options, signal }, { result, seen }) =>
  // Node 20 and 22 cannot take bytes through a redirect. We can, if they came in a Request.
  result.cause?.includes("detached ArrayBuffer") ||
  // Node 24 refuses a polyfill's signal. With a timeout it gets one of ours, and we find a bad header first.
  ((options === "timeout" || headers === "invalid") && result.message?.includes("instance of AbortSignal")) ||
  // Node 24 leaves out a Request's referrer, against the standard.
  (input === "requestWithReferrer" && seen.some(([head]) => !head.includes("referer"))) ||
  // Given both bad arguments and an aborted signal, `fetch` reports the arguments, and we report the abort.
  (signal === "before" && result.name === "TypeError")

const [seed, count] = process.argv.slice(2)
const examples = Effect.runSync(Random.withSeed(Effect.replicateEffect(generate, Number(count)), seed))
const differences = []
const endings = new Set()
let compared = 0
for (const example of examples) {
  const plain = crashesFetch(example) ? undefined : await run(fetch, example)
  if (!plain || mayDiffer(example, plain)) continue
  compared++
  const ours = await run(retrying[example.options], example)
  endings.add(plain.result.status ?? plain.result.name)
  if (!isDeepStrictEqual(plain, ours)) differences.push({ example, plain, ours })
}
console.log(JSON.stringify({ compared, differences, endings: [...endings] }))
server.close().closeAllConnections()
