import { expect, it } from "@effect/vitest"
import { Duration, Option, Result, Schema } from "effect"
import { Headers as EffectHeaders } from "effect/http"
import { hintOf } from "../../src/internal/classify/serverHint.ts"
import { seeded } from "../support/generate.ts"

const NOW = Date.UTC(2026, 0, 1)
const read = (headers: Record<string, string>, now = NOW) => hintOf({ response: { headers } }, now)
const between = (minimum: number, maximum: number) => Schema.Int.check(Schema.isBetween({ minimum, maximum }))

const google = { error: { code: 429, details: [{ violations: [] }, { retryDelay: "41s" }] } }

const forms = (time: number) => {
  const date = new Date(time)
  const [weekday, day, month, year, clock] = date.toUTCString().replace(",", "").split(" ") as Array<string>
  const longDay = date.toLocaleDateString("en", { weekday: "long", timeZone: "UTC" })
  return [
    date.toUTCString(),
    `${longDay}, ${day}-${month}-${year!.slice(2)} ${clock} GMT`,
    `${weekday} ${month} ${day!.replace(/^0/, " ")} ${clock} ${year}`
  ]
}

it.prop(
  "reads seconds and milliseconds",
  { n: between(0, 1e9) },
  ({ n }) => {
    expect(read({ "retry-after": ` ${n} ` })).toBe(n * 1000)
    expect(read({ "retry-after": "9", "retry-after-ms": `${n}.5` })).toBe(n + 0.5)
  },
  seeded(200)
)

it.prop(
  "reads all three date forms, against the server's own clock",
  { ahead: between(-1e6, 1e6), skew: between(-1e5, 1e5), day: between(0, 15_000) },
  ({ ahead, day, skew }) => {
    const server = NOW + day * 86_400_000
    for (const value of forms(server + ahead * 1000)) {
      expect(read({ "retry-after": value }, server)).toBe(Math.max(0, ahead * 1000))
      expect(read({ "retry-after": value, date: "junk" }, server)).toBe(Math.max(0, ahead * 1000))
      for (const date of forms(server))
        expect(read({ "retry-after": value, date }, server + skew * 1000)).toBe(Math.max(0, ahead * 1000))
    }
  },
  seeded(200)
)

it.prop(
  "accepts no text that Effect's own parser refuses, but for decimals",
  { text: Schema.String, cut: between(0, 28), form: between(0, 2) },
  ({ cut, form, text }) => {
    const date = forms(NOW + 5000)[form]!
    for (const value of [text, date.slice(0, cut) + text, date.slice(0, cut) + text + date.slice(cut)]) {
      const hint = read({ "retry-after": value.replace(/^(\s*\d+)\.\d+\s*$/, "not compared") })
      expect(hint === undefined || (hint >= 0 && Result.isSuccess(EffectHeaders.parseRetryAfter(value)))).toBe(true)
    }
  },
  seeded(500)
)

it.each([
  "",
  "-1",
  "1.",
  ".5",
  "1e3",
  "0x10",
  "5 seconds",
  "1, 2",
  "soon",
  "2027-01-01",
  "Fri, 30 Feb 2027 00:00:00 GMT",
  "Fri, 01 Foo 2027 00:00:00 GMT",
  "Fri, 01 Jan 2027 24:00:00 GMT",
  "Fri, 01 Jan 2027 00:60:00 GMT",
  "Fri, 01 Jan 2027 00:00:61 GMT",
  "Fri, 01 Jan 2027 00:00:00 PST",
  "Fri, 01 Jan 2027 00:00:00 GMT+1",
  "Friday, 01-Jan-27 00:00:00 GMT+1"
])("ignores %j", (value) => expect(read({ "retry-after": value })).toBeUndefined())

it("reads a leap second, and a year of four digits however far off", () => {
  expect(read({ "retry-after": "Thu, 01 Jan 2026 00:00:60 GMT" })).toBe(60_000)
  expect(read({ "retry-after": "Fri, 01 Jan 2100 00:00:00 GMT" })).toBe(Date.UTC(2100, 0, 1) - NOW)
  expect(read({ "retry-after": "Mon, 01 Jan 1900 00:00:00 GMT" })).toBe(0)
})

it("reads a header in any letter case, and a retryAfter that is a date or a header's text", () => {
  expect([
    read({ "Retry-After": "3" }),
    hintOf({ retryAfter: new Date(NOW + 70) }, NOW),
    hintOf({ retryAfter: "2" }, NOW)
  ]).toEqual([3000, 70, 2000])
})

it("falls back from junk milliseconds, and keeps a huge value huge", () => {
  expect(read({ "retry-after-ms": "-4", "retry-after": "2" })).toBe(2000)
  expect(read({ "retry-after": "9".repeat(400) })).toBe(Infinity)
  expect(read({ "retry-after": "Sunday, 06-Nov-94 08:49:37 GMT" })).toBe(0)
})

