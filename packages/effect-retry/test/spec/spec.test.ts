import { describe, expect, it } from "@effect/vitest"
import { Ajv2020 } from "ajv/dist/2020.js"
import { Config, ConfigProvider, Duration, Effect, Schedule, Schema } from "effect"
import { Budget, isTransient, Policy, PolicySpec, Presets } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { readFileSync } from "node:fs"
import { build, operationFor, scripts, seeded, trees } from "../support/generate.ts"
import { plain, retried } from "../support/timeline.ts"

const decoded = (spec: unknown) => String(Effect.runSync(PolicySpec.decode(spec)))
const refusal = (effect: Effect.Effect<unknown, { message: string }>) => Effect.runSync(Effect.flip(effect)).message
const valid = new Ajv2020({ strict: true }).compile(PolicySpec.jsonSchema)
const limited = { base: "1s", maxAttempts: 3 }

describe("decode", () => {
  it.each<[unknown, number]>([
    ["250ms", 250],
    ["0.1s", 100],
    ["1.1s", 1100],
    [".5s", 500],
    ["2 min", 120_000],
    ["1m30s", 90_000],
    ["1h 2m 3s 4ms", 3_723_004],
    ["PT0.5S", 500],
    ["p1dt1m", 86_460_000],
    ["100 millis", 100],
    ["2 Seconds", 2000],
    ["  5 SEC\u00a0", 5000],
    ["500µs", 0.5],
    ["1 week", 604_800_000],
    ["0", 0],
    [0, 0],
    [Duration.seconds(3), 3000],
    [{ minutes: 1 }, 60_000]
  ])("reads %j", (base, millis) => {
    const policy = Effect.runSync(PolicySpec.decode({ base, maxAttempts: 2 }))
    expect(plain(Policy.bounds(policy)).maxTotalWait).toBe(millis)
  })

  it.each([
    "",
    "ms",
    "1,5s",
    "1m30",
    "30s1m",
    "1m1m",
    "P1M",
    "PT",
    "PT1.2.3S",
    "5 fortnights",
    "1s!",
    "1e999s",
    "unlimited",
    null,
    true,
    [1, 0]
  ])("refuses the duration %j", (base) =>
    expect(refusal(PolicySpec.decode({ ...limited, base }))).toMatch(/^Expected a duration .*\n {2}at \["base"\]$/)
  )

  it("takes any letter case, stray spaces and numbers as text", () => {
    expect(
      decoded({
        backoff: " Exponential",
        base: "1S",
        factor: " 1.5 ",
        jitter: "FULL ",
        maxAttempts: "3",
        retryOn: "ALL"
      })
    ).toBe("exponential(1s, x1.5), jitter x0 to x1, at most 3 attempts")
    expect(decoded({ backoff: "fromdelays", delays: "1s, 2s", jitter: "None", retryOn: '[Busy, "Slow"]' })).toBe(
      "fromDelays(1s, 2s), while Busy or Slow"
    )
    expect(decoded({ base: "1s", jitter: "±30 %", maxAttempts: "Unlimited" })).toBe(
      "exponential(1s, x2), jitter x0.7 to x1.3, while isTransient"
    )
  })

  it("keeps the bounds of a composition exact under the default guard", () => {
    const policy = Effect.runSync(PolicySpec.decode({ backoff: { andThen: [limited, { ...limited, base: "1m" }] } }))
    expect(plain(Policy.bounds(policy))).toMatchObject({ maxAttempts: 5, minTotalWait: 183_000, maxTotalWait: 183_000 })
  })

  it("trims tags", () => expect(decoded({ ...limited, retryOn: [" Busy "] })).toMatch(/while Busy$/))

  it("retries transient errors by default, unless something has said which", () => {
    expect(decoded({ backoff: { match: { Busy: limited }, otherwise: limited } })).toMatch(
      /^match\(Busy: [^;]*attempts; otherwise: .*isTransient\)$/
    )
    expect(decoded({ backoff: { either: [limited, limited] }, retryOn: "all" })).not.toContain("isTransient")
  })

  it.each<[unknown, string]>([
    [{ ...limited, base: 250 }, 'A bare number is ambiguous as a duration: write "250ms" or "250s"\n  at ["base"]'],
    [{ ...limited, upTo: " 30" }, "ambiguous"],
    [{ ...limited, maxDelay: "-1s" }, "zero or more"],
    [{ ...limited, retries: 3 }, 'Unknown key "retries": the keys are backoff, base,'],
    [JSON.parse('{"__proto__": {}}'), 'Unknown key "__proto__"'],
    [{ ...limited, maxAttempts: 0 }, 'a whole number of 1 or more, or "unlimited", but got 0'],
    [{ ...limited, maxAttempts: "" }, 'at ["maxAttempts"]'],
    [{ ...limited, jitter: null }, 'at ["jitter"]'],
    [{ ...limited, jitter: "150%" }, 'at ["jitter"]'],
    [{ ...limited, jitter: { factor: [2, 1] } }, 'at ["jitter"]["factor"]'],
    [{ ...limited, factor: 0.5 }, "a number of 1 or more"],
    [{ ...limited, retryOn: "transiant" }, 'at ["retryOn"]'],
    [{ ...limited, retryOn: ["transient", "Busy"] }, 'at ["retryOn"]'],
    [{ ...limited, backoff: "quadratic" }, "one of exponential, constant"],
    [{ ...limited, backoff: "linear", factor: 2 }, 'The key "factor" means nothing to the backoff "linear"'],
    [{ ...limited, backoff: "random", max: "1ms" }, "no less than base (1s)"],
    [{ ...limited, minDelay: "2s", maxDelay: "1s" }, "minDelay (2s) to be no more than maxDelay (1s)"],
    [{ maxAttempts: 3 }, 'needs the key "base"'],
    [{ backoff: { both: [limited, { base: 5 }] } }, 'at ["backoff"]["both"][1]["base"]'],
    [{ ...limited, version: 2 }, "the newest format that this release"],
    [{ base: "1s" }, 'The spec has no limit: set maxAttempts or upTo, or ask for none with maxAttempts: "unlimited"'],
    [{ base: "1s", upTo: "Infinity" }, "no limit"],
    [{ ...limited, resetAfter: 0 }, "no limit"],
    [{ base: 0, maxTotalDelay: "1s" }, "no limit"],
    [{ backoff: { either: [limited, { base: "1s" }] } }, "no limit"],
    ["base: 1s", "Expected an object"]
  ])("refuses %j", (spec, message) => expect(refusal(PolicySpec.decode(spec))).toContain(message))

  it("refuses what is too large, too deep or cyclic", () => {
    const nested = (depth: number): object => (depth === 0 ? limited : { backoff: { policy: nested(depth - 1) } })
    const cyclic: any = { backoff: {} }
    cyclic.backoff.policy = cyclic
    expect(decoded(nested(8))).toContain("3 attempts")
    expect(refusal(PolicySpec.decode(nested(9)))).toContain("no more than 8 deep")
    expect(refusal(PolicySpec.decode(cyclic))).toContain("no more than 2000 values")
    expect(refusal(PolicySpec.decode({ delays: Object.assign([], { length: 1e9 }) }))).toContain(
      "no more than 2000 values"
    )
    expect(refusal(PolicySpec.decode({ base: "1".repeat(1e6) }))).toContain("longer than 1000 characters")
  })

  it("format 1 keeps its meaning", () => {
    const stored = JSON.parse(readFileSync(new URL("../fixtures/spec-v1.json", import.meta.url), "utf8"))
    expect(valid(stored)).toBe(true)
    expect(decoded(stored)).toBe(
      "resetAfter(1m: match(Busy: andThen(fromDelays(0ms, 50ms); exponential(250ms, x1.5), plus 10ms, jitter x0.8 to x1.2, " +
        "min delay 100ms, max delay 30s); Slow: either(both(linear(1s); fibonacci(1s)); random(1s, 2s), at most 2 attempts); " +
        "otherwise: decorrelated(100ms), jitter x0.5 to x1, jitter adding -5ms to 5ms, while isTransient), hints up to 2m, " +
        "at most 20 attempts, up to 90s, max total delay 1m)"
    )
  })
})

