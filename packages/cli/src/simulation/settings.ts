/** The options of a simulation, with their defaults and their checks. */
import type { Budget, Policy, TransientError } from "effect-retry"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type { Scenario } from "./scenarios.ts"
import { isLimit, scenarios } from "./scenarios.ts"

/** One policy in the comparison. */
export interface Contender {
  readonly name: string
  /** Every failure that it sees is a `TransientError`. */
  readonly policy: Policy.PolicyLike<TransientError<string>>
  /** Gives each client a budget of its own with these options. `{}` is the default budget. */
  readonly budget?: Budget.Options | undefined
  /** Gives each client a throttle of its own. */
  readonly throttle?: boolean | undefined
}

/** The options of `simulate`. Calls arrive at a `rate` for some `seconds`, or are a batch of so many `calls`. */
export interface Options {
  readonly contenders: ReadonlyArray<Contender>
  /** `"stall"` by default. A rate limit meets a batch of 1,000 calls, 100 at a time, unless the options say otherwise. */
  readonly scenario?: Scenario | undefined
  /** 10 by default, or 1 for a batch. */
  readonly clients?: number | undefined
  /** Calls in a second from all clients together, arriving at random; 1,000 by default. */
  readonly rate?: number | undefined
  /** How long calls arrive for; 60 by default. Calls are followed for up to ten minutes more. */
  readonly seconds?: number | undefined
  /** The size of a batch, which the clients split evenly. It is followed for up to a day. */
  readonly calls?: number | undefined
  /** How many calls of a batch run at a time, over all clients. By default all do, or 100 against a rate limit. */
  readonly concurrency?: number | undefined
  /** Whether a rate limit says when to come back, in whole seconds as `Retry-After` does; true by default. */
  readonly hints?: boolean | undefined
  /** Every contender meets the same calls. The default is 1. */
  readonly seed?: number | undefined
  /** Told from time to time how much is done, from 0 to 1. */
  readonly onProgress?: ((done: number) => Effect.Effect<void>) | undefined
}

/** The options make no sense, or the storm is too large to simulate. */
export class SimulationError extends Data.TaggedError("SimulationError")<{ readonly message: string }> {}

export interface SimulationSettings {
  readonly scenario: Scenario
  readonly clients: number
  readonly rate: number
  readonly seconds: number
  readonly seed: number
  /** For a batch. */
  readonly batch?: { readonly calls: number; readonly concurrency: number }
  /** For a rate limit. */
  readonly hints?: boolean
}

const MOST_CALLS = 1_000_000
const KEYS = [
  "contenders",
  "scenario",
  "clients",
  "rate",
  "seconds",
  "calls",
  "concurrency",
  "hints",
  "seed",
  "onProgress"
]

export const settingsOf = (options: Omit<Options, "contenders">): SimulationSettings => {
  const { calls = 1000, hints = true, rate = 1000, scenario = "stall", seconds = 60, seed = 1 } = options
  const limited = isLimit(scenario)
  const batched =
    (options.calls ?? options.concurrency) !== undefined || (limited && (options.rate ?? options.seconds) === undefined)
  const { clients = batched ? 1 : 10, concurrency = limited ? Math.min(Math.max(100, clients), calls) : calls } =
    options
  return {
    scenario,
    clients,
    rate,
    seconds,
    seed,
    ...(batched && { batch: { calls, concurrency } }),
    ...(limited && { hints })
  }
}

const outside = (name: string, value: number, least: number, most: number): string | undefined =>
  Number.isInteger(value) && value >= least && value <= most
    ? undefined
    : `${name} must be a whole number from ${least.toLocaleString("en")} to ${most.toLocaleString("en")}, but is ${value}`

export const problemIn = (options: Options): string | undefined => {
  const { batch, clients, rate, scenario, seconds } = settingsOf(options)
  const stray = Object.keys(options).find((key) => !KEYS.includes(key))
  if (stray !== undefined) return `There is no option "${stray}"`
  if (options.contenders.length === 0) return "There is no policy to simulate"
  if (!Object.hasOwn(scenarios, scenario))
    return `scenario must be one of ${Object.keys(scenarios).join(", ")}, but is ${scenario}`
  if (options.hints !== undefined && !isLimit(scenario)) return `hints is for rate limits, and ${scenario} is not one`
  const crowd = outside("clients", clients, 1, 100_000)
  if (crowd) return crowd
  if (batch) {
    if ((options.rate ?? options.seconds) !== undefined)
      return "A batch has calls and concurrency, and no rate or seconds"
    return (
      outside("calls", batch.calls, clients, MOST_CALLS) ??
      outside("concurrency", batch.concurrency, clients, MOST_CALLS)
    )
  }
  if (!(rate > 0)) return `rate must be more than 0, but is ${rate}`
  if (!(seconds >= 1)) return `seconds must be 1 or more, but is ${seconds}`
  if (scenario === "stall" && seconds < 10) return `seconds must be 10 or more for the stall to pass, but is ${seconds}`
  if (rate * seconds > MOST_CALLS) return `rate times seconds must be at most 1,000,000 calls, but is ${rate * seconds}`
  return undefined
}
