/** The one decision that is made after each failure. */
import { isFatalMarker } from "../markers.ts"
import { shape, wholeMillis } from "./jitter.ts"
import type { Soon } from "./pending.ts"
import { isPending } from "./pending.ts"
import type { RandomSource, FailedAttempt, Offer, Plan, Progress, Propose, Reason } from "./plan.ts"
import { NO_CAP } from "./plan.ts"

/** The wait that an offer comes to. Only at the end is the longest wait known that the spread above a hint must fit. */
export const delayOf = ({ delay, hint, longestWait, spread }: Offer, random: RandomSource): number =>
  delay >= hint ? delay : wholeMillis(hint, Math.min(spread, longestWait - hint), random.nextDoubleUnsafe())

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
  consider(failure: FailedAttempt, outerCap = NO_CAP, firstGuard = 0): Soon<Offer | Reason> {
    const { plan } = this
    if (isFatalMarker(failure.error)) return "Fatal"
    if (plan.backoff.branches.length > 0) failure.replies ??= new Map()
    for (let n = firstGuard; n < plan.guards.length && !failure.own; n++) {
      const accepted = plan.guards[n]!.accepts(failure.error, failure)
      if (isPending(accepted)) return accepted.chain(this.#guarded.bind(this, failure, outerCap, n + 1))
      if (!accepted) return "Fatal"
    }
    const cap = Math.min(plan.cap, outerCap)
    // The backoff learns the cap, so that randomness inside it spreads under the cap and is not clamped onto it here.
    const decision = (this.#propose ??= plan.backoff.open(this))(failure, Math.max(0, cap - plan.added), this)
    return isPending(decision)
      ? decision.chain(this.#limit.bind(this, failure, cap))
      : this.#limit(failure, cap, decision)
  }

  #guarded(failure: FailedAttempt, outerCap: number, nextGuard: number, accepted: boolean): Soon<Offer | Reason> {
    return accepted ? this.consider(failure, outerCap, nextGuard) : "Fatal"
  }

  #limit(failure: FailedAttempt, cap: number, offer: Offer | Reason): Offer | Reason {
    if (typeof offer === "string") return offer
    const { plan } = this
    offer.delay = shape(plan, offer.delay, cap, failure.random)
    if (plan.hints?.apply(offer, failure, cap) === false) return "RetryAfter"
    if (this.#retries >= plan.retries) return "Attempts"
    offer.latest = Math.min(offer.latest, this.since + plan.time)
    offer.longestWait = Math.min(
      offer.longestWait,
      plan.time - (failure.elapsed - this.since),
      plan.total - this.#waited
    )
    if (Math.max(offer.delay, offer.hint) > offer.longestWait) return "Time"
    for (const { allows } of plan.watchers) if (!failure.isDryRun && allows?.(failure, offer) === false) return "Budget"
    return offer
  }

  /** Takes an offer up: counts the retry here and in the branches that granted it, and gives the wait. */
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