it.each<[string, unknown, number | undefined]>([
  ["decimal seconds", { headers: { "retry-after": "1.1" } }, 1100],
  ["a longer fraction", { headers: { "retry-after": "10.25" } }, 10_250],
  ["a list of values", { response: { headers: { "Retry-After": ["2.0"] } } }, 2000],
  ["AWS", { $response: { headers: { "x-amz-retry-after": "250", "retry-after": "9" } } }, 250],
  ["gRPC", { metadata: new Map([["grpc-retry-pushback-ms", ["750"]]]) }, 750],
  ["the AI SDK", { responseHeaders: { "retry-after": "2" } }, 2000],
  ["Effect's AI errors", { reason: { http: { response: { headers: { "retry-after": "2" } } } } }, 2000],
  ["some other `http`", { http: {}, headers: { "retry-after": "2" } }, 2000],
  ["Slack", { code: "slack_webapi_rate_limited_error", retryAfter: 2 }, 2000],
  ["Slack, with status 200", { data: { response_metadata: { retryAfter: 2 } } }, 2000],
  ["data without a hint", { data: {}, cause: { retryAfter: 3 } }, 3],
  ["Linear", { type: "Ratelimited", retryAfter: 2 }, 2000],
  ["WorkOS", { name: "RateLimitExceededException", retryAfter: 2 }, 2000],
  ["WorkOS, without the header", { name: "RateLimitExceededException", retryAfter: null }, undefined],
  ["Clerk", { clerkError: true, status: 429, retryAfter: 7 }, 7000],
  ["Paddle", { code: "too_many_requests", detail: "No.", documentationUrl: "", retryAfter: 7 }, 7000],
  ["Vercel Blob", { message: "Vercel Blob: Too many requests", retryAfter: 7 }, 7000],
  ["an Option", { retryAfter: Option.some(Duration.seconds(2)) }, 2000],
  ["an empty Option", { retryAfter: Option.none(), headers: { "retry-after": "3" } }, 3000],
  ["a name that says seconds", { retryAfterSeconds: 2 }, 2000],
  ["a name that says milliseconds", { errors: [{ retryAfterMs: 2 }, { retryAfterInMs: 3 }] }, 3],
  ["Telegram", { parameters: { retry_after: 2 } }, 2000],
  ["Matrix", { data: { retry_after_ms: 20 } }, 20],
  ["Azure", { response: { headers: { "x-ms-retry-after-ms": "20" } } }, 20],
  ["RetryInfo in a message", { message: JSON.stringify(google) }, 41_000],
  ["RetryInfo in JSON within JSON", { message: JSON.stringify({ message: JSON.stringify(google, null, 2) }) }, 41_000],
  ["RetryInfo in a body", google, 41_000],
  ["RetryInfo under gaxios", { response: { data: google } }, 41_000],
  ["RetryInfo in errorDetails", { errorDetails: [null, { retryDelay: "0.5s" }] }, 500],
  ["RetryInfo in protobuf", { details: "No.", statusDetails: [{ retryDelay: { seconds: "1", nanos: 5e8 } }] }, 1500],
  ["RetryInfo that is junk", { details: [{ retryDelay: "soon" }] }, undefined],
  ["an error that we do not know", { status: 429, retryAfter: 2 }, 2],
  ["an error that only quotes Vercel Blob's", { message: "Failed: Vercel Blob: busy", retryAfter: 2 }, 2],
  ["retryAfterMs", { retryAfterMs: 20 }, 20],
  ["a date far ahead", { headers: { "retry-after": "Fri, 01 Jan 2100 00:00:00 GMT" } }, Date.UTC(2100, 0, 1) - NOW],
  ["zero", { retryAfter: 0 }, 0],
  ["a negative number", { retryAfter: -1 }, undefined],
  ["a date that has passed", { retryAfter: new Date(NOW - 1) }, 0],
  ["the longest of several", { errors: [{ retryAfter: 1 }, "text", { retryAfter: 5 }] }, 5]
])("finds the hint of %s", (_, error, hint) => expect(hintOf(error, NOW)).toBe(hint))

it.each<[number, Record<string, string>, number | undefined]>([
  [429, { "x-ratelimit-reset": "30" }, 30_000],
  [429, { "x-rate-limit-reset": "1.5" }, 1500],
  [429, { "ratelimit-reset": "999999999" }, 999_999_999_000],
  [429, { "ratelimit-reset": "1000000000" }, 0],
  [429, { "ratelimit-reset": "1000000000000" }, 0],
  [429, { "x-ratelimit-reset": `${NOW / 1000 + 5}` }, 5000],
  [429, { "x-ratelimit-reset": `${NOW + 70}` }, 70],
  [429, { "x-ratelimit-reset": `${NOW / 1000 + 5}`, date: new Date(NOW - 2000).toUTCString() }, 7000],
  [429, { "x-ratelimit-reset": `${NOW / 1000 + 5}`, "x-ratelimit-reset-after": "4.5" }, 4500],
  [429, { "x-ratelimit-reset": "30", "retry-after": "2" }, 2000],
  [429, { "x-ratelimit-reset": "soon" }, undefined],
  [403, { "x-ratelimit-reset": "30", "x-ratelimit-remaining": "0" }, 30_000],
  [429, { "x-ratelimit-reset": "3000", "x-ratelimit-remaining": "4000" }, undefined],
  [429, { ratelimit: "limit=9, remaining=0, reset=15" }, 15_000],
  [429, { ratelimit: '"day";r=10;t=900, "minute";r=0;t=15' }, 15_000],
  [429, { ratelimit: '"day"; r=10; t=900' }, undefined],
  [502, { "x-ratelimit-reset": "3000" }, undefined]
])("the reset of a rate limit: %d with %j", (status, headers, hint) =>
  expect(hintOf({ status, headers }, NOW)).toBe(hint)
)
