import { describe, expect, it } from "@effect/vitest"
import { Cause, Duration, Effect, PlatformError } from "effect"
import { Classifier, FatalError, InvalidPolicyError, isTransient, Policy, Retry, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { AiError } from "effect/ai"
import { RateLimiter } from "effect/persistence"
import { Socket } from "effect/socket"
import { SqlError } from "effect/sql"
import { Busy, busy, denied, errorOf, failing, plain, retried, withDraw } from "../support/timeline.ts"

const coded = (code: string) => Object.assign(new Error(code), { code })
const reset = coded("ECONNRESET")
const wrap = (cause: unknown) => new Error("wrapped", { cause })
const verdict = (error: unknown, classifier = Classifier.defaults) => plain(Classifier.classify(classifier, error))

describe("isTransient", () => {
  it.each<[string, unknown, string]>([
    ["a TransientError", new TransientError({ cause: denied }), "transient"],
    ["a throttled one", new TransientError({ cause: denied, throttled: true }), "throttled"],
    ["a FatalError over a transient cause", new FatalError({ cause: reset }), "fatal"],
    ["a TransientError over a fatal cause", new TransientError({ cause: new FatalError({ cause: 1 }) }), "transient"],
    ["a chain of causes", wrap(wrap(new Cause.UnknownError(reset))), "transient"],
    ["an aggregate with a transient member", new AggregateError([new Error("odd"), reset]), "transient"],
    ["an aggregate with a fatal member", new AggregateError([reset, coded("CERT_HAS_EXPIRED")]), "fatal"],
    ["an empty aggregate", new AggregateError([]), "fatal"],
    ["Effect's timeout", new Cause.TimeoutError(), "transient"],
    ["a deadlock", new SqlError.SqlError({ reason: new SqlError.DeadlockError({ cause: 1 }) }), "transient"],
    ["a syntax error", new SqlError.SqlError({ reason: new SqlError.SqlSyntaxError({ cause: reset }) }), "fatal"],
    [
      "an unknown SQL error with a known cause",
      new SqlError.SqlError({ reason: new SqlError.UnknownError({ cause: reset }) }),
      "transient"
    ],
    [
      "a SQL connection with a bad certificate",
      new SqlError.SqlError({ reason: new SqlError.ConnectionError({ cause: coded("CERT_HAS_EXPIRED") }) }),
      "fatal"
    ],
    ["a busy file", PlatformError.systemError({ _tag: "Busy", module: "FileSystem", method: "open" }), "transient"],
    ["a missing file", PlatformError.systemError({ _tag: "NotFound", module: "FileSystem", method: "open" }), "fatal"],
    [
      "a socket that a restart closed",
      new Socket.SocketError({ reason: new Socket.SocketCloseError({ code: 1012 }) }),
      "transient"
    ],
    [
      "a socket closed by policy",
      new Socket.SocketError({ reason: new Socket.SocketCloseError({ code: 1008 }) }),
      "fatal"
    ],
    ["a name that does not exist", coded("ENOTFOUND"), "fatal"],
    ["a resolver that did not answer", coded("EAI_AGAIN"), "transient"],
    ["your own tag", busy, "fatal"],
    ["a programming error", new TypeError("x is not a function"), "fatal"],
    // Runtimes that these tests do not start. The package tests run a real Chromium.
    ["Chrome", new TypeError("Failed to fetch"), "transient"],
    ["Chrome, a cut body", new TypeError("network error"), "transient"],
    ["Chrome, a bad module", new TypeError("Failed to fetch dynamically imported module: a.js"), "fatal"],
    ["Firefox", new TypeError("NetworkError when attempting to fetch resource."), "transient"],
    ["Safari", new TypeError("Load failed"), "transient"],
    ["Safari, offline", new TypeError("The Internet connection appears to be offline."), "transient"],
    ["Bun", coded("ConnectionRefused"), "transient"],
    ["Bun, a redirect loop", coded("TooManyRedirects"), "fatal"]
  ])("%s", (_, error, kind) => {
    expect([isTransient(error), verdict(error).kind]).toEqual([kind !== "fatal", kind])
  })

  it("never throws, and ends", () => {
    const cycle = new Error("cycle")
    cycle.cause = wrap(cycle)
    const endless = (): object => ({
      get cause() {
        return endless()
      }
    })
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const hostile = {
      get code() {
        throw new Error("no")
      }
    }
    for (const error of [
      undefined,
      null,
      0,
      "ECONNRESET",
      Symbol(),
      1n,
      () => {},
      Object.create(null),
      cycle,
      endless(),
      proxy,
      hostile
    ]) {
      expect([isTransient(error), Classifier.defaults(error)]).toEqual([false, false])
    }
    expect(isTransient(Array.from({ length: 5000 }).reduce<unknown>((cause) => ({ cause }), reset))).toBe(true)
  })

  it.effect("a run that gave up is not transient", () =>
    Effect.gen(function* () {
      expect(isTransient(errorOf(yield* RetryTest.run(Retry.run(failing(reset), Policy.none))))).toBe(false)
    })
  )

  it.effect("throttling and hints in Effect's errors", () =>
    Effect.gen(function* () {
      const consume = (yield* RateLimiter.make).consume({ key: "k", limit: 1, window: "3 seconds" })
      expect(verdict(yield* Effect.flip(Effect.andThen(consume, consume)))).toEqual({
        kind: "throttled",
        retryAfter: 3000
      })
      const reason = new AiError.RateLimitError({ retryAfter: Duration.seconds(7) })
      expect(verdict(AiError.make({ module: "m", method: "m", reason }))).toEqual({
        kind: "throttled",
        retryAfter: 7000
      })
    }).pipe(Effect.provide(RateLimiter.layerStoreMemory))
  )
})

describe("Classifier", () => {
  const isOdd = (error: unknown) => error === 1

  it.each<[Classifier.Rule, string, unknown]>([
    [{ tag: "Busy" }, "Busy", busy],
    [{ instanceOf: Busy }, "Busy", busy],
    [{ code: "EBUSY" }, "EBUSY", coded("EBUSY")],
    [{ code: 14 }, "14", { code: 14 }],
    [{ value: "again" }, "again", "again"],
    [{ when: isOdd }, "isOdd", 1]
  ])("a rule such as %j", (rule, name, error) => {
    const classifier = Classifier.add(Classifier.empty, rule)
    expect([error, wrap(error), denied, null].map(classifier)).toEqual([true, true, false, false])
    expect(Classifier.rules(classifier)).toEqual([name])
    expect(Classifier.remove(classifier, name)(error)).toBe(false)
  })

  it.effect("of two classifiers' hints, the longer holds", () =>
    Effect.gen(function* () {
      const asking = (retryAfter: number) =>
        Policy.whileInput(Classifier.add(Classifier.empty, { tag: "Busy", retryAfter }))
      const policy = Policy.constant(1).pipe(asking(900), asking(50), Policy.respectRetryAfter())
      expect(yield* Policy.delays(policy, { error: busy, limit: 1 }).pipe(withDraw(0))).toEqual([Duration.millis(900)])
    })
  )

  it("a rule or a hint that throws is passed over", () => {
    const careless = (error: any) => error.response.status
    expect(Classifier.add(Classifier.defaults, { when: careless })(reset)).toBe(true)
    expect(Classifier.add(Classifier.empty, { tag: "Busy", retryAfter: careless })(busy)).toBe(true)
  })

  it.each<[string, () => unknown]>([
    ["a promise", async () => true],
    ["a promise that rejects", () => Promise.reject(new Error("no"))],
    ["an Effect", () => Effect.succeed(true)]
  ])("%s from `when` is never a match", (_, when: any) => {
    expect(Classifier.add(Classifier.empty, { when })(denied)).toBe(false)
    expect(Classifier.add(Classifier.defaults, { when, kind: "fatal" })(reset)).toBe(true)
  })

  it("lists the default rules in order", () => {
    expect(Classifier.rules(Classifier.defaults).join(" ")).toBe(
      "markers exhausted commit abort certificate timeout effect aws smtp status api flag cloudflare " +
        "network browser websocket postgres mysql sqlite prisma mongodb redis cassandra grpc"
    )
  })

  it("a rule's own hint comes before the error's, and the longest of several holds", () => {
    const classifier = Classifier.add(Classifier.defaults, { tag: "Busy", retryAfter: (error: any) => error.wait })
    const asking = (wait?: number) => ({ _tag: "Busy", wait, retryAfter: 900 })
    expect(
      [asking(5), asking(), { errors: [asking(5), asking(7), reset] }].map((e) => verdict(e, classifier).retryAfter)
    ).toEqual([5, 900, 7])
  })

  it("the latest rule wins, and nothing else changes", () => {
    const strict = Classifier.defaults.pipe(Classifier.add({ code: "ECONNRESET", kind: "fatal" }))
    expect([strict, Classifier.defaults, isTransient].map((accepts) => accepts(reset))).toEqual([false, true, true])
    expect(Classifier.remove(Classifier.defaults, "network")(reset)).toBe(false)
  })

  it.effect("as a guard it also gives the hint, in either order", () =>
    Effect.gen(function* () {
      const classifier = Classifier.defaults.pipe(
        Classifier.add({ tag: "Busy", kind: "throttled", retryAfter: "5 seconds" }),
        Classifier.add({ when: (error) => typeof error === "number", retryAfter: (error) => error as number })
      )
      const curve = Policy.constant(1)
      const operation = failing<unknown>(busy, 700, new TransientError({ cause: 0, retryAfter: 30 }), reset, denied)
      for (const policy of [
        curve.pipe(Policy.whileInput(classifier), Policy.respectRetryAfter),
        curve.pipe(Policy.respectRetryAfter, Policy.whileInput(classifier)),
        curve.pipe(Policy.whileInput(classifier), Policy.resetAfter("1 hour"), Policy.respectRetryAfter)
      ]) {
        expect((yield* RetryTest.run(Effect.retry(operation, policy).pipe(withDraw(0)))).waits).toEqual([
          5000, 700, 30, 1
        ])
      }
      expect((yield* retried(Policy.whileInput(curve, classifier), operation)).waits).toEqual([1, 1, 1, 1])
    })
  )

  const ONE = "Classifier rule must be a rule with exactly one of tag, instanceOf, code, value, when,"

  it.each<[any, string]>([
    [{}, ONE],
    [{ tag: "A", code: "B" }, ONE],
    [{ tag: undefined }, ONE],
    [{ tag: "A", kind: "maybe" }, 'Classifier rule kind must be "transient", "throttled" or "fatal",'],
    [{ tag: "A", retryAfter: -1 }, "Classifier rule retryAfter must be"],
    [{ tags: "A" }, "Classifier rule key must be one of"],
    [{ when: 1 }, "Classifier rule when must be a function"],
    [{ instanceOf: "Error" }, "Classifier rule instanceOf must be a function"]
  ])("refuses the rule %j", (rule, message) => {
    expect(() => Classifier.add(Classifier.empty, rule)).toThrow(InvalidPolicyError)
    expect(() => Classifier.add(Classifier.empty, rule)).toThrow(message)
  })

  it("looks past a null, and past an error without a prototype, to the errors beside them", () => {
    const bare = Object.assign(Object.create(null), { cause: { code: "ECONNRESET" } })
    expect([isTransient({ errors: [null, { code: "ECONNRESET" }] }), isTransient(bare)]).toEqual([true, true])
  })

  it("asks a rule once about each error", () => {
    const asked: Array<unknown> = []
    const error = { cause: "inner" }
    Classifier.add(Classifier.empty, { when: (part) => (asked.push(part), false) })(error)
    expect(asked).toEqual([error, "inner"])
  })

  it("gives no hint with a fatal verdict", () => {
    const { kind, retryAfter } = Classifier.explain(Classifier.defaults, {
      status: 404,
      headers: { "retry-after": "5" }
    })
    expect([kind, retryAfter]).toEqual(["fatal", undefined])
  })

  it("refuses to remove what is not there", () => {
    expect(() => Classifier.remove(Classifier.defaults, "netwrk")).toThrow(/network.*but is "netwrk"/)
  })
})
