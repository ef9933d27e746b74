import { expect, it } from "@effect/vitest"
import type { Outcome } from "../../../src/internal/throttle/attempt.ts"
import { Outcomes } from "../../../src/internal/throttle/outcomes.ts"
import { attemptAt, callWith, refused } from "./support.ts"

const watching = () => {
  const reported: Array<Outcome> = []
  return { reported, outcomes: new Outcomes((_, outcome) => reported.push(outcome)) }
}

it("silence counts as acceptance after a second, or else after 1.5 times the slowest recent refusal and 10 ms", () => {
  const { outcomes } = watching()
  const afterAnswer = (outcome: Outcome, millis: number) => {
    outcomes.ended(attemptAt(5000), outcome, 5000 + millis)
    return outcomes.acceptedAfter
  }
  expect([afterAnswer("accepted", 300), afterAnswer(refused(), 100), afterAnswer(refused(), 0)]).toEqual([
    1000, 160, 152.5
  ])
})

it.each<[Outcome, Array<Outcome>]>([
  ["accepted", ["accepted"]],
  ["unknown", ["accepted"]],
  [refused(), ["accepted", refused()]]
])("an attempt that was taken as accepted is reported again only if it is refused: %j", (outcome, expected) => {
  const { outcomes, reported } = watching()
  const attempt = attemptAt(0)
  outcomes.started(attempt)
  outcomes.update(1199, 200)
  expect(reported).toEqual([])
  outcomes.update(1200, 200)
  outcomes.ended(attempt, outcome, 2000)
  expect(reported).toEqual(expected)
})

it.each([
  [1, true],
  [2, false]
])("a run that is not yet reported counts only first attempts: attempt %i", (attempts, isRun) => {
  const { outcomes } = watching()
  const [first, second] = [attemptAt(0, { number: 1, call: callWith({ attempts }) }), attemptAt(0, { number: 2 })]
  for (const attempt of [first, second]) {
    outcomes.started(attempt)
    outcomes.ended(attempt, refused(), 0)
  }
  expect(outcomes.endsRun(second, 2)).toBe(isRun)
})
