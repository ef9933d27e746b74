/** What a policy does, for a reviewer. Every figure comes from `Policy.bounds`. */
import { Policy, PolicySpec } from "effect-retry"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import type { Fault } from "./faults.ts"
import { LONGEST_UNCAPPED_WAIT, NO_JITTER } from "./faults.ts"
import { growsForEver, hasGrowingCurve } from "./growth.ts"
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
  readonly faults: ReadonlyArray<Fault>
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
const neverBinds = (spec: PolicySpec.Spec, key: keyof PolicySpec.Spec, off: unknown) =>
  spec[key] === undefined || spec[key] === off
    ? Effect.succeed(false)
    : Effect.zipWith(
        figuresOf(spec),
        figuresOf({ ...spec, [key]: off }),
        (a, b) => Option.getOrNull(a) === Option.getOrUndefined(b)
      )

/** How long a run can wait, in all and before each attempt. */
const waitingOf = (spec: PolicySpec.Spec) =>
  PolicySpec.decode(spec).pipe(
    Effect.map(figures),
    Effect.match({ onFailure: () => "", onSuccess: (found) => JSON.stringify([found.maxTotalWaitMs, found.attempts]) })
  )

const faultsOf = Effect.fnUntraced(function* (given: PolicySpec.Spec): Effect.fn.Return<Array<Fault>> {
  if (given.maxAttempts === "unlimited") return growsForEver(given) ? ["no end", "no cap"] : ["no end"]
  const { resetAfter: _, ...curve } = withoutHints(given)
  if (!hasGrowingCurve(curve)) return []
  const capped = { ...curve, maxDelay: `${LONGEST_UNCAPPED_WAIT}ms` }
  return (yield* waitingOf(curve)) === (yield* waitingOf(capped)) ? [] : ["no cap"]
})

const warningsFor = Effect.fnUntraced(function* (
  policy: Policy.Policy,
  given: PolicySpec.Spec,
  faults: ReadonlyArray<Fault>
) {
  // A reset makes every run unbounded, which would hide what the other keys do between resets.
  const { resetAfter: _, ...spec } = given
  const curve = withoutHints(spec)
  const sample = (seed: number) => Effect.map(Random.withSeed(Policy.delays(policy), seed), String)
  const [first, second] = [yield* sample(1), yield* sample(2)]
  const { maxAttempts } = figures(policy)
  const warnings: Array<readonly [boolean, string]> = [
    [maxAttempts === 1 && spec.maxAttempts !== 1 && spec.backoff !== "none", "No retry: not even the first wait fits."],
    [faults.includes("no cap"), "No cap: the waits keep growing, past a minute. Set maxDelay."],
    [faults.includes("no end"), "No limit: a call that keeps failing is retried for ever."],
    [first !== "" && first === second, NO_JITTER],
    [yield* neverBinds(curve, "maxDelay", "unlimited"), "maxDelay can never bind: no wait would be longer."],
    [
      maxAttempts !== 1 && spec.maxDelay !== undefined && (yield* neverBinds(curve, "base", "1000h")),
      "base is cut short: even the first wait is held to maxDelay."
    ],
    [yield* neverBinds(curve, "minDelay", 0), "minDelay can never bind: no wait would be shorter."],
    [
      yield* neverBinds(spec, "maxAttempts", "unlimited"),
      "maxAttempts can never bind: something else always ends the run first."
    ],
    [
      yield* neverBinds(spec, "maxTotalDelay", "unlimited"),
      "maxTotalDelay can never bind: something else always ends the run first."
    ],
    [
      yield* neverBinds(spec, "upTo", "unlimited"),
      "upTo can never bind on the waits alone: only slow attempts reach it."
    ]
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
  const faults = yield* faultsOf(spec)
  return {
    description: Policy.describe(policy),
    spec,
    ...figures(yield* PolicySpec.decode(curve)),
    // Attempts that take no time bring no reset.
    attempts: figures(yield* PolicySpec.decode({ ...curve, resetAfter: curve.resetAfter === "0ms" ? 0 : undefined }))
      .attempts,
    ...(hinted && { maxTotalWaitWithHintsMs: figures(policy).maxTotalWaitMs }),
    warnings: yield* warningsFor(policy, spec, faults),
    faults
  }
}, Effect.orDie)
