import { expect, it } from "@effect/vitest"
import { Effect, Logger, Metric, Tracer } from "effect"
import {
  Budget,
  Classifier,
  FatalError,
  InvalidPolicyError,
  isTransient,
  Policy,
  Retry,
  TransientError
} from "effect-retry"
import { HttpAttemptError } from "effect-retry/http"
import { RetryTest } from "effect-retry/testing"
import { PrometheusMetrics } from "effect/observability"
import { denied, failing } from "../support/timeline.ts"

const secret = Object.assign(new Error("GET https://api.test/?token=hunter2"), { code: "ECONNRESET" })

const observe = Effect.fn(function* (policy: Policy.Policy, ...errors: Array<unknown>) {
  const logs: Array<any> = []
  const spans: Array<Tracer.NativeSpan> = []
  const tracer = Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1]! })
  const program = Effect.forEach(errors, (error) => Effect.ignore(Retry.run(failing(error), policy))).pipe(
    Effect.withSpan("call")
  )
  const metrics = yield* Effect.andThen(RetryTest.run(program), PrometheusMetrics.format()).pipe(
    Effect.provide(Logger.layer([Logger.map(Logger.formatStructured, (entry) => logs.push(entry))])),
    Effect.provideService(Metric.MetricRegistry, new Map()),
    Effect.withTracer(tracer)
  )
  return { logs, metrics, events: spans.flatMap((span) => span.events) }
})

const policy = Policy.exponential("2 seconds").pipe(
  Policy.maxAttempts(3),
  Policy.untilInput((error) => error === denied)
)

it.effect("reports retries and give-ups as logs, metrics and span events", () =>
  Effect.gen(function* () {
    const { events, logs, metrics } = yield* observe(
      Policy.observed(policy, "pay"),
      new TransientError({ cause: secret }),
      denied
    )
    expect(logs.map(({ level, message }) => `${level} ${message}`)).toEqual([
      "INFO pay: attempt 1 of 3, retrying in 2s",
      "INFO pay: attempt 2 of 3, retrying in 4s",
      "WARN pay: gave up after 3 attempts (Attempts)",
      "WARN pay: gave up after 1 attempt (Fatal)"
    ])
    const attributes = {
      "retry.policy": "pay",
      "retry.attempt": 2,
      "retry.elapsed_ms": 2000,
      "retry.delay_ms": 4000,
      "error.type": "ECONNRESET"
    }
    expect(logs[1].annotations).toEqual(attributes)
    expect(events[1]).toEqual(["retry", 2_000_000_000n, attributes])
    expect(events[3]).toMatchObject([
      "retry.give_up",
      6_000_000_000n,
      { "retry.reason": "Fatal", "error.type": "Denied" }
    ])
    expect(metrics.split("\n")).toEqual(
      expect.arrayContaining([
        'retry_retries_total{policy="pay"} 2',
        'retry_give_ups_total{policy="pay",reason="Attempts"} 1',
        'retry_give_ups_total{policy="pay",reason="Fatal"} 1',
        'retry_wait_seconds_bucket{policy="pay",le="2.5"} 1',
        'retry_wait_seconds_sum{policy="pay"} 6'
      ])
    )
  })
)

it.effect("reports nothing of an error's text, and errors add no label", () =>
  Effect.gen(function* () {
    const errors = [
      secret,
      "hunter2",
      { _tag: "https://api.test/hunter2" },
      ...Array.from({ length: 20 }, (_, n) => ({ _tag: `Tag${n}` }))
    ]
    const many = yield* observe(Policy.observed(policy, "pay"), ...errors)
    expect(JSON.stringify([many.logs, many.metrics, many.events.map((event) => event[2])])).not.toContain("hunter2")
    expect(many.metrics.split("\n").length).toBe(
      (yield* observe(Policy.observed(policy, "pay"), secret)).metrics.split("\n").length
    )
  })
)

it.effect("a name stays text, and a policy without one reports nothing", () =>
  Effect.gen(function* () {
    expect((yield* observe(Policy.observed(policy, 'a"} 9'), secret)).metrics).toContain(
      'retry_retries_total{policy="a\\"} 9"} 2'
    )
    for (const name of ["", "two\nlines", "x".repeat(101)])
      expect(() => Policy.observed(policy, name)).toThrow(InvalidPolicyError)
    expect(yield* observe(policy, secret)).toEqual({ logs: [], metrics: "", events: [] })
  })
)

