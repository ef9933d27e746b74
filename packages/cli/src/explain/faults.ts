/** What `--check` fails on, for policies and stock schedules alike. */

export type Fault = "no end" | "no cap" | "not checked"

/** A run that ends needs a cap only if its waits grow past a minute, the longest hint that is honoured by default. */
export const LONGEST_UNCAPPED_WAIT = 60_000

export const NO_JITTER = "No jitter: callers that fail together will retry together."

export interface Checked {
  readonly name: string
  readonly faults: ReadonlyArray<Fault>
}

/** One that is meant to run for ever still needs a cap, or it would in time stop retrying in all but name. */
const despiteAllow = (faults: ReadonlyArray<Fault>): ReadonlyArray<Fault> =>
  faults.includes("no end") ? faults.filter((fault) => fault === "no cap") : []

const WORDS: Record<Fault, string> = {
  "no end": "has no end",
  "no cap": "has no cap",
  "not checked": "could not be checked"
}

/** A sentence for each policy that fails the check, and for each allowed name that is no policy's. */
export const checkFailures = (policies: ReadonlyArray<Checked>, allowed: ReadonlyArray<string>): Array<string> => [
  ...allowed
    .filter((name) => !policies.some((policy) => policy.name === name))
    .map(
      (name) => `--allow ${name} names no policy here. The names are ${policies.map(({ name }) => name).join(", ")}.`
    ),
  ...policies.flatMap(({ faults, name }) => {
    const left = allowed.includes(name) ? despiteAllow(faults) : faults
    const advice = despiteAllow(faults).length === 0 ? ` If that is meant, add --allow ${name}` : ""
    return left.length === 0 ? [] : [`${name} ${left.map((fault) => WORDS[fault]).join(", and ")}.${advice}`]
  })
]
