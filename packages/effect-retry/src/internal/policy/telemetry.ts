/** `Policy.observed`. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import type { Loose } from "../classify/search.ts"
import type { FailedAttempt } from "../decision/plan.ts"
import { unmark } from "../markers.ts"
import { checkMetricName } from "../metricName.ts"
import { count, showMillis } from "../text.ts"
import { combinator } from "./combinator.ts"
import { watch } from "./schedule.ts"
import type { AnySchedule, Combinator } from "./types.ts"

const WAIT_BOUNDARIES = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

/** Messages carry URLs, headers and bodies, so an error is reported only by a name that looks like an identifier. */
const typeOf = (marked: unknown): string => {
  const error = unmark(marked) as Loose | undefined
  const name = [error?._tag, error?.code, error?.name].find(
    (part) => typeof part === "string" && /^\w{1,64}$/.test(part)
  )
  return name ?? typeof error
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

/**
 * Reports each retry and each give-up as a log, as metrics and as an event on the current span. The only labels are
 * `name` and the reason, and an error's message is never reported.
 */
export const observed: Combinator<string> = /* @__PURE__ */ combinator((self: AnySchedule, name: string) => {
  checkMetricName("observed name", name)
  const attributes = { policy: name }
  const retries = Metric.counter("retry_retries_total", {
    description: "Retries granted",
    incremental: true,
    attributes
  })
  const waits = Metric.histogram("retry_wait_seconds", {
    description: "Waits before retries",
    boundaries: Metric.boundariesFromIterable(WAIT_BOUNDARIES),
    attributes
  })
  return watch(self, {
    text: `observed as ${JSON.stringify(name)}`,
    onRetry: (failure, delay, { retries: most }) => {
      const of = most < Infinity ? ` of ${most + 1}` : ""
      const log = Effect.logInfo(`${name}: attempt ${failure.attempt}${of}, retrying in ${showMillis(delay)}`)
      return Effect.all([
        Metric.update(retries, 1),
        Metric.update(waits, delay / 1000),
        report("retry", log, { ...attributesOf(name, failure), "retry.delay_ms": delay })
      ])
    },
    onGiveUp: (failure, reason) => {
      const giveUps = Metric.counter("retry_give_ups_total", {
        description: "Runs that ended in failure",
        incremental: true,
        attributes: { ...attributes, reason }
      })
      const log = Effect.logWarning(`${name}: gave up after ${count(failure.attempt, "attempt")} (${reason})`)
      return Effect.andThen(
        Metric.update(giveUps, 1),
        report("retry.give_up", log, { ...attributesOf(name, failure), "retry.reason": reason })
      )
    }
  })
})
