/** Puts a failure to one of the user's predicates. */
import * as Effect from "effect/Effect"
import { guardOf } from "../contract.ts"
import type { Soon } from "../decision/pending.ts"
import { after } from "../decision/pending.ts"
import type { FailedAttempt, Guard } from "../decision/plan.ts"
import * as check from "../validate.ts"
import { pending } from "./soon.ts"

/** What a predicate gave, as a boolean. An Effect is run for it. */
export const truthOf = (argument: string, result: unknown): Soon<boolean> =>
  Effect.isEffect(result)
    ? pending(result as Effect.Effect<unknown>).chain((value) => truthOf(argument, value))
    : check.truth(argument, result)

/** A predicate is asked once about a failure, however many branches have it and however often a driver looks ahead. */
export const askOnce = (
  { error, replies }: FailedAttempt,
  predicate: (error: never) => unknown,
  read: (result: unknown) => Soon<boolean>
): Soon<boolean> => {
  const reply = replies?.get(predicate) ?? read(predicate(error as never))
  return replies ? after(reply, (known) => (replies.set(predicate, known), known)) : reply
}

/** A guard that accepts the errors for which the predicate gives `wanted`. */
export const guardFrom = (argument: string, predicate: (error: never) => unknown, wanted: boolean): Guard => {
  const name = check.func(argument, predicate).name || "a predicate"
  const read = (result: unknown) => truthOf(argument, result)
  const isWanted = (reply: boolean) => reply === wanted
  return (
    (wanted && guardOf(predicate)) || {
      text: `${wanted ? "while" : "until"} ${name}`,
      accepts: (_, failure) => after(askOnce(failure, predicate, read), isWanted)
    }
  )
}
