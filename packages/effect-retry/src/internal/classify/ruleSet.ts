/** A classifier as a list of entries, and how such a list judges an error. */
import { pipeArguments } from "effect/Pipeable"
import { GuardId } from "../contract.ts"
import type { Guard, Verdict } from "../decision/plan.ts"
import { hintFrom, hintOf } from "./serverHint.ts"
import { families, tableMatchesOf } from "./defaults.ts"
import type { Kind } from "./search.ts"
import { overall, search } from "./search.ts"
import { lookUp } from "./table.ts"
import { matchWording } from "./wording.ts"

export const RulesId = "~effect-retry/Classifier"

/** Other versions of this library read and make entries too. So these fields stay, and any new one is optional. */
export interface Entry {
  readonly name: string
  readonly judge: (error: unknown) => Kind | undefined
  readonly hint?: (error: unknown) => unknown
  /** Why the rule could not judge this error, if it could not. */
  readonly fault?: (error: unknown) => string | undefined
  /** One of the default rules, under whose names an error's words count. */
  readonly isDefault?: boolean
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
  Object.entries(families).map(([name, table]) => ({
    name,
    isDefault: true,
    judge: (error) => lookUp(table, error)?.kind,
    reads: (error) => (lookUp(table, error) ?? matchWording(error))?.paths
  }))

const byRule = (entries: ReadonlyArray<Entry>, part: unknown): Finding | undefined => {
  for (const entry of entries) {
    const kind = entry.judge(part)
    if (kind) return { entry, part, kind }
  }
  return undefined
}

const byWording = (entries: ReadonlyArray<Entry>, part: unknown): Finding | undefined => {
  const match = matchWording(part)
  const entry = match && entries.find(({ isDefault, name }) => isDefault && name === match.rule)
  return entry && { entry, part, kind: match.kind }
}

export const findingsOf = (entries: ReadonlyArray<Entry>, error: unknown): ReadonlyArray<Finding> => {
  const findings = search(error, (part) => byRule(entries, part))
  if (findings.length > 0) return findings
  const inWords = search(error, (part) => byWording(entries, part))
  // An error that a removed rule knew must not come back by its words, under another rule.
  return inWords.length > 0 && tableMatchesOf(error).length > 0 ? [] : inWords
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
    accepts: (error, failure) => {
      const findings = findingsOf(entries, error)
      if (findings.length === 0) failure.isUnknown = true
      const verdict = verdictOf(findings, error, failure.now)
      ;(failure.verdicts ??= []).push(verdict)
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
