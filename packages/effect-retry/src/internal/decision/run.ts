/** The state of one run, and the one decision made after each failure. */
import { isFatalMarker } from "../markers.ts"
import type { Answer, Later, Offer, Plan, Reason, Verdict } from "./plan.ts"
import { isLater, NO_CAP } from "./plan.ts"
import type { Chance } from "./jitter.ts"
import { shape, wholeMillis } from "./jitter.ts"

/**
 * The state of one plan within a run: the whole policy, or a branch of it. A waiting call holds one, so fields that
 * most policies never set are only declared, and take no room.
 */
export class Track {
  readonly plan: Plan
  /** The run's elapsed time when this track began. */
  readonly start: number
  retries = 0
  waited = 0
  previous = 0
  /** Belongs to the plan's source. */
  declare memory?: unknown
  /** The branches behind the latest offer. */
  declare granting?: ReadonlyArray<Track>

  constructor(plan: Plan, start: number) {
    this.plan = plan
    this.start = start
  }

  /** What this track would do about the run's error. Nothing counts until `commit`. */
  propose(run: Run, outerCap: number): Answer | Later {
    const plan = this.plan
    if (run.guarded) {
      for (const guard of plan.guards) if (!guard.accepts(run.error, run)) return "Fatal"
    }
    const cap = Math.min(plan.cap, outerCap)
    // The source learns the cap, so that randomness inside it spreads under the cap and is not clamped onto it here.
    const answer = plan.source.offer(this, run, Math.max(0, cap - plan.added))
    return isLater(answer) ? answer.chain(this.limit.bind(this, run, cap)) : this.limit(run, cap, answer)
  }

  private limit(run: Run, cap: number, offer: Answer): Answer {
    if (typeof offer === "string") return offer
    const plan = this.plan
    offer.delay = shape(plan, offer.delay, cap, run.chance)
    if (plan.hints?.apply(offer, run, cap) === false) return "RetryAfter"
    if (this.retries >= plan.retries) return "Attempts"
    offer.room = Math.min(offer.room, plan.time - (run.elapsed - this.start), plan.total - this.waited)
    if (Math.max(offer.delay, offer.hint) > offer.room) return "Time"
    for (const watcher of plan.watchers) if (!run.rehearsal && watcher.allows?.(run) === false) return "Budget"
    return offer
  }

  /** Counts a retry, with the delay that is really waited, here and in the branches that granted it. */
  commit(delay: number): void {
    this.retries++
    this.waited += delay
    this.previous = delay
    if (this.granting) for (const branch of this.granting) branch.commit(delay)
  }
}

export class Run extends Track {
  chance!: Chance
  error: unknown = undefined
  /** False for failures of our own making, such as an attempt's timeout, which guards do not judge. */
  guarded = true
  /** What the classifiers among the guards said of the error. */
  declare verdicts?: Array<Verdict> | undefined
  /** Set while the run only looks at what the policy would do, so that budgets are left alone. */
  declare rehearsal?: boolean
  /** Set while a run is rebuilt from a later error, whose hint the earlier ones did not have. */
  declare deaf?: boolean
  /** Set once observers are being told that the run has given up. */
  declare ended?: Reason
  /** For each duration of a `resetAfter`, when an attempt last ended that had run that long. */
  declare healthyAt?: Map<number, number>
  elapsed = 0
  /** How long the failed attempt ran. */
  ran = 0
  /** The latest reading of the wall clock. */
  now: number
  /** The latest reading of the monotonic clock. */
  ticks: number

  constructor(plan: Plan, now: number, ticks: number) {
    super(plan, 0)
    this.now = now
    this.ticks = ticks
  }

  /** Moves time on by what the monotonic clock says. The wall clock is not consulted again. */
  advance(ticks: number): void {
    const time = ticks - this.ticks
    this.pass(time, this.now + time, ticks)
  }

  /**
   * Moves time on to a `now` that Effect gave us, which may be made up or may have stepped back. At least as much time
   * has passed as the monotonic clock says; after a visible step back, at least the last delay.
   */
  advanceTo(now: number, ticks: number): void {
    this.pass(Math.max(now >= this.now ? now - this.now : this.previous, Math.floor(ticks - this.ticks)), now, ticks)
  }

  private pass(time: number, now: number, ticks: number): void {
    this.elapsed += time
    this.ran = time - this.previous
    this.now = now
    this.ticks = ticks
  }

  decide(error: unknown, guarded: boolean, chance: Chance): Answer | Later {
    this.error = error
    this.guarded = guarded
    this.chance = chance
    if (this.verdicts) this.verdicts = undefined
    return isFatalMarker(error) ? "Fatal" : this.propose(this, NO_CAP)
  }

  /** The wait that an offer comes to. Only here is all the room known that the spread above a hint must fit. */
  delayOf({ delay, hint, room, spread }: Offer): number {
    return delay >= hint ? delay : wholeMillis(hint, Math.min(spread, room - hint), this.chance.nextDoubleUnsafe())
  }
}
