/** Looks through an error and what it wraps. */
import type { Verdict } from "../decision/plan.ts"

export type Kind = Verdict["kind"]

/** Errors come from anywhere, so the readers in this folder treat every property as possibly anything. */
export type Loose = Readonly<Record<string, any>>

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
      else if (typeof current === "object" && current) {
        const { cause, errors: members, reason } = current as Loose
        if (typeof reason === "object" && reason) errors.add(reason)
        if (cause !== undefined) errors.add(cause)
        if (Array.isArray(members)) for (const member of members) errors.add(member)
      }
    }
    return found
  } catch {
    return []
  }
}

/** Among errors side by side, one that is known to be fatal decides. What nobody knows is fatal too. */
export const overall = (kinds: ReadonlyArray<Kind>): Kind =>
  kinds.length === 0 || kinds.includes("fatal") ? "fatal" : kinds.includes("throttled") ? "throttled" : "transient"