it.effect("a budget without a name reports nothing", () =>
  Effect.gen(function* () {
    for (const budget of [yield* Budget.make(), (yield* Budget.makeKeyed()).get("host")]) {
      yield* Effect.ignore(Retry.run(failing(secret), Policy.withBudget(Policy.constant(0), budget)))
    }
    expect(yield* Metric.snapshot).toEqual([])
  }).pipe(Effect.provideService(Metric.MetricRegistry, new Map()))
)

it.effect("runs are counted in the caller's registry, with the caller's attributes", () =>
  Effect.gen(function* () {
    const observed = Policy.observed(policy, "pay")
    yield* Effect.all([Effect.retry(Effect.void, observed), Retry.run(Effect.void, observed)]).pipe(
      Effect.provideService(Metric.CurrentMetricAttributes, { region: "eu" })
    )
    expect(yield* PrometheusMetrics.format()).toMatch(/^retry_calls_total\{(?=.*region="eu")(?=.*policy="pay").*\} 2$/m)
  }).pipe(Effect.provideService(Metric.MetricRegistry, new Map()))
)

const refused = (status: number | undefined, cause?: unknown) =>
  new HttpAttemptError({ method: "GET", url: "/", status, headers: {}, cause, isRetryable: true })

it.effect.each<[string, unknown]>([
  ["503", refused(503)],
  ["429", Object.assign(new Error(), { name: "AxiosError", code: "ERR_BAD_REQUEST", response: { status: 429 } })],
  ["502", new TransientError({ cause: { _tag: "PaymentFailed", cause: { statusCode: 502 } } })],
  ["ECONNRESET", refused(undefined, new TypeError("fetch failed", { cause: secret }))],
  ["TypeError", refused(undefined, new TypeError("Failed to fetch"))],
  ["DecodeError", { _tag: "DecodeError", response: { status: 200 } }],
  ["Error", Object.assign(new Error("Command failed"), { pid: 7, status: 404 })],
  ["object", null]
])("error.type is %s", ([type, error]) =>
  Effect.gen(function* () {
    const { events, logs } = yield* observe(Policy.observed(Policy.none, "pay"), error)
    expect([logs[0].annotations["error.type"], events[0]![2]["error.type"]]).toEqual([type, type])
  })
)

const odd = new Error("odd")
const unknownTo = (guard: (error: unknown) => boolean) => Policy.whileInput(Policy.fromDelays([1]), guard)

it.effect.each<[string, boolean, Policy.Policy, unknown]>([
  ["isTransient does not know it", true, unknownTo(isTransient), odd],
  ["a classifier lacks a rule that the defaults have", true, unknownTo(Classifier.empty), secret],
  ["the case that it matches does not know it", true, Policy.match([[() => true, unknownTo(isTransient)]]), odd],
  ["isTransient knows it to be fatal", false, unknownTo(isTransient), { status: 404 }],
  ["a rule calls it fatal", false, unknownTo(Classifier.add(Classifier.empty, { value: odd, kind: "fatal" })), odd],
  ["it is marked as fatal", false, unknownTo(isTransient), new FatalError({ cause: odd })],
  ["a tag refuses it", false, Policy.whileTag(Policy.fromDelays([1]), "Busy"), odd],
  ["another branch retries it", false, Policy.either(unknownTo(isTransient), Policy.fromDelays([1])), odd]
])("a give-up says whether no rule knew the error, when %s", ([, says, guarded, error]) =>
  Effect.gen(function* () {
    const observed = Policy.observed(guarded, "pay")
    const logs: Array<string> = []
    const runs = [Effect.retry, Retry.run, Retry.hedge].map((drive) =>
      Effect.ignore((drive as typeof Retry.hedge)(Effect.fail(error), observed))
    )
    yield* RetryTest.run(Effect.all(runs)).pipe(
      Effect.provide(Logger.layer([Logger.make(({ message }) => logs.push(String(message)))])),
      Effect.provideService(Metric.MetricRegistry, new Map())
    )
    const giveUps = logs.filter((log) => log.includes("gave up"))
    const unknown = "pay: gave up after 1 attempt (Fatal): no rule knows this error. To retry it, use Classifier.add"
    expect(giveUps.map((log) => log.startsWith(unknown))).toEqual([says, says, says])
    expect(giveUps.join().includes("no rule")).toBe(says)
  })
)
