/**
 * Throttles find the rate that a dependency accepts, and pace all attempts to it, first ones too. A throttle is open
 * until the dependency refuses calls, and steps aside where slowing down does not help. It only delays, and adds no
 * error. Make one for each rate limit, and share it between all calls that count against that limit.
 *
 * @module
 */
import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Classifier } from "./Classifier.ts"
import { guardOf } from "./internal/contract.ts"
import { keyed } from "./internal/keyed.ts"
import { checkMetricName } from "./internal/metricName.ts"
import { runOf } from "./internal/throttle/callGate.ts"
import type { GateSettings } from "./internal/throttle/gate.ts"
import { Gate } from "./internal/throttle/gate.ts"
import type { OnWait } from "./internal/throttle/metrics.ts"
import { reportAs } from "./internal/throttle/metrics.ts"
import { defaultJudge, judgeBy } from "./internal/throttle/refusals.ts"
import type { Keyed, Throttle } from "./internal/throttle/types.ts"
import * as check from "./internal/validate.ts"

export type { Keyed, Throttle }

/** A throttle needs no rate: it finds one. */
export interface Options {
  /** Says which errors are throttled, and reads their hints; `Classifier.defaults` by default. */
  readonly classifier?: Classifier | undefined
  /**
   * How long a call waits at the gate, in all, before it goes ahead unpaced. It stays longer only while the line moves and
   * does not grow, as in a batch. By default this is the `upTo` of the call's policy, or 5 minutes where there is none or
   * the throttle cannot see it, as under `Effect.retry`. `Infinity` waits for ever.
   */
  readonly maxWait?: Duration.Input | undefined
  /** Reports `retry_throttle_rate` and `retry_throttle_wait_seconds`, with this as the label `throttle`. */
  readonly name?: string | undefined
}

const settingsOf = (options: Options | undefined, ...others: Array<string>): GateSettings => {
  check.keys("Throttle options", options, ["classifier", "maxWait", "name", ...others])
  const { classifier, maxWait, name } = options ?? {}
  if (name !== undefined) checkMetricName("Throttle name", name)
  return {
    judge:
      classifier === undefined
        ? defaultJudge
        : judgeBy(guardOf(Object(classifier)) ?? check.refuse("Throttle classifier", classifier, "a Classifier")),
    maxWait: maxWait === undefined ? undefined : check.limit("Throttle maxWait", maxWait)
  }
}

/** A throttle, and the gate behind it. */
interface Entry {
  readonly gate: Gate
  readonly throttle: Throttle
}

const entryOf = (settings: GateSettings): Entry => {
  const gate = new Gate(settings)
  return { gate, throttle: { run: runOf(gate), state: Clock.clockWith((clock) => Effect.succeed(gate.state(clock))) } }
}

/** Throttles that share a name make one series, with the lowest of their rates. */
const report = (name: string | undefined, entries: () => Iterable<Entry>): Effect.Effect<OnWait | undefined> =>
  name === undefined
    ? Effect.succeed(undefined)
    : reportAs(name, (clock) =>
        [...entries()].reduce((low, { gate }) => Math.min(low, gate.state(clock).rate), Infinity)
      )

/**
 * A new throttle, open. It needs no scope, and holds no timer but those of the attempts that wait.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, Retry, Throttle, TransientError } from "effect-retry"
 *
 * // An API that takes five calls at a time, and refuses the rest.
 * let running = 0
 * const send = Effect.gen(function* () {
 *   if (running >= 5) return yield* new TransientError({ cause: "429", throttled: true })
 *   running++
 *   yield* Effect.sleep("20 millis")
 *   running--
 * })
 *
 * const program = Effect.gen(function* () {
 *   const throttle = yield* Throttle.make()
 *   const call = Retry.run(send, Policy.maxAttempts(Policy.constant("50 millis"), 10), { throttle })
 *   const results = yield* Effect.all(Array.from({ length: 40 }, () => call), { concurrency: 40 })
 *   console.log(results.length, (yield* throttle.state).phase) // => 40 pacing
 * })
 *
 * await Effect.runPromise(program)
 * ```
 */
export const make = (options?: Options): Effect.Effect<Throttle> => {
  const settings = settingsOf(options)
  return Effect.suspend(() => {
    const entries: Array<Entry> = []
    return Effect.map(
      report(options?.name, () => entries),
      (onWait) => {
        const entry = entryOf({ ...settings, onWait })
        entries.push(entry)
        return entry.throttle
      }
    )
  })
}

/**
 * Throttles by key, for at most `maxKeys` keys: 1,000 by default. With a `name`, all keys report together.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Throttle, TransientError } from "effect-retry"
 *
 * const refused = Effect.fail(new TransientError({ cause: "429", throttled: true }))
 *
 * const program = Effect.gen(function* () {
 *   const tenants = yield* Throttle.makeKeyed()
 *   for (let call = 0; call < 4; call++) yield* Effect.ignore(tenants.get("acme").run(refused))
 *   console.log((yield* tenants.get("acme").state).phase) // => holding
 *   console.log((yield* tenants.get("globex").state).phase) // => open
 * })
 *
 * await Effect.runPromise(program)
 * ```
 */
export const makeKeyed = (options?: Options & { readonly maxKeys?: number | undefined }): Effect.Effect<Keyed> => {
  const settings = settingsOf(options, "maxKeys")
  const maxKeys = check.finiteWhole("Throttle maxKeys", options?.maxKeys ?? 1000, 1)
  return Effect.suspend(() => {
    const entries = new Map<string, Entry>()
    return Effect.flatMap(
      report(options?.name, () => entries.values()),
      (onWait) =>
        Effect.map(
          keyed(maxKeys, () => entryOf({ ...settings, onWait }), entries),
          ({ get }) => ({
            get: (key: string) => get(key).throttle
          })
        )
    )
  })
}
