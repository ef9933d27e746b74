/** What was accepted while a throttle was open, for its first measure of the rate. */
import { MINUTE } from "./attempt.ts"

/** Attempts are counted in stretches of this length. */
const STRETCH = 100

export class OpenTraffic {
  /** When each stretch began, and how many attempts were accepted before it. */
  readonly #stretches: Array<{ readonly since: number; readonly before: number }> = []
  #accepted = 0

  accepted(startedAt: number): void {
    if (startedAt >= (this.#stretches.at(-1)?.since ?? -Infinity) + STRETCH) {
      this.#stretches.push({ since: startedAt, before: this.#accepted })
      if (this.#stretches.length > MINUTE / STRETCH) this.#stretches.shift()
    }
    this.#accepted++
  }

  /** Of the spans that end now, the one with the highest rate. Quiet times before a burst then do not lower it. */
  busiest(now: number): { readonly accepted: number; readonly time: number } | undefined {
    return this.#stretches
      .map(({ before, since }) => ({ accepted: this.#accepted - before, time: Math.max(STRETCH, now - since) }))
      .toSorted((a, b) => b.accepted / b.time - a.accepted / a.time)[0]
  }
}
