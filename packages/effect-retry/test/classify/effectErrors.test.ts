/** The default classifier, on Effect's own error classes. */
import { expect, it } from "@effect/vitest"
import { Duration } from "effect"
import { McpClientError } from "effect/ai"
import { ClusterError, EntityAddress, EntityId, EntityType, RunnerAddress, ShardId } from "effect/cluster"
import { GraphQLClientError } from "effect/graphql"
import { HttpClientError } from "effect/http"
import { HttpApiError } from "effect/http-api"
import { Dns } from "effect/net"
import { RpcClientError } from "effect/rpc"
import { verdictOf } from "../support/verdict.ts"

/** A module that the oldest Effect in the peer range lacks. */
const newer = (path: string): Promise<any> => import(path).catch(() => undefined)
const [chat, apiClient, ui] = await Promise.all(
  ["effect/chat/ChatError", "effect/http-api/HttpApiClientError", "effect/ui/UiRpc"].map(newer)
)

const dns = (reason: Dns.DnsErrorReason) => new Dns.DnsError({ reason, method: "lookup", hostname: "example.test" })
const rpc = (kind: "TransportError" | "DecodeError") =>
  new RpcClientError.RpcClientError({ reason: new HttpClientError.HttpClientErrorSchema({ kind }) })
const entity = EntityAddress.make({
  entityId: EntityId.make("1"),
  entityType: EntityType.make("User"),
  shardId: ShardId.make("default", 1)
})
const runner = RunnerAddress.make("127.0.0.1", 1)

it.each<[string, () => unknown, string]>([
  ["a DNS timeout", () => dns("Timeout"), "transient"],
  ["a name that does not exist", () => dns("NotFound"), "fatal"],
  ["HttpApi: 503", () => new HttpApiError.ServiceUnavailable(), "transient"],
  ["HttpApi: 500", () => new HttpApiError.InternalServerError(), "transient"],
  ["HttpApi: 408", () => new HttpApiError.RequestTimeout(), "transient"],
  ["HttpApi: 501", () => new HttpApiError.NotImplemented(), "fatal"],
  ["RPC: no connection", () => rpc("TransportError"), "transient"],
  ["RPC: a bad body", () => rpc("DecodeError"), "fatal"],
  ["a runner that is away", () => new ClusterError.RunnerUnavailable({ address: runner }), "transient"],
  ["an entity that has moved", () => new ClusterError.EntityNotAssignedToRunner({ address: entity }), "transient"],
  ["a full mailbox", () => new ClusterError.MailboxFull({ address: entity }), "transient"],
  ["a malformed message", () => new ClusterError.MalformedMessage({ cause: "No." }), "fatal"],
  ["GraphQL: 429", () => new GraphQLClientError.TransportError({ description: "No.", status: 429 }), "throttled"],
  ["GraphQL: 400", () => new GraphQLClientError.TransportError({ description: "No.", status: 400 }), "fatal"]
])("%s", (_, make, verdict) => expect(verdictOf(make())).toBe(verdict))

it("MCP", () => {
  const errors = [
    new McpClientError.HttpError({ status: 429, retryAfter: "2" }),
    new McpClientError.TimeoutError({ operation: "call" }),
    new McpClientError.ProtocolError({})
  ]
  expect(errors.map(verdictOf)).toEqual(["throttled 2000", "transient", "fatal"])
})

it.skipIf(!chat)("chat", () => {
  const reasons = [
    new chat.RateLimited({ retryAfter: Duration.seconds(2) }),
    new chat.PlatformUnavailable({ retry: "retry" }),
    new chat.PlatformUnavailable({ retry: "uncertain", cause: { code: "ECONNRESET" } }),
    new chat.Forbidden({})
  ]
  const errors = reasons.map((reason) => new chat.ChatError({ platform: "slack", op: "post", reason }))
  expect(errors.map(verdictOf)).toEqual(["throttled 2000", "transient", "fatal", "fatal"])
})

it.skipIf(!apiClient || !ui)("errors that keep only the kind of their cause", () => {
  for (const Class of [apiClient.HttpApiClientError, ui.UiRpcError]) {
    const errors = [{ kind: "TransportError" }, { kind: "StatusCodeError", status: 503 }, { kind: "DecodeError" }]
    expect(errors.map((fields) => verdictOf(new Class(fields)))).toEqual(["transient", "transient", "fatal"])
  }
})
