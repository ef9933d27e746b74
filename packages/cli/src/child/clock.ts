/** Every run starts on this Monday, so that a cron schedule gives the same waits whenever it is explained. */
export const START: number = Date.UTC(2024, 0, 1)

/** A clock that jumps to the end of the earliest sleep, once all else that could run has run. */
export class JumpingClock {
  now: number = START
  #sleepers: Array<{ readonly until: number; readonly signal: AbortSignal; readonly wake: () => void }> = []

  nanos(): bigint {
    return BigInt(Math.round(this.now)) * 1_000_000n
  }

  sleep(millis: number, signal: AbortSignal): Promise<void> {
    return new Promise((wake) => {
      if (millis === Infinity) return
      this.#sleepers.push({ until: this.now + millis, signal, wake })
      setImmediate(() => this.#wakeEarliest())
    })
  }

  #wakeEarliest(): void {
    this.#sleepers = this.#sleepers.filter(({ signal }) => !signal.aborted).sort((a, b) => a.until - b.until)
    const earliest = this.#sleepers.shift()
    this.now = Math.max(this.now, earliest?.until ?? 0)
    earliest?.wake()
  }
}
