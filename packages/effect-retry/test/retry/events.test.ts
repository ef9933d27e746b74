/** `Retry.stream` on a real stream of server-sent events. */
import { expect, it } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { isTransient, Policy, Retry } from "effect-retry"
import { Sse } from "effect/encoding"
import { FetchHttpClient, HttpClient, HttpClientError, HttpClientResponse } from "effect/http"
import type { Handler } from "../support/server.ts"
import { reset, serve, status } from "../support/server.ts"

const policy = Policy.constant(1).pipe(Policy.maxAttempts(5), Policy.whileInput(isTransient))

/** A server whose connections are cut in the middle of an event, once the client has read those before it. */
const setup = async () => {
  let cut = () => {}
  const sending =
    (upTo: number, ends: boolean): Handler =>
    (response, request) => {
      response.writeHead(200, { "content-type": "text/event-stream" })
      for (let id = Number(request.headers["last-event-id"] ?? 0) + 1; id <= upTo; id++) {
        response.write(`id: ${id}\ndata: event ${id}\n\n`)
      }
      if (ends) response.end()
      else response.write(`id: ${upTo + 1}\ndata: ev`)
      cut = () => void response.destroy()
    }
  const { requests, url } = await serve([status(503), sending(2, false), reset, sending(4, false), sending(5, true)])
  const seen: Array<string> = []
  const events = (last?: string) =>
    HttpClient.get(url, { headers: last ? { "last-event-id": last } : {} }).pipe(
      Effect.flatMap(HttpClientResponse.filterStatusOk),
      HttpClientResponse.stream,
      Stream.decodeText,
      Stream.pipeThroughChannel(Sse.decode())
    )
  const consume = (stream: Stream.Stream<Sse.Event, unknown, HttpClient.HttpClient>) =>
    Stream.runForEach(stream, ({ data }) => Effect.sync(() => seen.push(data) % 2 === 0 && cut())).pipe(
      Effect.provide(FetchHttpClient.layer),
      Effect.runPromise
    )
  return { consume, events, requests, seen }
}

it("a stream that is cut resumes from the last event id, with nothing lost or repeated", async () => {
  const { consume, events, requests, seen } = await setup()
  await consume(Retry.stream(events(), policy, { resume: (last) => events(last.id) }))
  expect(seen).toEqual(["event 1", "event 2", "event 3", "event 4", "event 5"])
  expect(requests.map(({ headers }) => headers["last-event-id"])).toEqual([undefined, undefined, "2", "2", "4"])
})

it("without resume it fails with the client's error, and repeats nothing", async () => {
  const { consume, events, requests, seen } = await setup()
  await expect(consume(Retry.stream(events(), policy))).rejects.toSatisfy(HttpClientError.isHttpClientError)
  expect([seen, requests.length]).toEqual([["event 1", "event 2"], 2])
})
