/** The one decision that is made after each failure. */
import { isFatalMarker } from "../markers.ts"
import { shape, wholeMillis } from "./jitter.ts"
import type { Soon } from "./pending.ts"
import { isPending } from "./pending.ts"
import type { Chance, Failure, Offer, Plan, Progress, Propose, Reason } from "./plan.ts"
import { NO_CAP } from "./plan.ts"

/** The wait that an offer comes to. Only at the end is all the room known that the spread above a hint must fit. */
export const delayOf = ({ delay, hint, room, spread }: Offer, chance: Chance): number =>
  delay >= hint ? delay : wholeMillis(hint, Math.min(spread, room - hint), chance.nextDoubleUnsafe())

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
  consider(failure: Failure, outerCap = NO_CAP, firstGuard = 0): Soon<Offer | Reason> {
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
    const said = (this.#propose ??= plan.backoff.open(this))(failure, Math.max(0, cap - plan.added), this)
    return isPending(said) ? said.chain(this.#limit.bind(this, failure, cap)) : this.#limit(failure, cap, said)
  }

  #guarded(failure: Failure, outerCap: number, nextGuard: number, accepted: boolean): Soon<Offer | Reason> {
    return accepted ? this.consider(failure, outerCap, nextGuard) : "Fatal"
  }

  #limit(failure: Failure, cap: number, offer: Offer | Reason): Offer | Reason {
    if (typeof offer === "string") return offer
    const { plan } = this
    offer.delay = shape(plan, offer.delay, cap, failure.chance)
    if (plan.hints?.apply(offer, failure, cap) === false) return "RetryAfter"
    if (this.#retries >= plan.retries) return "Attempts"
    offer.latest = Math.min(offer.latest, this.since + plan.time)
    offer.room = Math.min(offer.room, plan.time - (failure.elapsed - this.since), plan.total - this.#waited)
    if (Math.max(offer.delay, offer.hint) > offer.room) return "Time"
    for (const { allows } of plan.watchers) if (!failure.imagined && allows?.(failure, offer) === false) return "Budget"
    return offer
  }

  /** Takes an offer up: counts the retry here and in the branches that granted it, and gives the wait. */
  commit(offer: Offer, chance: Chance): number {
    const delay = delayOf(offer, chance)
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
