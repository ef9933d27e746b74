/**
 * What a plan can do at worst, found without running it: for each retry, the range that its wait lies in.
 * Every figure errs on the safe side, and is exact for a single curve whose time limits do not bind.
 */
import type { Curve } from "./formulas.ts"
import { isCurve } from "./formulas.ts"
import { HINT_SPREAD, longestHint } from "./hint.ts"
import type { RandomSource, Plan } from "./plan.ts"
import { NO_CAP } from "./plan.ts"
import { adjustDelay } from "./jitter.ts"

export type Range = readonly [low: number, high: number]

export interface Envelope {
  /** The range of each wait. The last entry stands for all later ones. */
  readonly waits: ReadonlyArray<Range>
  /** Retries that are made for certain, if attempts fail at once with errors that the guards accept. */
  readonly least: number
  readonly most: number
  /** The most total wait. */
  readonly total: number
  /** A bound on the total wait that holds even when an enclosing plan makes the waits longer. */
  readonly limit: number
}

/** Waits are worked out one by one up to here. By then nearly every curve has met its cap. */
const HORIZON = 5000

const lowest: RandomSource = { nextDoubleUnsafe: () => 0 }
const highest: RandomSource = { nextDoubleUnsafe: () => 1 }

export const waitAt = ({ waits }: Pick<Envelope, "waits">, n: number): Range =>
  waits[Math.min(n, waits.length - 1)] ?? [0, 0]

/** The sum of one end of the first `count` ranges. */
export const sum = (waits: ReadonlyArray<Range>, end: 0 | 1, count: number): number => {
  const listed = waits.slice(0, count).reduce((total, range) => total + range[end], 0)
  const last = waits.at(-1)?.[end]
  return last && count > waits.length ? listed + last * (count - waits.length) : listed
}

/** How many waits fit into `time`, taking one end of each range. */
const fitting = (waits: ReadonlyArray<Range>, end: 0 | 1, time: number): number => {
  let left = time
  for (const [n, range] of waits.entries()) {
    if (range[end] > left) return n
    left -= range[end]
  }
  const last = waits.at(-1)?.[end]
  return last ? waits.length + Math.floor(left / last) : Infinity
}

const hull = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]

const zip = (a: Envelope, b: Envelope, join: (a: Range, b: Range, n: number) => Range): Array<Range> =>
  Array.from({ length: Math.max(a.waits.length, b.waits.length) }, (_, n) => join(waitAt(a, n), waitAt(b, n), n))

/** For branches that advance at a pace that is not known: the nth wait may be any of the first n of any of them. */
const anyOf = (parts: ReadonlyArray<Envelope>): Envelope => {
  let seen: Range = [Infinity, 0]
  const waits = Array.from({ length: Math.max(...parts.map((part) => part.waits.length)) }, (_, n) => {
    for (const part of parts) if (n < part.most) seen = hull(seen, waitAt(part, n))
    return seen
  })
  return {
    waits: seen[0] > seen[1] ? [] : waits,
    least: Math.min(...parts.map((part) => part.least)),
    most: parts.reduce((most, part) => most + part.most, 0),
    total: parts.reduce((total, part) => total + part.total, 0),
    limit: Infinity
  }
}

/** Whether the plan can refuse one error and take the next. */
const isSelective = (plan: Plan): boolean =>
  plan.guards.length > 0 ||
  plan.backoff.kind === "match" ||
  plan.backoff.kind === "schedule" ||
  plan.backoff.branches.some(isSelective)

const either = (a: Envelope, b: Envelope): Envelope => ({
  waits: Array.from({ length: Math.max(a.waits.length, b.waits.length) + 1 }, (_, n): Range => {
    const last = n === Math.max(a.waits.length, b.waits.length)
    const possible = [a, b].filter((part) => n < part.most).map((part) => waitAt(part, n))
    const certain = [a, b].filter((part) => (last ? Infinity : n + 1) <= part.least).map((part) => waitAt(part, n))
    if (possible.length === 0) return hull(waitAt(a, n), waitAt(b, n))
    const [low, high] = possible.reduce(hull)
    return [low, Math.min(high, ...certain.map((range) => range[1]))]
  }),
  least: Math.max(a.least, b.least),
  most: Math.max(a.most, b.most),
  total: a.total + b.total,
  limit: Math.max(a.limit, b.limit)
})

const andThen = (a: Envelope, b: Envelope, endsOnCount: boolean): Envelope => {
  const unordered = anyOf([a, b])
  if (!endsOnCount || a.least !== a.most || a.most > HORIZON) return { ...unordered, least: Math.max(a.least, b.least) }
  const waits = [...Array.from({ length: a.most }, (_, n) => waitAt(a, n)), ...b.waits]
  return { ...unordered, waits, least: a.least + b.least }
}

/** Whether something other than a count can end the plan: a guard, a hint, a budget or slow attempts. */
const canEndEarly = (plan: Plan): boolean =>
  isSelective(plan) ||
  plan.hints !== undefined ||
  plan.watchers.length > 0 ||
  Math.min(plan.time, plan.total) < Infinity ||
  plan.backoff.branches.some(canEndEarly)

