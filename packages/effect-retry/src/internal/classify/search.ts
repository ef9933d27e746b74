/** Looks through an error and what it wraps. */
import type { Verdict } from "../decision/plan.ts"

export type Kind = Verdict["kind"]

/** Errors come from anywhere, so the readers in this folder treat every property as possibly anything. */
export type Loose = Readonly<Record<string, any>>

/**
 * Where an error keeps another, beside `cause` and the `errors` of an aggregate: Effect's `reason`, the `error` of an
 * event or an API's body, Stripe's `detail`, and the `original` of Slack and Sequelize. Text there is only a description.
 */
export const WRAPPERS: ReadonlyArray<string> = ["reason", "error", "detail", "original"]

export const isObject = (value: unknown): value is Loose => typeof value === "object" && value !== null

/** Ends the search in a chain that makes up new causes for ever. */
const MOST_ERRORS = 10_000

/**
 * What `look` finds in the outermost errors that it finds anything in. There are several only when an error wraps
 * several, as an `AggregateError` does. An error whose properties throw ends the search with nothing.
 */
export const search = <A>(error: unknown, look: (error: unknown) => A | undefined): Array<A> => {
  try {
    const outermost = look(error)
    if (outermost !== undefined) return [outermost]
    const found: Array<A> = []
    // A set visits what is added while it is iterated, and each value once.
    const errors = new Set([error])
    for (const current of errors) {
      if (errors.size > MOST_ERRORS) break
      const result = current === error ? undefined : look(current)
      if (result !== undefined) found.push(result)
      else if (isObject(current)) {
        for (const key of WRAPPERS) if (isObject(current[key])) errors.add(current[key])
        for (const inner of [current.cause, current.errors].flat()) if (inner !== undefined) errors.add(inner)
      }
    }
    return found
  } catch {
    return []
  }
}

/** Among errors side by side, one that is known to be fatal decides. What nobody knows is fatal too. */
export const overall = (kinds: ReadonlyArray<Kind>): Kind =>
  kinds.includes("fatal") ? "fatal" : kinds.includes("throttled") ? "throttled" : (kinds[0] ?? "fatal")
