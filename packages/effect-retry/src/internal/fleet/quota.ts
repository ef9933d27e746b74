/** One process's dealings with a fleet's cap: one question at a time, put for every retry that is waiting. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import { RateLimiter } from "effect/persistence/RateLimiter"
import { monotonicMillis } from "../policy/clock.ts"
import { silence } from "./silence.ts"

export interface Terms {
  readonly key: string
  readonly retries: number
  readonly window: number
  readonly timeout: number
}

class Quota {
  readonly #terms: Terms
  readonly #contact: Contact
  #waiting = 0
  /** Retries that are granted, and that those waiting have yet to pick up. */
  #granted = 0
  /** The most to ask for. The store grants all or nothing, and does not say what was left when it refuses. */
  #most: number
  #refusedUntil = -Infinity
  #answered: Latch.Latch | undefined

  constructor(terms: Terms, contact: Contact) {
    this.#terms = terms
    this.#contact = contact
    this.#most = terms.retries
  }

  isIdle(ticks: number): boolean {
    return this.#waiting === 0 && ticks >= this.#refusedUntil
  }

  admit(clock: Clock): Effect.Effect<boolean> {
    return Effect.acquireUseRelease(
      Effect.sync(() => this.#waiting++),
      () => this.#next(clock),
      () =>
        Effect.sync(() => {
          this.#granted = Math.min(this.#granted, --this.#waiting)
        })
    )
  }

  #next(clock: Clock): Effect.Effect<boolean> {
    return Effect.uninterruptibleMask((restore) => {
      if (this.#granted > 0) return Effect.succeed((this.#granted--, true))
      if (monotonicMillis(clock) < this.#refusedUntil) return Effect.succeed(false)
      if (this.#answered) return restore(Effect.andThen(this.#answered.await, this.#next(clock)))
      const answered = (this.#answered = Latch.makeUnsafe())
      const question = Effect.ensuring(
        Effect.suspend(() => this.#ask(clock)),
        Effect.suspend(() => ((this.#answered = undefined), answered.open))
      )
      // The answer is for others too, so the question outlives an asker that is interrupted.
      return Effect.flatMap(Effect.forkDetach(question, { startImmediately: true }), (asking) =>
        restore(Fiber.join(asking))
      )
    })
  }

  /** Gives the asker's own answer, and leaves the others'. */
  #ask(clock: Clock): Effect.Effect<boolean> {
    const { key, retries, timeout, window } = this.#terms
    const tokens = Math.max(1, Math.min(this.#waiting, this.#most))
    const asked = monotonicMillis(clock)
    const question = this.#contact.limiter.consume({ key, limit: retries, window, tokens, onExceeded: "fail" })
    return Effect.matchEffect(Effect.raceFirst(question, silence(timeout)), {
      onSuccess: ({ remaining }) => {
        this.#contact.found()
        this.#most = remaining
        this.#granted = Math.min(tokens, this.#waiting) - 1
        return Effect.succeed(true)
      },
      onFailure: (error) => {
        if (error._tag === "TimeoutError" || error.reason._tag !== "RateLimitExceeded") {
          this.#granted = this.#waiting - 1
          return Effect.as(this.#contact.lost(key, error._tag), true)
        }
        this.#contact.found()
        this.#most = Math.floor(tokens / 2)
        if (tokens > 1) return this.#ask(clock)
        this.#refusedUntil = asked + Math.min(Duration.toMillis(error.reason.retryAfter), window)
        return Effect.succeed(false)
      }
    })
  }
}

/** All that is known of one store. A policy may be built for each call, so none of it can live in the policy. */
class Contact {
  readonly limiter: RateLimiter
  readonly #quotas = new Map<string, Quota>()
  #sweepAt = 0
  #isLost = false

  constructor(limiter: RateLimiter) {
    this.limiter = limiter
  }

  quota(name: string, terms: Terms, ticks: number): Quota {
    const known = this.#quotas.get(name)
    if (known) return known
    // There may be a key for each customer. Sweeping at each doubling costs each key a constant time.
    if (this.#quotas.size >= this.#sweepAt) {
      for (const [other, quota] of this.#quotas) if (quota.isIdle(ticks)) this.#quotas.delete(other)
      this.#sweepAt = 2 * this.#quotas.size + 64
    }
    const quota = new Quota(terms, this)
    this.#quotas.set(name, quota)
    return quota
  }

  found(): void {
    this.#isLost = false
  }

  /** Warns once for each outage. */
  lost(key: string, type: string): Effect.Effect<void> {
    if (this.#isLost) return Effect.void
    this.#isLost = true
    return Effect.annotateLogs(
      Effect.logWarning("The fleet's retry limit could not be read, and is skipped until its store answers"),
      { "retry.key": key, "error.type": type }
    )
  }
}

const contacts = /* @__PURE__ */ new WeakMap<RateLimiter, Contact>()

/** Whether the cap lets one more retry through. */
export const admission = (terms: Terms): Effect.Effect<boolean, never, RateLimiter> => {
  const name = `${terms.retries} ${terms.window} ${terms.timeout} ${terms.key}`
  return RateLimiter.use((limiter) =>
    Clock.use((clock) => {
      if (!contacts.has(limiter)) contacts.set(limiter, new Contact(limiter))
      return contacts.get(limiter)!.quota(name, terms, monotonicMillis(clock)).admit(clock)
    })
  )
}
