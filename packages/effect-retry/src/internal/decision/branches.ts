/** Backoffs that are made of other plans. */
import type { Backoff, Decision, FailedAttempt, Offer, Plan, Progress, Propose, Reason } from "./plan.ts"
import { watchersOf } from "./plan.ts"
import { Run } from "./run.ts"
import type { Steps } from "./steps.ts"

/** For each duration of a `resetAfter`, when an attempt last ended that had run that long. One serves a whole call. */
type Health = Map<number, number>

class Branch extends Run {
  readonly health: Health

  constructor(plan: Plan, since: number, health: Health) {
    super(plan, since)
    this.health = health
  }

  /** Adds itself to its offer, so that it is counted if the offer is taken up. */
  override *consider(failure: FailedAttempt, cap: number): Steps<Decision> {
    const decision = yield* super.consider(failure, cap)
    return typeof decision === "string" ? decision : { ...decision, branches: [...decision.branches, this] }
  }
}

type Open = (progress: Progress, health: Health) => Propose

const composition = (kind: string, text: string, branches: ReadonlyArray<Plan>, open: Open): Backoff => {
  const all = branches.flatMap((plan) => watchersOf(plan))
  return {
    kind,
    text,
    branches,
    open: (progress) => open(progress, (progress as Partial<Branch>).health ?? new Map()),
    watchers: (failure) => (failure && all.length > 0 ? branches.flatMap((plan) => watchersOf(plan, failure)) : all)
  }
}

const resetsIn = ({ backoff }: Plan): ReadonlyArray<number> => [
  ...("healthy" in backoff ? [(backoff as Reset).healthy] : []),
  ...backoff.branches.flatMap(resetsIn)
]

/** For a composition that can go on without asking a branch: notes long attempts for each `resetAfter` inside it. */
const notingHealth = (branches: ReadonlyArray<Plan>, open: Open): Open => {
  const durations = branches.flatMap(resetsIn)
  return (progress, health) => {
    const propose = open(progress, health)
    return (failure, cap) => {
      for (const healthy of durations) if (failure.ran >= healthy) health.set(healthy, failure.elapsed)
      return propose(failure, cap, progress)
    }
  }
}

export const both = (first: Plan, second: Plan, text: string): Backoff =>
  composition("both", text, [first, second], ({ since }, health) => {
    const [left, right] = [new Branch(first, since, health), new Branch(second, since, health)]
    return function* (failure, cap) {
      const a = yield* left.consider(failure, cap)
      const b = yield* right.consider(failure, cap)
      if (b === "Fatal") return b
      if (typeof a === "string") return a
      if (typeof b === "string") return b
      return {
        ...(a.hint >= b.hint ? a : b),
        delay: Math.max(a.delay, b.delay),
        longestWait: Math.min(a.longestWait, b.longestWait),
        latest: Math.min(a.latest, b.latest),
        branches: [...a.branches, ...b.branches]
      }
    }
  })

/** A branch of `either`. It sits out an error that its guard refuses, and is over for good once a limit refuses. */
class Side extends Branch {
  #ended: Reason | undefined
  #endedAt = Infinity

  /** The reason of the side that went on longer is the reason of the whole. */
  outlasted(other: Side): boolean {
    return this.#endedAt >= other.#endedAt
  }

  /** `retries` counts those of the whole composition. */
  *considerAt(retries: number, failure: FailedAttempt, cap: number): Steps<Decision> {
    const decision = yield* this.consider(failure, cap)
    if (this.#endedAt < retries) return decision === "Fatal" ? decision : this.#ended!
    this.#ended = typeof decision === "string" && decision !== "Fatal" ? decision : undefined
    this.#endedAt = this.#ended ? retries : Infinity
    return decision
  }
}

const waitOf = (offer: Offer): number => Math.max(offer.delay, offer.hint)

export const either = (first: Plan, second: Plan, text: string): Backoff => {
  const open: Open = (progress, health) => {
    const [left, right] = [new Side(first, progress.since, health), new Side(second, progress.since, health)]
    return function* (failure, cap) {
      const a = yield* left.considerAt(progress.retries, failure, cap)
      const b = yield* right.considerAt(progress.retries, failure, cap)
      if (a === "Fatal") return b
      if (b === "Fatal") return a
      if (typeof a === "string") return typeof b === "string" && left.outlasted(right) ? a : b
      if (typeof b === "string") return a
      return {
        ...(waitOf(a) <= waitOf(b) ? a : b),
        longestWait: Math.max(a.longestWait, b.longestWait),
        latest: Math.max(a.latest, b.latest),
        branches: [...a.branches, ...b.branches]
      }
    }
  }
  return composition("either", text, [first, second], notingHealth([first, second], open))
}

export const andThen = (first: Plan, second: Plan, text: string): Backoff =>
  composition("andThen", text, [first, second], ({ since }, health) => {
    const opening = new Branch(first, since, health)
    let sequel: Branch | undefined
    return function* (failure, cap) {
      if (sequel && sequel.retries > 0) return yield* sequel.consider(failure, cap)
      const decision = yield* opening.consider(failure, cap)
      // The end of the first branch's time is not the end of the policy.
      if (typeof decision !== "string") return { ...decision, longestWait: Infinity, latest: Infinity }
      sequel = new Branch(second, failure.elapsed, health)
      return yield* sequel.consider(failure, cap)
    }
  })

export interface Case {
  readonly matches: (failure: FailedAttempt) => boolean
  readonly plan: Plan
}

export interface Match extends Backoff {
  /** The tag of each branch but the fallback, when the cases were given by tag. */
  readonly tags: ReadonlyArray<string> | undefined
}

export const match = (cases: ReadonlyArray<Case>, tags: Match["tags"], text: string): Match => {
  const plans = cases.map(({ plan }) => plan)
  // A failure of our own making is retried even when no case wants it.
  const choose = (failure: FailedAttempt): Case | undefined =>
    cases.find(({ matches }) => matches(failure)) ?? (failure.own ? cases[0] : undefined)
  const open: Open = ({ since }, health) => {
    const branches = new Map<Case, Branch>()
    return function* (failure, cap) {
      const chosen = choose(failure)
      if (!chosen) return "Fatal"
      if (!branches.has(chosen)) branches.set(chosen, new Branch(chosen.plan, since, health))
      return yield* branches.get(chosen)!.consider(failure, cap)
    }
  }
  const backoff = composition("match", text, plans, notingHealth(plans, open))
  return {
    ...backoff,
    tags,
    watchers: (failure) => {
      if (!failure) return backoff.watchers!()
      const chosen = choose(failure)
      return chosen ? watchersOf(chosen.plan, failure) : []
    }
  }
}

export interface Reset extends Backoff {
  readonly healthy: number
}

export const resetAfter = (plan: Plan, healthy: number, text: string): Reset => ({
  healthy,
  ...composition("resetAfter", text, [plan], ({ since }, health) => {
    let inner = new Branch(plan, since, health)
    return (failure, cap) => {
      const missed = health.get(healthy) ?? 0
      if (failure.ran >= healthy) inner = new Branch(plan, failure.elapsed, health)
      else if (missed > inner.since) inner = new Branch(plan, missed, health)
      return inner.consider(failure, cap)
    }
  })
})
