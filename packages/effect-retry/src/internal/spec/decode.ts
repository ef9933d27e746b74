/** From data to a policy. Throws a `Problem`. */
import { isTransient } from "../../isTransient.ts"
import * as Policy from "../../Policy.ts"
import { planOf } from "../policy/schedule.ts"
import type { AnySchedule } from "../policy/types.ts"
import { printDuration } from "./duration.ts"
import { ALL_CURVE_KEYS, CURVE_KEYS, FORMAT_VERSION, MOST_DEPTH, MOST_TEXT, MOST_VALUES, specKeys } from "./keys.ts"
import { isLimited } from "./limited.ts"
import { asTyped, nameFor, respell } from "./spelling.ts"
import { checkNoFallback, hasEncodedForm, retryOn } from "./tags.ts"
import type { Fields, Path } from "./values.ts"
import * as read from "./values.ts"
import { bad, isRecord, Problem, relocating } from "./values.ts"

/** Stops at the first value too many, so that a huge or cyclic input is refused quickly. */
const checkSize = (input: unknown): void => {
  const values = [input]
  for (const value of values) {
    if (typeof value === "string" && value.length > MOST_TEXT) {
      throw new Problem([], `A spec may hold no text longer than ${MOST_TEXT} characters`)
    }
    if (!Array.isArray(value) && !isRecord(value)) continue
    const size = Array.isArray(value) ? value.length : Object.keys(value).length
    if (values.length + size > MOST_VALUES) throw new Problem([], `A spec may hold no more than ${MOST_VALUES} values`)
    values.push(...Object.values(value))
  }
}

export const curveNamed = (name: unknown): keyof typeof CURVE_KEYS | undefined =>
  nameFor(name, Object.keys(CURVE_KEYS) as Array<keyof typeof CURVE_KEYS>)

const onlyCurveKeys = (path: Path, fields: Fields, allowed: ReadonlyArray<string>, owner: string): void => {
  const stray = ALL_CURVE_KEYS.find((key) => fields[key] !== undefined && !allowed.includes(key))
  if (stray) throw new Problem([...path, stray], `The key "${stray}" means nothing to ${owner}`)
}

const curve = (path: Path, fields: Fields): AnySchedule => {
  const kind =
    curveNamed(fields.backoff === undefined ? "exponential" : fields.backoff) ??
    bad([...path, "backoff"], fields.backoff, `one of ${Object.keys(CURVE_KEYS).join(", ")}, or a composition`)
  onlyCurveKeys(path, fields, CURVE_KEYS[kind], `the backoff "${kind}"`)
  const needed = <A>(key: string, reader: (path: Path, value: unknown) => A): A => {
    if (fields[key] === undefined) throw new Problem([...path, key], `The backoff "${kind}" needs the key "${key}"`)
    return reader([...path, key], fields[key])
  }
  if (kind === "none") return Policy.none
  if (kind === "fromDelays") {
    return Policy.fromDelays(
      needed("delays", read.list).map((item, index) => read.delay([...path, "delays", index], item))
    )
  }
  const base = needed("base", read.delay)
  if (kind === "exponential") {
    return Policy.exponential(
      base,
      fields.factor === undefined ? 2 : read.number([...path, "factor"], fields.factor, 1)
    )
  }
  if (kind !== "random") return Policy[kind](base)
  const max = needed("max", read.delay)
  return max >= base
    ? Policy.random(base, max)
    : bad([...path, "max"], fields.max, `no less than base (${printDuration(base)})`)
}

interface Place {
  readonly depth: number
  /** Whether something around this spec has already said which errors to retry. */
  readonly guarded: boolean
  /** Whether the whole spec may be one that `encode` wrote, whose tags are all meant. */
  readonly isEncoded: boolean
  /** Shared by the whole spec: set when any part asks for no limit by name. */
  readonly asked: { unlimited?: true }
}

const COMPOSITIONS = ["both", "either", "andThen", "match", "policy"] as const

const composition = (path: Path, typed: Fields, place: Place): AnySchedule => {
  const kind = COMPOSITIONS.find((name) => nameFor(name, Object.keys(typed)))
  if (!kind) return bad(path, typed, `an object with one of the keys ${COMPOSITIONS.join(", ")}`)
  const fields = respell(path, typed, kind === "match" ? [kind, "otherwise"] : [kind])
  const value = fields[kind]
  const inner = { ...place, depth: place.depth + 1 }
  if (kind === "policy") return level([...path, kind], value, inner)
  if (kind === "match") {
    if (!isRecord(value) || Object.keys(value).length === 0)
      return bad([...path, kind], value, "an object of tags and specs")
    if (fields.otherwise === undefined && !place.isEncoded) checkNoFallback([...path, kind], value)
    const cases = Object.entries(value).map(
      ([tag, spec]) => [tag, level([...path, kind, tag], spec, { ...inner, guarded: true })] as const
    )
    const otherwise =
      fields.otherwise === undefined ? undefined : level([...path, "otherwise"], fields.otherwise, inner)
    return Policy.match(Object.fromEntries(cases), otherwise)
  }
  if (!Array.isArray(value) || value.length !== 2) return bad([...path, kind], value, "a list of two specs")
  const join = Policy[kind] as typeof Policy.both
  return join(level([...path, kind, 0], value[0], inner), level([...path, kind, 1], value[1], inner))
}

