/** Puts a failure to one of the user's predicates. */
import * as Effect from "effect/Effect"
import { guardOf } from "../contract.ts"
import type { FailedAttempt, Guard } from "../decision/plan.ts"
import * as check from "../validate.ts"

/** What a predicate gave, as a boolean. An Effect is run for it. */
export const truthOf = (argument: string, result: unknown): Effect.Effect<boolean> =>
  Effect.isEffect(result)
    ? Effect.flatMap(result as Effect.Effect<unknown>, (value) => truthOf(argument, value))
    : Effect.succeed(check.truth(argument, result))

/** The reply of a predicate that must give one at once. It is called once for a failure, as a guard's is. */
export const matchesOnce = (
  argument: string,
  predicate: (error: never) => unknown,
  failure: FailedAttempt
): boolean => {
  const reply = failure.replies?.get(predicate) ?? check.truth(argument, predicate(failure.error as never))
  failure.replies?.set(predicate, reply)
  return reply
}

/**
 * A guard that accepts the errors for which the predicate gives `wanted`. The predicate is called once for a failure,
 * however many branches have it and however often a driver looks ahead.
 */
export const guardFrom = (argument: string, predicate: (error: never) => unknown, wanted: boolean): Guard => {
  const name = check.func(argument, predicate).name || "a predicate"
  const builtIn = guardOf(predicate)
  if (wanted && builtIn) return builtIn
  return {
    text: `${wanted ? "while" : "until"} ${name}`,
    accepts: (error, { replies }) => {
      const judge = (reply: boolean) => {
        replies?.set(predicate, reply)
        return reply === wanted
      }
      const result = replies?.get(predicate) ?? predicate(error as never)
      return typeof result === "boolean" ? judge(result) : Effect.map(truthOf(argument, result), judge)
    }
  }
}
