/** Models of a dependency in trouble. Capacities follow the rate of calls, and times are in milliseconds. */

/** What becomes of one attempt. */
export interface Fate {
  readonly takes: number
  readonly outcome: "success" | "failure" | "throttled"
}

interface World {
  /** Calls in a millisecond. */
  readonly rate: number
  readonly duration: number
  readonly random: () => number
}

interface Dependency {
  readonly attempt: (now: number) => Fate
  /** For trouble that passes: when it begins and ends. */
  readonly fault?: readonly [from: number, to: number]
}

const LATENCY = 10
const TIMEOUT = 1000

const quickly = (outcome: Fate["outcome"]): Fate => ({ takes: LATENCY, outcome })

/** A token bucket that holds a tenth of a second's work. */
const shedding =
  (rejection: Fate["outcome"]) =>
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

const outage = ({ duration }: World): Dependency => {
  const fault = [duration / 6, duration / 2] as const
  return { fault, attempt: (now) => quickly(now >= fault[0] && now < fault[1] ? "failure" : "success") }
}

/** The ways in which the simulated dependency can be in trouble. */
export type Scenario = "flaky" | "down" | "hang" | "overload" | "throttled" | "outage" | "stall"

export const scenarios: Record<Scenario, { readonly about: string; readonly model: (world: World) => Dependency }> = {
  flaky: {
    about: "20% of attempts fail at random",
    model: ({ random }) => ({ attempt: () => quickly(random() < 0.2 ? "failure" : "success") })
  },
  down: { about: "every attempt fails in 10ms", model: () => ({ attempt: () => quickly("failure") }) },
  hang: {
    about: "every attempt times out in 1s",
    model: () => ({ attempt: () => ({ takes: TIMEOUT, outcome: "failure" }) })
  },
  overload: { about: "serves two thirds of the traffic, and rejects the rest", model: shedding("failure") },
  throttled: { about: "serves two thirds of the traffic, and throttles the rest", model: shedding("throttled") },
  outage: { about: "down for a third of the run", model: outage },
  stall: { about: "a queue with 50% to spare stalls for 5s, and callers time out in 1s", model: stall }
}
