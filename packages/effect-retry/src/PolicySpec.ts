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

/**
 * A policy as a field in a schema of your own.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { PolicySpec } from "effect-retry"
 *
 * const Settings = Schema.Struct({ url: Schema.String, retry: PolicySpec.schema })
 * const { retry } = Schema.decodeSync(Settings)({ url: "/pay", retry: { base: "1s", maxAttempts: 3 } })
 *
 * console.log(`${retry}`) // => exponential(1s, x2), at most 3 attempts, while isTransient
 * ```
 */
export const schema: Codec<Policy, unknown> = /* @__PURE__ */ policySchema()

/**
 * The policy that a spec describes. Keys may be in camel, snake or kebab case. An unknown key, a bad value or the lack of
 * any limit is an error that names it.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { PolicySpec } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Effect.runSync(PolicySpec.decode({ base: "250ms", maxAttempts: 4 }))
 * const call = Effect.fail({ code: "ECONNRESET" })
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 250, 500, 1000 ]
 * ```
 */
export const decode = (input: unknown): Effect.Effect<Policy, SchemaError> => orSpecError(() => decodeSpec(input))

/**
 * The spec of a policy, as plain JSON. A policy that holds a function or a budget has none, and the error says why.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, PolicySpec } from "effect-retry"
 *
 * const policy = Policy.exponential("250 millis").pipe(Policy.maxAttempts(4), Policy.whileTag("Busy"))
 *
 * console.log(JSON.stringify(Effect.runSync(PolicySpec.encode(policy))))
 * // => {"backoff":"exponential","base":"250ms","retryOn":["Busy"],"maxAttempts":4}
 * ```
 */
export const encode = (policy: PolicyLike<never, unknown, unknown>): Effect.Effect<Spec, SchemaError> =>
  orSpecError(() => encodeReadable(policy))

/**
 * A JSON Schema for editors. It has the usual spellings; `decode` also takes other letter cases and numbers as text.
 *
 * ```ts
 * import { PolicySpec } from "effect-retry"
 *
 * // Save it as a file, and name that in the editor's settings.
 * const text = JSON.stringify(PolicySpec.jsonSchema, null, 2)
 *
 * console.log(text.includes('"maxAttempts"')) // => true
 * ```
 */
export const jsonSchema: Readonly<Record<string, unknown>> = /* @__PURE__ */ jsonSchemaOf()

/**
 * A policy from Effect's `Config`, in which each variable overrides one key of the defaults. A variable under the prefix
 * that is no key's is an error, so let no other setting share the prefix.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy, PolicySpec, Presets } from "effect-retry"
 *
 * process.env.PAY_RETRY_MAX_ATTEMPTS = "2"
 *
 * const program = Effect.gen(function* () {
 *   const policy = yield* PolicySpec.config("PAY_RETRY", Presets.service)
 *   return Policy.bounds(policy).maxAttempts
 * })
 *
 * console.log(await Effect.runPromise(program)) // => 2
 * ```
 */
export const config = (prefix: string, defaults: Spec | PolicyLike<never, unknown, unknown> = {}): Config<Policy> =>
  policyConfig(prefix, defaults)
