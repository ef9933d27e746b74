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

/** A person is waiting. At most 3 attempts and 1s of waiting. */
export const interactive: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("100 millis", "full", "150 millis", "1 second"),
  { times: 2, duration: "1 second" }
)

/** One service calls another. At most 5 attempts and 10s of waiting. */
export const service: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("200 millis", "full", "1 second", "5 seconds"),
  { times: 4, duration: "10 seconds" }
)

/** A whole transaction, after a conflict or a lost connection. At most 8 attempts and 5s of waiting. */
export const database: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("20 millis", "full", "1 second", "1 second"),
  { times: 7, duration: "5 seconds" }
)

/** An API that throttles, and says when to come back. At most 8 attempts and 5m of waiting. */
export const rateLimited: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("1 second", "equal", "30 seconds", "2 minutes"),
  { times: 7, duration: "5 minutes" }
)

/** Work that nobody waits for. At most 15 attempts and 1h of waiting. */
export const background: Policy.Policy<unknown, never, never, Policy.Guard.Transient> = /* @__PURE__ */ Policy.upTo(
  /* @__PURE__ */ backoff("1 second", "equal", "5 minutes", "15 minutes"),
  { times: 14, duration: "1 hour" }
)

/**
 * Keeps a connection up. No limit on attempts or waiting; waits grow from 250ms to 30s, and start again after a
 * connection that lasted a minute.
 */
export const reconnectForever: Policy.Policy<unknown, never, never, Policy.Guard.Transient> =
  /* @__PURE__ */ Policy.resetAfter(/* @__PURE__ */ backoff("250 millis", "equal", "30 seconds", Infinity), "1 minute")