const level = (path: Path, typed: unknown, place: Place): AnySchedule => {
  if (!isRecord(typed)) return bad(path, typed, 'an object such as { base: "100ms", maxAttempts: 5 }')
  if (place.depth > MOST_DEPTH) throw new Problem(path, `Specs may nest no more than ${MOST_DEPTH} deep`)
  const fields = respell(path, typed, specKeys())
  if (read.isUnlimited(fields.maxAttempts) || read.isUnlimited(fields.upTo)) place.asked.unlimited = true

  const { backoff } = fields
  if (isRecord(backoff)) onlyCurveKeys(path, fields, [], "a composition")
  const guarded = place.guarded || fields.retryOn !== undefined
  let policy = isRecord(backoff)
    ? composition([...path, "backoff"], backoff, { ...place, guarded })
    : curve(path, fields)
  const use = <A>(key: string, reader: (path: Path, value: unknown) => A, apply: (value: A) => AnySchedule) => {
    if (fields[key] !== undefined) policy = apply(reader([...path, key], fields[key]))
  }
  const boundBy = (key: string, floor: number, cap: number) => {
    if (floor > cap)
      bad(
        [...path, key],
        fields[key],
        `minDelay (${printDuration(floor)}) to be no more than maxDelay (${printDuration(cap)})`
      )
    return policy
  }

  use("addDelay", read.delay, (millis) => Policy.addDelay(policy, millis))
  use("jitter", read.jitter, (steps) =>
    steps.reduce<AnySchedule>((self, step) => Policy.jitteredWith(self, step), policy)
  )
  use("minDelay", read.delay, (floor) => Policy.minDelay(boundBy("minDelay", floor, planOf(policy).cap), floor))
  use("maxDelay", read.limit, (cap) => Policy.maxDelay(boundBy("maxDelay", planOf(policy).floor, cap), cap))
  use("maxAttempts", read.attempts, (attempts) => Policy.maxAttempts(policy, attempts))
  use("upTo", read.limit, (duration) => Policy.upTo(policy, { duration }))
  use("maxTotalDelay", read.limit, (total) => Policy.maxTotalDelay(policy, total))
  use("maxRetryAfter", read.limit, (max) => Policy.respectRetryAfter(policy, { max }))
  const on = fields.retryOn === undefined ? undefined : retryOn([...path, "retryOn"], fields.retryOn, place.isEncoded)
  if (Array.isArray(on)) policy = Policy.whileTag(policy, ...on)
  if (on === "transient" || (!guarded && !isRecord(backoff))) policy = Policy.whileInput(policy, isTransient)
  use("resetAfter", read.delay, (healthy) => Policy.resetAfter(policy, healthy))
  return policy
}

const saysWhichErrors = (value: unknown): boolean =>
  isRecord(value)
    ? Object.entries(value).some(([key, part]) =>
        nameFor(key, ["retryOn", "match"]) ? part !== undefined : saysWhichErrors(part)
      )
    : Array.isArray(value) && value.some(saysWhichErrors)

const whole = (input: unknown): Policy.Policy => {
  let fields = input
  if (isRecord(input)) {
    // The version comes first: a newer format's keys would be unknown here.
    const versionKey = nameFor("version", Object.keys(input)) ?? "version"
    const { $schema: _, [versionKey]: version = FORMAT_VERSION, ...rest } = input
    if (read.number(["version"], version, 1) !== FORMAT_VERSION) {
      bad(["version"], version, `${FORMAT_VERSION}, the newest format that this release of effect-retry reads`)
    }
    // One guard around a composition means the same as one on each curve, and lets `bounds` be tighter.
    fields = saysWhichErrors(rest) ? rest : { ...rest, retryOn: "transient" }
  }
  const asked: Place["asked"] = {}
  const isEncoded = isRecord(input) && hasEncodedForm(input)
  const policy = level([], fields, { depth: 0, guarded: false, isEncoded, asked })
  if (!asked.unlimited && !isLimited(planOf(policy))) {
    throw new Problem(
      [],
      'The spec has no limit: set maxAttempts or upTo, or ask for none with maxAttempts: "unlimited"'
    )
  }
  return policy as Policy.Policy
}

export const decodeSpec = (input: unknown): Policy.Policy => {
  checkSize(input)
  return relocating(
    () => whole(input),
    (path) => asTyped(input, path)
  )
}
