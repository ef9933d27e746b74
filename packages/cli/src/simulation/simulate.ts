/** Many clients call one dependency under `Effect.retry`, with the library's own policies and budgets. */
import { Budget, Policy, TransientError } from "effect-retry"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { Scenario } from "./scenarios.ts"
import { scenarios } from "./scenarios.ts"
import { VirtualTime } from "./VirtualTime.ts"

/** One policy in the comparison. */
export interface Contender {
  readonly name: string
  /** Every failure that it sees is a `TransientError`. */
  readonly policy: Policy.PolicyLike<TransientError<string>>
  /** Gives each client a budget of its own with these options. `{}` is the default budget. */
  readonly budget?: Budget.Options | undefined
}

/** The options of `simulate`. */
export interface Options {
  readonly contenders: ReadonlyArray<Contender>
  /** `"stall"` by default. */
  readonly scenario?: Scenario | undefined
  /** 10 by default. */
  readonly clients?: number | undefined
  /** Calls in a second from all clients together, arriving at random; 1,000 by default. */
  readonly rate?: number | undefined
  /** How long calls arrive for; 60 by default. Calls are followed for up to ten minutes more. */
  readonly seconds?: number | undefined
  /** Every contender meets the same calls. The default is 1. */
  readonly seed?: number | undefined
  /** Told from time to time how much is done, from 0 to 1. */
  readonly onProgress?: ((done: number) => Effect.Effect<void>) | undefined
}

/** How one contender fared. */
export interface Result {
  readonly name: string
  readonly calls: number
  readonly attempts: number
  /** Attempts for each call. */
  readonly load: number
  /** The share of calls that succeeded. */
  readonly success: number
  /** Where the trouble passes: seconds from its end until 95% of calls succeed for good, or `"never"`. */
  readonly recovery?: number | "never"
  /** For each interval: the calls that began in it, how many of those succeeded, and the attempts made in it. */
  readonly timeline: ReadonlyArray<{
    readonly second: number
    readonly calls: number
    readonly successes: number
    readonly attempts: number
  }>
}

/** What `simulate` found, as plain JSON. */
export interface Report {
  readonly scenario: Scenario
  readonly clients: number
  readonly rate: number
  readonly seconds: number
  readonly seed: number
  /** When trouble that passes begins and ends, in seconds. */
  readonly fault?: readonly [from: number, to: number]
  readonly results: ReadonlyArray<Result>
}

/** The options make no sense, or the storm is too large to simulate. */
export class SimulationError extends Data.TaggedError("SimulationError")<{ readonly message: string }> {}

type Settings = Omit<Report, "results" | "fault">

const MOST_CALLS = 1_000_000
const MOST_ATTEMPTS = 5_000_000
const GRACE = 600_000

const failures = {
  failure: Effect.fail(new TransientError({ cause: "failed" })),
  throttled: Effect.fail(new TransientError({ cause: "throttled", throttled: true }))
}

const problemIn = (
  { clients, rate, scenario, seconds }: Settings,
  contenders: Options["contenders"]
): string | undefined => {
  if (contenders.length === 0) return "There is no policy to simulate"
  if (!Object.hasOwn(scenarios, scenario))
    return `scenario must be one of ${Object.keys(scenarios).join(", ")}, but is ${scenario}`
  if (!Number.isInteger(clients) || clients < 1 || clients > 100_000)
    return `clients must be a whole number from 1 to 100,000, but is ${clients}`
  if (!(rate > 0)) return `rate must be more than 0, but is ${rate}`
  if (!(seconds >= 1)) return `seconds must be 1 or more, but is ${seconds}`
  if (scenario === "stall" && seconds < 10) return `seconds must be 10 or more for the stall to pass, but is ${seconds}`
  if (rate * seconds > MOST_CALLS) return `rate times seconds must be at most 1,000,000 calls, but is ${rate * seconds}`
  return undefined
}

const recoveryOf = (timeline: Result["timeline"], end: number): number | "never" => {
  const lastBad = timeline.findLastIndex(({ calls, successes }) => successes < calls * 0.95)
  const recovered = timeline[lastBad + 1]
  return recovered ? Math.max(0, recovered.second - end) : "never"
}

