/**
 * Says when the next attempt may start. An unlikely run of refusals begins a hold, in which attempts go alone, as probes,
 * with growing pauses. Once one is accepted, attempts are spaced evenly, at the rate that `Rate` finds.
 */
import type { Attempt, Call, Outcome, Refusal } from "./attempt.ts"
import { isEvidence, LATENESS, MINUTE, SECOND } from "./attempt.ts"
import { History, RECENT } from "./history.ts"
import { Outcomes } from "./outcomes.ts"
import { Rate } from "./rate.ts"

/** The pause before a probe is this share of the hold so far, or the inverse of it under a hint that is believed. */
const PAUSE_SHARE = 0.25
const SHORTEST_PAUSE = 100
/** A wrong hint must not stop a process for days. After this long, a probe asks again. */
const LONGEST_PAUSE = 15 * MINUTE

export interface Hold {
  readonly since: number
  /** The hint that it began with, or 0. */
  readonly firstHint: number
  /** What the latest hint says, less the second that `Retry-After` may be rounded up by. A shorter hint says nothing. */
  hintedUntil: number | undefined
  /** How many probes were refused. */
  probes: number
}

export class Pace {
  readonly #outcomes = new Outcomes((attempt, outcome, now) => {
    if (outcome === "accepted") this.#accepted(attempt, now)
    else if (outcome !== "unknown" && isEvidence(attempt)) this.#refused(attempt, outcome, now)
  })
  readonly #history = new History()
  /** The same, since the throttle was last open. */
  #whilePacing = new History()
  #rate = new Rate(0)
  #hold: Hold | undefined
  /** The refusals in a row, and how many at the end of the run had a long hint. */
  #run = 0
  #longHints = 0
  /** The calls of the run, until it begins a hold. */
  #suspects: Array<Call> = []
  #started = 0
  #next = -Infinity
  #lastWait = -Infinity
  #startsSinceWait = 0

  get hold(): Readonly<Hold> | undefined {
    return this.#hold
  }

  get isOpen(): boolean {
    return !this.#hold && this.#rate.value === Infinity
  }

  /** When the next attempt may start. */
  get next(): number {
    return this.#next
  }

  /** The time between starts, outside a hold. */
  get gap(): number {
    return 1 / this.#rate.value
  }

  /** Takes in what the passing of time shows. A throttle opens if nobody has had to wait for it, or if pacing does not help. */
  update(now: number): void {
    this.#outcomes.update(now, this.#caution(now))
    if (now >= Math.max(this.#lastWait, this.#hold ? this.#next : -Infinity) + MINUTE) this.open()
    else if (!this.#hold && this.#startsSinceWait >= RECENT) this.open()
    else if (!this.#hold && this.#whilePacing.showsNoCure) {
      this.#history.tolerate(this.#whilePacing)
      this.open(this.#rate.worked)
    }
  }

  /** `worked` is a rate to remember for when it next paces. */
  open(worked = 0): void {
    if (this.isOpen) return
    this.#rate = new Rate(worked)
    this.#hold = undefined
    this.#next = -Infinity
    this.#whilePacing = new History()
    this.#run = 0
  }

  /** `turn` says whether the attempt had its turn, whether it had to wait, and whether the line grew meanwhile. */
  start(call: Call, now: number, turn: { isPaced: boolean; hasWaited: boolean; lineGrew: boolean }): Attempt {
    const { isPaced } = turn
    const isProbe = isPaced && this.#hold !== undefined
    const gap = isPaced && !isProbe ? this.gap : 0
    const attempt = { call, number: this.#started++, startedAt: now, isPaced, isProbe, gap }
    this.#outcomes.started(attempt)
    if (turn.hasWaited) this.#needed(now)
    else this.#startsSinceWait++
    if (isProbe) this.#next = now + this.#outcomes.acceptedAfter + this.#caution(now)
    else if (!this.#hold && !this.isOpen) {
      // Starts that a late timer has missed are made up for.
      this.#next = Math.max(this.#next, now - LATENESS) + gap
      this.#rate.grow(turn.lineGrew)
    }
    return attempt
  }

  end(attempt: Attempt, outcome: Outcome, now: number): void {
    this.#outcomes.ended(attempt, outcome, now)
    this.update(now)
    // A batch replaces each call that fails at once, so a hold cannot wait for the outcomes of all earlier attempts.
    if (!this.#hold && typeof outcome === "object" && this.#outcomes.endsRun(attempt, this.#unlikelyRun(outcome))) {
      this.#beginHold(outcome.hint, now)
    }
  }

  /** The longer a hold has lasted, the less readily a slow answer is taken for its end. */
  #caution(now: number): number {
    return this.#hold ? Math.min(SECOND, PAUSE_SHARE * (now - this.#hold.since)) : 0
  }

  /** A bad host in a pool gives short runs of 503s, so it takes twice as many of those to close an open throttle. */
  #unlikelyRun({ isUnavailable }: Refusal): number {
    return this.#history.unlikelyRun * (isUnavailable && this.isOpen ? 2 : 1)
  }

  #needed(now: number): void {
    this.#lastWait = now
    this.#startsSinceWait = 0
  }

  #accepted(attempt: Attempt, now: number): void {
    const hold = this.#hold
    const endsHold = hold !== undefined && attempt.startedAt > hold.since
    if (isEvidence(attempt) || hold) {
      // A long run that ends a hold was a closed limit, and is no sample of what comes by chance.
      const byChance = endsHold && this.#run >= 2 * this.#history.unlikelyRun ? 0 : this.#run
      this.#history.add(byChance + 1, byChance)
      if (attempt.gap > 0 || attempt.isProbe) this.#whilePacing.add(byChance + 1, byChance)
      this.#run = 0
      this.#suspects = []
    }
    if (endsHold) this.#endHold(hold, attempt.startedAt, now)
    else if (hold) {
      // It started after the run that began the hold, so the dependency was not closed after all.
      hold.hintedUntil = undefined
      this.#next = Math.min(this.#next, hold.since + SHORTEST_PAUSE)
    }
    this.#rate.accepted(attempt, now)
  }

  #beginHold(firstHint: number, now: number): Hold {
    for (const call of this.#suspects.splice(0)) call.isSuspect = false
    this.#next = now + SHORTEST_PAUSE
    return (this.#hold = { since: now, firstHint, hintedUntil: undefined, probes: 0 })
  }

  #endHold({ since }: Hold, at: number, now: number): void {
    const length = at - since
    // Windows last up to a minute. Something that stayed closed far longer is a quota, and says nothing of a rate.
    if (length > 2 * MINUTE) return this.open()
    this.#hold = undefined
    this.#rate.addTime(length)
    this.#rate.cut(at)
    this.#next = at + this.gap
    this.#needed(now)
  }

  #refused(attempt: Attempt, refusal: Refusal, now: number): void {
    const { hint } = refusal
    const unlikelyRun = this.#unlikelyRun(refusal)
    this.#run++
    this.#longHints = hint > SECOND ? Math.min(this.#run, this.#longHints + 1) : 0
    attempt.call.isSuspect = !this.#hold
    if (!this.#hold) {
      this.#suspects.push(attempt.call)
      this.#rate.addTime(attempt.gap)
      if (this.#run < unlikelyRun) return this.#slowDown(attempt, now)
    }
    const hold = this.#hold ?? this.#beginHold(hint, now)
    if (attempt.isProbe) hold.probes++
    // Any route can give a long hint. So it is believed only after a run twice as long as an unlikely one, and even then
    // a few probes go, as a burst of calls to one dead route makes such a run too.
    const length = now - hold.since
    const isBelieved = this.#longHints >= 2 * unlikelyRun
    const pause = isBelieved ? Math.max(SECOND, length / PAUSE_SHARE) : Math.max(SHORTEST_PAUSE, length * PAUSE_SHARE)
    this.#next = now + Math.min(pause, hint || MINUTE, LONGEST_PAUSE)
    hold.hintedUntil = hint > SECOND ? now + hint - SECOND : undefined
  }

  #slowDown(attempt: Attempt, now: number): void {
    if (!this.isOpen) this.#rate.refused(attempt, now)
    else if (this.#history.isMostlyRefused) {
      this.#rate.cut(now)
      this.#needed(now)
    }
    this.#next = Math.min(this.#next, now + this.gap)
  }
}
