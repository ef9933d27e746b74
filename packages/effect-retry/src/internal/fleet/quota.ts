/** One process's dealings with a fleet's cap: one request at a time, made for every retry that is waiting. */
import { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import { RateLimiter } from "effect/persistence/RateLimiter"
import { monotonicMillis } from "../policy/clock.ts"
import { answerTimeout } from "./answerTimeout.ts"

export interface Cap {
  readonly key: string
  readonly retries: number
  readonly window: number
  readonly timeout: number
}

class Quota {
  readonly #cap: Cap
  readonly #store: LimiterState
  #waiting = 0
  /** Retries that the store has allowed, and that those waiting have yet to pick up. */
  #allowed = 0
  /** The most to ask for. The store allows all or nothing, and does not say what was left when it refuses. */
  #most: number
  #refusedUntil = -Infinity
  #answered: Latch.Latch | undefined

  constructor(cap: Cap, store: LimiterState) {
    this.#cap = cap
    this.#store = store
    this.#most = cap.retries
  }

  isIdle(now: number): boolean {
    return this.#waiting === 0 && now >= this.#refusedUntil
  }

  admit(clock: Clock): Effect.Effect<boolean> {
    return Effect.acquireUseRelease(
      Effect.sync(() => this.#waiting++),
      () => this.#next(clock),
      () =>
        Effect.sync(() => {
          this.#allowed = Math.min(this.#allowed, --this.#waiting)
        })
    )
  }

  #next(clock: Clock): Effect.Effect<boolean> {
    return Effect.uninterruptibleMask((restore) => {
      if (this.#allowed > 0) {
        this.#allowed--
        return Effect.succeed(true)
      }
      if (monotonicMillis(clock) < this.#refusedUntil) return Effect.succeed(false)
      if (this.#answered) return restore(Effect.andThen(this.#answered.await, this.#next(clock)))
      const answered = (this.#answered = Latch.makeUnsafe())
      const request = Effect.ensuring(
        Effect.suspend(() => this.#consume(clock)),
        Effect.suspend(() => {
          this.#answered = undefined
          return answered.open
        })
      )
      // The answer is for others too, so the request outlives a caller that is interrupted.
      return Effect.flatMap(Effect.forkDetach(request, { startImmediately: true }), (fiber) =>
        restore(Fiber.join(fiber))
      )
    })
  }

  /** Gives the caller's own answer, and leaves the others'. */
  #consume(clock: Clock): Effect.Effect<boolean> {
    const { key, retries, timeout, window } = this.#cap
    const tokens = Math.max(1, Math.min(this.#waiting, this.#most))
    const sentAt = monotonicMillis(clock)
    const request = this.#store.limiter.consume({ key, limit: retries, window, tokens, onExceeded: "fail" })
    return Effect.matchEffect(Effect.raceFirst(request, answerTimeout(timeout)), {
      onSuccess: ({ remaining }) => {
        this.#store.markReachable()
        this.#most = remaining
        this.#allowed = Math.min(tokens, this.#waiting) - 1
        return Effect.succeed(true)
      },
      onFailure: (error) => {
        if (error._tag === "TimeoutError" || error.reason._tag !== "RateLimitExceeded") {
          this.#allowed = this.#waiting - 1
          return Effect.as(this.#store.markUnreachable(key, error._tag), true)
        }
        this.#store.markReachable()
        this.#most = Math.floor(tokens / 2)
        if (tokens > 1) return this.#consume(clock)
        this.#refusedUntil = sentAt + Math.min(Duration.toMillis(error.reason.retryAfter), window)
        return Effect.succeed(false)
      }
    })
  }
}

/** All that is known of one store. A policy may be built for each call, so none of it can live in the policy. */
class LimiterState {
  readonly limiter: RateLimiter
  readonly #quotas = new Map<string, Quota>()
  #sweepAt = 0
  #isUnreachable = false

  constructor(limiter: RateLimiter) {
    this.limiter = limiter
  }

  quota(name: string, cap: Cap, now: number): Quota {
    const known = this.#quotas.get(name)
    if (known) return known
    // There may be a key for each customer. Sweeping at each doubling costs each key a constant time.
    if (this.#quotas.size >= this.#sweepAt) {
      for (const [other, quota] of this.#quotas) if (quota.isIdle(now)) this.#quotas.delete(other)
      this.#sweepAt = 2 * this.#quotas.size + 64
    }
    const quota = new Quota(cap, this)
    this.#quotas.set(name, quota)
    return quota
  }

  markReachable(): void {
    this.#isUnreachable = false
  }

  /** Warns once for each outage. */
  markUnreachable(key: string, type: string): Effect.Effect<void> {
    if (this.#isUnreachable) return Effect.void
    this.#isUnreachable = true
    return Effect.annotateLogs(
      Effect.logWarning("The fleet's retry limit could not be read, and is skipped until its store answers"),
      { "retry.key": key, "error.type": type }
    )
  }
}

const states = /* @__PURE__ */ new WeakMap<RateLimiter, LimiterState>()

/** Whether the cap lets one more retry through. */
export const admission = (cap: Cap): Effect.Effect<boolean, never, RateLimiter> => {
  const name = `${cap.retries} ${cap.window} ${cap.timeout} ${cap.key}`
  return RateLimiter.use((limiter) =>
    Clock.use((clock) => {
      if (!states.has(limiter)) states.set(limiter, new LimiterState(limiter))
      return states.get(limiter)!.quota(name, cap, monotonicMillis(clock)).admit(clock)
    })
  )
}
