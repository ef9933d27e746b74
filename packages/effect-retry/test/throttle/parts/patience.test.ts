import { describe, expect, it } from "@effect/vitest"
import { Patience } from "../../../src/internal/throttle/patience.ts"
import { callWith, repeat } from "./support.ts"

const inTurn = { isPaced: true, hasWaited: true }
const holdSince = (since: number) => ({ since, firstHint: 0, hintedUntil: undefined, probes: 0 })

describe("the line grows", () => {
  it("with a new call, and not with a retry", () => {
    const patience = new Patience()
    patience.joined(callWith({ attempts: 2 }), 50)
    expect(patience.grewSince(0)).toBe(false)
    patience.joined(callWith(), 100)
    expect([patience.grewSince(99), patience.grewSince(100)]).toEqual([true, false])
  })

  it.each([
    ["not under its peak, as in a batch", inTurn, false],
    ["under an old peak, once an attempt has not had to wait", { isPaced: true, hasWaited: false }, true],
    ["under an old peak, once an attempt has gone ahead", { isPaced: false, hasWaited: true }, true]
  ])("%s", (_, turn, grew) => {
    const patience = new Patience()
    repeat(3, () => patience.joined(callWith(), 0))
    repeat(2, () => patience.ended(callWith(), false, 50))
    patience.started(callWith(), 50, turn)
    patience.joined(callWith(), 100)
    expect(patience.grewSince(0)).toBe(grew)
  })
})

describe("a call with a patience of a second", () => {
  /** Calls with so much patience had their turns at these times. */
  const serving = (...turns: Array<[patience: number, at: number]>) => {
    const line = new Patience()
    for (const [patience, at] of turns) line.started(callWith({ patience }), at, inTurn)
    return line
  }
  const leftAt = (now: number, line: Patience) => line.left(callWith(), 1000, undefined, now)

  it("waits for what is left of it", () => {
    expect(serving([1000, 5000]).left(callWith(), 400, undefined, 5500)).toBe(600)
  })

  it("then waits half a second more, while its like have had a turn within a second", () => {
    expect([leftAt(5999, serving([1000, 5000])), leftAt(6000, serving([1000, 5000]))]).toEqual([500, 0])
    expect(leftAt(6500, serving([1000, 5000], [1000, 5900]))).toBe(500)
  })

  it("does so whether calls with more patience had their turns before or after", () => {
    expect(leftAt(5500, serving([9000, 5000], [1000, 5100]))).toBe(500)
    expect(leftAt(5500, serving([1000, 5000], [9000, 5100]))).toBe(500)
  })

  it("does so in a hold, where no line moves", () => {
    expect(serving().left(callWith(), 1000, holdSince(5400), 5500)).toBe(500)
  })

  it("goes ahead if the line has grown in the last half second", () => {
    const line = serving([1000, 5000])
    line.joined(callWith(), 5000)
    expect([leftAt(5499, line), leftAt(5500, line)]).toEqual([0, 500])
  })
})

describe("after two callers have timed out at 400 ms", () => {
  const interruptedAfter = (...waits: Array<number>) => {
    const line = new Patience()
    for (const waited of waits) line.ended(callWith({ waited }), true, 0)
    return line
  }

  it.each([
    ["a call waits for half of that", { patience: 500, waited: 50, now: 0 }, 150],
    ["or for its own patience, if that is less", { patience: 100, waited: 0, now: 0 }, 100],
    ["one that has waited 400 ms goes ahead", { patience: 1000, waited: 400, now: 0 }, -200],
    ["one that has waited longer has no such timeout", { patience: 1000, waited: 401, now: 0 }, 599],
    ["two seconds later it is forgotten", { patience: 1000, waited: 50, now: 2000 }, 950]
  ])("%s", (_, { now, patience, waited }, left) => {
    expect(interruptedAfter(400, 400).left(callWith({ patience }), waited, undefined, now)).toBe(left)
  })

  it("a hold is given up after 200 ms", () => {
    expect(interruptedAfter(400, 400).left(callWith(), 0, holdSince(0), 150)).toBe(50)
  })

  it("a caller that had not waited is not one of the two", () => {
    expect(interruptedAfter(400, 0).left(callWith(), 50, undefined, 0)).toBe(950)
  })
})
