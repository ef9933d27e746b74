/** What a policy does, for a reviewer. Every figure comes from `Policy.bounds`. */
import { Policy, PolicySpec } from "effect-retry"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import { oddTags } from "./oddTags.ts"

/** Milliseconds or a count. JSON has no infinity, so the open ends are words. */
export type Figure = number | "unlimited" | "unknown"

export interface Explanation {
  readonly description: string
  readonly spec: PolicySpec.Spec
  readonly maxAttempts: Figure
  readonly minTotalWaitMs: Figure
  readonly maxTotalWaitMs: Figure
  /** Only for a policy that honours hints. The other figures leave them out. */
  readonly maxTotalWaitWithHintsMs?: Figure
  readonly attempts: ReadonlyArray<{ readonly attempt: number; readonly earliestMs: Figure; readonly latestMs: Figure }>
  readonly warnings: ReadonlyArray<string>
}

const figure = (value: Duration.Duration | number | undefined): Figure => {
  if (value === undefined) return "unknown"
  const number = typeof value === "number" ? value : Duration.toMillis(value)
  return number === Infinity ? "unlimited" : number
}

const figures = (policy: Policy.Policy) => {
  const { maxAttempts, maxTotalWait, minTotalWait, starts } = Policy.bounds(policy)
  return {
    maxAttempts: figure(maxAttempts),
    minTotalWaitMs: figure(minTotalWait),
    maxTotalWaitMs: figure(maxTotalWait),
    attempts: starts.map(({ earliest, latest }, n) => ({
      attempt: n + 1,
      earliestMs: figure(earliest),
      latestMs: figure(latest)
    }))
  }
}

const withoutHints = (spec: PolicySpec.Spec): PolicySpec.Spec =>
  JSON.parse(JSON.stringify(spec), (key, value: unknown) =>
    key === "maxRetryAfter" && typeof value === "string" ? undefined : value
  )

const figuresOf = (spec: object) =>
  Effect.option(Effect.map(PolicySpec.decode(spec), (policy) => JSON.stringify(figures(policy))))

/** A key can never bind when the policy is the same without it. */
const isIdle = (spec: PolicySpec.Spec, key: keyof PolicySpec.Spec, off: unknown) =>
  spec[key] === undefined || spec[key] === off
    ? Effect.succeed(false)
    : Effect.zipWith(
        figuresOf(spec),
        figuresOf({ ...spec, [key]: off }),
        (a, b) => Option.getOrNull(a) === Option.getOrUndefined(b)
      )

const warningsFor = Effect.fnUntraced(function* (policy: Policy.Policy, given: PolicySpec.Spec) {
  // A reset makes every run unbounded, which would hide what the other keys do between resets.
  const { resetAfter: _, ...spec } = given
  const curve = withoutHints(spec)
  const sample = (seed: number) => Effect.map(Random.withSeed(Policy.delays(policy), seed), String)
  const [first, second] = [yield* sample(1), yield* sample(2)]
  const { maxAttempts, maxTotalWaitMs } = figures(policy)
  const warnings: Array<readonly [boolean, string]> = [
    [maxAttempts === 1 && spec.maxAttempts !== 1 && spec.backoff !== "none", "No retry: not even the first wait fits."],
    [
      maxAttempts !== "unlimited" && maxTotalWaitMs === "unlimited",
      "No cap: the waits grow past any use. Set maxDelay."
    ],
    [given.maxAttempts === "unlimited", "No limit: a call that keeps failing is retried for ever."],
    [first !== "" && first === second, "No jitter: callers that fail together will retry together."],
    [yield* isIdle(curve, "maxDelay", "unlimited"), "maxDelay can never bind: no wait would be longer."],
    [
      maxAttempts !== 1 && spec.maxDelay !== undefined && (yield* isIdle(curve, "base", "1000h")),
      "base is cut short: even the first wait is held to maxDelay."
    ],
    [yield* isIdle(curve, "minDelay", 0), "minDelay can never bind: no wait would be shorter."],
    [
      yield* isIdle(spec, "maxAttempts", "unlimited"),
      "maxAttempts can never bind: something else always ends the run first."
    ],
    [
      yield* isIdle(spec, "maxTotalDelay", "unlimited"),
      "maxTotalDelay can never bind: something else always ends the run first."
    ],
    [yield* isIdle(spec, "upTo", "unlimited"), "upTo can never bind on the waits alone: only slow attempts reach it."]
  ]
  return [
    ...oddTags(spec).map((tag) => `Odd tag: "${tag}" matches only an error whose _tag is exactly that.`),
    ...warnings.filter(([applies]) => applies).map(([, warning]) => warning)
  ]
})

export const explain: (policy: Policy.Policy) => Effect.Effect<Explanation> = Effect.fnUntraced(function* (policy) {
  const spec = yield* PolicySpec.encode(policy)
  const curve = withoutHints(spec)
  const hinted = JSON.stringify(curve) !== JSON.stringify(spec)
  return {
    description: Policy.describe(policy),
    spec,
    ...figures(yield* PolicySpec.decode(curve)),
    // Attempts that take no time bring no reset.
    attempts: figures(yield* PolicySpec.decode({ ...curve, resetAfter: curve.resetAfter === "0ms" ? 0 : undefined }))
      .attempts,
    ...(hinted && { maxTotalWaitWithHintsMs: figures(policy).maxTotalWaitMs }),
    warnings: yield* warningsFor(policy, spec)
  }
}, Effect.orDie)
