/** The fields of a spec. This file imports nothing, so that `effect-retry/spec` needs no Effect. */

type JitterStep<Time> =
  | "none"
  | "full"
  | "equal"
  | `${number}%`
  | { readonly factor: readonly [number, number] }
  | { readonly add: readonly [Time, Time] }

/** `Time` is how a duration is written, and `Spec` is the type of the specs inside a composition. */
export interface SpecFields<Time, Spec> {
  readonly backoff?:
    | "exponential"
    | "constant"
    | "linear"
    | "fibonacci"
    | "power"
    | "decorrelated"
    | "random"
    | "fromDelays"
    | "none"
    | { readonly both: readonly [Spec, Spec] }
    | { readonly either: readonly [Spec, Spec] }
    | { readonly andThen: readonly [Spec, Spec] }
    | { readonly match: Readonly<Record<string, Spec>>; readonly otherwise?: Spec }
    | { readonly policy: Spec }
  readonly base?: Time
  readonly factor?: number
  readonly max?: Time
  readonly delays?: ReadonlyArray<Time>
  readonly addDelay?: Time
  readonly jitter?: JitterStep<Time> | ReadonlyArray<JitterStep<Time>>
  readonly minDelay?: Time
  readonly maxDelay?: Time
  readonly maxAttempts?: number | "unlimited"
  readonly upTo?: Time
  readonly maxTotalDelay?: Time
  readonly retryOn?: "transient" | "all" | ReadonlyArray<string>
  readonly maxRetryAfter?: Time
  readonly resetAfter?: Time
}
