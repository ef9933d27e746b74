import { expect, it } from "@effect/vitest"
import { History } from "../../../src/internal/throttle/history.ts"

/** The share counts one refusal in ten attempts besides these. */
const after = (attempts: number, refusals: number, history = new History()) => {
  history.add(attempts, refusals)
  return history
}

const tolerating = (paced: History) => {
  const history = new History()
  history.tolerate(paced)
  return history
}

it("most attempts are refused when over half are", () => {
  expect([after(10, 9).isMostlyRefused, after(10, 10).isMostlyRefused]).toEqual([false, true])
})

it("pacing is no cure when over a quarter of at least a hundred attempts are refused", () => {
  const histories = [after(99, 50), after(100, 50), after(110, 29), after(110, 30)]
  expect(histories.map(({ showsNoCure }) => showsNoCure)).toEqual([false, true, false, true])
})

it("once pacing has failed against 70% refusals, it takes over 85% to pace again", () => {
  const isEnough = (refusals: number) => after(90, refusals, tolerating(after(90, 69))).isMostlyRefused
  expect([isEnough(83), isEnough(85)]).toEqual([false, true])
})

it("a failure against 40% refusals does not raise that bar", () => {
  expect(after(90, 59, tolerating(after(90, 39))).isMostlyRefused).toBe(true)
})

it("the bar comes down again when no more than a quarter are refused", () => {
  const isEnoughAfter = (refusals: number) =>
    after(1000, 600, after(90, refusals, tolerating(after(90, 69)))).isMostlyRefused
  expect([isEnoughAfter(24), isEnoughAfter(25)]).toEqual([true, false])
})
