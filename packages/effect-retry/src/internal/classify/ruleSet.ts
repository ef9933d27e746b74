/** A classifier as a list of entries, and how such a list judges an error. */
import { pipeArguments } from "effect/Pipeable"
import { GuardId } from "../contract.ts"
import type { Guard, Verdict } from "../decision/plan.ts"
import { hintFrom, hintOf } from "./askedWait.ts"
import { families, names } from "./defaults.ts"
import type { Kind } from "./search.ts"
import { overall, search } from "./search.ts"
import { lookUp } from "./table.ts"

export const RulesId = "~effect-retry/Classifier"

/** Other versions of this library read and make entries too. So these fields stay, and any new one is optional. */
export interface Entry {
  readonly name: string
  readonly judge: (error: unknown) => Kind | undefined
  readonly hint?: (error: unknown) => unknown
  /** Why the rule could not judge this error, if it could not. */
  readonly fault?: (error: unknown) => string | undefined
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
  families.map((family) => ({
    name: Object.keys(names).find((name) => names[name] === family)!,
    judge: (error) => lookUp(family, error)
  }))

export const findingsOf = (entries: ReadonlyArray<Entry>, error: unknown): ReadonlyArray<Finding> =>
  search(error, (part) => {
    for (const entry of entries) {
      const kind = entry.judge(part)
      if (kind) return { entry, part, kind }
    }
    return undefined
  })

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
