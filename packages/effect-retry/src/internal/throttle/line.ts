/**
 * The attempts that wait for their turn. Each waiter asks again on a timer of its own. None wakes another, which
 * Cloudflare Workers forbid between requests, and one that vanishes there holds nobody up.
 */
import type { Attempt, Call } from "./attempt.ts"
import { LATENESS, SECOND } from "./attempt.ts"
import type { Hold, Pace } from "./pace.ts"
import { Patience } from "./patience.ts"

export interface Waiter {
  readonly call: Call
  readonly ticket: number
  readonly joinedAt: number
}

export class Line {
  readonly #pace: Pace
  readonly #patience = new Patience()
  readonly #tickets = new Set<number>()
  #front = 0
  #issued = 0

  constructor(pace: Pace) {
    this.#pace = pace
  }

  get length(): number {
    return this.#tickets.size
  }

  join(call: Call, now: number): Waiter {
    call.attempts++
    this.#patience.joined(call, now)
    this.#tickets.add(this.#issued)
    return { call, ticket: this.#issued++, joinedAt: now }
  }

  /** Starts the waiter's attempt, or says how long to sleep before asking again. */
  ask(waiter: Waiter, now: number): Attempt | number {
    const { call, joinedAt, ticket } = waiter
    this.#pace.update(now)
    const { gap, hold, isOpen, next } = this.#pace
    while (this.#front < ticket && !this.#tickets.has(this.#front)) this.#front++
    const ahead = Math.max(0, ticket - this.#front)
    // A waiter also goes when those ahead of it have let their turns pass.
    const due = next + (hold ? this.#probeDelay(waiter, ahead, hold) : ahead * gap)
    if (isOpen || now >= due) return this.#start(waiter, now, true)

    const left = this.#patience.left(call, call.waited + now - joinedAt, hold, now)
    if (left <= 0) return this.#start(waiter, now, false)
    // The rate may rise, so nobody sleeps all the way. Those far back in a very long line sleep longer, to bound the work.
    const sleep = hold ? due - now : Math.max(0, next - now) + Math.min((ahead * gap) / 2, Math.max(SECOND, ahead))
    return Math.min(sleep, left)
  }

  /** The waiter's attempt has ended, or it was interrupted before it could start. */
  leave({ call, joinedAt, ticket }: Waiter, now: number, wasInterrupted: boolean, hasStarted: boolean): void {
    this.#tickets.delete(ticket)
    if (!hasStarted) call.waited += now - joinedAt
    this.#patience.ended(call, wasInterrupted, now)
  }

  /**
   * The waiter that is due first is the probe. That is the one at the front, but calls for one dead route may stand
   * together there, so every other probe is a new call from the back. A call that was refused often gives way to others.
   */
  #probeDelay({ call, ticket }: Waiter, ahead: number, { probes }: Hold): number {
    if (call.attempts > 2) return (call.attempts - 2) * SECOND + ahead
    if (probes % 2 === 0) return ahead
    return Math.min(ahead + LATENESS, call.attempts === 1 ? this.#issued - 1 - ticket : Infinity)
  }

  #start({ call, joinedAt, ticket }: Waiter, now: number, isPaced: boolean): Attempt {
    const hasWaited = now > joinedAt
    call.waited += now - joinedAt
    this.#tickets.delete(ticket)
    if (isPaced && !this.#pace.hold) while (this.#front <= ticket) this.#tickets.delete(this.#front++)
    this.#patience.started(call, now, { isPaced, hasWaited })
    const lineGrew = hasWaited && this.#patience.grewSince((joinedAt + now) / 2)
    return this.#pace.start(call, now, { isPaced, hasWaited, lineGrew })
  }
}
