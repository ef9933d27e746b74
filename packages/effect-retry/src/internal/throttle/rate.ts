/** The arithmetic of a throttle: when the next attempt may start, given which earlier ones were refused. */
export interface Start {
  readonly index: number
  readonly time: number
}

export class Rate {
  private gap = 0
  private next = -Infinity
  private heldUntil = -Infinity
  private started = 0
  private decided = 0
  private streak = 0
  private lastRefused = -1

  wait(now: number): number {
    return Math.max(this.next, this.heldUntil) - now
  }

  start(now: number): Start {
    this.gap = this.gap < 0.01 ? 0 : this.gap * 0.98
    this.next = Math.max(this.next, now - 10) + this.gap
    return { index: this.started++, time: now }
  }

  refused({ index }: Start, now: number, hint: number): void {
    this.streak = index === this.lastRefused + 1 ? this.streak + 1 : 1
    this.lastRefused = index
    if (this.gap === 0 && this.streak < 4) return
    this.heldUntil = Math.max(this.heldUntil, now + Math.min(hint, 900_000))
    if (index < this.decided) return
    this.decided = this.started
    this.gap = Math.min(Math.max(this.gap * 1.5, 20), 60_000)
  }

  standing(now: number): { readonly phase: "open" | "holding" | "pacing"; readonly rate: number } {
    return { phase: now < this.heldUntil ? "holding" : this.gap === 0 ? "open" : "pacing", rate: 1000 / this.gap }
  }
}
