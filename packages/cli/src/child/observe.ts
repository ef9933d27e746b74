/** Finds what a schedule does by running it, as a stock schedule has no description. */
import { JumpingClock, START } from "./clock.ts"
import type { Observation } from "./protocol.ts"
import type { Begin } from "./runtime.ts"

export const MOST_ATTEMPTS = 10_000

/** A run is followed for a century and no further, as waits that double would soon overflow. */
const MOST_TIME = 100 * 365 * 86_400_000

/** The most retries in each run after the first. The search for a time limit makes some twenty such runs. */
const MOST_REPEATED = 200

/** Random numbers. */
const [MIDDLE, TOP] = [0.5, 1 - Number.EPSILON]

const run = async (begin: Begin, error: unknown, draw: number, retries: number) => {
  const clock = new JumpingClock()
  const step = await begin({ clock, draw, error })
  const waits: Array<number> = []
  /** Whether the next failure would be retried if it came at this time. */
  const retriesAt = async (elapsed: number) => {
    clock.now = START + elapsed
    return (await step()) !== undefined
  }
  let hasEnded = false
  while (!hasEnded && waits.length < retries && clock.now - START < MOST_TIME) {
    const wait = await step()
    if (wait === undefined) hasEnded = true
    else {
      waits.push(wait)
      clock.now += Math.min(wait, MOST_TIME)
    }
  }
  return { waits, hasEnded, elapsed: clock.now - START, retriesAt }
}

/** If the last failure would have been retried had it come sooner, time ended the run. This finds from when. */
const timeLimitOf = async (begin: Begin, error: unknown, waits: ReadonlyArray<number>, end: number) => {
  const retriesAt = async (elapsed: number) => (await run(begin, error, MIDDLE, waits.length)).retriesAt(elapsed)
  let [retried, refused] = [Math.floor(end - waits.at(-1)!), Math.ceil(end)]
  if (!(await retriesAt(retried))) return undefined
  while (refused - retried > 1) {
    const middle = Math.floor((retried + refused) / 2)
    if (await retriesAt(middle)) retried = middle
    else refused = middle
  }
  // A limit may or may not include its last millisecond, so the rounder figure is the one that was written.
  return refused % 10 === 0 ? refused : retried
}

/** Whether a second run begins as the first did. */
const isRepeatable = async (begin: Begin, error: unknown, waits: ReadonlyArray<number>, hasEnded: boolean) => {
  const again = await run(begin, error, MIDDLE, Math.min(waits.length + Number(hasEnded), MOST_REPEATED))
  return String(again.waits) === String(waits.slice(0, MOST_REPEATED))
}

/** A made-up network failure. */
const PLACEHOLDER = { message: "A placeholder from effect-retry explain", code: "ECONNRESET" }

/** An error of Effect's is an `Error` with fields, and a guard may count on that. */
const errorWith = (fields: object, onRead: () => void): Error => {
  // Effect looks for its own brands on any value that passes through it.
  const note = (key: string | symbol) => typeof key === "string" && !key.startsWith("~effect/") && onRead()
  return new Proxy(Object.assign(new Error(), fields), {
    get: (target, key) => (note(key), Reflect.get(target, key)),
    has: (target, key) => (note(key), Reflect.has(target, key)),
    getPrototypeOf: (target) => (onRead(), Reflect.getPrototypeOf(target))
  })
}

/** Every attempt fails with `given`. There is no observation if two runs differ, as its figures would mean nothing. */
export const observe = async (begin: Begin, given: unknown = PLACEHOLDER): Promise<Observation | undefined> => {
  const hasFields = typeof given === "object" && given !== null && !Array.isArray(given)
  // There is no telling whether a string or a number is looked at.
  let readsError = !hasFields
  const error = hasFields ? errorWith(given, () => (readsError = true)) : given
  const { elapsed, hasEnded, retriesAt, waits } = await run(begin, error, MIDDLE, MOST_ATTEMPTS - 1)
  // One attempt that takes a century reaches any time limit, even where the waits are zero.
  const end = hasEnded ? "seen" : (await retriesAt(elapsed + MOST_TIME)) ? "never" : "later"
  if (!(await isRepeatable(begin, error, waits, hasEnded))) return undefined
  const high = await run(begin, error, TOP, Math.min(waits.length, MOST_REPEATED))
  const isSearched = hasEnded && waits.length > 0 && waits.length <= MOST_REPEATED
  return {
    waits,
    end,
    highWaits: high.waits,
    timeLimit: isSearched ? await timeLimitOf(begin, error, waits, elapsed) : undefined,
    readsError
  }
}