const storm = Effect.fnUntraced(function* (
  settings: Settings,
  contender: Contender,
  progress: (done: number) => Effect.Effect<void>
) {
  const duration = settings.seconds * 1000
  const rate = settings.rate / 1000
  const chance = (purpose: string) => Random.withSeed(Random.Random, `${settings.seed} ${purpose}`)
  const [arrivals, faults] = [yield* chance("arrivals"), yield* chance("faults")]
  const time = new VirtualTime()
  const fork = Effect.runForkWith(Context.add(time.services(), Random.Random, yield* chance("jitter")))
  const dependency = scenarios[settings.scenario].model({ rate, duration, random: () => faults.nextDoubleUnsafe() })
  const { budget, name, policy } = contender
  const client = budget
    ? Effect.map(Budget.make(budget), (own) => Policy.withBudget(policy, own))
    : Effect.succeed(policy)
  const policies = yield* Effect.replicateEffect(client as Effect.Effect<Contender["policy"]>, settings.clients)

  const width = Math.ceil(settings.seconds / 120)
  const timeline = Array.from({ length: Math.ceil(settings.seconds / width) }, (_, n) => ({
    second: n * width,
    calls: 0,
    successes: 0,
    attempts: 0
  }))
  const interval = () => timeline[Math.floor(time.now / 1000 / width)]
  let attempts = 0
  let defect: Cause.Cause<unknown> | undefined

  const attempt = Effect.callback<void, TransientError<string>>((resume) => {
    attempts++
    const counts = interval()
    if (counts) counts.attempts++
    const { outcome, takes } = dependency.attempt(time.now)
    time.after(takes, () => resume(outcome === "success" ? Effect.void : failures[outcome]))
  })

  const nextCall = () =>
    time.after(-Math.log(1 - arrivals.nextDoubleUnsafe()) / rate, () => {
      if (time.now >= duration) return
      const counts = interval()!
      counts.calls++
      fork(Effect.retry(attempt, policies[Math.floor(arrivals.nextDoubleUnsafe() * policies.length)]!)).addObserver(
        (exit) => {
          if (exit._tag === "Success") counts.successes++
          else if (Cause.hasDies(exit.cause)) defect ??= exit.cause
        }
      )
      nextCall()
    })

  nextCall()
  for (let events = 1; !defect && time.step(duration + GRACE); events++) {
    if (attempts > MOST_ATTEMPTS) {
      return yield* new SimulationError({
        message: `"${name}" made more than 5,000,000 attempts. Limit it, or lower rate or seconds`
      })
    }
    if (events % 20_000 === 0) yield* Effect.andThen(progress(Math.min(1, time.now / duration)), Effect.yieldNow)
  }
  if (defect) return yield* Effect.die(Cause.squash(defect))

  const total = (key: "calls" | "successes") => timeline.reduce((sum, counts) => sum + counts[key], 0)
  const calls = total("calls")
  if (calls === 0) return yield* new SimulationError({ message: "No call arrived. Raise rate or seconds" })
  const fault = dependency.fault && ([dependency.fault[0] / 1000, dependency.fault[1] / 1000] as const)
  const recovery = fault && { recovery: recoveryOf(timeline, fault[1]) }
  return {
    fault,
    result: {
      name,
      calls,
      attempts,
      load: attempts / calls,
      success: total("successes") / calls,
      ...recovery,
      timeline
    }
  }
})

/**
 * Simulates a retry storm on virtual time, once for each contender. The same options give the same report.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { simulate } from "effect-retry-cli"
 *
 * const policy = Policy.exponential("100 millis").pipe(Policy.maxAttempts(4))
 * const report = await Effect.runPromise(simulate({ scenario: "down", seconds: 2, contenders: [{ name: "plain", policy }] }))
 *
 * console.log(report.results[0]?.load) // => 4
 * ```
 */
export const simulate: (options: Options) => Effect.Effect<Report, SimulationError> = Effect.fnUntraced(
  function* (options) {
    const {
      clients = 10,
      contenders,
      onProgress = () => Effect.void,
      rate = 1000,
      scenario = "stall",
      seconds = 60,
      seed = 1,
      ...unknown
    } = options
    const settings = { scenario, clients, rate, seconds, seed }
    const [stray] = Object.keys(unknown)
    const problem = stray === undefined ? problemIn(settings, contenders) : `There is no option "${stray}"`
    if (problem) return yield* new SimulationError({ message: problem })
    const storms = yield* Effect.forEach(contenders, (contender, n) =>
      storm(settings, contender, (done) => onProgress((n + done) / contenders.length))
    )
    yield* onProgress(1)
    const { fault } = storms[0]!
    return { ...settings, ...(fault && { fault }), results: storms.map(({ result }) => result) }
  }
)
