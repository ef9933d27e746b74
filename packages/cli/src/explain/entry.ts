/** One policy or schedule, as `explain` prints it. */
import { PolicySpec } from "effect-retry"
import * as Effect from "effect/Effect"
import * as Struct from "effect/Struct"
import type { Finding } from "../child/protocol.ts"
import type { Explanation } from "./explanation.ts"
import { explain } from "./explanation.ts"
import type { RunExplanation, Seen } from "./seen.ts"
import { explainRun, seenIn } from "./seen.ts"

/** A policy's worst case, and with `--error` the run that this error gives. */
export interface WorstCase extends Omit<Explanation, "spec"> {
  readonly seen?: Seen
}

export type Entry =
  | WorstCase
  | (RunExplanation & Pick<Explanation, "description">)
  | Pick<Explanation, "description" | "warnings" | "faults">

/** Adds to a worst case what came of `--error`. The worst case holds whatever a guard does, so the faults stay. */
export const withRun = <A extends WorstCase>(worstCase: A, { failure, observation }: Partial<Finding>): A => ({
  ...worstCase,
  ...(observation && { seen: seenIn(observation) }),
  warnings: [...worstCase.warnings, ...(failure ? [`Not run with the error that --error gives: ${failure}.`] : [])]
})

export const entryFor = (finding: Finding, isErrorGiven: boolean): Effect.Effect<Entry> => {
  const { description, failure, observation, spec } = finding
  const unchecked = (why: string): Entry => ({
    description,
    warnings: [`Not checked: ${why}.`],
    faults: ["not checked"]
  })
  if (!spec)
    return Effect.succeed(observation ? { description, ...explainRun(observation, isErrorGiven) } : unchecked(failure!))
  return PolicySpec.decode(spec).pipe(
    Effect.flatMap(explain),
    // This spec lacks the policy's guards and observers, so it is not shown.
    Effect.map((explanation) => withRun({ ...Struct.omit(explanation, ["spec"]), description }, finding)),
    Effect.catch(({ message }) => Effect.succeed(unchecked(`it cannot be read as a spec (${message.split("\n")[0]})`)))
  )
}
