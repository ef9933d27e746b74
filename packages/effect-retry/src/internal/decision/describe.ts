import { count, showMillis } from "../text.ts"
import type { Plan } from "./plan.ts"
import { NO_CAP } from "./plan.ts"

/** One line, in a fixed order whatever the order of the pipe. */
export const describe = (plan: Plan): string =>
  [
    plan.backoff.text,
    ...plan.adjustments.map((adjustment) => adjustment.text),
    plan.floor > 0 && `min delay ${showMillis(plan.floor)}`,
    plan.cap < NO_CAP && `max delay ${showMillis(plan.cap)}`,
    plan.hints?.text,
    plan.retries < Infinity && `at most ${count(plan.retries + 1, "attempt")}`,
    plan.time < Infinity && `up to ${showMillis(plan.time)}`,
    plan.total < Infinity && `max total delay ${showMillis(plan.total)}`,
    ...[...plan.guards, ...plan.watchers].map((part) => part.text)
  ]
    .filter(Boolean)
    .join(", ")
