import type { Attempt, Call, Refusal } from "../../../src/internal/throttle/attempt.ts"
import { newCall } from "../../../src/internal/throttle/attempt.ts"

export const callWith = (fields: Partial<Call> = {}): Call => ({ ...newCall(1000), attempts: 1, ...fields })

export const attemptAt = (startedAt: number, fields: Partial<Attempt> = {}): Attempt => ({
  call: callWith(),
  number: 0,
  startedAt,
  isPaced: true,
  isProbe: false,
  gap: 0,
  ...fields
})

export const refused = (hint = 0): Refusal => ({ hint, isUnavailable: false })

export const repeat = (count: number, action: (index: number) => unknown) => {
  for (let index = 0; index < count; index++) action(index)
}
