/** Clients that speak HTTP, with their own retries off and made-up keys, and what their servers answer in each fault. */
import { searchClient } from "@algolia/client-search"
import { ClickHouseLogLevel, createClient } from "@clickhouse/client"
import { onTestFinished } from "@effect/vitest"
import { Client as Elasticsearch } from "@elastic/elasticsearch"
import { StorageClient } from "@supabase/storage-js"
import { Api as Telegram } from "grammy"
import { Client as Minio } from "minio"
import * as http from "node:http"
import * as https from "node:https"
import { status } from "../../../effect-retry/test/support/server.ts"
import type { HttpFaults } from "./faults.ts"
import { json, overHttp } from "./faults.ts"

const clickHouse = overHttp(
  (url, timeout) => {
    const client = createClient({ url, request_timeout: timeout, log: { level: ClickHouseLogLevel.OFF } })
    onTestFinished(() => client.close())
    return client.query({ query: "select 1" })
  },
  {
    outage: status(503, {}, "<html><body><h1>503 Service Unavailable</h1>\nNo server is available.\n</body></html>"),
    rateLimit: status(
      500,
      {},
      "Code: 202. DB::Exception: Too many simultaneous queries. Maximum: 100. (TOO_MANY_SIMULTANEOUS_QUERIES)"
    ),
    badLogin: status(403, {}, "Code: 516. DB::Exception: default: Authentication failed. (AUTHENTICATION_FAILED)")
  }
)

const fromElasticsearch = (code: number, type: string) =>
  json(code, { error: { type, reason: "No." }, status: code }, { "x-elastic-product": "Elasticsearch" })

const elasticsearch = overHttp(
  (url, requestTimeout) => {
    const client = new Elasticsearch({ node: url.href, requestTimeout, maxRetries: 0, enableMetaHeader: false })
    onTestFinished(() => client.close())
    return client.search({ index: "items" })
  },
  {
    outage: fromElasticsearch(503, "cluster_block_exception"),
    rateLimit: fromElasticsearch(429, "es_rejected_execution_exception"),
    badLogin: fromElasticsearch(401, "security_exception")
  }
)

const algolia = overHttp(
  (url, timeout) =>
    searchClient("app", "key", {
      hosts: [{ url: url.host, protocol: url.protocol === "http:" ? "http" : "https", accept: "readWrite" }],
      timeouts: { connect: timeout, read: timeout, write: timeout }
    }).searchSingleIndex({ indexName: "items" }),
  {
    outage: json(503, { message: "No.", status: 503 }),
    rateLimit: json(429, { message: "Too many requests", status: 429 }),
    badLogin: json(403, { message: "Invalid Application-ID or API key", status: 403 })
  }
)

const fromTelegram = (code: number, description: string, parameters = {}) =>
  json(code, { ok: false, error_code: code, description, parameters })

const grammy = overHttp(
  (url, timeout) => new Telegram("1:key", { apiRoot: url.origin, timeoutSeconds: timeout / 1000 }).getMe(),
  {
    outage: fromTelegram(503, "Service Unavailable"),
    rateLimit: fromTelegram(429, "Too Many Requests: retry after 7", { retry_after: 7 }),
    badLogin: fromTelegram(401, "Unauthorized")
  }
)

const supabaseStorage = overHttp(
  async (url, timeout) => {
    const bucket = new StorageClient(url.origin, { apikey: "key" }).from("items")
    const { error } = await bucket.list("", {}, { signal: AbortSignal.timeout(timeout) })
    if (error) throw error
  },
  {
    outage: json(503, { statusCode: "503", error: "DatabaseUnavailable", message: "No." }),
    rateLimit: json(429, { statusCode: "429", error: "SlowDown", message: "No." }),
    badLogin: json(400, { statusCode: "403", error: "Unauthorized", message: "Invalid Compact JWS" })
  }
)

const fromS3 = (code: number, name: string, message: string) =>
  status(
    code,
    { "content-type": "application/xml" },
    `<Error><Code>${name}</Code><Message>${message}</Message></Error>`
  )

const minio = overHttp(
  (url, timeout) => {
    const useSSL = url.protocol === "https:"
    // It has no timeout of its own.
    const request: any = (options: http.RequestOptions, onResponse: () => void) =>
      (useSSL ? https : http).request({ ...options, signal: AbortSignal.timeout(timeout) }, onResponse)
    return new Minio({
      endPoint: url.hostname,
      port: Number(url.port),
      useSSL,
      region: "test",
      accessKey: "key",
      secretKey: "secret",
      transport: { request },
      retryOptions: { disableRetry: true }
    }).getObject("items", "a")
  },
  {
    outage: fromS3(503, "ServiceUnavailable", "Service is unable to handle request."),
    rateLimit: fromS3(503, "SlowDown", "Please reduce your request rate."),
    badLogin: fromS3(403, "InvalidAccessKeyId", "The Access Key Id you provided does not exist in our records.")
  }
)

export const httpClients: Record<string, HttpFaults> = {
  ClickHouse: clickHouse,
  Elasticsearch: elasticsearch,
  Algolia: algolia,
  grammY: grammy,
  "Supabase Storage": supabaseStorage,
  MinIO: minio
}
