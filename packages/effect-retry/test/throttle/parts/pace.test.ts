import { describe, expect, it } from "@effect/vitest"
import type { Outcome } from "../../../src/internal/throttle/attempt.ts"
import { Pace } from "../../../src/internal/throttle/pace.ts"
import { times } from "../support.ts"
import { callWith, refused, repeat } from "./support.ts"

const start = (pace: Pace, now: number, turn = {}) =>
  pace.start(callWith(), now, { isPaced: true, hasWaited: false, lineGrew: false, ...turn })

/** An attempt that is answered at once. */
const send = (pace: Pace, now: number, outcome: Outcome, turn = {}) => {
  const attempt = start(pace, now, turn)
  pace.end(attempt, outcome, now)
  return attempt
}

/** Attempts start together at `now`, and all are answered at once. */
const after = (outcomes: Array<Outcome>, now = 0) => {
  const pace = new Pace()
  const attempts = outcomes.map(() => start(pace, now))
  attempts.forEach((attempt, index) => pace.end(attempt, outcomes[index]!, now))
  return pace
}

const refusals = (count: number, hint = 0) => times(count, refused(hint))

/** A hold from 0 that a probe ends at 1,000 ms. */
const pacing = (run = 4) => {
  const pace = after(refusals(run))
  send(pace, 1000, "accepted")
  return pace
}

const refusalsUntilHold = (pace: Pace, now: number) => {
  let count = 0
  for (; !pace.hold && count < 50; count++) send(pace, now, refused())
  return count
}

it("an open throttle sets no time for the next attempt, whether it is new or has paced", () => {
  const reopened = pacing()
  reopened.open()
  expect([after(["accepted"]).next, reopened.next]).toEqual([-Infinity, -Infinity])
})

describe("a run of refusals", () => {
  it("makes its calls suspects, until it begins a hold", () => {
    const pace = new Pace()
    const calls = refusals(3).map((refusal) => send(pace, 0, refusal).call)
    expect(calls.map(({ isSuspect }) => isSuspect)).toEqual([true, true, true])
    send(pace, 0, refused())
    expect(calls.map(({ isSuspect }) => isSuspect)).toEqual([false, false, false])
  })

  it("is not broken by an attempt that went ahead unpaced", () => {
    const pace = after(refusals(3))
    send(pace, 0, "accepted", { isPaced: false })
    expect(refusalsUntilHold(pace, 0)).toBe(1)
  })

  it("counts as history, unless it was twice as long as an unlikely one", () => {
    expect([refusalsUntilHold(pacing(7), 2000), refusalsUntilHold(pacing(8), 2000)]).toEqual([11, 4])
  })
})

describe("a hold", () => {
  it.each<[string, Array<Outcome>, number, number | undefined]>([
    ["believes eight long hints", refusals(8, 30_000), 1000, 29_000],
    ["does not believe one, after seven refusals with none", [...refusals(7), refused(30_000)], 100, 29_000],
    ["takes a hint of a second for none", refusals(8, 1000), 100, undefined],
    [
      "drops its hint if an attempt that left with the run got through",
      [...refusals(8, 30_000), "accepted"],
      100,
      undefined
    ]
  ])("%s", (_, outcomes, next, hintedUntil) => {
    const pace = after(outcomes)
    expect([pace.hold?.since, pace.next, pace.hold?.hintedUntil]).toEqual([0, next, hintedUntil])
  })

  it("pauses before its first probe also while an earlier attempt is unanswered", () => {
    const pace = new Pace()
    start(pace, 0)
    expect([refusalsUntilHold(pace, 0), pace.next]).toEqual([4, 100])
  })

  it("gives a probe a quarter of its length so far to be refused, and counts the refusal", () => {
    const pace = after(refusals(4), 100_000)
    const probe = start(pace, 100_400)
    expect(pace.next).toBe(100_510)
    pace.end(probe, refused(), 100_400)
    expect(pace.hold?.probes).toBe(1)
  })

  it.each([
    [120_000, false],
    [120_001, true]
  ])("of %i ms opens the throttle when it ends: %s", (length, isOpen) => {
    const pace = after(refusals(4), 200_000)
    send(pace, 200_000 + length, "accepted")
    expect([pace.hold, pace.isOpen]).toEqual([undefined, isOpen])
  })
})

describe("pacing", () => {
  it("counts no time for an attempt that goes ahead unpaced, or for a probe", () => {
    const pace = pacing()
    expect(send(pace, 1000, "accepted", { isPaced: false }).gap).toBe(0)
    refusalsUntilHold(pace, 2000)
    expect(start(pace, 3000)).toMatchObject({ isProbe: true, gap: 0 })
  })

  it("lasts for a minute after an attempt has had to wait", () => {
    const pace = pacing()
    send(pace, 50_000, "accepted", { hasWaited: true })
    pace.update(109_999)
    expect(pace.isOpen).toBe(false)
    pace.update(110_000)
    expect(pace.isOpen).toBe(true)
  })

  it("brings the next start forward when a refusal begins a trial", () => {
    const pace = pacing()
    const attempt = start(pace, 3000)
    expect(Math.round(pace.next)).toBe(4043)
    pace.end(attempt, refused(), 3100)
    expect(pace.next).toBe(3700)
  })

  it("is not judged by the refusals from before it began", () => {
    const pace = new Pace()
    repeat(300, (n) => send(pace, 0, n % 3 === 0 ? refused() : "accepted"))
    refusalsUntilHold(pace, 0)
    send(pace, 1000, "accepted")
    expect([pace.hold, pace.isOpen]).toEqual([undefined, false])
  })
})
