/**
 * The reference model: what a policy means, written to be read. It keeps no state. Each decision is worked out afresh
 * from the list of all the retries before it.
 */
import type { Attempt, Op, Tree } from "./generate.ts"

interface FailedAttempt extends Attempt {
  /** Since the start of the run. */
  readonly at: number
  /** Every failure of the run before this one, whichever branch dealt with it. */
  readonly earlier: ReadonlyArray<FailedAttempt>
}

interface Past extends FailedAttempt {
  readonly waited: number
}

interface Offer {
  readonly delay: number
  readonly hint: number
  /** The cap that the spread above the hint has to respect. */
  readonly hintCap: number
  readonly longestWait: number
}

type Answer = Offer | string

const values = (ops: ReadonlyArray<Op>, name: string) => ops.filter((op) => op[0] === name).map((op) => op[1] as number)
const tightest = (ops: ReadonlyArray<Op>, name: string) => Math.min(...values(ops, name))
const total = (numbers: Array<number>) => numbers.reduce((a, b) => a + b, 0)
const fibonacci = (n: number): number => (n < 2 ? 1 : fibonacci(n - 1) + fibonacci(n - 2))
const offerOf = (delay: number): Offer => ({ delay, hint: 0, hintCap: Infinity, longestWait: Infinity })
const waitOf = (answer: Offer) => Math.max(answer.delay, answer.hint)

const between = (min: number, max: number, draw: number) => {
  const point = min + (max - min) * draw
  return max - min >= 10 ? Math.max(min, Math.floor(point)) : point
}

const drawUnder = (min: number, max: number, cap: number, draw: number) =>
  between(min < cap ? min : Math.max(0, cap - (max - min) / 2), Math.min(max, cap), draw)

const adjusted = (ops: ReadonlyArray<Op>, curve: number, cap: number, draw: number) => {
  let drawn = Math.min(curve, cap)
  let extremes = [drawn]
  for (const op of ops) {
    if (op[0] !== "factor" && op[0] !== "add" && op[0] !== "addDelay") continue
    const [min, max = min] = op.slice(1) as Array<number> as [number, number?]
    const use = (delay: number, amount: number) => (op[0] === "factor" ? delay * amount : delay + amount)
    drawn = use(drawn, min + (max - min) * draw)
    extremes = extremes.flatMap((delay) => [use(delay, min), use(delay, max)])
  }
  const [low, high] = [Math.min(...extremes), Math.max(...extremes)]
  const allowed = (delay: number) => Math.min(Math.max(delay, 0, ...values(ops, "minDelay")), cap)
  const from = curve >= cap || low >= cap ? Math.min(low, cap - (high - low) / 2) : low
  return between(allowed(from), allowed(high), high > low ? (drawn - low) / (high - low) : 0)
}

const curveAnswer = ({ source }: Tree, past: Array<Past>, now: FailedAttempt, cap: number): Answer => {
  const n = past.length
  const base = source[1] as number
  switch (source[0]) {
    case "constant":
      return offerOf(base)
    case "stock":
      return n < 4 ? offerOf(base) : "Schedule"
    case "linear":
      return offerOf(base * (n + 1))
    case "exponential":
      return offerOf(base * source[2] ** n)
    case "fibonacci":
      return offerOf(base * fibonacci(n))
    case "power":
      return offerOf(Math.floor(base ** (1 + n / 16)))
    case "random":
      return offerOf(drawUnder(base, source[2], cap, now.draw))
    case "decorrelated":
      return offerOf(drawUnder(base, 3 * Math.max(base, past.at(-1)?.waited ?? 0), cap, now.draw))
    default: {
      const delay = (source[1] as Array<number>)[n]
      return delay === undefined ? "Schedule" : offerOf(delay)
    }
  }
}

/** A branch of `either` counts the retries that it agreed to, until one of its limits first refuses. */
const side = (tree: Tree, past: Array<Past>, now: FailedAttempt, start: number, cap: number) => {
  const own: Array<Past> = []
  for (const [index, retry] of past.entries()) {
    const decision = answer(tree, own, retry, start, cap)
    if (typeof decision !== "string") own.push(retry)
    else if (decision !== "Fatal") {
      return { decision: answer(tree, own, now, start, cap) === "Fatal" ? "Fatal" : decision, lasted: index }
    }
  }
  return { decision: answer(tree, own, now, start, cap), lasted: past.length }
}

