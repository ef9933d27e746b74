/** A fleet's cap as a watcher of calls. */
import type * as Duration from "effect/Duration"
import type { Effect } from "effect/Effect"
import { watch } from "../policy/schedule.ts"
import type { AnySchedule, Untyped } from "../policy/types.ts"
import { showMillis } from "../text.ts"
import * as check from "../validate.ts"
import { admission } from "./quota.ts"

/** The options of `limit`. */
export interface Options {
  /** Processes that use the same key and the same store share the cap. */
  readonly key: string
  /** The most retries in one window. */
  readonly retries: number
  /** A window opens with its first retry. */
  readonly window: Duration.Input
  /** How long to wait for the store before deciding without it; 250 milliseconds by default. */
  readonly timeout?: Duration.Input | undefined
}

export const withCap = (self: AnySchedule, options: Options): Untyped => {
  check.keys("RetryFleet.limit options", options, ["key", "retries", "window", "timeout"])
  const { key } = options
  if (typeof key !== "string" || key === "") check.refuse("RetryFleet.limit key", key, "a string that is not empty")
  const retries = check.finiteWhole("RetryFleet.limit retries", options.retries, 0)
  const window = check.delay("RetryFleet.limit window", options.window)
  if (window < 1) check.refuse("RetryFleet.limit window", options.window, "a millisecond or more")
  const timeout = check.limit("RetryFleet.limit timeout", options.timeout ?? 250)
  const admit = admission({ key, retries, window, timeout }) as Effect<boolean>
  return watch(self, { text: `within a fleet limit of ${retries} in ${showMillis(window)}`, admit: () => admit })
}
