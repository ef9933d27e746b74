/** Finds a policy in a larger file, by a path such as `services.pay.retry`. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"

const MOST_LISTED = 20

const entriesOf = (value: unknown): Array<[string, unknown]> =>
  Predicate.isObjectOrArray(value) ? Object.entries(value) : []

/** The values at a path. A key may hold dots itself, as a host name does, so there can be several. */
const valuesAt = (value: unknown, path: string): Array<unknown> =>
  entriesOf(value).flatMap(([key, child]) =>
    key === path ? [child] : path.startsWith(`${key}.`) ? valuesAt(child, path.slice(key.length + 1)) : []
  )

/** Names the last place on the path that exists, and what is there. */
const deadEnd = (documents: ReadonlyArray<unknown>, path: string): string => {
  const parent = path.slice(0, Math.max(path.lastIndexOf("."), 0))
  const values = parent === "" ? documents : documents.flatMap((document) => valuesAt(document, parent))
  if (values.length === 0) return deadEnd(documents, parent)
  const keys = [...new Set(values.flatMap(entriesOf).map(([key]) => key))]
  const listed = keys.slice(0, MOST_LISTED).join(", ") + (keys.length > MOST_LISTED ? ", ..." : "")
  return `${parent || "the file"} has ${keys.length === 0 ? "no keys" : `the keys ${listed}`}`
}

/** The one value that the documents of a file have at a path, or why there is none. */
export const pick = (documents: ReadonlyArray<unknown>, typed: string): Result.Result<unknown, string> => {
  // As jq and yq write it: `.services[0].retry`.
  const path = typed
    .trim()
    .replace(/\[(\d+)\]/g, ".$1")
    .replace(/^\./, "")
  const found = documents.flatMap((document) => valuesAt(document, path))
  if (found.length === 1) return Result.succeed(found[0])
  return Result.fail(
    found.length > 1
      ? `--key ${typed} fits ${found.length} places`
      : `there is nothing at --key ${typed}: ${deadEnd(documents, path)}`
  )
}
