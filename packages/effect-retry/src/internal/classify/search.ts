/** Looks through an error and what it wraps. */
import type { Verdict } from "../decision/plan.ts"

export type Kind = Verdict["kind"]

/** Errors come from anywhere, so the readers in this folder treat every property as possibly anything. */
export type Loose = Readonly<Record<string, any>>

export const isObject = (value: unknown): value is Loose => typeof value === "object" && value !== null

/** The tables have a few dozen paths, and each is followed for every failure, so each is split once. */
const keysByPath = /* @__PURE__ */ new Map<string, Array<string>>()

/** The value at one of the tables' paths, such as `"response.status"`. */
export const valueAt = (error: Loose, path: string | undefined): any => {
  if (path === undefined) return undefined
  let keys = keysByPath.get(path)
  if (!keys) keysByPath.set(path, (keys = path.split(".")))
  let value = error
  for (const key of keys) value = value?.[key]
  return value
}

/** Where an error keeps another, or a list of others. Anything is an error in these two places. */
const CAUSES = ["cause", "errors"]

/** In these, text is only a description. */
const WRAPPERS = [
  "reason", // Effect
  "error", // events, the bodies of responses, grammY
  "detail", // Stripe
  "original", // Slack, Sequelize
  "originalError", // mssql, GraphQL, Supabase
  "sourceError", // Neon
  "driverError", // TypeORM
  "innerError", // Azure
  "networkError", // Apollo, urql
  "graphQLErrors", // Apollo, urql
  "stackTrace", // Algolia, with the response of each host
  "response.errors" // graphql-request
]

/** What the error wraps directly, each with its path. */
export const wrappedBy = (error: Loose): Array<readonly [path: string, inner: unknown]> => {
  const wrapped: Array<readonly [string, unknown]> = []
  const add = (path: string, value: unknown, isError: (value: unknown) => boolean) => {
    if (Array.isArray(value))
      value.forEach((member, index) => isError(member) && wrapped.push([`${path}.${index}`, member]))
    else if (isError(value)) wrapped.push([path, value])
  }
  for (const path of WRAPPERS) add(path, valueAt(error, path), isObject)
  for (const path of CAUSES) add(path, error[path], (value) => value !== undefined)
  // Cassandra's driver keeps a record with an error for each host. Their paths count them, as for a list.
  if (isObject(error.innerErrors)) add("innerErrors", Object.values(error.innerErrors), isObject)
  return wrapped
}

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
      else if (isObject(current)) for (const [, inner] of wrappedBy(current)) errors.add(inner)
    }
    return found
  } catch {
    return []
  }
}

/** Among errors side by side, one that is known to be fatal decides. What nobody knows is fatal too. */
export const overall = (kinds: ReadonlyArray<Kind>): Kind =>
  kinds.includes("fatal") ? "fatal" : kinds.includes("throttled") ? "throttled" : (kinds[0] ?? "fatal")