describe("encode", () => {
  it.effect.prop(
    "a policy comes back from JSON the same, and its spec fits the JSON Schema",
    { tree: trees(2), script: scripts, transient: Schema.Boolean },
    Effect.fn(function* ({ script, transient, tree }) {
      const built = build(JSON.parse(JSON.stringify(tree).replaceAll('"stock"', '"constant"')))
      const policy: Policy.Policy = transient ? Policy.whileInput(built, isTransient) : built
      const spec = JSON.parse(JSON.stringify(yield* PolicySpec.encode(policy)))
      const back = yield* PolicySpec.decode(spec)
      expect([valid(spec), String(back), yield* PolicySpec.encode(back)]).toEqual([true, String(policy), spec])
      const waits = (each: Policy.Policy) =>
        Effect.map(retried<unknown, never>(each, RetryTest.script(...operationFor(script))), (run) => [
          run.waits,
          run.reason
        ])
      expect(yield* waits(back)).toEqual(yield* waits(policy))
    }),
    seeded(150)
  )

  it.effect.prop(
    "every duration comes back exactly",
    { millis: Schema.Finite.check(Schema.isBetween({ minimum: 0, maximum: 1e15 })) },
    Effect.fn(function* ({ millis }) {
      const spec = yield* PolicySpec.encode(Policy.fromDelays([millis]))
      expect(yield* Policy.delays(yield* PolicySpec.decode(spec))).toEqual([Duration.millis(millis)])
    }),
    seeded(200)
  )

  it("gives plain keys", () => {
    expect(Effect.runSync(PolicySpec.encode(Presets.service))).toEqual({
      backoff: "exponential",
      base: "200ms",
      jitter: "full",
      maxDelay: "1s",
      maxAttempts: 5,
      upTo: "10s",
      maxRetryAfter: "5s",
      retryOn: "transient"
    })
    expect([valid({ base: 5 }), valid({ bass: "1s" })]).toEqual([false, false])
  })

  it.each<[Policy.PolicyLike<never, unknown, unknown>, string]>([
    [Policy.custom(() => 1), '"custom()" holds a function'],
    [Schedule.forever, '"a stock schedule" holds a function'],
    [Policy.whileInput(Policy.none, Array.isArray), '"while isArray" holds a function'],
    [Policy.match([[isTransient, Policy.none]]), "chooses by predicates"],
    [
      Policy.both(
        Policy.none,
        Policy.onRetry(Policy.none, () => Effect.void)
      ),
      '"onRetry" holds a function'
    ],
    [Policy.withBudget(Policy.none, Effect.runSync(Budget.make())), '"within a budget"'],
    [Policy.whileTag(Policy.none, "Busy "), "a tag that a spec would read as something else"],
    [Policy.whileTag(Policy.none, "all"), "a tag that a spec would read as something else"],
    [Policy.fromDelays(Array(3000).fill(1)), "no more than 2000 values"]
  ])("says why it cannot: %#", (policy, why) => expect(refusal(PolicySpec.encode(policy))).toContain(why))

  it("works as a field in a schema", () => {
    const Settings = Schema.Struct({ retry: PolicySpec.schema })
    expect(Schema.encodeSync(Settings)(Schema.decodeUnknownSync(Settings)({ retry: limited })).retry).toMatchObject(
      limited
    )
    expect(() => Schema.decodeUnknownSync(Settings)({ retry: { base: 1 } })).toThrow('at ["retry"]["base"]')
  })
})

