/** A spec's keys as variables: `maxAttempts` under `PAY_RETRY` is `PAY_RETRY_MAX_ATTEMPTS`. Throws a `Problem`. */
import * as Schedule from "effect/Schedule"
import type { Policy, PolicyLike } from "../policy/types.ts"
import { curveNamed, decodeSpec } from "./decode.ts"
import { encodeSpec } from "./encode.ts"
import type { Spec } from "./keys.ts"
import { ALL_CURVE_KEYS, CURVE_KEYS, specKeys } from "./keys.ts"
import { nameFor } from "./spelling.ts"
import type { Fields, Path } from "./values.ts"
import { isNoJitter, partsOf, Problem, relocating, unquote } from "./values.ts"

export type Defaults = Spec | PolicyLike<never, unknown, unknown>

/** The variables that are set, by their full names. */
export type Variables = Readonly<Record<string, string>>

export const stemOf = (prefix: string): string => prefix.replace(/_+$/, "")

const variableFor = (stem: string, key: string): string => `${stem}_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`

/** The key of each variable that may be set. */
export const keysByVariable = (stem: string): Map<string, string> => {
  const keys = new Map(specKeys().map((key) => [variableFor(stem, key), key]))
  // Nobody expects to type PAY_RETRY_RETRY_ON.
  return /retry$/i.test(stem) ? keys.set(`${stem}_ON`, "retryOn") : keys
}

/** The variable that sets each key. */
const variablesByKey = (stem: string, variables: Variables): Map<string, string> => {
  const keys = keysByVariable(stem)
  const unknown = Object.keys(variables).filter((name) => !keys.has(name))
  if (unknown.length > 0) {
    const known = specKeys().map((key) => variableFor(stem, key))
    throw new Problem([stem], `Unknown variable ${unknown.join(", ")}: the variables are ${known.join(", ")}`)
  }
  const names = new Map<string, string>()
  for (const name of Object.keys(variables)) {
    const key = keys.get(name)!
    if (names.has(key)) throw new Problem([name], `${names.get(key)} and ${name} are one key: keep one`)
    names.set(key, name)
  }
  return names
}

/** Another curve has no use for some of the default curve's keys. */
const override = (defaults: Fields, set: Fields): Fields => {
  const curve = curveNamed(set.backoff)
  const kept: ReadonlyArray<string> = curve ? CURVE_KEYS[curve] : ALL_CURVE_KEYS
  const dropped = [...Object.keys(set), ...ALL_CURVE_KEYS.filter((key) => !kept.includes(key))]
  const inherited = Object.entries(defaults).filter(([key]) => !nameFor(key, dropped))
  return { ...Object.fromEntries(inherited), ...set }
}

const hasJitter = (spec: Fields): boolean => spec.jitter !== undefined || partsOf(spec).some(hasJitter)

/** The defaults, with each variable over one key. A variable that is no key's is a problem. */
export const decodeVariables = (stem: string, defaults: Defaults, variables: Variables): Policy => {
  const names = variablesByKey(stem, variables)
  const set = Object.fromEntries(Array.from(names, ([key, name]) => [key, unquote(variables[name]!)]))
  const spec = relocating(
    () => ({ ...(Schedule.isSchedule(defaults) ? encodeSpec(defaults) : defaults) }),
    () => [stem]
  )
  // A key that the defaults have and that is not overridden is at fault in the code, not in the environment.
  const place = ([key, ...rest]: Path): Path => {
    if (key === undefined) return [stem]
    const name = names.get(`${key}`)
    return name === undefined && key in spec ? [stem, key, ...rest] : [name ?? variableFor(stem, `${key}`), ...rest]
  }
  const policy = relocating(() => decodeSpec(override(spec, set)), place)
  if (isNoJitter(set.jitter) && !nameFor("jitter", Object.keys(spec)) && hasJitter({ ...encodeSpec(policy) })) {
    throw new Problem(
      place(["jitter"]),
      "This would change nothing: the jitter is inside a composition. Remove it there"
    )
  }
  return policy
}
