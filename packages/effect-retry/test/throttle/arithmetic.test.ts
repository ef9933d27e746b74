import { describe, expect, it } from "@effect/vitest"
import { Climb } from "../../src/internal/throttle/climb.ts"
import type { Refusal } from "../../src/internal/throttle/hold.ts"
import { holdAfter, shuts, through, wasRoundedUp } from "../../src/internal/throttle/hold.ts"
import { Meter } from "../../src/internal/throttle/meter.ts"
import { Noise } from "../../src/internal/throttle/noise.ts"
import { markRefused, Sequence } from "../../src/internal/throttle/sequence.ts"

describe("clusters of refusals", () => {
  it.each([
    [[5], 1, 1],
    [[0, 1, 2, 3], 4, 4],
    [[3, 1, 0, 2], 4, 4],
    [[14, 15, 17, 16], 4, 4],
    [[30, 31, 32, 33], 4, 4],
    [[32, 33, 31], 3, 3],
    [[1, 2, 3, 5], 1, 4],
    [[7, 8, 9, 5], 1, 4],
    [[0, 31], 1, 2],
    [[15, 32], 1, 1],
    [[6, 7, 8, 5], 4, 4],
    [[1, 2, 3, 4, 7, 6], 2, 6]
  ])("after %j, the last stands in a row of %d and a block of %d", (refused, inRow, inBlock) => {
    const sequence = new Sequence()
    const places = Array.from({ length: 50 }, () => sequence.next())
    expect(refused.map((index) => markRefused(places[index]!)).at(-1)).toEqual({ inRow, inBlock })
  })
})

describe("holds", () => {
  const refusal = (fields: Partial<Refusal>): Refusal => ({ started: 1000, now: 1010, gap: 0, hint: 0, ...fields })

  it.each([
    [{}, 4],
    [{ hint: 5000 }, 4],
    [{ gap: 20 }, 4],
    [{ gap: 20, hint: 1000 }, 4],
    [{ gap: 20, hint: 1001 }, 2],
    [{ gap: 1 }, 10],
    [{ gap: 0.1 }, 16]
  ])("%j shuts at %d in a row", (fields, row) => {
    expect([row - 1, row].map((inRow) => shuts({ inRow, inBlock: 9 }, refusal(fields)))).toEqual([false, true])
  })

  it("ten refusals nearby shut only an open throttle", () => {
    expect([0, 20].map((gap) => shuts({ inRow: 1, inBlock: 10 }, refusal({ gap })))).toEqual([true, false])
  })

  it.each([
    [{}, 10, 1100, 100, 1.1],
    [{ gap: 500 }, 10, 1500, 200, 1.1],
    [{ now: 1200 }, 200, 1550, 550, 1.1],
    [{ hint: 50, gap: 500 }, 10, 1060, 30, 1.1],
    [{ hint: 1000 }, 10, 2010, 510, 1.1],
    [{ hint: 5000 }, 10, 6010, 4510, 1.5],
    [{ hint: Infinity }, 10, 901_010, 899_510, 1.5]
  ])("%j with a round trip of %d holds until %d", (fields, roundTrip, until, length, boost) => {
    const cause = refusal(fields)
    expect(holdAfter(cause, cause, roundTrip)).toEqual({ cause, until, length, boost })
  })

  it.each([
    [{ started: 1100, now: 1110 }, 1200],
    [{ started: 1100, now: 1300 }, 1300],
    [{ started: 11_000, now: 11_010 }, 14_000],
    [{ started: 11_000, now: 11_010, hint: 1000 }, 14_000],
    [{ started: 11_000, now: 11_010, hint: 9000 }, 20_010],
    [{ started: 1e6, now: 1e6 }, 1_060_000]
  ])("the probe %j holds until %d", (fields, until) => {
    expect(holdAfter(refusal(fields), refusal({}), 200).until).toBe(until)
  })

  it("a hint of up to a second may have been rounded up", () => {
    expect([0, 1, 1000, 1001].map((hint) => wasRoundedUp(refusal({ hint })))).toEqual([false, true, true, false])
  })

  it("a later hint only lengthens a hold", () => {
    const hold = { cause: refusal({}), until: 2000, length: 600, boost: 1 }
    expect(through(hold, refusal({ hint: 100 }))).toEqual(hold)
    expect(through(hold, refusal({ hint: 1090 }))).toEqual({ ...hold, until: 2100, length: 700 })
  })
})

describe("the meter", () => {
  /** 100 accepted in a second. */
  const filled = () => {
    const meter = new Meter()
    meter.refused(100)
    expect([meter.extend(101, 1000, 0), meter.rate, meter.covers(100), meter.covers(101)]).toEqual([
      100,
      0.1,
      true,
      false
    ])
    return meter
  }
  const reading = (meter: Meter) => [meter.accepted, Math.round(meter.accepted / meter.rate)]

  it("news cuts the earlier measure down to its memory", () => {
    const [short, long] = [filled(), filled()]
    short.extend(103, 1300, 10)
    long.extend(103, 1300, 500)
    expect([reading(short), reading(long)]).toEqual([
      [12, 400],
      [102, 1300]
    ])
  })

  it("one accepted attempt is news only if it is sure, or once another has joined it", () => {
    const [unsure, sure, mistaken] = [filled(), filled(), filled()]
    for (const meter of [unsure, mistaken]) meter.extend(102, 1010, 10)
    sure.extend(102, 1010, 10, true)
    expect([reading(unsure), reading(sure)]).toEqual([
      [101, 1010],
      [11, 110]
    ])
    mistaken.refused(101)
    for (const meter of [unsure, mistaken]) meter.extend(103, 1020, 10)
    expect([reading(unsure), reading(mistaken)]).toEqual([
      [11, 110],
      [101, 1020]
    ])
  })

  it("refusals that come out of order are counted once", () => {
    const meter = filled()
    for (const index of [104, 103, 101]) meter.refused(index)
    expect([meter.extend(102, 1010, 500), meter.extend(102, 9999, 500), meter.extend(107, 1060, 500)]).toEqual([
      0, 0, 3
    ])
    expect(reading(meter)).toEqual([103, 1060])
  })

  it("a hold's time takes the place of the attempts that it skips", () => {
    const meter = filled()
    meter.skip(105, 1040)
    meter.pass(500)
    meter.extend(106, 1050, 500)
    expect(reading(meter)).toEqual([105, 1510])
  })

  it("never counts fewer than none", () => {
    const meter = new Meter()
    meter.extend(1, 10, 0)
    for (let n = 0; n < 3; n++) meter.refused(0)
    expect(meter.accepted).toBe(0)
  })
})

