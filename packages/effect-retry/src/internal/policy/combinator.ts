import * as Schedule from "effect/Schedule"
import type { AnySchedule, Untyped } from "./types.ts"

/**
 * Like Effect's `dual`, but the pipeable form tries its arguments out at once. A wrapper that a package exports then
 * throws where it is written, and not where some service first applies it.
 */
export const combinator =
  (body: (self: AnySchedule, ...args: Array<any>) => Untyped) =>
  (...args: Array<any>): any => {
    if (Schedule.isSchedule(args[0])) return body(args[0], ...args.slice(1))
    body(Schedule.forever, ...args)
    return (self: AnySchedule) => body(self, ...args)
  }
