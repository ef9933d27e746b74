/**
 * Reads the waits and limits of a policy from any release, as a spec. `PolicySpec.encode` would refuse one that has a
 * budget, an observer or a predicate, and none of those can make a run longer. A policy whose plan has a version that is
 * not listed here is run instead, as a stock schedule is.
 */

const PLAN_KEY = /^~effect-retry\/Plan\/[23](\/Effect3)?$/
const POLICY_KEY = "~effect-retry/Policy"

interface Backoff {
  readonly kind: string
  readonly branches: ReadonlyArray<Plan>
  readonly args: ReadonlyArray<number>
  readonly healthy: number
}

type Adjustments = ReadonlyArray<{ readonly scales: boolean; readonly min: number; readonly max: number }>

/** `source` and `shapes` are the older names of `backoff` and `adjustments`. */
interface Plan {
  readonly backoff?: Backoff
  readonly source?: Backoff
  readonly adjustments?: Adjustments
  readonly shapes?: Adjustments
  readonly guards: ReadonlyArray<unknown>
  readonly floor: number
  readonly cap: number
  readonly hints: { readonly max: number } | undefined
  readonly retries: number
  readonly time: number
  readonly total: number
}

export const isPolicy = (schedule: object): boolean => POLICY_KEY in schedule

/** Two policies come from the same version of the library if they have the same key. The oldest has none. */
export const planKeyOf = (policy: object): string | undefined =>
  Object.keys(policy).find((key) => key.startsWith("~effect-retry/Plan/"))

const planOf = (policy: object): Plan | undefined => {
  const key = planKeyOf(policy)
  if (key === undefined) return Reflect.get(policy, POLICY_KEY)?.plan
  return PLAN_KEY.test(key) ? Reflect.get(policy, key) : undefined
}

const backoffOf = (plan: Plan): Backoff => (plan.backoff ?? plan.source)!

const hasKind = (plan: Plan, kinds: ReadonlyArray<string>): boolean =>
  kinds.includes(backoffOf(plan).kind) || backoffOf(plan).branches.some((branch) => hasKind(branch, kinds))

const duration = (millis: number): string => (millis < Number.MAX_SAFE_INTEGER ? `${millis}ms` : "unlimited")

const curveKeys = ({ args, branches, healthy, kind }: Backoff): object => {
  const specs = branches.map(toSpec)
  if (kind === "resetAfter") return { backoff: { policy: { ...specs[0], resetAfter: duration(healthy) } } }
  if (kind === "match") return { backoff: { match: Object.fromEntries(specs.map((spec, n) => [`Case${n}`, spec])) } }
  if (specs.length > 0) return { backoff: { [kind]: specs } }
  if (kind === "none") return { backoff: kind }
  if (kind === "fromDelays") return { backoff: kind, delays: args.map(duration) }
  return {
    backoff: kind,
    base: duration(args[0]!),
    ...(kind === "exponential" && { factor: args[1] }),
    ...(kind === "random" && { max: duration(args[1]!) })
  }
}

const toSpec = (plan: Plan): object => {
  const jitter = (plan.adjustments ?? plan.shapes)!.map(({ max, min, scales }) =>
    scales ? { factor: [min, max] } : { add: [duration(min), duration(max)] }
  )
  return {
    ...curveKeys(backoffOf(plan)),
    ...(jitter.length > 0 && { jitter }),
    ...(plan.floor > 0 && { minDelay: duration(plan.floor) }),
    ...(plan.hints && { maxRetryAfter: duration(plan.hints.max) }),
    maxDelay: duration(plan.cap),
    maxAttempts: plan.retries < Infinity ? plan.retries + 1 : "unlimited",
    upTo: duration(plan.time),
    maxTotalDelay: duration(plan.total),
    // The worst case of a composition depends on whether a branch has a guard, but not on which.
    retryOn: plan.guards.length > 0 ? "transient" : "all"
  }
}

export interface Reading {
  /** There is none if a wait comes from a function or a stock schedule. */
  readonly spec: object | undefined
  /** Whether the whole policy has a limit on attempts or time. */
  readonly isLimited: boolean
  /** Whether the error chooses the branch. */
  readonly hasMatch: boolean
}

/** A stock schedule has no reading. `times` is a further limit on retries. */
export const readPolicy = (policy: object, times: number): Reading | undefined => {
  const plan = planOf(policy)
  if (!plan) return undefined
  const limited = { ...plan, retries: Math.min(plan.retries, times) }
  return {
    spec: hasKind(plan, ["custom", "schedule"]) ? undefined : toSpec(limited),
    isLimited: Math.min(plan.retries, plan.time) < Infinity,
    hasMatch: hasKind(plan, ["match"])
  }
}
