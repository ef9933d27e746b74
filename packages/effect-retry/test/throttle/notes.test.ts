import { expect, it } from "@effect/vitest"
import { forgetPaced, isPaced, notePaced } from "../../src/internal/policy/pacedErrors.ts"

it("every object is noted until it is forgotten, through what wraps it", () => {
  const errors = [new Error("a"), new Error("b"), new Error("c")]
  errors.slice(0, 2).forEach(notePaced)
  expect(errors.map((cause) => isPaced({ cause }))).toEqual([true, true, false])
  forgetPaced({ cause: errors[0] })
  expect(errors.map(isPaced)).toEqual([false, true, false])
})

it("of plain values, which cannot be held weakly, only the latest is", () => {
  const errors = ["first", "second"]
  errors.forEach(notePaced)
  expect(errors.map(isPaced)).toEqual([false, true])
  forgetPaced("second")
  expect(errors.map(isPaced)).toEqual([false, false])
})
