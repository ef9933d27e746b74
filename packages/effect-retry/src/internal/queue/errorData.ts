/** An error in a form that every store takes. */
import { showValue } from "../text.ts"

const MOST_CHARACTERS = 2000
const MOST_FIELDS = 32
const MOST_CAUSES = 4

const isSimple = (value: unknown) => value === null || (typeof value !== "object" && typeof value !== "function")

/**
 * JSON with the error's name, message and simple fields, and the same of its `cause` and `reason`. Other objects are
 * left out: they are requests and sockets, with credentials and cycles in them. Never throws.
 */
export const errorData = (error: unknown, depth = 0): unknown => {
  if (typeof error === "string") return error.slice(0, MOST_CHARACTERS)
  if (error === null || error === undefined) return null
  if (typeof error === "boolean" || Number.isFinite(error)) return error
  if (typeof error !== "object") return showValue(error).slice(0, MOST_CHARACTERS)
  try {
    const keys = new Set(["_tag", "name", "message", "reason", "cause", ...Object.keys(error).slice(0, MOST_FIELDS)])
    return Object.fromEntries(
      [...keys].flatMap((key) => {
        const value = (error as Record<string, unknown>)[key]
        const kept = isSimple(value) || ((key === "cause" || key === "reason") && depth < MOST_CAUSES)
        return kept && value !== undefined && value !== "" ? [[key, errorData(value, depth + 1)]] : []
      })
    )
  } catch {
    return "an unreadable object"
  }
}