describe("config", () => {
  const parse = (env: Record<string, string>, defaults?: Parameters<typeof PolicySpec.config>[1]) =>
    PolicySpec.config("PAY_RETRY", defaults).parse(ConfigProvider.fromEnv({ env }))
  const configured = (...args: Parameters<typeof parse>) => String(Effect.runSync(parse(...args)))

  it("a variable overrides one key, of a spec or a policy", () => {
    expect(configured({ PAY_OTHER: "1" }, Presets.service)).toBe(String(Presets.service))
    expect(configured({ PAY_RETRY_MAX_ATTEMPTS: "9" }, Presets.service)).toBe(
      String(Presets.service).replace("5 attempts", "9 attempts")
    )
    expect(
      configured({ PAY_RETRY_JITTER: "none", PAY_RETRY_BACKOFF: "constant" }, { ...limited, factor: 3, jitter: "full" })
    ).toBe("constant(1s), at most 3 attempts, while isTransient")
    expect(configured({ PAY_RETRY_BASE: "2 s", PAY_RETRY_UP_TO: "1m" })).toBe(
      "exponential(2s, x2), up to 1m, while isTransient"
    )
  })

  it("reaches the limits of a policy with two guards, and takes a prefix that ends in an underscore", () => {
    const provider = ConfigProvider.fromEnv({ env: { PAY_RETRY_MAX_ATTEMPTS: "9" } })
    expect(
      String(Effect.runSync(PolicySpec.config("PAY_RETRY_", Policy.whileTag(Presets.service, "A")).parse(provider)))
    ).toContain("9 attempts")
  })

  it.each<Record<string, string>>([
    { PAY_RETRY_RETRY_ON: "Busy,Timeout", PAY_RETRY_JITTER: "false", PAY_RETRY_MAX_ATTEMPTS: "2" },
    { PAY_RETRY_ON: '"Busy", "Timeout"', PAY_RETRY_JITTER: "OFF\r", PAY_RETRY_MAX_ATTEMPTS: "2" },
    { PAY_RETRY_ON: '"Busy,Timeout"', PAY_RETRY_JITTER: "'none'", PAY_RETRY_MAX_ATTEMPTS: '"2"' }
  ])("takes %j, over keys in any spelling", (env) =>
    expect(configured(env, { base: "1s", Jitter: "full", max_attempts: 9, "retry-on": "all" } as PolicySpec.Spec)).toBe(
      "exponential(1s, x2), at most 2 attempts, while Busy or Timeout"
    )
  )

  it("reads a variable whose name begins another's", () =>
    expect(configured({ PAY_RETRY_BACKOFF: "random", PAY_RETRY_MAX: "3s", PAY_RETRY_MAX_ATTEMPTS: "2" }, limited)).toBe(
      "random(1s, 3s), at most 2 attempts, while isTransient"
    ))

  it("refuses to turn off jitter that it cannot reach", () => {
    const off = { PAY_RETRY_JITTER: "false" }
    expect(refusal(parse(off, Policy.match({ Busy: Presets.service })))).toMatch(/inside a composition.*\n.*_JITTER"]/)
    expect(configured(off, { backoff: { match: { Busy: limited } } })).not.toContain("jitter")
  })

  it("tells a fault in the defaults from one in a variable", () => {
    expect(refusal(parse({}, { ...limited, upTo: "soon" }))).toContain('at ["PAY_RETRY"]["upTo"]')
    expect(refusal(parse({}, { maxAttempts: 2 }))).toContain('at ["PAY_RETRY_BASE"]')
    expect(refusal(parse({}, Schedule.forever))).toMatch(/holds a function.*\n {2}at \["PAY_RETRY"]/)
  })

  it("reads a variable that a provider holds under the prefix", () => {
    const provider = ConfigProvider.fromUnknown({ RETRY: { MAX_ATTEMPTS: 2 } })
    expect(String(Effect.runSync(PolicySpec.config("RETRY", limited).parse(provider)))).toContain("2 attempts")
  })

  it("works with other providers, and nested", () => {
    const provider = ConfigProvider.fromUnknown({ app: { PAY_RETRY_MAX_ATTEMPTS: 2 } })
    expect(
      String(Effect.runSync(Config.nested(PolicySpec.config("PAY_RETRY", limited), "app").parse(provider)))
    ).toContain("2 attempts")
  })

  it.each<[Record<string, string>, string]>([
    [{ PAY_RETRY_MAX_ATTEMPTS: "two" }, 'but got "two"\n  at ["PAY_RETRY_MAX_ATTEMPTS"]'],
    [{ PAY_RETRY_ON: "Transiant" }, 'in brackets\n  at ["PAY_RETRY_ON"]'],
    [{ PAY_RETRY_ON: "[transiant]" }, 'a slip for "transient"'],
    [{ PAY_RETRY_ON: "Busy", PAY_RETRY_RETRY_ON: "Busy" }, "are one key"],
    [{ PAY_RETRY_BASE: "100" }, "ambiguous"],
    [{ PAY_RETRY_MAX_ATEMPTS: "2" }, "Unknown variable PAY_RETRY_MAX_ATEMPTS"],
    [{ PAY_RETRY_DELAYS_0: "1s" }, "Unknown variable PAY_RETRY_DELAYS_0"],
    [{ PAY_RETRY: "fast" }, "Unknown variable PAY_RETRY:"],
    [{ PAY_RETRY_FACTOR: "2", PAY_RETRY_BACKOFF: "linear" }, 'at ["PAY_RETRY_FACTOR"]']
  ])("%j is an error that names it, and no default hides it", (env, message) => {
    const config = Config.withDefault(PolicySpec.config("PAY_RETRY", limited), Policy.none)
    expect(refusal(config.parse(ConfigProvider.fromEnv({ env })))).toContain(message)
  })
})

describe("Presets", () => {
  it("each has the worst case that its doc comment states", () => {
    const source = readFileSync(new URL("../../src/Presets.ts", import.meta.url), "utf8")
    const stated = [...source.matchAll(/At most (\d+) attempts and (\w+) of waiting\.[^]*?\nexport const (\w+)/g)].map(
      ([, attempts, wait, name]) => [name, Number(attempts), wait]
    )
    const { reconnectForever, ...bounded } = Presets
    const actual = Object.entries(bounded).map(([name, preset]) => [
      name,
      Policy.bounds(preset).maxAttempts,
      Duration.format(Policy.bounds(preset).maxTotalWait!)
    ])
    expect(new Set(stated)).toEqual(new Set(actual))
    expect(Policy.bounds(reconnectForever).maxAttempts).toBe(Infinity)
    for (const preset of Object.values(Presets)) expect(String(preset)).toMatch(/jitter.*hints.*while isTransient/)
  })

  it.effect("reconnecting starts again after health", () =>
    Effect.gen(function* () {
      const dropped = Effect.fail({ code: "ECONNRESET" })
      const connection = RetryTest.script(
        dropped,
        ...Array.from({ length: 9 }, () => dropped),
        Effect.delay(dropped, "1 minute"),
        Effect.void
      )
      const { waits } = yield* retried(Presets.reconnectForever, connection)
      expect([waits[9]! >= 15_000, waits[10]! < 250]).toEqual([true, true])
    })
  )
})
