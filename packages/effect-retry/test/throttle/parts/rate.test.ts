import { describe, expect, it } from "@effect/vitest"
import { Rate } from "../../../src/internal/throttle/rate.ts"
import { attemptAt, repeat } from "./support.ts"

/** So many attempts were accepted at 0 while the throttle was open, and it begins to pace at `now`. */
const pacingAfter = (accepted: number, now = 1000, held = 0) => {
  const rate = new Rate(0)
  repeat(accepted, () => rate.accepted(attemptAt(0), 0))
  rate.addTime(held)
  rate.cut(now)
  return rate
}

const perSecond = (rate: number) => Number((rate * 1000).toFixed(2))
const stateOf = ({ value, worked }: Rate) => ({ value: perSecond(value), worked: perSecond(worked) })

describe("the first measure", () => {
  it("spreads a burst over a second, for the rate that worked", () => {
    expect(stateOf(pacingAfter(100, 100))).toEqual({ value: 950, worked: 100 })
  })

  it("comes from the hold alone, if the traffic before it was thinner", () => {
    expect(stateOf(pacingAfter(1, 50_000, 500))).toEqual({ value: 1.9, worked: 1 })
  })
})

describe("the rate that worked", () => {
  const workedAfter = (rate: Rate, accepted: number, gap: number) => {
    repeat(10, () => rate.grow(false))
    repeat(accepted, () => rate.accepted(attemptAt(1000, { gap }), 1000))
    rate.refused(attemptAt(2000), 2000)
    return perSecond(rate.worked)
  }

  it("rises with a measure of eight attempts, and not of seven", () => {
    expect([workedAfter(pacingAfter(1), 7, 100), workedAfter(pacingAfter(1), 8, 100)]).toEqual([1, 5])
  })

  it("does not fall with a lower measure", () => {
    expect(workedAfter(pacingAfter(100), 8, 12)).toBe(100)
  })
})

describe("a trial", () => {
  /** 100 a second have worked, and a refusal at 2,000 ms gives a measure of 50. */
  const inTrial = (lineIsGrowing: boolean) => {
    const rate = pacingAfter(100)
    if (lineIsGrowing) rate.grow(true)
    rate.addTime(1000)
    rate.refused(attemptAt(2000), 2000)
    return rate
  }

  it("goes to twice the rate that worked only when calls pile up", () => {
    expect([perSecond(inTrial(false).value), perSecond(inTrial(true).value)]).toEqual([166.67, 200])
  })

  it("takes what its eight attempts achieve as the rate that worked", () => {
    const rate = inTrial(true)
    repeat(8, () => rate.accepted(attemptAt(2000, { gap: 5 }), 2050))
    expect(stateOf(rate)).toEqual({ value: 190, worked: 200 })
  })

  it("at most halves the rate that worked", () => {
    const rate = inTrial(true)
    rate.addTime(40)
    repeat(8, () => rate.refused(attemptAt(2000), 2050))
    expect(stateOf(rate)).toEqual({ value: 28.5, worked: 50 })
  })

  it("is not ended by attempts that started before it", () => {
    const rate = inTrial(true)
    repeat(8, () => rate.refused(attemptAt(1999), 2050))
    expect(stateOf(rate)).toEqual({ value: 200, worked: 100 })
  })
})

it("a limit that accepted many attempts is tested more slowly unless calls pile up, also after a second cut", () => {
  const grown = (lineIsGrowing: boolean) => {
    const rate = pacingAfter(100)
    rate.cut(1000)
    repeat(300, () => rate.grow(lineIsGrowing))
    return rate.value
  }
  expect(grown(false)).toBeLessThan(grown(true))
})
