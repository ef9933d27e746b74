/** The keys of a spec, each with its JSON Schema. Decoding, the environment and the CLI's flags all follow this table. */
import type { Duration } from "effect/Duration"
import type { SpecFields } from "./specFields.ts"

/** A policy as data. Durations are text, such as `"250ms"`, `"1m30s"` or `"2 seconds"`, or values of `Duration`. */
export interface Spec extends SpecFields<string | 0 | Duration, Spec> {}

/** The keys that belong to each curve. */
export const CURVE_KEYS = {
  exponential: ["base", "factor"],
  constant: ["base"],
  linear: ["base"],
  fibonacci: ["base"],
  power: ["base"],
  decorrelated: ["base"],
  random: ["base", "max"],
  fromDelays: ["delays"],
  none: []
} as const satisfies Record<Extract<Spec["backoff"], string>, ReadonlyArray<keyof Spec>>

export const ALL_CURVE_KEYS: ReadonlyArray<string> = ["base", "factor", "max", "delays"]

export const FORMAT_VERSION = 1

export const MOST_DEPTH = 8
export const MOST_VALUES = 2000
export const MOST_TEXT = 1000

/** The name in snake case and in kebab case, unless it is one word. */
const otherSpellings = (name: string): Array<string> =>
  /[A-Z]/.test(name) ? ["_", "-"].map((gap) => name.replace(/[A-Z]/g, `${gap}$&`).toLowerCase()) : []

const spellings = (name: string): Array<string> => [name, ...otherSpellings(name)]

const properties = (): Record<keyof Spec, Record<string, unknown>> => {
  const duration = { $ref: "#/$defs/duration" }
  const spec = { $ref: "#/$defs/spec" }
  const two = (items: object) => ({ type: "array", items, minItems: 2, maxItems: 2 })
  const only = (key: string, value: object, others = {}) => ({
    type: "object",
    properties: { [key]: value, ...others },
    required: [key],
    additionalProperties: false
  })
  const cases = { type: "object", additionalProperties: spec, minProperties: 1 }
  const encodedTag = {
    description: "Here this is an error's tag. The fallback goes beside match",
    ...spec,
    type: "object",
    properties: { backoff: true },
    required: ["backoff"]
  }
  const jitter = [
    { enum: ["none", "full", "equal", false] },
    { type: "string", pattern: "^\\d+(\\.\\d+)?%$" },
    only("factor", two({ type: "number", minimum: 0 })),
    only("add", two(duration))
  ]
  return {
    backoff: {
      description: "The curve, exponential by default, or a composition of specs",
      anyOf: [
        { enum: Object.keys(CURVE_KEYS).flatMap(spellings) },
        ...["both", "either", "andThen"].flatMap(spellings).map((key) => only(key, two(spec))),
        { ...only("match", cases, { otherwise: spec }), required: ["match", "otherwise"] },
        only("match", { ...cases, properties: { otherwise: encodedTag } }),
        only("policy", spec)
      ]
    },
    base: { description: "The first wait; for random, the least", ...duration },
    factor: { description: "How much an exponential curve grows, 2 by default", type: "number", minimum: 1 },
    max: { description: "The end of a random curve's range", ...duration },
    delays: { description: "The waits of fromDelays", type: "array", items: duration },
    addDelay: { description: "Added to each wait, before jitter", ...duration },
    jitter: {
      description: "none (the default), full, equal, or a share either way such as 20%",
      anyOf: [...jitter, { type: "array", items: { anyOf: jitter } }]
    },
    minDelay: { description: "The shortest wait", ...duration },
    maxDelay: { description: "The longest wait", ...duration },
    maxAttempts: {
      description: "The most attempts, the first included, or unlimited",
      anyOf: [{ type: "integer", minimum: 1 }, { const: "unlimited" }]
    },
    upTo: { description: "No attempt starts later than this after the first", ...duration },
    maxTotalDelay: { description: "The most that the waits add up to", ...duration },
    retryOn: {
      description: "transient (the default), all, or tags such as Busy,Timeout",
      anyOf: [
        { enum: ["transient", "all"] },
        { type: "string", pattern: "[A-Z]|^\\[.+\\]$" },
        { type: "array", items: { type: "string", minLength: 1 }, minItems: 1 }
      ]
    },
    maxRetryAfter: {
      description: "Honour a server's hint up to this long; without it, hints are not read",
      ...duration
    },
    resetAfter: { description: "Start afresh after an attempt that ran this long", ...duration }
  }
}

export const specKeys = (): Array<string> => Object.keys(properties())

/** As patterns, so that an editor accepts these spellings but offers each key once. */
const patternProperties = (): Record<string, unknown> =>
  Object.fromEntries(
    specKeys().flatMap((key) =>
      otherSpellings(key).map((name) => [`^${name}$`, { $ref: `#/$defs/spec/properties/${key}` }])
    )
  )

export const jsonSchemaOf = (): Record<string, unknown> => ({
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "effect-retry policy",
  type: "object",
  properties: { $schema: { type: "string" }, version: { const: FORMAT_VERSION }, ...properties() },
  patternProperties: patternProperties(),
  additionalProperties: false,
  $defs: {
    spec: {
      type: "object",
      properties: properties(),
      patternProperties: patternProperties(),
      additionalProperties: false
    },
    duration: {
      anyOf: [{ type: "string", pattern: "[A-Za-z]|^0$", examples: ["250ms", "1.5s", "1m30s"] }, { const: 0 }]
    }
  }
})
