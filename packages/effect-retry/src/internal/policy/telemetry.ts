/** `Policy.observed`. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import { httpStatusOf } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"
import { search } from "../classify/search.ts"
import type { FailedAttempt, Watcher } from "../decision/plan.ts"
import { hasTag, unmark } from "../markers.ts"
import { checkMetricName } from "../metricName.ts"
import { count, showMillis } from "../text.ts"
import { combinator } from "./combinator.ts"
import { watch } from "./schedule.ts"
import type { AnySchedule, Combinator } from "./types.ts"

const WAIT_BOUNDARIES = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

const NO_RULE = ": no rule knows this error. To retry it, use Classifier.add or wrap it in a TransientError"

/** Messages carry URLs, headers and bodies, so an error is reported only by a name that looks like an identifier. */
const identifier = (text: unknown): string | undefined =>
  typeof text === "string" && /^\w{1,64}$/.test(text) ? text : undefined

const nameOf = (error: Loose | undefined): string =>
  identifier(error?._tag) ?? identifier(error?.code) ?? identifier(error?.name) ?? typeof error

/** OpenTelemetry's `error.type`. A failure with a status under 400, such as a body that was cut short, goes by its name. */
const typeOf = (marked: unknown): string => {
  const error = unmark(marked) as Loose | undefined
  const status = httpStatusOf(error) ?? 0
  if (status >= 400) return String(status)
  if (!hasTag(error, "HttpAttemptError")) return nameOf(error)
  // Every failure under `RetryHttp` has that tag, which tells nothing.
  return search(error, (part) => identifier((part as Loose | undefined)?.code))[0] ?? nameOf(error!.cause ?? error)
}

const attributesOf = (name: string, { attempt, elapsed, error, held = 0 }: FailedAttempt) => ({
  "retry.policy": name,
  "retry.attempt": attempt,
  "retry.elapsed_ms": Math.round(elapsed + held),
  "error.type": typeOf(error)
})

const report = (event: string, log: Effect.Effect<void>, attributes: Record<string, unknown>): Effect.Effect<void> =>
  Effect.withFiber((fiber) => {
    const { span } = fiber.cache
    if (span?._tag === "Span") span.event(event, fiber.getRef(Clock.Clock).currentTimeNanosUnsafe(), attributes)
    return Effect.annotateLogs(log, attributes)
  })

const watcherFor = (name: string): Watcher => {
  const counter = (metric: string, description: string, labels?: Record<string, string>) =>
    Metric.counter(metric, { description, incremental: true, attributes: { policy: name, ...labels } })
  const calls = counter("retry_calls_total", "Runs begun")
  const retries = counter("retry_retries_total", "Retries granted")
  const recoveries = counter("retry_recoveries_total", "Runs that succeeded after a retry")
  const waits = Metric.histogram("retry_wait_seconds", {
    description: "Waits before retries",
    boundaries: Metric.boundariesFromIterable(WAIT_BOUNDARIES),
    attributes: { policy: name }
  })
  return {
    text: `observed as ${JSON.stringify(name)}`,
    started: (start) => calls.updateUnsafe(1, start?.context ?? Context.empty()),
    onRetry: (failure, delay, { retries: most }) => {
      const of = most < Infinity ? ` of ${most + 1}` : ""
      const log = Effect.logInfo(`${name}: attempt ${failure.attempt}${of}, retrying in ${showMillis(delay)}`)
      return Effect.all([
        Metric.update(retries, 1),
        Metric.update(waits, delay / 1000),
        report("retry", log, { ...attributesOf(name, failure), "retry.delay_ms": delay })
      ])
    },
    onRecovery: () => Metric.update(recoveries, 1),
    onGiveUp: (failure, reason) => {
      const advice = reason === "Fatal" && failure.isUnknown ? NO_RULE : ""
      const log = Effect.logWarning(`${name}: gave up after ${count(failure.attempt, "attempt")} (${reason})${advice}`)
      return Effect.andThen(
        Metric.update(counter("retry_give_ups_total", "Runs that ended in failure", { reason }), 1),
        report("retry.give_up", log, { ...attributesOf(name, failure), "retry.reason": reason })
      )
    }
  }
}

/** One for each name, so that a run is counted once when several parts of its policy have the same name. */
const watchers = /* @__PURE__ */ new Map<string, Watcher>()

/**
 * Reports each retry and each give-up as a log, as metrics and as an event on the current span, and counts the runs that
 * begin and those that recover. The only labels are `name` and the reason, and an error's message is never reported.
 *
 * `Effect.retry` and `Retry.loop` tell a policy of no success, so they count no recoveries. Only the runs that fail at
 * least once are counted under `Stream.retry` and Effect 3's `Effect.retry`, and when `Retry.run` is given this inside a
 * stock combinator.
 *
 * ```ts effect4
 * import { Effect, Logger } from "effect"
 * import { Policy, Retry } from "effect-retry"
 *
 * const policy = Policy.constant("1 millis").pipe(Policy.maxAttempts(2), Policy.observed("pay"))
 * const logger = Logger.layer([Logger.make(({ message }) => console.log(String(message)))])
 *
 * await Effect.runPromiseExit(Effect.provide(Retry.run(Effect.fail("busy"), policy), logger))
 * // => pay: attempt 1 of 2, retrying in 1ms
 * // => pay: gave up after 2 attempts (Attempts)
 * ```
 *
 * ```ts
 * import { Effect, Metric } from "effect"
 * import { Policy, Presets, Retry } from "effect-retry"
 *
 * // A run that succeeds at once logs nothing, and is counted.
 * await Effect.runPromise(Retry.run(Effect.void, Policy.observed(Presets.service, "pay")))
 *
 * console.log(JSON.stringify(Effect.runSync(Metric.snapshot)).includes("retry_calls_total")) // => true
 * ```
 */
export const observed: Combinator<string> = /* @__PURE__ */ combinator((self: AnySchedule, name: string) => {
  const watcher = watchers.get(checkMetricName("observed name", name)) ?? watcherFor(name)
  watchers.set(name, watcher)
  return watch(self, watcher)
})
