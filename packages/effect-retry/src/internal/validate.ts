/** Checks arguments where they are given. Each function returns the value, or throws `InvalidPolicyError`. */
import * as Duration from "effect/Duration"
import { isEffect } from "effect/Effect"
import { InvalidPolicyError } from "../InvalidPolicyError.ts"

export const refuse = (argument: string, value: unknown, allowed: string): never => {
  throw new InvalidPolicyError({ argument, value, allowed })
}

const durationKey = /^(weeks|days|hours|minutes|(milli|micro|nano)?seconds|0|1)$/

/** The milliseconds in a `Duration.Input`, or NaN. Effect itself reads NaN and misspelt units as zero. */
export const toMillis = (input: unknown): number => {
  try {
    if (typeof input === "number") return input
    if (typeof input === "object" && !Duration.isDuration(input)) {
      const parts = Object.entries(input as object).filter(([, value]) => value !== undefined)
      const sound = parts.every(([key, value]) => durationKey.test(key) && typeof value === "number" && !isNaN(value))
      if (!sound || parts.length === 0) return NaN
    }
    return Duration.toMillis(input as Duration.Input)
  } catch {
    return NaN
  }
}

/** A limit may be infinite. */
export const limit = (argument: string, input: unknown): number => {
  const millis = toMillis(input)
  return millis >= 0 ? millis : refuse(argument, input, 'a duration of zero or more, such as "2 seconds"')
}

export const delay = (argument: string, input: unknown): number => {
  const millis = limit(argument, input)
  return millis < Infinity ? millis : refuse(argument, input, "a finite duration")
}

export const offset = (argument: string, input: unknown): number => {
  const millis = toMillis(input)
  return Number.isFinite(millis) ? millis : refuse(argument, input, "a finite duration, which may be negative")
}

export const atLeast = (argument: string, value: unknown, min: number): number =>
  Number.isFinite(value) && (value as number) >= min
    ? (value as number)
    : refuse(argument, value, `a finite number of ${min} or more`)

/** A count may be infinite. */
export const whole = (argument: string, value: unknown, min: number): number =>
  value === Infinity || (Number.isInteger(value) && (value as number) >= min)
    ? (value as number)
    : refuse(argument, value, `a whole number of ${min} or more`)

export const func = <F>(argument: string, value: F): F =>
  typeof value === "function" ? value : refuse(argument, value, "a function")

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  (value as PromiseLike<unknown> | undefined)?.then !== undefined

/** What a predicate gave. A promise or an Effect is truthy whatever it holds, so it must never pass for a boolean. */
export const truth = (argument: string, result: unknown): boolean =>
  isEffect(result) || isPromise(result) ? refuse(`${argument}'s result`, result, "a boolean") : Boolean(result)

/** An option that is misspelt would otherwise be silently ignored. */
export const keys = (argument: string, options: unknown, known: ReadonlyArray<string>): void => {
  if (options === undefined) return
  if (typeof options !== "object" || options === null) refuse(argument, options, "an object")
  for (const key in options as object) {
    if (!known.includes(key)) refuse(`${argument} key`, key, `one of ${known.join(", ")}`)
  }
}

export const finiteWhole = (argument: string, value: unknown, min: number): number =>
  value === Infinity ? refuse(argument, value, "finite") : whole(argument, value, min)
