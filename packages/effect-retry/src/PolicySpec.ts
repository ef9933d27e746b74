/**
 * Policies as data, for files and for the environment.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { PolicySpec } from "effect-retry"
 *
 * const policy = Effect.runSync(PolicySpec.decode({ base: "250ms", jitter: "full", maxAttempts: 4 }))
 *
 * console.log(`${policy}`) // => exponential(250ms, x2), jitter x0 to x1, at most 4 attempts, while isTransient
 * ```
 *
 * @module
 */
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { PolicyId } from "./internal/contract.ts"
import { planOf } from "./internal/policy/schedule.ts"
import type { Policy, PolicyLike } from "./internal/policy/types.ts"
import { decodeSpec } from "./internal/spec/decode.ts"
import { encodeSpec } from "./internal/spec/encode.ts"
import { override, variableFor, variables } from "./internal/spec/environment.ts"
import type { Spec } from "./internal/spec/keys.ts"
import { jsonSchemaOf, specKeys } from "./internal/spec/keys.ts"
import type { Path } from "./internal/spec/values.ts"
import { Problem } from "./internal/spec/values.ts"

export type { Spec }

const attempt = <A>(work: () => A, place = (path: Path): Path => path): Effect.Effect<A, SchemaIssue.Issue> =>
  Effect.suspend(() => {
    try {
      return Effect.succeed(work())
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      return Effect.fail(
        new SchemaIssue.Pointer(place(error.path), new SchemaIssue.InvalidValue({ message: error.message }))
      )
    }
  })

/** A spec is decoded again before it is given out, so that one beyond the limits on size is never stored. */
const readable = (policy: PolicyLike<never, unknown, unknown>): Spec => {
  const spec = encodeSpec(planOf(policy))
  decodeSpec(spec)
  return spec
}

const orError = <A>(effect: Effect.Effect<A, SchemaIssue.Issue>): Effect.Effect<A, Schema.SchemaError> =>
  Effect.mapError(effect, (issue) => new Schema.SchemaError(issue))

/** A policy as a field in a schema of your own. */
export const schema: Schema.Codec<Policy, unknown> = /* @__PURE__ */ (() =>
  Schema.Unknown.pipe(
    Schema.decodeTo(
      Schema.declare((value): value is Policy => Predicate.hasProperty(value, PolicyId), { expected: "a Policy" }),
      SchemaTransformation.transformEffect<Policy, unknown>({
        decode: (input) => attempt(() => decodeSpec(input)),
        encode: (policy) => attempt(() => readable(policy))
      })
    )
  ))()

/** The policy that a spec describes. An unknown key, a bad value or the lack of any limit is an error that names it. */
export const decode = (input: unknown): Effect.Effect<Policy, Schema.SchemaError> =>
  orError(attempt(() => decodeSpec(input)))

/** The spec of a policy, as plain JSON. A policy that holds a function or a budget has none, and the error says why. */
export const encode = (policy: PolicyLike<never, unknown, unknown>): Effect.Effect<Spec, Schema.SchemaError> =>
  orError(attempt(() => readable(policy)))

/** A JSON Schema for editors. It shows the plain spellings; `decode` also takes other letter cases and numbers as text. */
export const jsonSchema: Readonly<Record<string, unknown>> = /* @__PURE__ */ jsonSchemaOf()

/**
 * A policy from Effect's `Config`, in which each variable overrides one key of the defaults. A variable under the prefix
 * that is no key's is an error, so let no other setting share the prefix.
 *
 * ```ts
 * import { ConfigProvider, Effect } from "effect"
 * import { Policy, PolicySpec, Presets } from "effect-retry"
 *
 * const config = PolicySpec.config("PAY_RETRY", Presets.service)
 * const environment = ConfigProvider.fromEnv({ env: { PAY_RETRY_MAX_ATTEMPTS: "2" } })
 *
 * console.log(Policy.bounds(Effect.runSync(config.parse(environment))).maxAttempts) // => 2
 * ```
 */
export const config = (
  prefix: string,
  defaults: Spec | PolicyLike<never, unknown, unknown> = {}
): Config.Config<Policy> => {
  const name = prefix.replace(/_+$/, "")
  return Config.mapEffect(variables(name), ({ set, unknown }) =>
    attempt(
      () => {
        if (unknown.length > 0) {
          const known = specKeys().map((key) => variableFor(name, key))
          throw new Problem([], `Unknown variable ${unknown.join(", ")}: the variables are ${known.join(", ")}`)
        }
        const spec = Schedule.isSchedule(defaults) ? encodeSpec(planOf(defaults)) : defaults
        return decodeSpec(override({ ...spec }, set))
      },
      // A key that the defaults have and that is not overridden is at fault in the code, not in the environment.
      ([key, ...rest]) =>
        key === undefined
          ? [name]
          : key in set || !(key in defaults)
            ? [variableFor(name, `${key}`), ...rest]
            : [name, key, ...rest]
    ).pipe(
      orError,
      Effect.mapError((error) => new Config.ConfigError(error))
    )
  )
}
