/** The throttle's decisions against servers of many kinds, without the Effect runtime. */
import { describe, expect, it } from "@effect/vitest"
import type { Attempt } from "../../src/internal/throttle/pace.ts"
import { Pace } from "../../src/internal/throttle/pace.ts"

/** Serves an attempt, or says how long until it would. */
type Server = (now: number) => number | undefined

const bucket = (perSecond: (now: number) => number, depth: number): Server => {
  let [tokens, last] = [depth, 0]
  return (now) => {
    tokens = Math.min(depth, tokens + ((now - last) * perSecond(now)) / 1000)
    last = now
    if (tokens < 1) return (1000 * (1 - tokens)) / Math.max(0.01, perSecond(now))
    tokens--
    return undefined
  }
}

const places = (most: number, freeAt: (now: number) => number): Server => {
  const taken: Array<number> = []
  return (now) => {
    while (taken[0]! <= now) taken.shift()
    return taken.length >= most ? taken[0]! - now : void taken.push(freeAt(now))
  }
}

/** Lehmer's generator, with the constants of Park and Miller. */
const randomly =
  (share: number, seed = 12_345): Server =>
  () =>
    (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 < share ? 0 : undefined

interface Setup {
  readonly calls: number
  readonly workers?: number
  readonly clients?: number
  /** Each client has its own share of the calls. */
  readonly split?: boolean
  readonly hints?: boolean
  readonly takes?: number
  readonly refusalTakes?: number
}

/** Workers retry at once, so that only the throttle holds them back. Timers are whole milliseconds. */
const batch = (
  server: Server,
  { calls, clients = 1, hints, refusalTakes = 10, split, takes = 100, workers = 100 }: Setup
) => {
  const events: Array<readonly [number, () => void]> = []
  let [now, refusals, finish, left] = [0, 0, 0, calls]
  const after = (time: number, run: () => void) =>
    void events.splice(events.findLastIndex(([at]) => at > now + time) + 1, 0, [now + time, run])
  for (let client = 0; client < clients; client++) {
    const pace = new Pace()
    let waiting = 0
    let own = split ? calls / clients : Infinity
    const send = (attempt: Attempt) => {
      const wait = server(now)
      if (wait === undefined) return after(takes, () => ((finish = now), next()))
      refusals++
      after(refusalTakes, () => (pace.refused(attempt, now, hints ? Math.ceil(wait / 1000) * 1000 : 0), enter()))
    }
    const serve = () => {
      for (; waiting > 0 && pace.wait(now) <= 0; waiting--) send(pace.start(now, true))
      if (waiting > 0) after(Math.ceil(pace.wait(now)), serve)
    }
    const enter = () =>
      waiting === 0 && pace.wait(now) <= 0 ? send(pace.start(now, false)) : ++waiting === 1 && serve()
    const next = () => {
      if (own-- > 0 && left-- > 0) enter()
    }
    for (let worker = 0; worker < workers / clients; worker++) next()
  }
  for (let event; (event = events.pop()) && now < 1e7; event[1]()) now = event[0]
  return { seconds: finish / 1000, refusals }
}

const during = (from: number, to: number, inside: number, outside: number) => (now: number) =>
  now >= from && now < to ? inside : outside

const window = (most: number, span: number) => places(most, (now) => (Math.floor(now / span) + 1) * span)

const shutFor =
  (time: number): Server =>
  (now) =>
    now < time ? time - now : undefined

/** A server, a batch, and the least seconds that the batch can take. */
const cases: Record<string, () => readonly [Server, Setup, number]> = {
  "one a second": () => [bucket(() => 1, 5), { calls: 300, workers: 20 }, 295],
  "one in 5s, with hints": () => [bucket(() => 0.2, 2), { calls: 200, workers: 10, hints: true }, 990],
  "5,000 a second": () => [bucket(() => 5000, 500), { calls: 40_000, workers: 1000 }, 8],
  "no burst at all": () => [bucket(() => 50, 1), { calls: 2000 }, 40],
  "slow refusals": () => [bucket(() => 50, 50), { calls: 2000, refusalTakes: 100 }, 39],
  "ten a minute": () => [window(10, 60_000), { calls: 300, workers: 10, hints: true }, 1740],
  "a window without hints": () => [window(100, 10_000), { calls: 2000 }, 190],
  "a sliding window": () => [places(100, (now) => now + 10_000), { calls: 2000, hints: true }, 190],
  "calls of 10s": () => [bucket(() => 5, 10), { calls: 1000, takes: 10_000 }, 208],
  "ten calls of 10s at a time": () => [places(10, (now) => now + 10_000), { calls: 1000, takes: 10_000 }, 1000],
  "twenty at a time, with hints": () => [places(20, (now) => now + 220), { calls: 2000, takes: 220, hints: true }, 22],
  "ten clients": () => [bucket(() => 50, 50), { calls: 3000, clients: 10 }, 59],
  "a limit that is lifted": () => [bucket(during(0, 20_000, 20, 1e6), 20), { calls: 10_000 }, 29.6],
  "a limit that drops to a fiftieth": () => [bucket(during(0, 5000, 500, 10), 50), { calls: 3500 }, 100],
  "an outage of 30s": () => [bucket(during(5000, 35_000, 0, 50), 50), { calls: 2000 }, 69],
  "shut from the start": () => [shutFor(60_000), { calls: 1000, hints: true }, 61]
}

/** The seconds and the refusals of each. */
const outcomes: Record<string, readonly [number, number]> = {
  "one a second": [295.481, 90],
  "one in 5s, with hints": [992.537, 28],
  "5,000 a second": [8.047, 535],
  "no burst at all": [44.762, 133],
  "slow refusals": [39.105, 155],
  "ten a minute": [1775.406, 69],
  "a window without hints": [198.395, 349],
  "a sliding window": [201.174, 191],
  "calls of 10s": [208.155, 159],
  "ten calls of 10s at a time": [1086.026, 255],
  "twenty at a time, with hints": [24.271, 105],
  "ten clients": [62.441, 573],
  "a limit that is lifted": [34.576, 112],
  "a limit that drops to a fiftieth": [100.737, 144],
  "an outage of 30s": [72.86, 147],
  "shut from the start": [63.516, 103]
}

it.each(Object.keys(cases))("a batch ends near the least time, with few refusals: %s", (name) => {
  const [server, setup, least] = cases[name]!()
  const { refusals, seconds } = batch(server, setup)
  expect(seconds / least).toBeLessThanOrEqual(1.3)
  expect(refusals / setup.calls).toBeLessThanOrEqual(0.3)
  expect([seconds, refusals]).toEqual(outcomes[name])
})

it("clients that others crowded out speed up once those have finished", () => {
  const seconds = [0, 5, 10, 20, 50, 100].map(
    (refusalTakes) =>
      batch(
        bucket(() => 50, 50),
        { calls: 1000, clients: 4, refusalTakes, split: true }
      ).seconds
  )
  expect(Math.max(...seconds) / 19.1).toBeLessThanOrEqual(1.35)
})

it("refusals at random do not slow a throttle without end", () => {
  const seconds = [0.05, 0.1, 0.2, 0.4].map((share) => batch(randomly(share), { calls: 5000 }).seconds)
  expect(seconds).toEqual([5.07, 5.12, 23.641, 90.378])
})

describe("opening again", () => {
  /** Shut at time 0 for a second. */
  const shut = () => {
    const pace = new Pace()
    for (let n = 0; n < 4; n++) pace.refused(pace.start(0, false), 0, 1000)
    return pace
  }

  it("comes a minute after the throttle was last needed", () => {
    const pace = shut()
    expect([999, 1000, 60_999, 61_000].map((now) => pace.standing(now).phase)).toEqual([
      "holding",
      "pacing",
      "pacing",
      "open"
    ])
    pace.start(2000, true)
    pace.start(3000, false)
    expect([61_999, 62_000].map((now) => pace.standing(now).phase)).toEqual(["pacing", "open"])
    pace.refused(pace.start(4000, false), 5000, 0)
    expect([pace.start(64_999, false).gap > 0, pace.start(65_000, false).gap]).toEqual([true, 0])
  })

  it("comes sooner if the rate has grown eightfold and nobody waits", () => {
    const [idle, busy] = [shut(), shut()]
    let [now, rate] = [1000, 0]
    for (; idle.standing(now).phase === "pacing"; now += 200) {
      rate = idle.standing(now).rate
      idle.start(now, false)
      busy.start(now, true)
    }
    expect([Math.floor(rate / 11), busy.standing(now).phase]).toEqual([8, "pacing"])
  })
})

it("a refusal from before a hold lengthens it, but does not start another", () => {
  const pace = new Pace()
  const attempts = Array.from({ length: 6 }, () => pace.start(0, false))
  for (const attempt of attempts.slice(0, 4)) pace.refused(attempt, 10, 1000)
  pace.refused(attempts[4]!, 500, 1000)
  expect(pace.wait(500)).toBe(1000)
  pace.start(1500, true)
  pace.refused(attempts[5]!, 1510, 60_000)
  expect(pace.standing(1510).phase).toBe("pacing")
})

it("starts that are up to 10ms late are made up for", () => {
  const next = (late: number) => {
    const pace = new Pace()
    for (let n = 0; n < 4; n++) pace.refused(pace.start(0, false), 0, 1000)
    return pace.wait(1000 + pace.start(1000 + late, true).gap)
  }
  expect([0, 10, 30].map((late) => Math.round(next(late)) + 0)).toEqual([0, 0, 20])
})
