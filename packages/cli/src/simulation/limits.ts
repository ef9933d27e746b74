/** Models of a dependency with a rate limit. A call takes 100ms, and a refusal comes back sooner. */
import type { Dependency, Answer, Model } from "./storms.ts"
import { LATENCY } from "./storms.ts"

const served: Answer = { takes: 100, outcome: "success" }

const refused = (opensIn: number): Answer => ({ takes: LATENCY, outcome: "throttled", opensIn })

const refusedForGood = (opensIn: number): Answer => ({ ...refused(opensIn), isForGood: true })

const DAY = 86_400_000

/** A bucket of 50 tokens. `added` gives the tokens that have been added by a time, at 50 a second or less. */
const bucket = (added: (time: number) => number): Dependency => {
  let tokens = 50
  let last = 0
  return {
    attempt: (now) => {
      tokens = Math.min(50, tokens + added(now) - added(last))
      last = now
      // Sums of fractions fall a little short of a whole token.
      if (tokens < 1 - 1e-6) return refused((1 - tokens) * 20)
      tokens--
      return served
    }
  }
}

/** Serves while fewer than `most` places are taken. Places come free in the order in which they were taken. */
const places = (most: number, freeAt: (now: number) => number, answer = served): Dependency => {
  const taken: Array<number> = []
  return {
    attempt: (now) => {
      while (taken[0]! <= now) taken.shift()
      if (taken.length >= most) return refused(taken[0]! - now)
      taken.push(freeAt(now))
      return answer
    }
  }
}

const HALVED = [5000, 15_000] as const

export type Limit =
  | "bucket"
  | "window"
  | "sliding"
  | "concurrent"
  | "halving"
  | "healthy"
  | "spurious"
  | "dead-route"
  | "quota"

export const limits: Record<Limit, Model> = {
  bucket: { about: "serves 50 calls a second, and 50 at once", model: () => bucket((time) => time / 20) },
  window: {
    about: "serves 100 calls in each 10s window",
    model: () => places(100, (now) => (Math.floor(now / 10_000) + 1) * 10_000)
  },
  sliding: { about: "serves 100 calls in any 10s", model: () => places(100, (now) => now + 10_000) },
  concurrent: {
    about: "serves 20 calls at a time, of 220ms each",
    model: () => places(20, (now) => now + 220, { ...served, takes: 220 })
  },
  halving: {
    about: "serves 50 calls a second, but 25 from 5s to 15s",
    model: () => bucket((time) => time / 20 - (Math.min(Math.max(time, HALVED[0]), HALVED[1]) - HALVED[0]) / 40)
  },
  healthy: { about: "serves every call", model: () => ({ attempt: () => served }) },
  spurious: {
    about: "throttles 5% of attempts at random",
    model: ({ random }) => ({ attempt: () => (random() < 0.05 ? refused(0) : served) })
  },
  "dead-route": {
    about: "always throttles one call in ten, and serves the rest",
    model: () => ({ attempt: (_, call) => (call % 10 === 9 ? refusedForGood(1000) : served) })
  },
  quota: {
    about: "serves 500 calls, and throttles all others for a day",
    model: () => {
      let left = 500
      return { attempt: (now) => (left-- > 0 ? served : refusedForGood(Math.max(1, DAY - now))) }
    }
  }
}

/** When the last call would end if the client knew the limit, and refusals cost nothing. Nothing if one cannot succeed. */
export const idealFinish = ({ attempt }: Dependency, calls: number, concurrency: number): number | undefined => {
  const ends: Array<number> = []
  for (let now = 0; ends.length < calls;) {
    now = Math.max(now, ends[ends.length - concurrency] ?? 0)
    const { isForGood, opensIn, takes } = attempt(now, ends.length)
    if (isForGood) return undefined
    if (opensIn === undefined) ends.push(now + takes)
    else now += opensIn
  }
  return ends.at(-1)
}
