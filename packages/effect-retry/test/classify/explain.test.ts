import { expect, it } from "@effect/vitest"
import { Duration, Effect } from "effect"
import { Classifier, FatalError, isTransient, Policy } from "effect-retry"
import { Busy, busy } from "../support/timeline.ts"

const reset = Object.assign(new Error("socket hang up"), { code: "ECONNRESET" })
const why = (error: unknown, classifier = Classifier.defaults) => Classifier.explain(classifier, error).message
const only = (rule: Classifier.Rule) => Classifier.add(Classifier.empty, rule)

it("gives the verdict, the rule, where it applied and what it read", () => {
  const limited = { response: { status: 403, headers: new Headers({ "retry-after": "2", server: "a" }) } }
  expect(Classifier.defaults.pipe(Classifier.explain(new Error("outer", { cause: limited })))).toEqual({
    kind: "throttled",
    retryAfter: Duration.seconds(2),
    rule: "status",
    at: "error.cause",
    read: { "error.cause.response.status": 403, 'error.cause.response.headers["retry-after"]': "2" },
    message:
      'throttled by the rule "status": error.cause.response.status is 403 and error.cause.response.headers["retry-after"] is "2".'
  })
})

it.each<[unknown, string]>([
  [reset, 'transient by the rule "network": error.code is "ECONNRESET".'],
  [
    Object.freeze({ response: Object.freeze({ status: 503 }), status: 503 }),
    'transient by the rule "status": error.response.status is 503.'
  ],
  [{ status: 404, code: "missing", message: "No." }, 'fatal by the rule "status": error.status is 404.'],
  [
    { status: 503, headers: { authorization: "secret", "X-Should-Retry": "false" } },
    'fatal by the rule "status": error.status is 503 and error.headers["X-Should-Retry"] is "false".'
  ],
  [
    { reason: { errors: [reset, { detail: { status: 401 } }] } },
    'fatal by the rule "status": error.reason.errors[1].detail.status is 401.'
  ],
  [
    { isRetryable: true, reason: { cause: { code: "08007" } } },
    'fatal by the rule "commit": error.reason.cause.code is "08007".'
  ],
  [
    { innerErrors: { "10.0.0.1:9042": { code: "40003" } } },
    'fatal by the rule "commit": error.innerErrors["10.0.0.1:9042"].code is "40003".'
  ],
  [
    { innerErrors: { "10.0.0.1:9042": reset } },
    'transient by the rule "network": error.innerErrors["10.0.0.1:9042"].code is "ECONNRESET".'
  ],
  [{ error: new Error("Timeout error.") }, 'transient by the rule "timeout": error.error.message is "Timeout error.".'],
  [
    { status: 409, headers: {}, requestID: "a" },
    'transient by the rule "status": error.status is 409 and error.requestID is "a".'
  ],
  [
    { isRetryable: true, reason: { _tag: "Refused", status: 429 } },
    'throttled by the rule "effect": error.isRetryable is true and error.reason.status is 429.'
  ],
  [
    { isRetryable: true, status: 429 },
    'throttled by the rule "effect": error.isRetryable is true and error.status is 429.'
  ],
  [
    { isRetryable: true, reason: { _tag: "RateLimitError" } },
    'throttled by the rule "effect": error.isRetryable is true and error.reason._tag is "RateLimitError".'
  ],
  [
    { statusCode: 503, responseHeaders: {}, isRetryable: false },
    'fatal by the rule "status": error.statusCode is 503 and error.isRetryable is false.'
  ],
  [{ code: "ECONNRESET", query: "commit" }, 'fatal by the rule "commit": error.query is "commit".'],
  [
    { metadata: new Map([["grpc-retry-pushback-ms", "-1"]]) },
    'fatal by the rule "grpc": error.metadata["grpc-retry-pushback-ms"] is "-1".'
  ],
  [
    { message: "Unexpected server response: 503" },
    'transient by the rule "websocket": error.message is "Unexpected server response: 503".'
  ],
  [{ message: "HTTP 502" }, 'transient by the rule "status": error.message is "HTTP 502".'],
  [{ _tag: "RetryExhausted", is: "mine" }, 'fatal by the rule "exhausted": error._tag is "RetryExhausted".'],
  [
    { errors: [...Array.from({ length: 10 }, () => ({})), reset] },
    'transient by the rule "network": error.errors[10].code is "ECONNRESET".'
  ],
  [{ error: reset, cause: reset }, 'transient by the rule "network": error.error.code is "ECONNRESET".'],
  [{ cause: { code: "CERT_REVOKED" } }, 'fatal by the rule "certificate": error.cause.code is "CERT_REVOKED".'],
  [new FatalError({ cause: reset }), 'fatal by the rule "markers": error["~effect-retry/Marker"] is "fatal".'],
  [new (class TimeoutError {})(), 'transient by the rule "timeout": error.constructor.name is "TimeoutError".'],
  [{ errorLabels: ["RetryableError"] }, 'transient by the rule "mongodb": error.errorLabels is ["RetryableError"].'],
  [
    { _tag: "TransportError", request: { token: "secret" } },
    'transient by the rule "effect": error._tag is "TransportError" and error.request is present.'
  ],
  [
    { response: { status: 403, data: { error: { errors: [{ reason: "rateLimitExceeded" }] } } } },
    'throttled by the rule "status": error.response.status is 403 and error.response.data.error.errors[0].reason is "rateLimitExceeded".'
  ]
])("%#", (error, message) => expect(why(error)).toBe(message))