const sourceAnswer = (tree: Tree, past: Array<Past>, now: FailedAttempt, start: number, cap: number): Answer => {
  const { source } = tree
  switch (source[0]) {
    case "both": {
      const [a, b] = [answer(source[1], past, now, start, cap), answer(source[2], past, now, start, cap)]
      if (a === "Fatal" || b === "Fatal") return "Fatal"
      if (typeof a === "string") return a
      if (typeof b === "string") return b
      return {
        ...(a.hint >= b.hint ? a : b),
        delay: Math.max(a.delay, b.delay),
        longestWait: Math.min(a.longestWait, b.longestWait)
      }
    }
    case "either": {
      const sides = [side(source[1], past, now, start, cap), side(source[2], past, now, start, cap)]
      const offers = sides.flatMap(({ decision }) => (typeof decision === "string" ? [] : [decision]))
      const longestWait = Math.max(...offers.map((offer) => offer.longestWait))
      if (offers.length > 0) return { ...offers.toSorted((a, b) => waitOf(a) - waitOf(b))[0]!, longestWait }
      return (
        sides.filter(({ decision }) => decision !== "Fatal").toSorted((a, b) => b.lasted - a.lasted)[0]?.decision ??
        "Fatal"
      )
    }
    case "andThen": {
      const all = [...past, now]
      const handover = all.findIndex(
        (failure, n) => typeof answer(source[1], past.slice(0, n), failure, start, cap) === "string"
      )
      return handover < 0
        ? { ...(answer(source[1], past, now, start, cap) as Offer), longestWait: Infinity }
        : answer(source[2], past.slice(handover), now, all[handover]!.at, cap)
    }
    case "match": {
      const branch = { A: source[1], B: source[2] }[now.tag]
      return branch
        ? answer(
            branch,
            past.filter(({ tag }) => tag === now.tag),
            now,
            start,
            cap
          )
        : "Fatal"
    }
    case "resetAfter": {
      const reset = [...now.earlier, now].findLast(({ takes }) => takes >= source[2])
      if (!reset) return answer(source[1], past, now, start, cap)
      const since = past.filter(({ earlier }) => earlier.length >= reset.earlier.length)
      return answer(source[1], since, now, Math.max(start, reset.at), cap)
    }
    default:
      return curveAnswer(tree, past, now, cap)
  }
}

const answer = (tree: Tree, past: Array<Past>, now: FailedAttempt, start: number, outerCap: number): Answer => {
  const { ops } = tree
  if (ops.some((op) => op[0] === "whileTag" && !op.includes(now.tag as never))) return "Fatal"
  const cap = Math.min(outerCap, tightest(ops, "maxDelay"))
  const added = total(ops.map((op) => (op[0] === "addDelay" || (op[0] === "add" && op[1] === op[2]) ? op[1] : 0)))
  const inner = sourceAnswer(tree, past, now, start, Math.max(0, cap - added))
  if (typeof inner === "string") return inner
  let { hint, hintCap } = inner
  if (values(ops, "hints").length > 0) {
    hint = now.hint ?? 0
    if (hint > tightest(ops, "hints")) return "RetryAfter"
    if (hint <= cap) hintCap = Math.min(hintCap, cap)
  }
  if (past.length + 1 >= tightest(ops, "maxAttempts")) return "Attempts"
  const longestWait = Math.min(
    inner.longestWait,
    tightest(ops, "upTo") - (now.at - start),
    tightest(ops, "maxTotalDelay") - total(past.map(({ waited }) => waited))
  )
  const result = { delay: adjusted(ops, inner.delay, cap, now.draw), hint, hintCap, longestWait }
  return waitOf(result) > longestWait ? "Time" : result
}

const branchesOf = ({ source }: Tree) =>
  source.filter((part): part is Tree => typeof part === "object" && "ops" in part)

/** Whether the tree has these kinds of source, each somewhere inside the one before. */
const nests = (tree: Tree, kinds: Array<string>): boolean => {
  const rest = tree.source[0] === kinds[0] ? kinds.slice(1) : kinds
  return rest.length === 0 || branchesOf(tree).some((branch) => nests(branch, rest))
}

/** The model counts only retries. A stock schedule also counts the steps that `either` goes on without. */
export const isModelled = (tree: Tree) => ["both", "andThen"].every((kind) => !nests(tree, ["either", kind, "stock"]))

/** The waits of a run, and the reason if it gives up. */
export const model = (tree: Tree, script: ReadonlyArray<Attempt>) => {
  const past: Array<Past> = []
  let time = 0
  for (const attempt of script) {
    const now = { ...attempt, at: time + attempt.takes, earlier: [...past] }
    const decision = attempt.fatal ? "Fatal" : answer(tree, past, now, 0, Infinity)
    if (typeof decision === "string") return { waits: past.map(({ waited }) => waited), reason: decision }
    const { delay, hint, hintCap, longestWait } = decision
    const waited = delay >= hint ? delay : between(hint, Math.min(hint + hint / 10, hintCap, longestWait), now.draw)
    past.push({ ...now, waited })
    time = now.at + waited
  }
  return { waits: past.map(({ waited }) => waited), reason: undefined }
}
