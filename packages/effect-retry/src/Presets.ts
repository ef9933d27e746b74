/**
 * Policies for common jobs. All are jittered, retry only what `isTransient` knows, and honour a server's hint. The
 * worst cases are from `Policy.bounds`, and count the longest hints that a preset honours.
 *
 * Combinators can only tighten a preset's limits. To loosen one, change its key in `PolicySpec.encode(preset)`.
 *
 * @module
 */
import type * as Duration from "effect/Duration"
import { isTransient } from "./isTransient.ts"
import * as Policy from "./Policy.ts"

// The presets write their type out, because a hover would show an alias by its name.

const backoff = (base: Duration.Input, jitter: Policy.Jitter, cap: Duration.Input, hint: Duration.Input) =>
  Policy.exponential(base).pipe(
    Policy.jitteredWith(jitter),
    Policy.maxDelay(cap),
    Policy.respectRetryAfter({ max: hint }),
    Policy.whileInput(isTransient)
  )

/**
 * A person is waiting. At most 3 attempts and 1s of waiting.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, Presets.interactive)))
 *
 * console.log(waits) // => [ 18, 128 ]
 * ```
 */
export const interactive: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("100 millis", "full", "150 millis", "1 second"),
  { times: 2, duration: "1 second" }
)

/**
 * One service calls another. At most 5 attempts and 10s of waiting.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, Presets.service)))
 *
 * console.log(waits) // => [ 37, 342, 395, 989 ]
 * ```
 */
export const service: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("200 millis", "full", "1 second", "5 seconds"),
  { times: 4, duration: "10 seconds" }
)

/**
 * A whole transaction, after a conflict or a lost connection. At most 8 attempts and 5s of waiting.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, Presets.database)))
 *
 * console.log(waits.join(" ")) // => 3 34 39 158 71 305 101
 * ```
 */
export const database: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("20 millis", "full", "1 second", "1 second"),
  { times: 7, duration: "5 seconds" }
)

/**
 * An API that throttles, and says when to come back. At most 8 attempts and 5m of waiting.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, Presets.rateLimited)))
 *
 * console.log(waits.map((wait) => Math.round(wait / 1000)).join("s ") + "s") // => 1s 2s 3s 8s 10s 22s 17s
 * ```
 */
export const rateLimited: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("1 second", "equal", "30 seconds", "2 minutes"),
  { times: 7, duration: "5 minutes" }
)

/**
 * Work that nobody waits for. At most 15 attempts and 1h of waiting.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, Presets.background)))
 *
 * console.log(waits.map((wait) => Math.round(wait / 1000)).join("s ") + "s") // => 1s 2s 3s 8s 10s 24s 35s 95s 138s 157s 185s 174s 257s 171s
 * ```
 */
export const background: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("1 second", "equal", "5 minutes", "15 minutes"),
  { times: 14, duration: "1 hour" }
)

/**
 * Keeps a connection up. No limit on attempts or waiting; waits grow from 250ms to 30s, and start again after a
 * connection that lasted a minute.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const lost = Effect.fail({ code: "ECONNRESET" })
 * const connect = RetryTest.script(lost, lost, lost, Effect.delay(lost, "1 hour"), Effect.void)
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(connect, Presets.reconnectForever)))
 *
 * console.log(waits) // => [ 148, 464, 747, 248 ]
 * ```
 */
export const reconnectForever: Policy.Policy<unknown, never, never, Policy.Guard.Transient> =
  /* @__PURE__ */ Policy.resetAfter(/* @__PURE__ */ backoff("250 millis", "equal", "30 seconds", Infinity), "1 minute")
