/** What a run of a schedule showed, for a reviewer. */
import type { Observation } from "../child/protocol.ts"
import { plural } from "../text.ts"
import type { Explanation } from "./explanation.ts"
import type { Fault } from "./faults.ts"
import { LONGEST_UNCAPPED_WAIT, NO_JITTER } from "./faults.ts"
import { time } from "./timeline.ts"

const MOST_LISTED = 100

export interface Seen {
  readonly attempts: number
  /** If not, it was still going after so many attempts. */
  readonly ended: boolean
  readonly totalWaitMs: number
  readonly longestWaitMs: number
  /** Whether the waits were still growing at the end. */
  readonly growing: boolean
  readonly jittered: boolean
  /** The other figures take jitter at its middle, and this one at its top. */
  readonly longestJitteredWaitMs: number
}

export interface RunExplanation extends Pick<Explanation, "attempts" | "warnings" | "faults"> {
  readonly seen: Seen
}

/** Hundredths are kept. Finer figures are rounding errors, and JSON has no infinity. */
const rounded = (millis: number): number => Math.min(Math.round(millis * 100) / 100, Number.MAX_SAFE_INTEGER)

const sum = (waits: ReadonlyArray<number>): number => rounded(waits.reduce((total, wait) => total + wait, 0))

const longest = (waits: ReadonlyArray<number>): number => rounded(Math.max(0, ...waits))

const isGrowing = ({ end, waits }: Observation): boolean => {
  // A long run still grows if its last tenth has a longer wait than all before. A cron schedule's waits only vary.
  const split = Math.floor(waits.length * 0.9)
  if (end !== "seen") return split > 0 && longest(waits.slice(split)) > longest(waits.slice(0, split))
  if (waits.length < 3) return false
  // A curve rises by at least as much each time, until a cap cuts a wait short.
  const [earlier, last] = [rounded(waits.at(-2)! - waits.at(-3)!), rounded(waits.at(-1)! - waits.at(-2)!)]
  return earlier > 0 && last >= earlier && rounded(waits.at(-1)!) === longest(waits)
}

export const seenIn = (observation: Observation): Seen => ({
  attempts: observation.waits.length + 1,
  ended: observation.end === "seen",
  totalWaitMs: sum(observation.waits),
  longestWaitMs: longest(observation.waits),
  growing: isGrowing(observation),
  jittered: observation.highWaits.some((wait, n) => wait !== observation.waits[n]),
  longestJitteredWaitMs: longest([...observation.waits, ...observation.highWaits])
})

export const explainRun = (observation: Observation, isErrorGiven: boolean): RunExplanation => {
  const { end, highWaits, readsError, timeLimit = Infinity, waits } = observation
  const seen = seenIn(observation)
  const error = isErrorGiven ? "the error that --error gives" : "a placeholder error"
  const notes: Array<readonly [applies: boolean, warning: string, fault?: Fault]> = [
    [waits.length === 0 && !readsError, "No retry: it gives up at the first failure."],
    [
      waits.length === 0 && readsError,
      `Not checked: a guard refused ${error}. Give one that it retries with --error.`,
      "not checked"
    ],
    [end === "never", `No end: it was still going after ${plural(seen.attempts, "attempt")}.`, "no end"],
    [
      seen.growing && (end === "never" || seen.longestWaitMs > LONGEST_UNCAPPED_WAIT),
      `No cap: the waits grow to ${time(seen.longestWaitMs)}, and have not levelled off.`,
      "no cap"
    ],
    [end === "later", "A long run: it has a limit, but had not reached it yet."],
    [
      Math.floor(seen.totalWaitMs) > timeLimit,
      `Time limit overshot: it retries failures for ${time(timeLimit)}, but the last attempt starts at ${time(seen.totalWaitMs)}.`
    ],
    [waits.length > 0 && !seen.jittered, NO_JITTER],
    [
      end !== "seen" && seen.jittered && highWaits.at(-1) === waits[highWaits.length - 1],
      "No jitter at the cap: only the early waits vary. Apply the jitter after the cap."
    ],
    [
      waits.length > 0 && readsError && !isErrorGiven,
      "It reads the error: with a real one it may do otherwise. Give one with --error."
    ]
  ]
  const applying = notes.filter(([applies]) => applies)
  return {
    seen,
    attempts: Array.from({ length: Math.min(seen.attempts, MOST_LISTED) }, (_, n) => {
      const start = sum(waits.slice(0, n))
      return { attempt: n + 1, earliestMs: start, latestMs: start }
    }),
    warnings: applying.map(([, warning]) => warning),
    faults: applying.flatMap(([, , fault]) => fault ?? [])
  }
}
