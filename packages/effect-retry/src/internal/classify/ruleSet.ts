/** A classifier as a list of entries, and how such a list judges an error. */
import { pipeArguments } from "effect/Pipeable"
import { GuardId } from "../contract.ts"
import type { Guard, Verdict } from "../decision/plan.ts"
import { hintFrom, hintOf } from "./askedWait.ts"
import { families, tableMatchesOf } from "./defaults.ts"
import type { Kind } from "./search.ts"
import { overall, search } from "./search.ts"
import { lookUp } from "./table.ts"
import { matchWording, WORDING_RULES } from "./wording.ts"

export const RulesId = "~effect-retry/Classifier"

/** Other versions of this library read and make entries too. So these fields stay, and any new one is optional. */
export interface Entry {
  readonly name: string
  readonly judge: (error: unknown) => Kind | undefined
  readonly hint?: (error: unknown) => unknown
  /** Why the rule could not judge this error, if it could not. */
  readonly fault?: (error: unknown) => string | undefined
  /** Its opinion from the error's words, which counts only when no entry can judge anything in the chain. */
  readonly judgeWording?: (error: unknown) => Kind | undefined
  /** The paths of the properties on which its opinion of this error rests, such as `"response.status"`. */
  readonly reads?: (error: unknown) => ReadonlyArray<string> | undefined
}

/** An entry's opinion of the error, or of one that it wraps. */
export interface Finding {
  readonly entry: Entry
  readonly part: unknown
  readonly kind: Kind
}

export const entriesOf = (classifier: { readonly [RulesId]: unknown }): ReadonlyArray<Entry> =>
  classifier[RulesId] as ReadonlyArray<Entry>

export const defaultEntries = (): ReadonlyArray<Entry> =>
  Object.entries(families).map(([name, table]) => {
    const byWording = (error: unknown) => {
      const match = matchWording(error)
      return match?.rule === name ? match : undefined
    }
    return {
      name,
      judge: (error) => lookUp(table, error)?.kind,
      ...(WORDING_RULES.includes(name) && { judgeWording: (error: unknown) => byWording(error)?.kind }),
      reads: (error) => (lookUp(table, error) ?? byWording(error))?.paths
    }
  })

const findingsBy = (method: "judge" | "judgeWording", entries: ReadonlyArray<Entry>, error: unknown): Array<Finding> =>
  search(error, (part) => {
    for (const entry of entries) {
      const kind = entry[method]?.(part)
      if (kind) return { entry, part, kind }
    }
    return undefined
  })

export const findingsOf = (entries: ReadonlyArray<Entry>, error: unknown): ReadonlyArray<Finding> => {
  const findings = findingsBy("judge", entries, error)
  if (findings.length > 0) return findings
  const byWording = findingsBy("judgeWording", entries, error)
  // An error that a removed rule knew must not come back by its words, under another rule.
  return byWording.length > 0 && tableMatchesOf(error).length > 0 ? [] : byWording
}

export const verdictOf = (findings: ReadonlyArray<Finding>, error: unknown, now: number): Verdict => {
  const kind = overall(findings.map((finding) => finding.kind))
  if (kind === "fatal") return { kind, hint: undefined }
  const hints = findings.flatMap(({ entry, part }) => hintFrom(entry.hint?.(part)) ?? [])
  return { kind, hint: hints.length > 0 ? Math.max(...hints) : hintOf(error, now) }
}

export const fromEntries = (entries: ReadonlyArray<Entry>): any => {
  const guard: Guard = {
    text: "while a classifier allows",
    accepts: (error, context) => {
      const verdict = verdictOf(findingsOf(entries, error), error, context.now)
      ;(context.verdicts ??= []).push(verdict)
      return verdict.kind !== "fatal"
    }
  }
  return Object.assign((error: unknown) => overall(findingsOf(entries, error).map(({ kind }) => kind)) !== "fatal", {
    [RulesId]: entries,
    [GuardId]: guard,
    pipe() {
      return pipeArguments(this, arguments)
    }
  })
}