const composed = (plan: Plan, cap: number, unknown: Set<string>): Envelope => {
  const { branches, kind } = plan.backoff
  if (kind === "schedule") {
    unknown.add("a stock schedule does not say what it will do")
    return { waits: [[0, NO_CAP]], least: 0, most: Infinity, total: Infinity, limit: Infinity }
  }
  const parts = branches.map((branch) => envelope(branch, cap, true, unknown))
  const [a, b] = parts as [Envelope, Envelope]
  switch (kind) {
    case "both": {
      const waits = zip(a, b, (x, y) => [Math.max(x[0], y[0]), Math.max(x[1], y[1])])
      const [least, most] = [Math.min(a.least, b.least), Math.min(a.most, b.most)]
      return { waits, least, most, total: a.total + b.total, limit: Math.min(a.limit, b.limit) }
    }
    case "either":
      return branches.some(canEndEarly) ? loosely(parts, branches.some(isSelective)) : either(a, b)
    case "andThen":
      return andThen(a, b, !canEndEarly(branches[0]!))
    case "resetAfter":
      return a.most === 0 ? a : { ...anyOf(parts), most: Infinity, total: Infinity }
    default:
      return anyOf(parts)
  }
}

/** An `either` whose branches may drop out at any time, or, when they are selective, alternate. */
const loosely = (parts: ReadonlyArray<Envelope>, selective: boolean): Envelope =>
  selective ? anyOf(parts) : { ...anyOf(parts), most: Math.max(...parts.map((part) => part.most)) }

const withHints = (plan: Plan, [low, high]: Range): Range => [
  low,
  plan.hints ? Math.max(high, plan.hints.max * (1 + HINT_SPREAD)) : high
]

/**
 * On the cap the least jittered delay can be lower than just under it, so both ends of the range are tried. Jitter
 * that only subtracts can put the least between the ends, and then only the floor is certain.
 */
const adjusted = (plan: Plan, [low, high]: Range, cap: number): Range => {
  const ends = (end: 0 | 1): Array<number> => [low, high].map((curve) => adjustDelay(plan, curve, cap, lowest, end))
  const dips = low < high && plan.adjustments.some(({ max }) => max < 0)
  return withHints(plan, [Math.min(...ends(0), dips ? plan.floor : Infinity), Math.max(...ends(1))])
}

const ofCurve = (plan: Plan, curve: Curve, cap: number, nested: boolean, unknown: Set<string>): Envelope => {
  const open = { least: Infinity, most: Infinity, total: Infinity, limit: Infinity }
  if (curve.kind === "custom") {
    unknown.add("a custom curve does not say what it will do")
    return { ...open, waits: [adjusted(plan, [0, cap], cap)] }
  }
  const under = Math.max(0, cap - plan.added)
  const waits: Array<Range> = []
  let previous: Range = [0, 0]
  let unchanged = 0
  for (let n = 0; n < Math.max(HORIZON, curve.args.length + 1); n++) {
    const low = curve.formula(n, previous[0], under, { random: lowest, error: undefined })
    const high = curve.formula(n, previous[1], under, { random: highest, error: undefined })
    if (low === undefined || high === undefined || (n >= plan.retries && n > 0)) {
      return { ...open, waits, least: n, most: n }
    }
    const wait = adjusted(plan, [low, high], cap)
    unchanged = wait[0] === previous[0] && wait[1] === previous[1] ? unchanged + 1 : 0
    waits.push(wait)
    if (curve.kind === "constant" || (low >= cap && curve.kind !== "fromDelays" && unchanged > 0))
      return { ...open, waits }
    // An enclosing plan can change the wait that a curve builds on.
    previous = nested && curve.kind === "decorrelated" ? [0, NO_CAP] : wait
  }
  if (unchanged === 0 && curve.kind !== "decorrelated") {
    unknown.add(`the curve is still growing after ${HORIZON} retries`)
    waits.push(adjusted(plan, [curve.formula(HORIZON, 0, under, { random: lowest, error: undefined })!, cap], cap))
  }
  return { ...open, waits }
}

const ofComposition = (plan: Plan, cap: number, unknown: Set<string>): Envelope => {
  const inner = composed(plan, Math.max(0, cap - plan.added), unknown)
  const hinted = plan.backoff.branches.some((branch) => longestHint(branch) >= 0)
  const waits = inner.waits.map((range): Range => {
    const [low, high] = adjusted(plan, range, cap)
    // A branch's hint passes through this plan's jitter and cap untouched.
    return [low, hinted ? Math.max(high, range[1]) : high]
  })
  const untouched = plan.adjustments.length === 0 && plan.floor === 0 && !plan.hints
  return { ...inner, waits, total: untouched ? inner.total : Infinity }
}

const isTimed = (plan: Plan): boolean =>
  Math.min(plan.time, plan.total) < Infinity || plan.backoff.branches.some(isTimed)

/** `unknown` collects the reasons why a figure is open. */
export const envelope = (plan: Plan, outerCap: number, nested: boolean, unknown: Set<string>): Envelope => {
  const cap = Math.min(plan.cap, outerCap)
  const { backoff } = plan
  const inner = isCurve(backoff) ? ofCurve(plan, backoff, cap, nested, unknown) : ofComposition(plan, cap, unknown)
  const waits = inner.waits.map(([low, high]): Range => [low, high >= NO_CAP / 2 ? Infinity : high])
  const limit = Math.min(inner.limit, plan.time, plan.total)
  // An enclosing plan may wait less than a branch proposes, and so fit more of its retries into its time.
  const fits = nested || limit === Infinity ? Infinity : fitting(waits, 0, limit)
  const most = Math.min(inner.most, plan.retries, fits)
  const certain = !isTimed(plan) ? Infinity : nested || backoff.branches.some(isTimed) ? 0 : fitting(waits, 1, limit)
  return {
    waits,
    least: Math.min(inner.least, most, certain),
    most,
    total: Math.min(inner.total, sum(waits, 1, most), limit),
    limit
  }
}
