import * as Data from "effect/Data"
import { showValue } from "./internal/text.ts"

/** Thrown where a policy, or an option that goes with one, is built from nonsense. */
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
