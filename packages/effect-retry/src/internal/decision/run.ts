/** The one decision that is made after each failure. */
import type { Effect } from "effect/Effect"
import { isFatalMarker } from "../markers.ts"
import { adjustDelay, wholeMillis } from "./jitter.ts"
import type { Decision, FailedAttempt, Offer, Plan, Progress, Propose, RandomSource } from "./plan.ts"
import { budgetsAllow, NO_CAP } from "./plan.ts"
import type { Steps } from "./steps.ts"

/** The wait that an offer comes to. Only at the end is the longest wait known that the spread above a hint must fit. */
export const delayOf = ({ delay, hint, longestWait, spread }: Offer, random: RandomSource): number =>
  delay >= hint ? delay : wholeMillis(hint, Math.min(spread, longestWait - hint), random.nextDoubleUnsafe())

export const isUnfinished = (decision: Decision | Steps<Decision>): decision is Steps<Decision> =>
  typeof decision === "object" && "next" in decision

/** Takes whatever steps are left of a decision. */
export function* finish(decision: Decision | Steps<Decision>): Steps<Decision> {
  return isUnfinished(decision) ? yield* decision : decision
}

/** The state of one plan in one call. Each branch of a composition has a run of its own. */
export class Run implements Progress {
  readonly plan: Plan
  readonly since: number
  #retries = 0
  #waited = 0
  #previous = 0
  #propose: Propose | undefined

  constructor(plan: Plan, since = 0) {
    this.plan = plan
    this.since = since
  }

  get retries(): number {
    return this.#retries
  }

  get previous(): number {
    return this.#previous
  }

  /** Looks ahead: what the plan would do about a failure. Nothing counts until `commit`. */
  *consider(failure: FailedAttempt, outerCap = NO_CAP): Steps<Decision> {
    return yield* finish(this.tryConsider(failure, outerCap))
  }

  /** The same, but at once, unless a guard or the backoff has an Effect to run. Then it gives the steps that are left. */
  tryConsider(failure: FailedAttempt, outerCap = NO_CAP, guards = this.plan.guards): Decision | Steps<Decision> {
    const { plan } = this
    if (isFatalMarker(failure.error)) return "Fatal"
    if (plan.backoff.branches.length > 0) failure.replies ??= new Map()
    for (const guard of guards) {
      const reply = failure.own || guard.accepts(failure.error, failure)
      if (!reply) return "Fatal"
      if (typeof reply === "object") {
        return this.#afterGuard(reply, failure, outerCap, guards.slice(guards.indexOf(guard) + 1))
      }
    }
    const cap = Math.min(plan.cap, outerCap)
    this.#propose ??= plan.backoff.open(this)
    // The backoff learns the cap, so that randomness inside it spreads under the cap and is not clamped onto it here.
    const proposal = this.#propose(failure, Math.max(0, cap - plan.added), this)
    return isUnfinished(proposal) ? this.#afterBackoff(proposal, failure, cap) : this.#limit(proposal, failure, cap)
  }

  *#afterGuard(reply: Effect<boolean>, failure: FailedAttempt, cap: number, rest: Plan["guards"]): Steps<Decision> {
    return (yield* reply) ? yield* finish(this.tryConsider(failure, cap, rest)) : "Fatal"
  }

  *#afterBackoff(proposal: Steps<Decision>, failure: FailedAttempt, cap: number): Steps<Decision> {
    return this.#limit(yield* proposal, failure, cap)
  }

  #limit(offer: Decision, failure: FailedAttempt, cap: number): Decision {
    if (typeof offer === "string") return offer
    const { plan } = this
    offer.delay = adjustDelay(plan, offer.delay, cap, failure.random)
    if (plan.hints?.apply(offer, failure, cap) === false) return "RetryAfter"
    if (this.#retries >= plan.retries) return "Attempts"
    offer.latest = Math.min(offer.latest, this.since + plan.time)
    offer.longestWait = Math.min(
      offer.longestWait,
      plan.time - (failure.elapsed - this.since),
      plan.total - this.#waited
    )
    if (Math.max(offer.delay, offer.hint) > offer.longestWait) return "Time"
    return failure.isDryRun || budgetsAllow(plan.watchers, failure, offer) ? offer : "Budget"
  }

  /** Takes an offer up: counts the retry here and in the branches that made the offer, and gives the wait. */
  commit(offer: Offer, random: RandomSource): number {
    const delay = delayOf(offer, random)
    for (const branch of offer.branches) branch.count(delay)
    this.count(delay)
    return delay
  }

  count(delay: number): void {
    this.#retries++
    this.#waited += delay
    this.#previous = delay
  }
}
