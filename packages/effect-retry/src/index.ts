/** Retry policies: curves, jitter, limits, guards, composition, observers and inspection. */
export * as Policy from "./Policy.ts"
/** Typed outcomes, timeouts, Promise code, inline loops and hedging. */
export * as Retry from "./Retry.ts"
/** Rule sets that sort errors into transient, throttled and fatal. */
export * as Classifier from "./Classifier.ts"
/** Shared limits that stop retries from overloading a dependency. */
export * as Budget from "./Budget.ts"
/** Shared gates that find a rate limit, and pace attempts to it. */
export * as Throttle from "./Throttle.ts"
/** Retries in the background. */
export * as Dispatcher from "./Dispatcher.ts"
/** Policies for common jobs. */
export * as Presets from "./Presets.ts"
/** Policies as data, and from configuration. */
export * as PolicySpec from "./PolicySpec.ts"

export { isTransient } from "./isTransient.ts"
export { DispatchError, FatalError, NotReadyError, RetryExhausted, TransientError } from "./errors.ts"
export { InvalidPolicyError } from "./InvalidPolicyError.ts"
