import { kindOf, knownKindOf } from "./defaults.ts"
import { GuardId } from "../contract.ts"
import type { Guard } from "../decision/plan.ts"

const accepts = (error: unknown): boolean => kindOf(error) !== "fatal"

const guard: Guard = {
  text: "while isTransient",
  data: "transient",
  accepts: (error, failure) => {
    const kind = knownKindOf(error)
    if (kind === undefined) failure.isUnknown = true
    return kind !== undefined && kind !== "fatal"
  }
}

/**
 * Whether trying again may help. It knows the markers, Effect's own errors, and what Node, fetch and the common clients
 * throw, also through `cause` chains. The outermost verdict wins, and what it does not know is not transient.
 *
 * ```ts
 * import { isTransient } from "effect-retry"
 *
 * const reset = Object.assign(new Error("socket hang up"), { code: "ECONNRESET" })
 * console.log(isTransient(new Error("query failed", { cause: reset }))) // => true
 * console.log(isTransient(new TypeError("x is not a function"))) // => false
 * ```
 */
export const isTransient: { (error: unknown): boolean; readonly "~effect-retry/isTransient": true } =
  /* @__PURE__ */ Object.assign(accepts, { [GuardId]: guard, "~effect-retry/isTransient": true } as const)
