/** Models of a dependency in trouble. Capacities follow the rate of calls, and times are in milliseconds. */

/** How the dependency answers one attempt. */
export interface Answer {
  readonly takes: number
  readonly outcome: "success" | "failure" | "throttled"
  /** When a rate limit refuses: how long until it would not. */
  readonly opensIn?: number
  /** No retry will get the call through. */
  readonly isForGood?: boolean
}

export interface World {
  /** Calls in a millisecond. */
  readonly rate: number
  readonly duration: number
  readonly random: () => number
}

export interface Dependency {
  /** Calls are numbered as they begin, and all attempts of one have its number. */
  readonly attempt: (now: number, call: number) => Answer
  /** For trouble that passes: when it begins and ends. */
  readonly fault?: readonly [from: number, to: number]
}

export const LATENCY = 10
const TIMEOUT = 1000

const quickly = (outcome: Answer["outcome"]): Answer => ({ takes: LATENCY, outcome })

/** A token bucket that holds a tenth of a second's work. */
const shedding =
  (rejection: Answer["outcome"]) =>
  ({ rate }: World): Dependency => {
    const capacity = (rate * 2) / 3
    const depth = Math.max(10, capacity * 100)
    let tokens = depth
    let last = 0
    return {
      attempt: (now) => {
        tokens = Math.min(depth, tokens + (now - last) * capacity)
        last = now
        if (tokens < 1) return quickly(rejection)
        tokens--
        return quickly("success")
      }
    }
  }

const stall = ({ duration, rate }: World): Dependency => {
  const fault = [duration / 6, duration / 6 + 5000] as const
  let free = 0
  return {
    fault,
    attempt: (now) => {
      const start = Math.max(now, free)
      // The server does not know that a caller has given up, and does the work all the same.
      free = (start >= fault[0] && start < fault[1] ? fault[1] : start) + 1 / (rate * 1.5)
      const takes = free - now + LATENCY
      return takes <= TIMEOUT ? { takes, outcome: "success" } : { takes: TIMEOUT, outcome: "failure" }
    }
  }
}

const downDuring = (fault: readonly [number, number]): Dependency => ({
  fault,
  attempt: (now) => quickly(now >= fault[0] && now < fault[1] ? "failure" : "success")
})

const failing =
  (share: number) =>
  ({ random }: World): Dependency => ({ attempt: () => quickly(random() < share ? "failure" : "success") })

export interface Model {
  readonly about: string
  readonly model: (world: World) => Dependency
}

export type Storm =
  | "flaky"
  | "down"
  | "hang"
  | "overload"
  | "throttled"
  | "outage"
  | "stall"
  | "blip"
  | "bad-host"
  | "starting"

export const storms: Record<Storm, Model> = {
  flaky: { about: "20% of attempts fail at random", model: failing(0.2) },
  down: { about: "every attempt fails in 10ms", model: () => ({ attempt: () => quickly("failure") }) },
  hang: {
    about: "every attempt times out in 1s",
    model: () => ({ attempt: () => ({ takes: TIMEOUT, outcome: "failure" }) })
  },
  overload: { about: "serves two thirds of the traffic, and rejects the rest", model: shedding("failure") },
  throttled: { about: "serves two thirds of the traffic, and throttles the rest", model: shedding("throttled") },
  outage: { about: "down for a third of the run", model: ({ duration }) => downDuring([duration / 6, duration / 2]) },
  stall: { about: "a queue with 50% to spare stalls for 5s, and callers time out in 1s", model: stall },
  blip: { about: "down for 200ms", model: ({ duration }) => downDuring([duration / 6, duration / 6 + 200]) },
  "bad-host": { about: "each attempt goes to one of three hosts, and one is down", model: failing(1 / 3) },
  starting: { about: "down for the first 14s", model: () => downDuring([0, 14_000]) }
}
