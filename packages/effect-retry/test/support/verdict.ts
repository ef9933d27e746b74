/** What the default classifier says of an error, as one line of text: its kind, and its hint in milliseconds. */
import { expect } from "@effect/vitest"
import { Classifier, isTransient } from "effect-retry"
import { plain } from "./timeline.ts"

export const verdictOf = (error: unknown) => {
  const { kind, retryAfter } = plain(Classifier.classify(Classifier.defaults, error))
  expect(isTransient(error)).toBe(kind !== "fatal")
  // Whatever a rule knows, `explain` can point to.
  const { read, rule } = Classifier.explain(Classifier.defaults, error)
  expect(Object.keys(read).length > 0).toBe(rule !== undefined)
  return retryAfter === undefined ? kind : `${kind} ${retryAfter}`
}

export const rejection = (call: PromiseLike<unknown>) =>
  call.then(
    () => expect.unreachable("the call succeeded"),
    (error) => error
  )

export const verdictOn = async (call: PromiseLike<unknown>) => verdictOf(await rejection(call))
