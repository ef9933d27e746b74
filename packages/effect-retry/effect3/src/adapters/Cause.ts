import * as Cause from "effect/Cause"
import { original } from "../bridge/proxies.ts"

export * from "effect/Cause"
export {
  isFailure as hasFails,
  isInterrupted as hasInterrupts,
  isTimeoutException as isTimeoutError,
  sequential as combine,
  TimeoutException as TimeoutError
} from "effect/Cause"
export type { Done } from "./Pull.ts"
export { done } from "./Pull.ts"

export const hasInterruptsOnly = (cause: Cause.Cause<unknown>): boolean =>
  Cause.isInterrupted(cause) && Cause.isInterruptedOnly(cause)

export const squash = (cause: Cause.Cause<unknown>): unknown => original(Cause.squash(cause))
