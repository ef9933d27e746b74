import * as Duration from "effect/Duration"

export * from "effect/Duration"
export type { DurationInput as Input } from "effect/Duration"

const MILLIS_IN: Readonly<Record<string, number>> = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6
}

/**
 * Reads all that Effect 4 does, so that a spec means the same on both. Effect 3 would read a negative duration as zero,
 * which hides a mistake and loses the lower end of a jitter.
 */
export const toMillis = (input: Duration.DurationInput): number => {
  if (Duration.isDuration(input)) return Duration.toMillis(input)
  if (typeof input === "number") return input
  if (typeof input === "bigint") return Number(input) / 1e6
  if (typeof input === "string") {
    if (/^-?Infinity$/.test(input)) return Number(input)
    return /^-\d/.test(input) ? 0 - Duration.toMillis(input.slice(1) as typeof input) : Duration.toMillis(input)
  }
  if (Array.isArray(input)) return input.length === 2 ? input[0] * 1e3 + input[1] / 1e6 : NaN
  return Object.entries(input).reduce((sum, [unit, count]) => sum + (count ?? 0) * MILLIS_IN[unit]!, 0)
}
