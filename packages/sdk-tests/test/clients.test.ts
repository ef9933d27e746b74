/** The default classifier, on what real clients throw. */
import { DynamoDBClient, GetItemCommand } from "@aws-sdk/client-dynamodb"
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3"
import { describe, expect, it, onTestFinished } from "@effect/vitest"
import * as grpc from "@grpc/grpc-js"
import axios from "axios"
import { Effect } from "effect"
import { FetchHttpClient, HttpClient } from "effect/http"
import { Gaxios } from "gaxios"
import got from "got"
import ky from "ky"
import { readFileSync } from "node:fs"
import * as http from "node:http"
import * as http2 from "node:http2"
import * as https from "node:https"
import { createRequire } from "node:module"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { H2CClient } from "undici"
import type { Handler } from "../../effect-retry/test/support/server.ts"
import { closedPort, cutBody, hang, listen, reset, serve, status } from "../../effect-retry/test/support/server.ts"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"

const pem = readFileSync(new URL("../../effect-retry/test/fixtures/untrusted.pem", import.meta.url))
const untrusted = () => listen(https.createServer({ key: pem, cert: pem }))

type Get = (url: string, options?: { signal?: AbortSignal; timeout?: number }) => PromiseLike<unknown>

const nodeGet = (url: string, options: http.RequestOptions = {}) =>
  new Promise<http.IncomingMessage>((resolve, reject) =>
    (url.startsWith("https") ? https : http).get(url, options, resolve).on("error", reject)
  ).then(text)

const clients: Record<string, Get> = {
  fetch: async (url, { signal } = {}) => (await fetch(url, { signal: signal ?? null })).text(),
  "node:http": (url, { signal } = {}) => nodeGet(url, { signal }),
  axios: (url, options) => axios.get(url, { ...options, proxy: false }),
  "axios on fetch": (url, options) => axios.get(url, { ...options, adapter: "fetch", proxy: false }),
  gaxios: (url, options) => new Gaxios().request({ url, ...options, noProxy: ["127.0.0.1"] }),
  got: async (url, { signal, timeout } = {}) =>
    got(url, { signal, timeout: timeout ? { request: timeout } : {}, retry: { limit: 0 } }),
  ky: async (url, { signal, timeout } = {}) =>
    ky(url, { signal: signal ?? null, timeout: timeout ?? false, retry: 0 }).text(),
  HttpClient: (url) =>
    Effect.flatMap(HttpClient.HttpClient, (client) => HttpClient.filterStatusOk(client).get(url)).pipe(
      Effect.flatMap((response) => response.text),
      Effect.provide(FetchHttpClient.layer),
      Effect.runPromise
    )
}

describe.each(Object.entries(clients))("%s", (name, get) => {
  const against = async (handler: Handler, options?: Parameters<Get>[1]) =>
    verdictOn(get((await serve([handler])).url, options))

  it("refused", async () => expect(await verdictOn(get((await closedPort()).url))).toBe("transient"))
  it("reset", async () => expect(await against(reset)).toBe("transient"))
  it("closed with no answer", async () => expect(await against((response) => response.destroy())).toBe("transient"))
  it("a cut body", async () => expect(await against(cutBody)).toBe("transient"))
  it("a bad URL", async () => expect(await verdictOn(get("http://"))).toBe("fatal"))
  it("a bad certificate", async () =>
    expect(await verdictOn(get(`https://127.0.0.1:${(await untrusted()).port}`))).toBe("fatal"))

  if (name !== "HttpClient") {
    it("a timeout by signal", async () =>
      expect(await against(hang, { signal: AbortSignal.timeout(50) })).toBe("transient"))
    it("the caller's abort", async () => {
      const controller = new AbortController()
      expect(await against(() => controller.abort(), { signal: controller.signal })).toBe("fatal")
    })
  }
  if (name !== "node:http")
    it("a redirect loop", async () => expect(await against(status(302, { location: "/" }))).toBe("fatal"))
  if (["axios", "axios on fetch", "gaxios", "got", "ky"].includes(name))
    it("its own timeout", async () => expect(await against(hang, { timeout: 50 })).toBe("transient"))
  if (name !== "fetch" && name !== "node:http") {
    it("statuses and their hints", async () => {
      expect(await against(status(503))).toBe("transient")
      expect(await against(status(429, { "retry-after": "3" }))).toBe("throttled 3000")
      expect(await against(status(404, { "retry-after": "3" }))).toBe("fatal")
      expect(await against(status(522))).toBe("transient")
      expect(await against(status(529, { "retry-after": "0.5" }))).toBe("throttled 500")
      expect(await against(status(403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "7" }))).toBe(
        "throttled 7000"
      )
      expect(await against(status(503, { "x-should-retry": "false" }))).toBe("fatal")
      expect(await against(status(400, { "x-should-retry": "true" }))).toBe("transient")
    })
  }
})

