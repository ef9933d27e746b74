import { expect, it } from "@effect/vitest"
import { TransientError } from "effect-retry"
import { knownKindOf } from "../../src/internal/classify/defaults.ts"
import { httpStatusOf, kindOfResponse } from "../../src/internal/classify/response.ts"

it("every status, with no headers", () => {
  const statuses = Array.from({ length: 500 }, (_, index) => 100 + index)
  const of = (kind: unknown) => statuses.filter((status) => kindOfResponse(status, undefined) === kind)
  expect(of("transient")).toEqual([408, 500, 502, 503, 504, 520, 521, 522, 523, 524])
  expect(of("throttled")).toEqual([429, 529])
  expect(of(undefined)).toEqual(statuses.slice(0, 300))
})

it.each<[number, Record<string, string>, string | undefined]>([
  [400, { "x-should-retry": "true" }, "transient"],
  [409, { "Stripe-Should-Retry": " true " }, "transient"],
  [429, { "x-should-retry": "true" }, "throttled"],
  [503, { "x-should-retry": "false" }, "fatal"],
  [429, { "stripe-should-retry": "false" }, "fatal"],
  [503, { "x-should-retry": "maybe" }, "transient"],
  [400, { "x-should-retry": "maybe" }, "fatal"],
  [200, { "x-should-retry": "true" }, undefined],
  [403, { "retry-after": "0" }, "throttled"],
  [403, { "x-ratelimit-remaining": "0" }, "throttled"],
  [403, { "ratelimit-remaining": "0" }, "throttled"],
  [403, { "x-ratelimit-remaining": "4999" }, "fatal"],
  [403, { "retry-after": "1", "x-should-retry": "false" }, "fatal"],
  [404, { "x-ratelimit-remaining": "0", "retry-after": "1" }, "fatal"],
  [503, { "retry-after": "1" }, "transient"]
])("%d with %j", (status, headers, kind) => {
  expect([kindOfResponse(status, headers), kindOfResponse(status, new Headers(headers))]).toEqual([kind, kind])
})

it("a spent quota is fatal, unless the server says to retry", () => {
  expect(kindOfResponse(429, {}, "insufficient_quota")).toBe("fatal")
  expect(kindOfResponse(429, {}, "rate_limit_exceeded")).toBe("throttled")
  expect(kindOfResponse(429, { "x-should-retry": "true" }, "insufficient_quota")).toBe("throttled")
})

it("other statuses replace the list, and leave the conventions", () => {
  const kind = (status: number, headers = {}) => kindOfResponse(status, headers, undefined, [202, 404])
  expect([kind(202), kind(404), kind(429), kind(503)]).toEqual(["transient", "transient", "fatal", "fatal"])
  expect(kind(403, { "retry-after": "1" })).toBe("throttled")
  expect(kind(404, { "x-should-retry": "false" })).toBe("fatal")
})

it("finds the status of a failure through whatever wraps it", () => {
  const errors = [
    new TransientError({ cause: new Error("outer", { cause: { response: { status: 503 } } }) }),
    { status: "failed", reason: { statusCode: 429 } },
    { status: 502, cause: { status: 404 } },
    { status: 255, pid: 7 },
    { status: 0 },
    null
  ]
  expect(errors.map(httpStatusOf)).toEqual([503, 429, 502, undefined, undefined, undefined])
})

it("tells an error that no rule knows from one that a rule calls fatal", () => {
  expect([new Error("No."), { status: 404 }, { status: 503 }].map(knownKindOf)).toEqual([
    undefined,
    "fatal",
    "transient"
  ])
})
