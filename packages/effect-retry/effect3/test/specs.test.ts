/** Specs in Effect 3's `Schema` and `Config`, and beside Effect 4. */
import { Config, ConfigProvider, Effect, Either, ParseResult, Schema } from "effect"
import { Policy, PolicySpec, Presets } from "effect-retry/effect3"
import { isaac } from "../.generated/src/bridge/isaac.ts"
import * as Four from "./harness/effect4.ts"
import { expect, it, onTestFinished, vi } from "./harness/runner.ts"

const Service = Schema.Struct({ retry: PolicySpec.schema })

it("a policy is a field of a schema, both ways", () => {
  const service = Schema.decodeUnknownSync(Service)({ retry: { base: "1s", max_attempts: 3 } })
  expect(Policy.bounds(service.retry).maxAttempts).toBe(3)
  expect(Schema.encodeSync(Service)(service)).toMatchObject({ retry: { base: "1s", maxAttempts: 3 } })
})

it("a problem has its path in the whole document", () => {
  const error = Either.getOrThrow(
    Either.flip(Schema.decodeUnknownEither(Service)({ retry: { base: 5, maxAttempts: 3 } }))
  )
  expect(ParseResult.ArrayFormatter.formatErrorSync(error)).toMatchObject([
    { path: ["retry", "base"], message: expect.stringContaining("bare number") }
  ])
  expect(Effect.runSync(Effect.flip(PolicySpec.decode({ base: 5 })))).toBeInstanceOf(ParseResult.ParseError)
})

const config = PolicySpec.config("PAY_RETRY", Presets.service)
const attemptsBy = (each: Config.Config<Policy.Policy>) =>
  Effect.runSync(Effect.match(each, { onSuccess: (policy) => Policy.bounds(policy).maxAttempts, onFailure: String }))

it.each<[Record<string, string>, unknown]>([
  [{}, 5],
  [{ PAY_RETRY_MAX_ATTEMPTS: "2", PAY_RETRY_MAX_DELAY: "1s", PAY_OTHER: "x" }, 2],
  [{ PAY_RETRY_MAX_ATTEMPTS: "" }, 5],
  [{ PAY_RETRY_MAX_ATTEMPTS: "many" }, expect.stringContaining("PAY_RETRY_MAX_ATTEMPTS")],
  [{ PAY_RETRY_MAX_ATEMPTS: "2" }, expect.stringContaining("Unknown variable PAY_RETRY_MAX_ATEMPTS")],
  [{ PAY_RETRY_MAX: "2", PAY_RETRY_MAX_DELAY: "1s" }, expect.stringContaining("at PAY_RETRY_MAX:")]
])("the environment %j", (variables, expected) => {
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  expect(attemptsBy(config)).toEqual(expected)
  // A mistake is not missing data, which a default would cover up.
  expect(attemptsBy(Config.withDefault(config, Policy.none))).toEqual(expected)
})

it("a config can be nested, and read from other providers", () => {
  const read = (each: typeof config, provider: ConfigProvider.ConfigProvider) =>
    Policy.bounds(Effect.runSync(provider.load(each))).maxAttempts
  expect(read(config, ConfigProvider.fromJson({ PAY_RETRY_MAX_ATTEMPTS: 2 }))).toBe(2)
  expect(
    read(Config.nested(config, "APP"), ConfigProvider.fromMap(new Map([["APP.PAY_RETRY_MAX_ATTEMPTS", "3"]])))
  ).toBe(3)
})

it.each([0, 1, -7, 2 ** 40 + 3, 0.5, "", "seed", "süß ✓", "long".repeat(300)])(
  "seed %# draws what Effect 4 draws",
  (seed) => {
    const theirs = Four.Effect.runSync(Four.Random.withSeed(Four.Effect.replicateEffect(Four.Random.next, 400), seed))
    expect(Array.from({ length: 400 }, isaac(seed))).toEqual(theirs)
  }
)