it("several addresses refused at once", async () => {
  const { port } = await closedPort()
  const lookup: any = (_: string, __: unknown, done: any) =>
    done(
      null,
      ["127.0.0.1", "127.0.0.2"].map((address) => ({ address, family: 4 }))
    )
  const url = `http://twice.test:${port}`
  await expect(nodeGet(url, { lookup })).rejects.toBeInstanceOf(AggregateError)
  const calls = [
    nodeGet(url, { lookup }),
    axios.get(url, { lookup, proxy: false }),
    got(url, { dnsLookup: lookup, retry: { limit: 0 } })
  ]
  expect(await Promise.all(calls.map(verdictOn))).toEqual(["transient", "transient", "transient"])
})

it("a body that is not JSON", async () => {
  expect(await verdictOn((await fetch((await serve([status(200)])).url)).json())).toBe("fatal")
})

describe("HTTP/2", () => {
  const { NGHTTP2_INTERNAL_ERROR, NGHTTP2_NO_ERROR, NGHTTP2_REFUSED_STREAM } = http2.constants
  const faults: Record<string, (stream: http2.ServerHttp2Stream) => void> = {
    "a refused stream": (stream) => stream.close(NGHTTP2_REFUSED_STREAM),
    "a reset": (stream) => stream.close(NGHTTP2_INTERNAL_ERROR),
    GOAWAY: (stream) => stream.session!.goaway(NGHTTP2_INTERNAL_ERROR)
  }

  it.each(Object.entries(faults))("%s", async (_, fault) => {
    const { port } = await listen(http2.createServer().on("stream", (stream) => fault(stream.on("error", () => {}))))
    const url = `http://127.0.0.1:${port}`
    const session = http2.connect(url).on("error", () => {})
    const client = new H2CClient(url)
    onTestFinished(() => (session.destroy(), client.destroy()))
    expect(await verdictOn(new Promise((_, reject) => session.request().on("error", reject)))).toBe("transient")
    expect(await verdictOn(client.request({ method: "GET", path: "/" }))).toBe("transient")
  })

  it.each<[string, (stream: http2.ServerHttp2Stream) => void]>([
    ["GOAWAY", (stream) => stream.session!.destroy()],
    ["a reset", (stream) => stream.close(NGHTTP2_NO_ERROR)]
  ])("got: %s with NO_ERROR", async (_, fault) => {
    const server = http2.createSecureServer({ key: pem, cert: pem })
    const { port } = await listen(server.on("stream", (stream) => fault(stream.on("error", () => {}))))
    const options = { http2: true, https: { rejectUnauthorized: false }, retry: { limit: 0 } }
    expect(await verdictOn(got(`https://127.0.0.1:${port}`, options))).toBe("transient")
  })
})

describe("gRPC", () => {
  const same = (bytes: Buffer) => bytes
  const method = {
    path: "/t/Call",
    requestStream: false,
    responseStream: false,
    requestSerialize: same,
    requestDeserialize: same,
    responseSerialize: same,
    responseDeserialize: same
  }

  const start = (
    handler: grpc.handleUnaryCall<Buffer, Buffer>,
    credentials = grpc.ServerCredentials.createInsecure()
  ) => {
    const server = new grpc.Server()
    server.addService({ call: method }, { call: handler })
    onTestFinished(() => server.forceShutdown())
    return new Promise<number>((resolve) => server.bindAsync("127.0.0.1:0", credentials, (_, port) => resolve(port)))
  }

  const call = (
    port: number,
    { bytes = 1, credentials = grpc.credentials.createInsecure(), timeout = 20_000 } = {}
  ) => {
    const client = new grpc.Client(`127.0.0.1:${port}`, credentials, {
      "grpc.enable_http_proxy": 0,
      "grpc.ssl_target_name_override": "localhost"
    })
    onTestFinished(() => client.close())
    return verdictOn(
      new Promise((resolve, reject) =>
        client.makeUnaryRequest(
          method.path,
          same,
          same,
          Buffer.alloc(bytes),
          { deadline: Date.now() + timeout },
          (error) => (error ? reject(error) : resolve(0))
        )
      )
    )
  }

  it.each([
    ["UNAVAILABLE", "transient"],
    ["ABORTED", "transient"],
    ["RESOURCE_EXHAUSTED", "throttled"],
    ["CANCELLED", "fatal"],
    ["INVALID_ARGUMENT", "fatal"],
    ["INTERNAL", "fatal"]
  ] as const)("%s", async (code, kind) =>
    expect(await call(await start((_, done) => done({ code: grpc.status[code] })))).toBe(kind)
  )

  it("pushback is a hint", async () => {
    const metadata = new grpc.Metadata()
    metadata.set("grpc-retry-pushback-ms", "750")
    expect(await call(await start((_, done) => done({ code: grpc.status.RESOURCE_EXHAUSTED, metadata })))).toBe(
      "throttled 750"
    )
  })
  it.each(["-1", "never"])("pushback of %s forbids a retry", async (value) => {
    const metadata = new grpc.Metadata()
    metadata.set("grpc-retry-pushback-ms", value)
    expect(await call(await start((_, done) => done({ code: grpc.status.UNAVAILABLE, metadata })))).toBe("fatal")
  })
  it("an HTTP/2 reset", async () => {
    const server = http2.createServer().on("stream", (stream) => stream.on("error", () => {}).close(2))
    expect(await call((await listen(server)).port)).toBe("transient")
  })
  it("refused", async () => expect(await call((await closedPort()).port)).toBe("transient"))
  it("a deadline", async () => expect(await call(await start(() => {}), { timeout: 50 })).toBe("transient"))
  it("an oversized message", async () => expect(await call(await start(() => {}), { bytes: 5 << 20 })).toBe("fatal"))
  it("a bad certificate", async () => {
    const port = await start(() => {}, grpc.ServerCredentials.createSsl(null, [{ private_key: pem, cert_chain: pem }]))
    expect(await call(port, { credentials: grpc.credentials.createSsl() })).toBe("fatal")
  })
})

