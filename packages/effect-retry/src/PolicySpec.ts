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
import type * as Effect from "effect/Effect"
import type { Policy, PolicyLike } from "./internal/policy/types.ts"
import { decodeSpec } from "./internal/spec/decode.ts"
import { encodeReadable } from "./internal/spec/encode.ts"
import type { Spec } from "./internal/spec/keys.ts"
import { jsonSchemaOf } from "./internal/spec/keys.ts"
import type { Codec, Config, SchemaError } from "./internal/spec/schemaAndConfig.ts"
import { orSpecError, policyConfig, policySchema } from "./internal/spec/schemaAndConfig.ts"

export type { Spec }

/** A policy as a field in a schema of your own. */
export const schema: Codec<Policy, unknown> = /* @__PURE__ */ policySchema()

/**
 * The policy that a spec describes. Keys may be in camel, snake or kebab case. An unknown key, a bad value or the lack of
 * any limit is an error that names it.
 */
export const decode = (input: unknown): Effect.Effect<Policy, SchemaError> => orSpecError(() => decodeSpec(input))

/** The spec of a policy, as plain JSON. A policy that holds a function or a budget has none, and the error says why. */
export const encode = (policy: PolicyLike<never, unknown, unknown>): Effect.Effect<Spec, SchemaError> =>
  orSpecError(() => encodeReadable(policy))

/** A JSON Schema for editors. It has the usual spellings; `decode` also takes other letter cases and numbers as text. */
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
export const config = (prefix: string, defaults: Spec | PolicyLike<never, unknown, unknown> = {}): Config<Policy> =>
  policyConfig(prefix, defaults)
