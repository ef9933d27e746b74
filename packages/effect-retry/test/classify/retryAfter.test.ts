import { expect, it } from "@effect/vitest"
import { Result, Schema } from "effect"
import { Headers as EffectHeaders } from "effect/http"
import { hintOf } from "../../src/internal/classify/askedWait.ts"
import { seeded } from "../support/generate.ts"

const NOW = Date.UTC(2026, 0, 1)
const read = (headers: Record<string, string>, now = NOW) => hintOf({ response: { headers } }, now)
const between = (minimum: number, maximum: number) => Schema.Int.check(Schema.isBetween({ minimum, maximum }))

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
  "accepts no text that Effect's own parser refuses",
  { text: Schema.String, cut: between(0, 28), form: between(0, 2) },
  ({ cut, form, text }) => {
    const date = forms(NOW + 5000)[form]!
    for (const value of [text, date.slice(0, cut) + text, date.slice(0, cut) + text + date.slice(cut)]) {
      const hint = read({ "retry-after": value })
      expect(hint === undefined || (hint >= 0 && Result.isSuccess(EffectHeaders.parseRetryAfter(value)))).toBe(true)
    }
  },
  seeded(500)
)

it.each([
  "",
  "-1",
  "1.5",
  "1e3",
  "0x10",
  "5 seconds",
  "1, 2",
  "soon",
  "2027-01-01",
  "Fri, 30 Feb 2027 00:00:00 GMT",
  "Fri, 01 Foo 2027 00:00:00 GMT",
  "Fri, 01 Jan 2027 24:00:00 GMT",
  "Fri, 01 Jan 2027 00:00:00 PST"
])("ignores %j", (value) => expect(read({ "retry-after": value })).toBeUndefined())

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