describe("the AWS SDK", () => {
  // Everything that the SDK would otherwise look for on the machine or the network is given.
  const settings = (endpoint: string) => ({
    endpoint,
    region: "local",
    maxAttempts: 1,
    defaultsMode: "standard" as const,
    credentials: { accessKeyId: "test", secretAccessKey: "test" },
    requestHandler: { requestTimeout: 1000, throwOnRequestTimeout: true }
  })
  const dynamo = (url: string) =>
    verdictOn(new DynamoDBClient(settings(url)).send(new GetItemCommand({ TableName: "t", Key: {} })))
  const json = (code: number, type: string, headers = {}) =>
    status(code, headers, JSON.stringify({ __type: `com.amazonaws#${type}` }))

  it.each<[string, Handler, string]>([
    ["throughput", json(400, "ProvisionedThroughputExceededException"), "throttled"],
    ["throttling with a hint", json(400, "ThrottlingException", { "retry-after": "2" }), "throttled 2000"],
    ["a hint in milliseconds", json(400, "ThrottlingException", { "x-amz-retry-after": "250" }), "throttled 250"],
    ["a clock that is off", json(400, "InvalidSignatureException", { date: new Date(0).toUTCString() }), "transient"],
    ["a wrong key", json(400, "InvalidSignatureException"), "fatal"],
    ["a failed condition", json(400, "ConditionalCheckFailedException"), "fatal"],
    ["an internal error", json(500, "InternalServerError"), "transient"],
    ["a missing table", json(400, "ResourceNotFoundException"), "fatal"],
    ["a reset", reset, "transient"],
    ["a timeout", hang, "transient"]
  ])("DynamoDB: %s", async (_, handler, kind) => expect(await dynamo((await serve([handler])).url)).toBe(kind))

  it("every name in Smithy's own lists", async () => {
    // From the package that the installed client uses, which does not export them.
    const manifest = createRequire(import.meta.resolve("@aws-sdk/client-dynamodb")).resolve("@smithy/core/package.json")
    const smithy = await import(join(manifest, "../dist-es/submodules/retry/service-error-classification/constants.js"))
    const kinds = (names: Array<string>) =>
      Promise.all(names.map(async (name) => dynamo((await serve([json(400, name)])).url)))
    expect(new Set(await kinds(smithy.THROTTLING_ERROR_CODES))).toEqual(new Set(["throttled"]))
    expect(new Set(await kinds(smithy.TRANSIENT_ERROR_CODES))).toEqual(new Set(["transient"]))
  })

  it("DynamoDB: refused", async () => expect(await dynamo((await closedPort()).url)).toBe("transient"))

  it.each([
    [503, "SlowDown", "throttled"],
    [400, "RequestTimeout", "transient"],
    [404, "NoSuchKey", "fatal"]
  ])("S3: %d %s", async (code, name, kind) => {
    const { url } = await serve([status(code, {}, `<Error><Code>${name}</Code></Error>`)])
    const client = new S3Client({ ...settings(url), forcePathStyle: true })
    expect(await verdictOn(client.send(new GetObjectCommand({ Bucket: "bucket", Key: "k" })))).toBe(kind)
  })
})