describe("the climb", () => {
  /** The attempts until the rate is back at the limit, twice it, and a hundred times it. */
  const milestones = (climb: Climb, roundTrip: number) => {
    let steps = 0
    return [1, 2, 100].map((times) => {
      for (; climb.rate < climb.limit * times; steps++) climb.step(roundTrip)
      return steps
    })
  }

  it("is as quick as its footing allows", () => {
    expect({
      usual: milestones(new Climb(0.05, { evidence: 100 }), 10),
      slowRefusals: milestones(new Climb(0.05, { evidence: 100 }), 1000),
      window: milestones(new Climb(0.05, { evidence: 1000, atOnce: true }), 10),
      guess: milestones(new Climb(0.05, { evidence: 100, brisk: true }), 10),
      slow: milestones(new Climb(0.0001, { evidence: 100 }), 10),
      slowAndUnsure: milestones(new Climb(0.0001, { evidence: 0 }), 10)
    }).toEqual({
      guess: [3, 43, 3535],
      slow: [2, 22, 52],
      slowAndUnsure: [1, 4, 13],
      slowRefusals: [41, 549, 12827],
      usual: [13, 171, 3665],
      window: [78, 899, 5191]
    })
  })

  it("is quicker far under the peak, unless the rate is a crawl", () => {
    const toDouble = (limit: number, peak: number) => milestones(new Climb(limit, { evidence: 100, peak }), 10)[1]!
    const quicker = [0.002, 0.0003, 0.00029].map((limit) => toDouble(limit, limit * 10) < toDouble(limit, limit))
    expect(quicker).toEqual([true, true, false])
    expect(toDouble(0.002, 0.001)).toBe(toDouble(0.002, 0.002))
  })

  it("starts a little under the limit, and at one attempt a minute at least", () => {
    expect([1, 0].map((limit) => new Climb(limit, { evidence: 0 }).rate)).toEqual([0.95, 1 / 60_000])
  })
})

describe("noise", () => {
  /** Spells of six refusals, each given as its attempts and its accepted rate. Gives which of them showed noise. */
  const hear = (noise: Noise, ...spells: Array<readonly [attempts: number, rate: number]>) => {
    let [index, time] = [0, 0]
    return spells.map(([attempts, rate]) => {
      index += attempts
      time += (attempts - 6) / rate
      for (let n = 0; n < 6; n++) noise.explains({ inRow: 1, inBlock: 1 })
      return Array.from({ length: 6 }, () => noise.cut(index, time)).includes(true)
    })
  }
  const found = (rates: Array<number>, attempts = 30, noise = new Noise()) =>
    hear(noise, ...rates.map((rate) => [attempts, rate] as const)).flatMap((yes, n) => (yes ? [n] : []))

  it("is three more spells in which the accepted rate fell than in which it did not", () => {
    expect(found([1000, 890, 300, 100, 89, 30, 10])).toEqual([3, 6])
    expect(found([1000, 910, 300, 10])).toEqual([])
    expect(found([1000, 300, 100, 100, 30, 10])).toEqual([5])
  })

  it("is a sixfold fall, or less if few are refused", () => {
    expect(found([100, 60, 30, 10.1, 9])).toEqual([4])
    expect([found([100, 60, 45, 30.1], 86), found([100, 60, 45, 29.9], 86)]).toEqual([[], [3]])
  })

  it("a spell in which nearly all is refused says nothing", () => {
    expect(hear(new Noise(), [30, 27], [30, 9], [30, 3], [7, 3], [30, 1])).toEqual([false, false, false, false, true])
  })

  it("takes from 3% to 70% of refusals, and is believed up to half", () => {
    const shares = [201, 200, 30, 9, 8].map((attempts) => {
      const noise = new Noise()
      found([27, 9, 3, 1], attempts, noise)
      return noise.share
    })
    expect(shares).toEqual([0, 0.03, 0.2, 0.5, 0])
  })

  it("explains the refusals that chance would give, and is doubted after any other", () => {
    const told = (inRow: number, inBlock: number) => {
      const noise = new Noise()
      found([27, 9, 3, 1], 30, noise)
      return [noise.explains({ inRow, inBlock }), +noise.share.toFixed(3)]
    }
    expect([told(5, 15), told(5, 16), told(6, 15)]).toEqual([
      [true, 0.2],
      [false, 0.19],
      [false, 0.19]
    ])
    expect(new Noise().explains({ inRow: 1, inBlock: 1 })).toBe(false)
  })

  it("fades", () => {
    const noise = new Noise()
    found([27, 9, 3, 1], 30, noise)
    let attempts = 0
    for (; noise.share > 0 && attempts < 10_000; attempts++) noise.started()
    expect(attempts).toBe(3795)
  })
})
