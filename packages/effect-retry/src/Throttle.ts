/**
 * Throttles find the rate that a dependency accepts, and pace all attempts to it, first ones too. A throttle is open
 * until the dependency throttles. It only delays, and adds no error. Make one for each rate limit, and share it between
 * all calls that count against that limit.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Presets, Throttle } from "effect-retry"
 *
 * const send = (id: number) => Effect.succeed(id)
 *
 * const program = Effect.gen(function* () {
 *   const throttle = yield* Throttle.make()
 *   yield* Effect.forEach([1, 2, 3], (id) => Effect.retry(throttle.run(send(id)), Presets.rateLimited), {
 *     concurrency: 100
 *   })
 *   return yield* throttle.state
 * })
 *
 * console.log((await Effect.runPromise(program)).phase) // => open
 * ```
 *
 * @module
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Classifier } from "./Classifier.ts"
import { hintOf } from "./internal/classify/serverHint.ts"
import { kindOf } from "./internal/classify/defaults.ts"
import { guardOf } from "./internal/contract.ts"
import type { FailedAttempt } from "./internal/decision/plan.ts"
import { keyed } from "./internal/keyed.ts"
import type { Judge } from "./internal/throttle/gate.ts"
import { Gate } from "./internal/throttle/gate.ts"
import type { Keyed, Throttle } from "./internal/throttle/types.ts"
import * as check from "./internal/validate.ts"

export type { Keyed, Throttle }

/** A throttle needs no rate: it finds one. */
export interface Options {
  /** Says which errors are throttled, and reads their hints; `Classifier.defaults` by default. */
  readonly classifier?: Classifier | undefined
}

const judgeOf = (options: Options | undefined, ...others: Array<string>): Judge => {
  check.keys("Throttle options", options, ["classifier", ...others])
  const classifier = options?.classifier
  if (classifier === undefined) {
    return (error, now) => (kindOf(error) === "throttled" ? (hintOf(error, now) ?? 0) : undefined)
  }
  const guard = guardOf(Object(classifier)) ?? check.refuse("Throttle classifier", classifier, "a Classifier")
  return (error, now) => {
    // A classifier's guard reads nothing of a failure but the time, and leaves its verdict there.
    const failure = { now } as FailedAttempt
    void guard.accepts(error, failure)
    const verdict = failure.verdicts?.[0]
    return verdict?.kind === "throttled" ? (verdict.hint ?? 0) : undefined
  }
}

const fresh = (judge: Judge): Throttle => {
  const gate = new Gate(judge)
  return {
    run: (effect) => gate.run(effect),
    state: Clock.clockWith((clock) => Effect.succeed(gate.state(clock)))
  }
}

/** A new throttle, open. It needs no scope, and holds a timer only while an attempt waits. */
export const make = (options?: Options): Effect.Effect<Throttle> => {
  const judge = judgeOf(options)
  return Effect.sync(() => fresh(judge))
}

/** Throttles by key, for at most `maxKeys` keys: 1,000 by default. */
export const makeKeyed = (options?: Options & { readonly maxKeys?: number | undefined }): Effect.Effect<Keyed> => {
  const judge = judgeOf(options, "maxKeys")
  return keyed(check.finiteWhole("Throttle maxKeys", options?.maxKeys ?? 1000, 1), () => fresh(judge))
}
