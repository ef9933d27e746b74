/**
 * A first-come, first-served semaphore. A task gives its slot up in the middle of a run and takes one again later, so
 * it needs what Effect's `Semaphore` lacks: a release that is right whether or not the holder has been served yet.
 */
import * as Effect from "effect/Effect"

/** One holder's place. `leave` is safe whatever has happened to it, so a finalizer can always call it. */
export interface Ticket {
  held?: boolean
  resume?: ((effect: Effect.Effect<void>) => void) | undefined
  before?: Ticket | undefined
  behind?: Ticket | undefined
}

export class Slots {
  private free: number
  /** The queue is a ring through this ticket, so that any member can leave in constant time. */
  private readonly ring: Ticket = {}

  constructor(size: number) {
    this.free = size
    this.ring.before = this.ring.behind = this.ring
  }

  tryEnter(ticket: Ticket): boolean {
    if (this.free < 1) return false
    this.free--
    return (ticket.held = true)
  }

  /** Waits for a slot, unless the ticket holds one already. */
  enter(ticket: Ticket, where: "back" | "front" = "back"): Effect.Effect<void> {
    return Effect.callback((resume) => {
      if (ticket.held || this.tryEnter(ticket)) return resume(Effect.void)
      const before = where === "back" ? this.ring.before! : this.ring
      ticket.resume = resume
      ticket.before = before
      ticket.behind = before.behind
      before.behind = before.behind!.before = ticket
    })
  }

  /** Lets one holder in at once. If no slot is free, the next that is given up pays for it. */
  admit(ticket: Ticket): void {
    if (ticket.held) return
    const { resume } = ticket
    if (resume) this.unlink(ticket)
    this.free--
    ticket.held = true
    // Yielding keeps a line of quick holders from running inside one another and overflowing the stack.
    resume?.(Effect.yieldNow)
  }

  leave(ticket: Ticket): void {
    if (ticket.resume) this.unlink(ticket)
    if (!ticket.held) return
    ticket.held = false
    this.free++
    this.serve()
  }

  /** Lets everyone in, now and from now on. */
  open(): void {
    this.free = Infinity
    this.serve()
  }

  private serve(): void {
    while (this.ring.behind !== this.ring && this.free >= 1) this.admit(this.ring.behind!)
  }

  private unlink(ticket: Ticket): void {
    ticket.before!.behind = ticket.behind
    ticket.behind!.before = ticket.before
    ticket.resume = ticket.before = ticket.behind = undefined
  }
}
