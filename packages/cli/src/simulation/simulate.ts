/** Runs a trial for each contender, and sums them up. */
import * as Effect from "effect/Effect"
import { idealFinish } from "./limits.ts"
import { isLimit } from "./scenarios.ts"
import type { Options, SimulationSettings } from "./settings.ts"
import { problemIn, settingsOf, SimulationError } from "./settings.ts"
import type { Counts, Trial } from "./trial.ts"
import { dependencyOf, noCounts, trial } from "./trial.ts"

/** How one contender fared. */
export interface Result {
  readonly name: string
  readonly calls: number
  readonly attempts: number
  /** Attempts for each call. */
  readonly load: number
  /** The share of calls that succeeded. */
  readonly success: number
  /** For a rate limit: the attempts that it refused. */
  readonly refusals?: number
  /** For a batch: seconds until its last call ended, or `"never"`. */
  readonly finish?: number | "never"
  /** Where the trouble passes: the share that succeeded of the calls that began in it. */
  readonly successInFault?: number
  /** Where the trouble passes: seconds from its end until 95% of calls succeed for good, or `"never"`. */
  readonly recovery?: number | "never"
  /** For each interval: the calls that began in it, how many of those succeeded, and the attempts made in it. */
  readonly timeline: ReadonlyArray<{
    readonly second: number
    readonly calls: number
    readonly successes: number
    readonly attempts: number
    /** For a batch: the attempts that were throttled in it, and the calls that succeeded in it. */
    readonly refusals?: number
    readonly done?: number
  }>
}

/** What `simulate` found, as plain JSON. For a batch, `seconds` and `rate` are those of the slowest contender. */
export interface Report extends SimulationSettings {
  /** When trouble that passes begins and ends, in seconds. */
  readonly fault?: readonly [from: number, to: number]
  /** For a batch that can get through a rate limit: the seconds that it would take a client that knew the limit. */
  readonly ideal?: number
  readonly results: ReadonlyArray<Result>
}

export const MOST_ATTEMPTS = 5_000_000
const MOST_INTERVALS = 120

const recoveryOf = (timeline: Result["timeline"], end: number): number | "never" => {
  const lastBad = timeline.findLastIndex(({ calls, successes }) => successes < calls * 0.95)
  const recovered = timeline[lastBad + 1]
  return recovered ? Math.max(0, recovered.second - end) : "never"
}

const add = (sum: Counts, counts: Counts): Counts => {
  for (const key of Object.keys(sum) as Array<keyof Counts>) sum[key] += counts[key]
  return sum
}

const timelineOf = ({ counts }: Trial, { batch, seconds }: SimulationSettings): Result["timeline"] => {
  const width = Math.ceil(seconds / MOST_INTERVALS)
  const intervals = Array.from({ length: Math.ceil(seconds / width) }, noCounts)
  for (const [second, own] of counts) add(intervals[Math.floor(second / width)] ?? noCounts(), own)
  return intervals.map(({ done, refusals, ...rest }, n) => ({
    second: n * width,
    ...rest,
    ...(batch && { refusals, done })
  }))
}

const resultOf = (name: string, run: Trial, settings: SimulationSettings, fault: Report["fault"]): Result => {
  const { attempts, calls, refusals, successes } = [...run.counts.values()].reduce(add, noCounts())
  const timeline = timelineOf(run, settings)
  return {
    name,
    calls,
    attempts,
    load: attempts / calls,
    success: successes / calls,
    ...(isLimit(settings.scenario) && { refusals }),
    ...(settings.batch && { finish: run.finish === undefined ? "never" : run.finish / 1000 }),
    ...(run.caught.calls > 0 && { successInFault: run.caught.successes / run.caught.calls }),
    ...(fault && !settings.batch && { recovery: recoveryOf(timeline, fault[1]) }),
    timeline
  }
}

/**
 * Simulates a retry storm or a rate limit on virtual time, once for each contender. The same options give the same report.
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
    const problem = problemIn(options)
    if (problem) return yield* new SimulationError({ message: problem })
    const { contenders, onProgress = () => Effect.void } = options
    const given = settingsOf(options)
    const runs = yield* Effect.forEach(contenders, (contender, n) =>
      trial(given, contender, MOST_ATTEMPTS, (done) => onProgress((n + done) / contenders.length))
    )
    yield* onProgress(1)

    const { batch } = given
    const seconds = Math.max(...runs.map(({ counts }) => [...counts.keys()].at(-1)!)) + 1
    const settings = batch ? { ...given, seconds, rate: batch.calls / seconds } : given
    const dependency = yield* dependencyOf(given)
    const fault = dependency.fault && ([dependency.fault[0] / 1000, dependency.fault[1] / 1000] as const)
    const ideal = batch && isLimit(given.scenario) ? idealFinish(dependency, batch.calls, batch.concurrency) : undefined
    return {
      ...settings,
      ...(fault && { fault }),
      ...(ideal !== undefined && { ideal: ideal / 1000 }),
      results: runs.map((run, n) => resultOf(contenders[n]!.name, run, settings, fault))
    }
  }
)
