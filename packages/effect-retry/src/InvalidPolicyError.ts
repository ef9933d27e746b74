import * as Data from "effect/Data"
import { showValue } from "./internal/text.ts"

/**
 * Thrown where a policy, or an option that goes with one, is built from nonsense.
 *
 * ```ts
 * import { InvalidPolicyError, Policy } from "effect-retry"
 *
 * try {
 *   Policy.exponential("1 second", 0.5)
 * } catch (error) {
 *   if (error instanceof InvalidPolicyError) console.log(error.message)
 *   // => exponential factor must be a finite number of 1 or more, but is 0.5
 * }
 * ```
 */
export class InvalidPolicyError
  extends /* @__PURE__ */ Data.TaggedError("InvalidPolicyError")<{
    /** Which argument of which function, such as `exponential factor`. */
    readonly argument: string
    readonly value: unknown
    readonly allowed: string
  }>
{
  override get message(): string {
    return `${this.argument} must be ${this.allowed}, but is ${showValue(this.value)}`
  }
}
