/** The names in a spec, however they are spelt: `maxAttempts`, `max_attempts`, `max-attempts` or `MAX_ATTEMPTS`. */
import { showValue } from "../text.ts"
import type { Fields, Path } from "./values.ts"
import { Problem } from "./values.ts"

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "")

/** Which of the names was typed. */
export const nameFor = <Name extends string>(typed: unknown, names: ReadonlyArray<Name>): Name | undefined =>
  typeof typed === "string" ? names.find((name) => plain(name) === plain(typed)) : undefined

/** Whether so many slips make one word of the other. A slip adds, drops or changes a letter, or swaps two. */
export const isWithin = (slips: number, a: string, b: string): boolean => {
  if (Math.abs(a.length - b.length) > slips) return false
  if (a === "" || b === "") return true
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1))
  const skipping = (inA: number, inB: number) => isWithin(slips - 1, a.slice(inA), b.slice(inB))
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (a[0] === b[1] && a[1] === b[0] && skipping(2, 2))
}

const adviceOn = (key: string, known: ReadonlyArray<string>): string => {
  if (nameFor(key, ["otherwise"])) return 'it goes under "backoff", beside "match"'
  const meant = known.find((name) => isWithin(1, plain(name), plain(key)))
  return meant ? `did you mean "${meant}"?` : `the keys are ${known.join(", ")}`
}

/** The fields under their proper names. A key that is unknown, or is there twice, is a problem. */
export const respell = (path: Path, fields: Fields, known: ReadonlyArray<string>): Fields => {
  const typedAs = new Map<string, string>()
  for (const key of Object.keys(fields)) {
    const shown = key.slice(0, 80)
    const name = nameFor(key, known)
    if (!name) throw new Problem([...path, shown], `Unknown key ${showValue(shown)}: ${adviceOn(key, known)}`)
    if (fields[key] === undefined) continue
    if (typedAs.has(name)) {
      throw new Problem(
        [...path, shown],
        `${showValue(typedAs.get(name))} and ${showValue(shown)} are one key: keep one`
      )
    }
    typedAs.set(name, key)
  }
  return Object.fromEntries(Array.from(typedAs, ([name, key]) => [name, fields[key]]))
}

/** A path in the input's own spelling, so that a search of the file finds the place. */
export const asTyped = (input: unknown, [step, ...rest]: Path): Path => {
  if (step === undefined) return []
  const fields: Fields = Object(input)
  const key = Object.hasOwn(fields, step) ? step : (nameFor(step, Object.keys(fields)) ?? step)
  return [key, ...asTyped(fields[key], rest)]
}