it("says so when no rule knows the error", () => {
  expect(Classifier.explain(Classifier.defaults, new TypeError("x is not a function"))).toEqual({
    kind: "fatal",
    retryAfter: undefined,
    rule: undefined,
    at: undefined,
    read: {},
    message: 'fatal: no rule knows the error (TypeError "x is not a function").'
  })
  expect(why({ _tag: "Failed", token: "secret", cause: { code: "ENOTFOUND" } })).toBe(
    'fatal: no rule knows the error (Failed), or error.cause (code "ENOTFOUND").'
  )
  expect([why(undefined), why("a\nb"), why({}), why({ name: "a\nb" })]).toEqual([
    "fatal: no rule knows the error (undefined).",
    'fatal: no rule knows the error ("a\\nb").',
    "fatal: no rule knows the error (an object).",
    "fatal: no rule knows the error (a\\nb)."
  ])
})

it("explains your own rules", () => {
  expect(why({ cause: busy }, only({ tag: "Busy" }))).toBe('transient by the rule "Busy": error.cause._tag is "Busy".')
  expect(why({ cause: "again" }, only({ value: "again" }))).toBe(
    'transient by the rule "again": error.cause is "again".'
  )
  expect(why(busy, only({ instanceOf: Busy }))).toBe('transient by the rule "Busy": error is Busy.')
  expect(why(reset, only({ value: reset, name: "that one" }))).toBe(
    'transient by the rule "that one": error is Error "socket hang up" code "ECONNRESET".'
  )
  expect(why(reset, only({ code: "ECONNRESET" }))).toBe(
    'transient by the rule "ECONNRESET": error.code is "ECONNRESET".'
  )
})

it("shows a rule by `when` the error itself, and names the error in place of what was read", () => {
  const seen = new Set<unknown>()
  const explanation = Classifier.explain(only({ name: "mine", when: (error) => !!seen.add(error) }), reset)
  expect([...seen].map((error) => error === reset)).toEqual([true])
  expect(explanation).toMatchObject({
    at: "error",
    message: 'transient by the rule "mine": error is Error "socket hang up" code "ECONNRESET".'
  })
  expect(explanation.read).toEqual({})
})

it("names a rule for a value by that value", () => {
  expect([why(7, only({ value: 7 })), why(null, only({ value: null }))]).toEqual([
    'transient by the rule "7": error is 7.',
    'transient by the rule "null": error is null.'
  ])
})

it("finds no fault in a rule for a tag or a code when the error is nothing", () => {
  for (const rule of [{ tag: "Busy" }, { code: "EBUSY" }]) expect(why(undefined, only(rule))).toBe(why(undefined))
})

it("names four errors that no rule knows, and those after a null", () => {
  expect(why({ errors: [null, { cause: 1 }] })).toBe(
    "fatal: no rule knows the error (an object), or error.errors[0] (null), or error.errors[1] (an object), or error.errors[1].cause (1)."
  )
})

it("does not name a fifth", () => {
  expect(why({ errors: [1, 2, 3, 4] })).toBe(
    "fatal: no rule knows the error (an object), or error.errors[0] (1), or error.errors[1] (2), or error.errors[2] (3), or anything further down."
  )
})

it("says so of an error that cannot be read", () => {
  const unreadable = Object.defineProperty({}, "code", { get: () => JSON.parse("") })
  expect(why(unreadable)).toBe("fatal: no rule knows the error (an object that throws when it is read).")
})

it("keeps the quotes within a name", () => {
  expect(why({ name: 'a "b" c' })).toBe('fatal: no rule knows the error (a \\"b\\" c).')
})

it("a policy's text names its guard", () => {
  const base = Policy.constant(10)
  const isBusy = (error: unknown) => error === busy
  const guarded = [
    Policy.whileInput(base, isTransient),
    Policy.whileInput(base, Classifier.defaults),
    Policy.whileInput(base, isBusy),
    Policy.untilInput(base, (error) => error === busy)
  ]
  expect(guarded.map((policy) => /(while|until) .*/.exec(Policy.describe(policy))?.[0])).toEqual([
    "while isTransient",
    "while a classifier allows",
    "while isBusy",
    "until a predicate"
  ])
})

it("tells of the rules that were passed over on the way", () => {
  const classifier = Classifier.defaults.pipe(
    Classifier.add({
      name: "careless",
      when: () => {
        throw new Error("No.")
      }
    }),
    Classifier.add({ name: "later", when: (async () => true) as any }),
    Classifier.add({ name: "lazy", when: (() => Effect.succeed(true)) as any })
  )
  const faults =
    ' The rule "lazy" was passed over: it gave an Effect, not a boolean.' +
    ' The rule "later" was passed over: it gave a promise, not a boolean.' +
    ' The rule "careless" was passed over: it threw "Error: No.".'
  expect(why(reset, classifier)).toBe(why(reset) + faults)
  expect(why(1, classifier)).toBe(why(1) + faults)
  expect(why(busy, Classifier.add(classifier, { tag: "Busy" }))).toBe(why(busy, only({ tag: "Busy" })))
})

it("copes with the entries of another version, which have only a name and a judge", () => {
  const entry = { name: "old", judge: (error: any) => (error?.status === 418 ? "throttled" : undefined) }
  const old: any = { "~effect-retry/Classifier": [entry] }
  const classifier = Classifier.remove(Classifier.add(old, { tag: "Busy" }), "Busy")
  expect([why({ status: 418 }, classifier), why(1, old)]).toEqual([
    'throttled by the rule "old": error is an object.',
    why(1)
  ])
})

it("never throws, and ends", () => {
  const cycle: any = {}
  cycle.cause = { cause: cycle }
  const endless = (): object => ({
    get cause() {
      return endless()
    }
  })
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  for (const error of [cycle, proxy, Symbol("odd"), null]) {
    expect(why(error)).toMatch(/^fatal: no rule knows the error .{1,400}$/)
  }
  expect(why(endless())).toMatch(/^fatal: no rule knows the error .{1,400}, or anything further down\.$/)
})
