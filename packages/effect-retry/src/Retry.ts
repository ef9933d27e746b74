/**
 * Ways to run a policy that `Effect.retry` lacks: typed outcomes, timeouts, streams, Promise code, inline loops and hedging.
 *
 * @module
 */
export type { Options } from "./internal/retry/options.ts"
export type { Failure } from "./internal/retry/outcome.ts"

export { type Retrying, run } from "./internal/retry/effect.ts"
export { type Attempt, current } from "./internal/retry/current.ts"
export { type RetryingStream, stream } from "./internal/retry/stream.ts"
export { promise } from "./internal/retry/promise.ts"
export { attempts, type Loop, loop } from "./internal/retry/inline.ts"
export { hedge } from "./internal/retry/hedge.ts"
